// Imports a large Anki package on the built product while another learner keeps writing. It reads /proc, so Linux only.
// Usage: npm run build && npx tsx bench/deck.ts [NOTES]. With DATABASE_URL set, it uses that (empty) database.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { ankiPackage } from '../test/support/decks/packages.ts';
import { startProduct } from '../test/support/product/process.ts';
import { newDataDir } from '../test/support/store.ts';
import { startTelegramRig } from '../test/support/telegram/rig.ts';

const count = Number(process.argv[2] ?? 20_000);
const TICKS_A_SECOND = 100;
const PAGE_MB = 4096 / 2 ** 20;

/** Resident memory and processor time of a process together with its children, such as the sandbox. */
function usageOf(pid: number): { megabytes: number; seconds: number } {
  const stat = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1]?.split(' ').map(Number) ?? [];
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
  const own = {
    megabytes: (stat[21] ?? 0) * PAGE_MB,
    seconds: stat.slice(11, 15).reduce((a, b) => a + b) / TICKS_A_SECOND,
  };
  return children
    .map((child) => usageOf(Number(child)))
    .reduce((sum, each) => ({ megabytes: sum.megabytes + each.megabytes, seconds: sum.seconds + each.seconds }), own);
}

// Every fourth note has five reviews.
const notes = Array.from({ length: count }, (_, n) => ({
  fields: [`<b>la palabra número ${n}</b>`, `the word numbered ${n}<br><i>An example shows how word ${n} is used.</i>`],
  cards: [
    { reviews: n % 4 ? [] : [0, 1, 4, 12, 40].map((day) => [Date.UTC(2025, 0, 1 + day) + n, day === 4 ? 1 : 3]) },
  ],
}));
const [rig, folder, file] = await Promise.all([startTelegramRig(), newDataDir(), ankiPackage(notes)]);
const env = { ...rig.env, TERTULIA_DATA_DIR: folder.dataDir, DATABASE_URL: process.env.DATABASE_URL };
const product = startProduct(['start'], { env });
try {
  await product.running();
  const [ana, ben] = [await rig.user('Ana'), await rig.user('Ben')];
  for (const user of [ana, ben]) {
    await user.say('/learn es');
    await user.next();
  }
  // Starting up leaves garbage, which would flatter the figure.
  await sleep(15_000);

  const before = usageOf(product.child.pid);
  let [peakMegabytes, importing] = [before.megabytes, true];
  const watch = setInterval(() => {
    peakMegabytes = Math.max(peakMegabytes, usageOf(product.child.pid).megabytes);
  }, 50).unref();
  const waitsMs: number[] = [];
  const chatting = (async () => {
    while (importing) {
      const askedAt = performance.now();
      await ben.say(`/add palabra ${waitsMs.length} = word`);
      await ben.next();
      waitsMs.push(performance.now() - askedAt);
      await sleep(1000);
    }
  })();

  const start = performance.now();
  await ana.sendFile('large.apkg', file);
  await ana.press(await ana.next(), 'Import');
  for (let text = ''; !text.includes('new cards'); ) {
    text = (await ana.next()).text;
    console.log(`${((performance.now() - start) / 1000).toFixed(1)} s: ${text.replace(/\n+/g, ' ')}`);
  }
  const [seconds, after] = [(performance.now() - start) / 1000, usageOf(product.child.pid)];
  importing = false;
  clearInterval(watch);
  await chatting;

  waitsMs.sort((a, b) => a - b);
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${env.DATABASE_URL ? 'PostgreSQL' : 'embedded store'}`,
  );
  console.log(
    `${count} notes, from sending to done: ${seconds.toFixed(1)} s (${(after.seconds - before.seconds).toFixed(1)} s of CPU)`,
  );
  console.log(
    `Memory with the sandbox: ${(peakMegabytes - before.megabytes).toFixed(0)} MB above ${before.megabytes.toFixed(0)} MB`,
  );
  console.log(
    `Another chat, ${waitsMs.length} answers: median ${waitsMs[waitsMs.length >> 1]?.toFixed(0)} ms, slowest ${waitsMs.at(-1)?.toFixed(0)} ms`,
  );
} finally {
  await product.stop();
  await Promise.all([rig.close(), folder.remove()]);
}
