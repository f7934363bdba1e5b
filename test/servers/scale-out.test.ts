import { expect, onTestFinished, test } from 'vitest';
import { openStore } from '../../src/store/store.ts';
import { reader } from '../support/faults/people.ts';
import { recordingLog } from '../support/host.ts';
import { testRig } from '../support/matrix/bot.ts';
import { startProduct } from '../support/product/process.ts';
import { seedLearners } from '../support/seed.ts';
import { createDatabase } from '../support/servers/postgres.ts';
import { freePort } from '../support/servers/process.ts';
import { newDataDir } from '../support/store.ts';
import { startTelegramRig } from '../support/telegram/rig.ts';

async function cluster(env) {
  const [telegram, folder, databaseUrl] = await Promise.all([startTelegramRig(), newDataDir(), createDatabase()]);
  const bots = [];
  onTestFinished(async () => {
    await Promise.all(bots.map((bot) => bot.stop('SIGKILL')));
    await Promise.all([telegram.close(), folder.remove()]);
  });
  async function start(own = {}) {
    const port = await freePort();
    const shared = { ...telegram.env, ...env, TERTULIA_DATA_DIR: folder.dataDir, DATABASE_URL: databaseUrl };
    const bot = startProduct(['start'], { env: { ...shared, TERTULIA_HEALTH_PORT: port, ...own } });
    bots.push(bot);
    bot.metric = async (name) => {
      const lines = (await (await fetch(`http://127.0.0.1:${port}/metrics`)).text()).split('\n');
      return Number(
        lines
          .find((line) => line.startsWith(`tertulia_${name} `))
          ?.split(' ')
          .at(-1) ?? 0,
      );
    };
    return bot.running();
  }
  return { telegram, databaseUrl, start };
}

async function holdersOf(bots, platform) {
  const holds = await Promise.all(bots.map((bot) => bot.metric(`holds_platform{platform="${platform}"}`)));
  return bots.filter((_, n) => holds[n] === 1);
}

test('three processes: one holds each platform, and the chats go on as each is killed, or freezes', async () => {
  const matrix = await testRig();
  const { telegram, start } = await cluster(matrix.env);
  let bots = await Promise.all([start(), start(), start()]);
  const people = [reader(await telegram.user('Ana'), []), reader(await matrix.encryptedUser('Ben'), [])];
  await people[1].read(/Tertulia/);
  let n = 0;
  async function exchange(text = `/add w${++n} = m`, pattern = new RegExp(`Added w${n} `)) {
    for (const { chat } of people) await chat.say(text);
    for (const { read } of people) await read(pattern);
    for (const platform of ['telegram', 'matrix']) expect(await holdersOf(bots, platform)).toHaveLength(1);
  }
  for (const text of ['/native en', '/learn es', '/level A1', '/timezone UTC']) await exchange(text, /./);

  const first = [...bots];
  for (const signal of ['SIGKILL', 'SIGKILL', 'SIGKILL']) {
    const [holder] = await holdersOf(bots, 'matrix');
    const victim = first.includes(holder) ? holder : first.find((bot) => bots.includes(bot));
    await victim.stop(signal);
    bots = bots.filter((bot) => bot !== victim);
    await exchange();
    if (bots.length < 2) bots.push(await start());
  }

  // A process that only seemed dead must not go on beside the one that took over.
  const [frozen] = await holdersOf(bots, 'matrix');
  frozen.child.kill('SIGSTOP');
  bots = bots.filter((bot) => bot !== frozen);
  await exchange();
  frozen.child.kill('SIGCONT');
  await expect.poll(() => frozen.stderr).toContain('lost hold of a platform');
  bots.push(frozen);
  await exchange();
  for (const { leftOver } of people) expect(await leftOver()).toEqual([]);
});

test('with a webhook every process receives; together they keep the send limit, and a reply passes the reminders', async () => {
  const ports = [await freePort(), await freePort(), await freePort()];
  const urls = ports.map((port) => `http://127.0.0.1:${port}/`);
  const { telegram, databaseUrl, start } = await cluster({
    TELEGRAM_WEBHOOK_URL: urls[0],
    TELEGRAM_SENDS_PER_SECOND: 9,
  });
  const users = await Promise.all(Array.from({ length: 61 }, () => telegram.user('Ana')));
  const [ana, ...others] = users;
  const store = await openStore({ databaseUrl, dataDir: '' }, recordingLog());
  onTestFinished(() => store.close());
  await seedLearners(
    store.db,
    'telegram',
    users.map(({ address }) => address),
    1,
  );
  const bots = await Promise.all(ports.map((port) => start({ TELEGRAM_WEBHOOK_PORT: port })));

  // As a load balancer would.
  for (const [n, url] of urls.entries()) {
    telegram.server.updates.webhookUrl = url;
    await ana.say(`/add w${n} = m`);
    expect((await ana.next()).text).toContain(`Added w${n}`);
  }
  for (const bot of bots)
    await expect.poll(() => bot.metric('turns_total{platform="telegram",outcome="answered"}')).toBeGreaterThan(0);

  const sent = [];
  telegram.server.on('sent', ({ chat }) => sent.push(chat.id));
  for (const { chat } of others) chat.state = 'open';
  const reply = { lines: [['Reminder']], choices: [], attachments: [] };
  const chats = await store.db.chat.findMany({ where: { address: { not: ana.address } } });
  const startedAt = performance.now();
  await store.db.outbox.createMany({
    data: chats.map(({ id }) => ({ chatId: id, reply, createdAt: new Date(), expiresAt: new Date('2999') })),
  });
  await expect.poll(() => sent.length).toBeGreaterThan(0);
  await ana.say('/add uno = one');
  await expect.poll(() => sent.length).toBe(61);
  expect(sent.indexOf(ana.account.id)).toBeLessThan(45);
  // Sixty at six a second cannot be quicker, however fast or slow the machine.
  expect(performance.now() - startedAt).toBeGreaterThan(9000);
  expect(new Set(sent).size).toBe(61);
});
