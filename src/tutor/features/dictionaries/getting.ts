import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { bold } from '../../../messages/reply.ts';
import { ImportError, type ImportFailure } from '../../../pipeline/dictionaries/failure.ts';
import { type ImportProgress, runImport } from '../../../pipeline/dictionaries/import.ts';
import { addCommand } from '../../../pipeline/dictionaries/packs.ts';
import {
  type Attempt,
  beginAttempt,
  hasDictionary,
  LEASE_SECONDS,
  type Pair,
  unattendedImports,
} from '../../../store/dictionaries.ts';
import type { Db } from '../../../store/engine.ts';
import type { DictionaryImport } from '../../../store/generated/client.ts';
import { addReply } from '../../../store/outbox.ts';
import { BACKGROUND } from '../../../store/queue.ts';
import { msBetween } from '../../../support/clock.ts';
import type { Action } from '../../core/action.ts';
import { defineButton } from '../../core/command.ts';
import type { JobContext } from '../../core/context.ts';
import { Draft } from '../../core/draft.ts';
import { sendToLearner } from '../../core/internal-events.ts';
import type { Job } from '../../core/jobs.ts';
import type { Turn } from '../../core/turn.ts';
import type { Args } from '../../core/wording/compose.ts';
import { Phrasebook } from '../../core/wording/phrasebook.ts';
import { ownerButton } from '../access/rights.ts';

/** After the end of the download, she hears of the progress only when both of these have passed. */
const PROGRESS_EVERY_MS = 15_000;
const PROGRESS_EVERY_PERCENT = 15;

export const pairSchema = z.object({ language: z.string(), native: z.string() });
/** Nobody waits for an import that a command began. */
const orderSchema = z.object({ importId: z.int(), learnerId: z.int().optional() });
type Order = z.infer<typeof orderSchema>;

export const pairNames = (turn: Turn, { language, native }: Pair): Args => ({
  language: turn.languageName(language),
  native: turn.languageName(native),
});

export function packImportOf(db: Db, pair: Pair): Promise<DictionaryImport | null> {
  return db.dictionaryImport.findFirst({ where: { ...pair, source: null } });
}

export const getDictionary = ownerButton('dictionary-get', pairSchema, async (turn, pair) => {
  const { db, queues, learner } = turn;
  const names = pairNames(turn, pair);
  if (await hasDictionary(db, pair)) return turn.reply.say(turn.t('dictionary-present', names));
  const underWay = await packImportOf(db, pair);
  if (underWay) return turn.reply.say(turn.t('dictionary-under-way', { ...names, percent: underWay.percent }));
  if (!turn.services.dictionaryImports.packsUrl) return turn.reply.say(turn.t('old-button'));
  const { id: importId } = await db.dictionaryImport.create({ data: pair });
  await queues.addJob(db, { name: importJob.name, data: { importId, learnerId: learner.id }, owner: BACKGROUND });
  turn.reply.say(turn.t('dictionary-started', names));
});

const addedSchema = z.object({ pair: pairSchema, headwords: z.int(), credit: z.string() });

export const dictionaryAdded = defineButton('dictionary-added', addedSchema, (turn, { pair, headwords, credit }) =>
  turn.reply.say(
    turn.t('dictionary-added', { ...pairNames(turn, pair), count: headwords }),
    turn.t('dictionary-added-credit', { credit: bold(credit) }),
  ),
);

const failedSchema = z.object({ pair: pairSchema, code: z.string(), detail: z.string() });
/** The others would fail in the same way again. */
const WORTH_RETRYING: string[] = ['unreachable', 'refused', 'damaged', 'disk'] satisfies ImportFailure['code'][];

export const dictionaryFailed = defineButton('dictionary-failed', failedSchema, (turn, { pair, code, detail }) => {
  const command = { style: 'code', text: addCommand(pair, 'FILE') } as const;
  turn.reply.say(
    turn.t('dictionary-not-added', pairNames(turn, pair)),
    turn.t(`dictionary-failed-${code}`, { detail }),
    turn.t('dictionary-own-file', { command }),
  );
  if (WORTH_RETRYING.includes(code))
    turn.reply.alsoOffer(turn.choice('button-dictionary-retry', getDictionary.with(pair)));
});

/** A line with no turn and no choices, so that what she is being asked is neither repeated nor displaced. */
async function sendProgress({ store, services, clock }: JobContext, learnerId: number, percent: number): Promise<void> {
  const learner = await store.db.learner.findUnique({ where: { id: learnerId }, select: { native: true, home: true } });
  if (!learner?.home.reachable) return;
  const draft = new Draft();
  draft.say(new Phrasebook(learner.native, services, clock()).t('dictionary-progress', { percent }));
  await store.transaction(async (db) => {
    await addReply(db, learner.home.id, { reply: draft.toReply(), offer: null, expiresAt: null }, clock());
    await store.queues.callTo(db, learner.home.platform, [learner.home.id]);
  });
}

function progressTeller(jobContext: JobContext, learnerId: number): (progress: ImportProgress) => Promise<void> {
  let last = { at: jobContext.clock(), percent: 0, step: 'downloading' };
  return async ({ step, percent }) => {
    const at = jobContext.clock();
    const hasDownloaded = last.step === 'downloading' && step === 'reading';
    const isDue = msBetween(last.at, at) >= PROGRESS_EVERY_MS && percent - last.percent >= PROGRESS_EVERY_PERCENT;
    if (!hasDownloaded && !(isDue && percent < 100)) return;
    last = { at, percent, step };
    await sendProgress(jobContext, learnerId, percent);
  };
}

/** Waits out the lease of an attempt that was killed. Null if the import is over, or someone else is at work on it. */
async function takeOver({ store: { db }, stopping }: JobContext, importId: number): Promise<Attempt | null> {
  for (let waited = 0; waited <= LEASE_SECONDS + 1 && !stopping?.aborted; waited++) {
    const attempt = await beginAttempt(db, importId);
    if (attempt || !(await db.dictionaryImport.findUnique({ where: { id: importId } }))) return attempt;
    await sleep(1000);
  }
  return null;
}

async function work(jobContext: JobContext, attempt: Attempt, { importId, learnerId }: Order): Promise<void> {
  const { store, services, clock, log, stopping } = jobContext;
  const pair = pairSchema.safeParse(attempt).data;
  async function tell(db: Db, action: Action): Promise<void> {
    const key = `dictionary ${importId} ${attempt.attemptId}`;
    if (learnerId) await sendToLearner(db, store.queues, { learnerId, action, key }, clock());
  }
  const context = { store, clock, log, dictionaries: services.dictionaries, ...services.dictionaryImports };
  await runImport(context, attempt, {
    signal: stopping,
    onProgress: learnerId ? progressTeller(jobContext, learnerId) : undefined,
    onAdded: (db, { language, native, headwords, credit }) =>
      tell(db, dictionaryAdded.with({ pair: { language, native }, headwords, credit })),
    onFailed: async (db, { code, detail }) => pair && tell(db, dictionaryFailed.with({ pair, code, detail })),
  }).catch((error: unknown) => {
    if (!(error instanceof ImportError)) throw error;
    log.warn({ importId, reason: error.message }, 'a dictionary was not added');
  });
}

export const importJob: Job = {
  name: 'add-dictionary',
  async run(jobContext, data) {
    const { store, stopping } = jobContext;
    const order = orderSchema.parse(data);
    const attempt = await takeOver(jobContext, order.importId);
    if (attempt) await work(jobContext, attempt, order);
    // The tick would take it up too, but would not know who is waiting.
    if (stopping?.aborted)
      await store.queues.addJob(store.db, { name: importJob.name, data: order, owner: BACKGROUND });
  },
  async giveUp({ store: { db } }, data) {
    const { importId, learnerId } = orderSchema.parse(data);
    await db.dictionaryImport.deleteMany({ where: { id: importId } });
    return learnerId ?? null;
  },
};

/** Takes up the imports of commands that were killed, and those whose jobs were lost. */
export async function resumeImports({ store: { db, queues } }: JobContext): Promise<void> {
  for (const importId of await unattendedImports(db))
    await queues.addJob(db, { name: importJob.name, data: { importId }, owner: BACKGROUND, unique: true });
}
