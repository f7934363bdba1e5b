import { setTimeout as sleep } from 'node:timers/promises';
import { answerCards } from './flashcards.ts';
import { median, ms, report, timed } from './numbers.ts';
import { NO_LIMITS, onStage, STORES } from './stage.ts';

const IDLE_MB = { embedded: 500, PostgreSQL: 200 };
const IDLE_MS = 45_000;
const STARTS = 5;
const STRETCHES = 10;
const FLAT = 1.1;

export async function start(): Promise<void> {
  for (const store of STORES) {
    await onStage(store, {}, async (stage) => {
      const times = [];
      for (let n = 0; n < STARTS; n++) {
        await stage.product.stop();
        times.push(await timed(() => Promise.all([stage.start(), stage.learners[0].say('/review', /“m\d+”/)])));
      }
      report(`Start to first answer, median, ${store}`, ms(median(times)), '3000 ms', median(times) <= 3000);
    });
  }
}

export async function idle(): Promise<void> {
  const measure = (store) =>
    onStage(store, {}, async ({ learners: [ana], residentMb }) => {
      for (let n = 0; n < 20; n++) await ana.converse(n);
      for (let n = 0; n < 10; n++) await ana.answerCard();
      await sleep(IDLE_MS);
      const mb = residentMb();
      report(
        `Resident memory when idle, ${store}`,
        `${mb.toFixed(0)} MB`,
        `${IDLE_MB[store]} MB`,
        mb <= IDLE_MB[store],
      );
    });
  await Promise.all(STORES.map(measure));
}

/** Nine flashcards to each conversation turn. Flat means that the last three tenths need under 10% more than the second to fourth. */
export async function soak(scale: number): Promise<void> {
  const turns = 50_000 * scale;
  const measure = (store) =>
    onStage(store, { cards: Array(12).fill(6000 * scale), env: NO_LIMITS }, async ({ learners, model, residentMb }) => {
      const [talker, ...reviewers] = learners;
      const readings = [];
      let n = 0;
      for (let stretch = 1; stretch <= STRETCHES; stretch++) {
        await answerCards(reviewers, (turns / STRETCHES) * 0.9);
        while (n < (stretch * turns * 0.1) / STRETCHES) await talker.converse(n++);
        model.calls.length = 0;
        readings.push(residentMb());
      }
      const [early, late] = [median(readings.slice(1, 4)), median(readings.slice(-3))];
      const measured = `${early.toFixed(0)} MB early, ${late.toFixed(0)} MB late`;
      report(`Resident memory under load over ${turns} turns, ${store}`, measured, 'flat', late / early <= FLAT);
    });
  await Promise.all(STORES.map(measure));
}
