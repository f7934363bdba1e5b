import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '../../src/support/random.ts';
import { median, quantile, ratio, report } from './numbers.ts';
import { type Bot, onStage, openStage, STORES } from './stage.ts';

const MODEL_MS = 800;
const WARM_UP_TURNS = 6;
/** The three bots take their turns side by side, so that they meet the same machine, but this far apart. */
const STAGGER_MS = 200;
const CROWD = 100;
const CROWD_PAUSE_MS = 5000;

export async function turn(scale: number): Promise<void> {
  const stages = [];
  try {
    for (const bot of ['relay', ...STORES] as const) stages.push(await openStage(bot, { modelMs: MODEL_MS }));
    for (const stage of stages) await stage.start();
    const rounds = [];
    for (let n = 0; n < WARM_UP_TURNS + 200 * scale; n++) {
      const turns = stages.map(({ learners }, place) => sleep(place * STAGGER_MS).then(() => learners[0].converse(n)));
      rounds.push(await Promise.all(turns));
    }
    const [relay, ...stores] = stages.map((_, place) => rounds.slice(WARM_UP_TURNS).map((round) => round[place]));
    for (const [place, times] of stores.entries()) {
      for (const [name, share, reach] of [
        ['median', 0.5, 1.05],
        ['99th percentile', 0.99, 1.25],
      ] as const) {
        const [ours, bare] = [quantile(times, share), quantile(relay, share)];
        report(`Conversation turn, ${name}, ${STORES[place]}`, ratio(ours, bare), `${reach}×`, ours / bare <= reach);
      }
    }
  } finally {
    for (const stage of stages) await stage.close();
  }
}

function crowdOn(bot: Bot, turns: number): Promise<number[]> {
  const random = seededRandom(1);
  return onStage(bot, { modelMs: MODEL_MS, cards: Array(CROWD).fill(100) }, async ({ learners }) => {
    const times = [];
    await Promise.all(
      learners.map(async (learner, place) => {
        await sleep(random() * CROWD_PAUSE_MS);
        for (let n = 0; n <= turns; n++) {
          const [took] = await Promise.all([learner.converse(n + place), sleep(CROWD_PAUSE_MS)]);
          if (n > 0) times.push(took);
        }
      }),
    );
    return times;
  });
}

export async function crowd(scale: number): Promise<void> {
  const turns = Math.ceil(10 * scale);
  const [bare, ours] = [median(await crowdOn('relay', turns)), median(await crowdOn('PostgreSQL', turns))];
  report(`${CROWD} learners in conversation, median, PostgreSQL`, ratio(ours, bare), '1.15×', ours / bare <= 1.15);
}
