import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { openStore } from '../../src/store/store.ts';
import { recordingLog } from '../support/host.ts';
import { startModelServer } from '../support/model-server.ts';
import { startProduct } from '../support/product/process.ts';
import { createDatabase } from '../support/servers/postgres.ts';
import { newDataDir } from '../support/store.ts';
import { startTelegramRig } from '../support/telegram/rig.ts';

test('a job that kills the bot is set aside at the fifth time, and she is told', async () => {
  const [rig, model, folder, databaseUrl] = await Promise.all([
    startTelegramRig(),
    startModelServer(),
    newDataDir(),
    createDatabase(),
  ]);
  const store = await openStore({ databaseUrl, dataDir: '' }, recordingLog());
  const env = { ...rig.env, ...model.env, TERTULIA_DATA_DIR: folder.dataDir, DATABASE_URL: databaseUrl };
  let bot = startProduct(['start'], { env });
  onTestFinished(() =>
    bot.stop('SIGKILL').then(() => Promise.all([rig.close(), model.close(), folder.remove(), store.close()])),
  );
  const ana = await rig.user('Ana');
  await ana.say('/learn es');
  await ana.next();

  // Only the job that imports her text asks the model.
  const isTold = async () => (await ana.unread()).some(({ text }) => text.includes('Sorry'));
  model.hang();
  await ana.sendFile('cuento.txt', Buffer.from('La niña vive en una casa pequeña cerca del mar. '.repeat(20)));
  let deaths = 0;
  while (deaths <= 5 && !(await isTold())) {
    await sleep(100);
    if (model.calls.length === deaths) continue;
    await bot.stop('SIGKILL');
    deaths++;
    // What the queue does by itself once the job's heartbeat has been missing for a while.
    await store.db.$executeRaw`UPDATE pgboss.job SET state = 'retry' WHERE state = 'active'`;
    bot = startProduct(['start'], { env });
  }
  expect(deaths).toBe(5);
  await expect.poll(() => store.queues.hasJobs(['telegram'])).toBe(false);
});
