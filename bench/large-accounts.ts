// Joins two large accounts and erases a larger one on the built product, while another learner keeps writing. It reads
// /proc, so Linux only. Usage: npm run build && npx tsx bench/large-accounts.ts [SHARED_CARDS] [ERASED_CARDS].
// With DATABASE_URL set, it uses that (empty) database.
import { readFileSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { openStore } from '../src/store/store.ts';
import { recordingLog } from '../test/support/host.ts';
import { startProduct } from '../test/support/product/process.ts';
import { seedLearners } from '../test/support/seed.ts';
import { newDataDir } from '../test/support/store.ts';
import { startTelegramRig } from '../test/support/telegram/rig.ts';

const [shared, erased] = [Number(process.argv[2] ?? 5000), Number(process.argv[3] ?? 50_000)];
const REVIEWS_A_CARD = 4;
const PAUSE_MS = 100;

const [rig, folder] = await Promise.all([startTelegramRig(), newDataDir()]);
const [phone, desk, leaving, ben] = await Promise.all(['Ana', 'Ana', 'Eva', 'Ben'].map((name) => rig.user(name)));
const settings = { dataDir: folder.dataDir, databaseUrl: process.env.DATABASE_URL };
const seeding = await openStore(settings, recordingLog());
await seedLearners(seeding.db, 'telegram', [phone.address, desk.address], shared);
await seedLearners(seeding.db, 'telegram', [leaving.address], erased);
await seedLearners(seeding.db, 'telegram', [ben.address], 0);
await seeding.runScript(`
  INSERT INTO "Review" ("cardId", "learnerId", grade, source, "reviewedAt")
  SELECT "cardId", "learnerId", 3, 'card', "reviewedAt" + n * n * interval '1 day'
  FROM "Review", generate_series(2, ${REVIEWS_A_CARD}) n;
  ANALYZE`);
await seeding.close();

const product = startProduct(['start'], {
  env: {
    ...rig.env,
    TERTULIA_DATA_DIR: folder.dataDir,
    DATABASE_URL: settings.databaseUrl,
    TELEGRAM_SENDS_PER_SECOND: '0',
    TERTULIA_MESSAGES_PER_MINUTE: '0',
  },
});

/** The processor time of the bot's main thread, in which the embedded store runs. Other programs do not add to it. */
const busyMs = (): number => Number(readFileSync(`/proc/${product.child.pid}/schedstat`, 'utf8').split(' ')[0]) / 1e6;

async function ask(user, text: string) {
  await user.say(text);
  return user.next();
}

/** Has Ben write from before `start` until no learner is left to be merged or erased. */
async function measure(title: string, start: () => Promise<unknown>, learnersAfter: number): Promise<void> {
  const waits: { ms: number; busyMs: number }[] = [];
  let working = true;
  const chatting = (async () => {
    while (working) {
      const [askedAt, busyBefore] = [performance.now(), busyMs()];
      await ask(ben, `/add palabra ${waits.length} = word`);
      waits.push({ ms: performance.now() - askedAt, busyMs: busyMs() - busyBefore });
      await sleep(PAUSE_MS);
    }
  })();
  const began = performance.now();
  await start();
  while ((await store.db.learner.count()) > learnersAfter) await sleep(1000);
  const seconds = (performance.now() - began) / 1000;
  // What follows the last step counts too.
  await sleep(3000);
  working = false;
  await chatting;
  const most = (key: 'ms' | 'busyMs'): string => Math.max(...waits.map((wait) => wait[key])).toFixed(0);
  console.log(
    `${title}: ${seconds.toFixed(0)} s. Of ${waits.length} answers in another chat, the slowest took ${most('ms')} ms; ` +
      `the bot worked at most ${most('busyMs')} ms during one. Load average ${loadavg()[0]?.toFixed(1)}.`,
  );
}

await product.running();
const store = await openStore(settings, recordingLog(), { besideBot: true });
try {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${settings.databaseUrl ? 'PostgreSQL' : 'embedded store'}`,
  );
  await ask(ben, '/add hola = hello');
  await measure('Nothing else', () => sleep(3000), 4);
  const toJoin = await ask(desk, /\/link \S+/.exec((await ask(phone, '/link')).text)[0]);
  await measure(`/link with ${shared} shared cards`, () => desk.press(toJoin, toJoin.choices[0]), 3);
  const toErase = await ask(leaving, '/forget');
  await measure(`/forget with ${erased} cards`, () => leaving.press(toErase, toErase.choices.at(-1)), 2);
  const left = [await store.db.card.count({ where: { front: { not: 'word' } } }), await store.db.review.count()];
  if (left[0] !== shared + 1 || left[1] !== 2 * shared * REVIEWS_A_CARD)
    throw new Error(`cards and reviews left: ${left}`);
} finally {
  await store.close();
  await product.stop();
  await Promise.all([rig.close(), folder.remove()]);
}
