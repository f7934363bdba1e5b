import { execFileSync } from 'node:child_process';
import { openStore } from '../../src/store/store.ts';
import { packagePath } from '../../src/support/package-root.ts';
import { recordingLog } from '../../test/support/host.ts';
import { startModelServer } from '../../test/support/model-server.ts';
import { startProduct } from '../../test/support/product/process.ts';
import { seedLearners } from '../../test/support/seed.ts';
import { createDatabase } from '../../test/support/servers/postgres.ts';
import { newDataDir } from '../../test/support/store.ts';
import { startTelegramRig } from '../../test/support/telegram/rig.ts';
import { cafeCorrection, turnAnswer } from '../../test/support/tutor-answers.ts';
import { timed } from './numbers.ts';

export const STORES = ['embedded', 'PostgreSQL'] as const;
export type Bot = (typeof STORES)[number] | 'relay';
export const NO_LIMITS = { TELEGRAM_SENDS_PER_SECOND: '0', TERTULIA_MESSAGES_PER_MINUTE: '0' };

function answerTurn({ messages }) {
  const [, hour] = /^(?:.|\n)*(?:una café a las (\d+)|gracias)/.exec(messages.at(-1).content) ?? [];
  const answer = hour ? { ...cafeCorrection, corrected: `Quiero un café a las ${hour}.` } : turnAnswer();
  return { ...answer, summary: 'She is ordering coffee.' };
}

function learnerOf(user, bot: Bot) {
  let last = '';
  async function say(text: string, expected: RegExp): Promise<number> {
    const took = await timed(async () => {
      await user.say(text);
      last = (await user.next()).text;
    });
    if (!expected.test(last)) throw new Error(`"${text}" was answered with: ${last}`);
    return took;
  }
  return {
    say,
    /** Every other message has a mistake, which is aligned and saved as a new card. */
    converse: (n: number) =>
      n % 2 === 0
        ? say(`quiero una café a las ${n}`, bot === 'relay' ? /Muy bien/ : /Saved/)
        : say('gracias', /Muy bien/),
    async answerCard(): Promise<number> {
      if (!/“m\d+”/.test(last)) await say('/review more', /“m\d+”/);
      return say(`palabra${/“m(\d+)”/.exec(last)[1]}`, /Right/);
    },
  };
}

/** One bot in a process of its own, with a local Telegram, a fake model, and a learner for each number of cards. */
export async function openStage(bot: Bot, { cards = [500], modelMs = 0, env = {} } = {}) {
  const [rig, model, folder] = await Promise.all([
    startTelegramRig(),
    startModelServer({ delayMs: modelMs }),
    newDataDir(),
  ]);
  model.answer('turn', answerTurn);
  model.answer('relay', 'Muy bien. ¿Algo para comer?');
  const users = await Promise.all(cards.map(() => rig.user('Ana')));
  const databaseUrl = bot === 'PostgreSQL' ? await createDatabase() : undefined;
  if (bot !== 'relay') {
    const store = await openStore({ dataDir: folder.dataDir, databaseUrl }, recordingLog());
    for (const [n, { address }] of users.entries()) await seedLearners(store.db, 'telegram', [address], cards[n]);
    await store.runScript('ANALYZE');
    await store.close();
  }
  const options = {
    env: { ...rig.env, ...model.env, TERTULIA_DATA_DIR: folder.dataDir, DATABASE_URL: databaseUrl, ...env },
    ...(bot === 'relay' && { command: packagePath('bench', 'relay.mjs') }),
  };
  const stage = {
    bot,
    model,
    learners: users.map((user) => learnerOf(user, bot)),
    env: options.env,
    product: null,
    start() {
      stage.product = startProduct(['start'], options);
      return stage.product.running();
    },
    residentMb: (): number =>
      Number(execFileSync('ps', ['-o', 'rss=', '-p', String(stage.product.child.pid)], { encoding: 'utf8' })) / 1024,
    async close() {
      await stage.product?.stop();
      await Promise.all([rig.close(), model.close(), folder.remove()]);
    },
  };
  return stage;
}

export async function onStage<T>(
  bot: Bot,
  options: Parameters<typeof openStage>[1],
  work: (stage) => Promise<T>,
): Promise<T> {
  const stage = await openStage(bot, options);
  try {
    await stage.start();
    return await work(stage);
  } finally {
    await stage.close();
  }
}
