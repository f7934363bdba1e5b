import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openStore } from '../../src/store/store.ts';
import { contentsOf, FIXTURE, FIXTURE_STORE_KEY } from '../support/backups.ts';
import { recordingLog } from '../support/host.ts';
import { testRig } from '../support/matrix/bot.ts';
import { runProduct, startProduct } from '../support/product/process.ts';
import { createDatabase } from '../support/servers/postgres.ts';
import { newDataDir } from '../support/store.ts';
import { startTelegramRig } from '../support/telegram/rig.ts';
import { SPANISH_ARTICLE } from '../support/texts.ts';

async function place(databaseUrl, settings = {}) {
  const dataDir = await mkdtemp(join(tmpdir(), 'tertulia-'));
  onTestFinished(() => rm(dataDir, { recursive: true }));
  const env = { TERTULIA_DATA_DIR: dataDir, DATABASE_URL: databaseUrl, ...settings };
  const keyFile = join(dataDir, 'matrix.key');
  return {
    file: join(dataDir, 'out.backup'),
    keyFile,
    key: () => readFile(keyFile, 'utf8'),
    start() {
      const bot = startProduct(['start'], { env });
      onTestFinished(() => bot.stop());
      return bot.running();
    },
    run: (...args) => runProduct(args, { env }),
    open: () => openStore({ dataDir, databaseUrl }, recordingLog()),
    async contents() {
      const store = await this.open();
      return contentsOf(store).finally(() => store.close());
    },
  };
}

const success = (pattern) => ({ code: 0, stderr: '', stdout: expect.stringMatching(pattern) });
const refusal = (pattern) => ({ code: 1, stdout: '', stderr: expect.stringMatching(pattern) });

test('a bot moves from PostgreSQL to the embedded store and back, with nothing changed', async () => {
  const [first, embedded, second] = [
    await place(await createDatabase()),
    await place(),
    await place(await createDatabase()),
  ];
  expect(await first.run('backup', first.file)).toEqual(refusal(/holds no store/));
  expect(await first.run('restore', FIXTURE)).toEqual(success(/^Restored 4 learners/));
  const running = await first.open();
  await running.queues.declareFor('telegram');
  await running.queues.addJob(running.db, { name: 'later', data: { n: 1 }, platform: 'telegram', delaySeconds: 3600 });
  expect(await first.run('backup', first.file)).toEqual(success(/^Backed up 4 learners/));
  expect(await first.run('restore', FIXTURE, '--replace')).toEqual(refusal(/is running/));
  await running.close();

  expect(await embedded.run('restore', first.file)).toEqual(success(/^Restored/));
  expect(await embedded.run('backup', embedded.file)).toEqual(success(/^Backed up/));
  expect(await second.run('restore', embedded.file)).toEqual(success(/^Restored/));
  const contents = await first.contents();
  expect(contents.jobs).toHaveLength(1);
  expect(await second.contents()).toEqual(contents);
  expect(await second.key()).toBe(FIXTURE_STORE_KEY);

  expect(await second.run('restore', FIXTURE)).toEqual(refusal(/--replace/));
  const replaced = await second.run('restore', FIXTURE, '--replace');
  expect((await second.contents()).jobs).toEqual([]);
  await second.run('restore', /kept in (.+)\.$/m.exec(replaced.stdout)[1], '--replace');
  expect(await second.contents()).toEqual(contents);
});

test('the commands work beside a bot that has the embedded store', async () => {
  const [rig, { dataDir, remove }] = await Promise.all([startTelegramRig(), newDataDir()]);
  const env = { TERTULIA_DATA_DIR: dataDir, ...rig.env };
  const bot = startProduct(['start'], { env });
  onTestFinished(() => bot.stop('SIGKILL').then(() => Promise.all([rig.close(), remove()])));
  await bot.running();
  const run = (args, input) => runProduct(args, { env, input });
  await writeFile(join(dataDir, 'article.txt'), SPANISH_ARTICLE);

  expect(await run(['chat'], '/learn es\n/add el gato = the cat\n')).toEqual(success(/Added/));
  expect(await run(['import', 'article.txt'])).toEqual(success(/imported as 1/));
  expect(await run(['library'])).toEqual(success(/^1\tes/));
  expect(await run(['lesson', '1'])).toMatchObject({ code: 0, stdout: expect.stringContaining('exercises') });
  expect(await run(['usage'])).toEqual(success(/No model calls/));
  expect(await run(['doctor'])).toEqual(success(/in use, with 1 learner/));
  expect(await run(['backup', 'out'])).toEqual(success(/1 learner, 1 card/));
  expect(await run(['backup', 'article.txt'])).toEqual(refusal(/is not a backup/));
  expect(await run(['restore', 'out', '--replace'])).toEqual(refusal(/is running/));
  expect(await bot.stop()).toBe(0);
  expect(bot.stderr).not.toMatch(/"level":[45]0/);
});

test('an encrypted chat goes on after a move to PostgreSQL, and after the Matrix keys are given up', async () => {
  const rig = await testRig();
  const { homeserverUrl } = rig.settings;
  const login = {
    MATRIX_HOMESERVER_URL: homeserverUrl,
    MATRIX_USER: rig.bot.username,
    MATRIX_PASSWORD: rig.bot.password,
  };
  const [before, after] = [await place(undefined, login), await place(await createDatabase(), login)];
  let bot = await before.start();
  const ana = await rig.encryptedUser('Ana');
  await ana.press(await ana.next(), '🇪🇸 Spanish');
  await ana.next();
  await bot.stop();

  await before.run('backup', before.file);
  await ana.say('English');
  await after.run('restore', before.file);
  bot = await after.start();
  expect((await ana.next()).text).toContain('How good is your Spanish?');
  await bot.stop();

  await rm(after.keyFile);
  expect(await after.run('doctor', '--reset-matrix-keys')).toEqual(success(/new device/));
  await after.start();
  // Her client learns of the new device.
  await ana.unread();
  await ana.say('A1');
  expect((await ana.next()).text).toContain('time zone');
});
