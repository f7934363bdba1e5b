import { setTimeout as sleep } from 'node:timers/promises';
import { median, ms, ratio, report, timed } from './numbers.ts';
import { NO_LIMITS, onStage, STORES } from './stage.ts';

const WARM_UP_ANSWERS = 20;
/** Any quicker, and Telegram's limit on sends would be what is measured. */
const BETWEEN_ANSWERS_MS = 50;
const AT_ONCE = 20;

export async function flashcard(scale: number): Promise<void> {
  for (const store of STORES) {
    // At this pace a person would be slowed as a flood, so only that limit is off.
    const env = { TERTULIA_MESSAGES_PER_MINUTE: '0' };
    await onStage(store, { cards: [500, 50_000], env }, async ({ learners, model }) => {
      const times = [[], []];
      for (let n = -WARM_UP_ANSWERS; n < 200 * scale; n++) {
        for (const [place, learner] of learners.entries()) {
          const [took] = await Promise.all([learner.answerCard(), sleep(BETWEEN_ANSWERS_MS)]);
          if (n >= 0) times[place].push(took);
        }
      }
      if (model.calls.length > 0) throw new Error('a flashcard called the model');
      const [few, many] = times.map(median);
      report(`Flashcard answer to next card, median, ${store}`, ms(few), '40 ms', few <= 40);
      report(`The same with 50,000 cards against 500, ${store}`, ratio(many, few), '1.5×', many / few <= 1.5);
    });
  }
}

export function answerCards(learners, count: number): Promise<unknown> {
  let left = count;
  return Promise.all(
    learners.map(async (learner) => {
      while (left-- > 0) await learner.answerCard();
    }),
  );
}

export function throughput(scale: number): Promise<void> {
  return onStage('PostgreSQL', { cards: Array(AT_ONCE).fill(500), env: NO_LIMITS }, async ({ learners }) => {
    await answerCards(learners, 1000 * scale);
    const count = 3000 * scale;
    const perSecond = count / ((await timed(() => answerCards(learners, count))) / 1000);
    report('Flashcard answers a second, one process, PostgreSQL', perSecond.toFixed(0), '100', perSecond >= 100);
  });
}
