import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { startModelServer } from '../support/model-server.ts';
import { startProduct } from '../support/product/process.ts';
import { newDataDir } from '../support/store.ts';
import { startTelegramRig } from '../support/telegram/rig.ts';
import { turnAnswer } from '../support/tutor-answers.ts';

test('a message that kills the bot is set aside at the fifth time, and one that was under way beside it is answered', async () => {
  const [rig, model, folder] = await Promise.all([startTelegramRig(), startModelServer(), newDataDir()]);
  const start = () => startProduct(['start'], { env: { ...rig.env, ...model.env, TERTULIA_DATA_DIR: folder.dataDir } });
  let bot = start();
  onTestFinished(() => bot.stop('SIGKILL').then(() => Promise.all([rig.close(), model.close(), folder.remove()])));
  const [ana, ben] = [await rig.user('Ana'), await rig.user('Ben')];
  for (const each of [ana, ben]) await each.say('/learn es').then(() => each.next());

  // Ben's answer is slow enough to be under way whenever it runs beside hers.
  model.answer('turn', async ({ messages }) => {
    const isDeadly = JSON.stringify(messages).includes('veneno');
    await sleep(isDeadly ? 500 : 2000);
    if (isDeadly) await bot.stop('SIGKILL');
    return turnAnswer();
  });
  await ana.say('Quiero veneno.');
  await ana.say('/add uno = one');
  await ben.say('Quiero un café.');

  let deaths = 0;
  while (deaths <= 5 && (await ana.unread()).length === 0) {
    if ((await Promise.race([bot.ended, sleep(100, 'alive')])) === 'alive') continue;
    deaths++;
    bot = start();
  }
  expect(deaths).toBe(5);
  expect((await ana.next()).text).toContain('Sorry');
  expect((await ana.next()).text).toContain('Added uno');
  expect((await ben.next()).text).toContain('Muy bien');
});

test('an error that nothing catches ends the process, whatever its code', async () => {
  const folder = await newDataDir();
  onTestFinished(folder.remove);
  const stray = 'process.on("SIGUSR2",()=>{throw Object.assign(new Error(),{code:"ECONNRESET"})})';
  const NODE_OPTIONS = `--import data:text/javascript,${encodeURIComponent(stray)}`;
  const chat = startProduct(['chat'], { env: { TERTULIA_DATA_DIR: folder.dataDir, NODE_OPTIONS } });
  chat.child.stdin.write('/help\n');
  await expect.poll(() => chat.stdout).toContain('/next');
  chat.child.kill('SIGUSR2');
  chat.child.stdin.end('/help\n');
  expect(await chat.ended).toBe(1);
  expect(chat.stderr).toContain('ECONNRESET');
});
