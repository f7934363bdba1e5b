import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../src/support/package-root.ts';
import { startModelServer } from '../support/model-server.ts';
import { startProduct } from '../support/product/process.ts';
import { freePort } from '../support/servers/process.ts';
import { newDataDir } from '../support/store.ts';
import { startTelegramRig } from '../support/telegram/rig.ts';
import { turnAnswer } from '../support/tutor-answers.ts';

test('SIGTERM lets a turn finish, a full disk loses nothing, and the metrics count both', async () => {
  const [rig, model, folder, port] = await Promise.all([
    startTelegramRig(),
    startModelServer(),
    newDataDir(),
    freePort(),
  ]);
  const full = join(folder.dataDir, 'full');
  const NODE_OPTIONS = `--import ${pathToFileURL(packagePath('test/support/product/full-disk.mjs'))}`;
  const env = {
    ...rig.env,
    ...model.env,
    TERTULIA_DATA_DIR: folder.dataDir,
    TERTULIA_HEALTH_PORT: port,
    TEST_DISK_FULL: full,
    NODE_OPTIONS,
  };
  const start = () => startProduct(['start'], { env });
  let bot = start();
  onTestFinished(() => bot.stop('SIGKILL').then(() => Promise.all([rig.close(), model.close(), folder.remove()])));
  await bot.running();
  const ana = await rig.user('Ana');
  await ana.say('/learn es');
  await ana.next();

  const metrics = () => fetch(`http://127.0.0.1:${port}/metrics`).then((response) => response.text());
  await expect.poll(metrics).toContain('tertulia_sends_total{platform="telegram",outcome="sent"} 1');
  expect(await metrics()).toMatch(
    /tertulia_holds_platform\{platform="telegram"\} 1[\s\S]*tertulia_waiting\{queue="inbox"\} 0/,
  );

  let answer;
  model.answer('turn', () => new Promise((resolve) => (answer = resolve)));
  await ana.say('Quiero un café.');
  await expect.poll(() => answer).toBeDefined();
  const ended = bot.stop('SIGTERM');
  await expect.poll(() => rig.server.updates.isPolled).toBe(false);
  answer(turnAnswer());
  expect(await ended).toBe(0);
  expect((await ana.next()).text).toContain('Muy bien');

  // Telegram has been told that the first message is safe, and the disk fills before its answer is saved.
  bot = await start().running();
  answer = undefined;
  await ana.say('Quiero un té.');
  await expect.poll(() => answer && rig.server.updates.pending).toEqual([]);
  await writeFile(full, '');
  answer(turnAnswer());
  await ana.say('/add uno = one');
  expect(await bot.ended).toBe(1);
  expect(bot.stderr.trim().split('\n').at(-1)).toMatch(/disk.*full/);
  expect(await ana.unread()).toEqual([]);

  await rm(full);
  model.answer('turn', turnAnswer({ reply: 'Un té.' }));
  bot = start();
  expect([(await ana.next()).text, (await ana.next()).text]).toEqual([
    expect.stringContaining('Un té.'),
    expect.stringContaining('Added uno'),
  ]);
});
