import { z } from 'zod';
import type { StudyCard } from '../../../content/decks/study.ts';
import { loadBlob } from '../../../store/blobs.ts';
import type { Db } from '../../../store/engine.ts';
import { learnerAsOwner } from '../../../store/queue.ts';
import { DAY_MS, HOUR_MS, later } from '../../../support/clock.ts';
import { type Spool, withSpool } from '../../../support/spool.ts';
import { withSmallHeap } from '../../../support/v8.ts';
import type { Action } from '../../core/action.ts';
import type { JobContext } from '../../core/context.ts';
import { sendToLearner } from '../../core/internal-events.ts';
import type { Job } from '../../core/jobs.ts';
import { suggestionSchema } from '../review/lone-words.ts';
import { deleteDecks, endDecks, importDeck } from './importing.ts';
import { readAndStoreMedia } from './media.ts';
import { deckDone, deckFailed, deckProgress, reportOf } from './report.ts';

/** She hears of each quarter, but of none that is smaller than this. */
const LEAST_PROGRESS_CARDS = 2000;
const KEEP_FILE_DAYS = 2;

export const choicesSchema = z.object({
  columns: z.tuple([z.int(), z.int()]).optional(),
  swapped: z.boolean().optional(),
  asWords: z.boolean().optional(),
  takesLoneWords: z.boolean().optional(),
  meanings: z.array(suggestionSchema).optional(),
});
export const wordSidesSchema = z.record(z.string(), z.enum(['front', 'back']));
const optionsSchema = choicesSchema.extend({
  language: z.string(),
  native: z.string(),
  wordSides: wordSidesSchema.optional(),
});

const orderSchema = z.object({ id: z.int() });

async function importStored(jobContext: JobContext, data: unknown, cards: Spool<StudyCard>): Promise<void> {
  const { store, clock } = jobContext;
  const { id } = orderSchema.parse(data);
  const row = await store.db.deck.findUnique({ where: { id } });
  if (!row?.fileBlob) return;
  async function tell(db: Db, action: Action, key: string | number): Promise<void> {
    // Read again, since `/link` may have given the deck to another learner.
    const owner = await db.deck.findUnique({ where: { id }, select: { learnerId: true } });
    if (owner) await sendToLearner(db, store.queues, { ...owner, action, key: `deck ${id} ${key}` }, clock());
  }

  const upload = { name: row.name, bytes: await loadBlob(store.db, row.fileBlob) };
  const deck = await readAndStoreMedia(store, upload, optionsSchema.parse(row.options), cards);
  if (!deck || 'fault' in deck) {
    return store.transaction(async (db) => {
      await endDecks(db, { id }, clock());
      await tell(db, deckFailed.with({ code: 'too-complex' }), 'failed');
    });
  }
  await importDeck(jobContext, id, deck, async (db, progress) => {
    const { before, done, total } = progress;
    const step = Math.max(LEAST_PROGRESS_CARDS, Math.ceil(total / 4));
    if (done === total) await tell(db, deckDone.with(reportOf(deck.title, progress)), 'done');
    else if (Math.floor(done / step) > Math.floor(before / step))
      await tell(db, deckProgress.with({ done, total }), done);
  });
}

export const deckJob: Job = {
  name: 'import-deck',
  run: (jobContext, data) =>
    withSmallHeap(() => withSpool((cards: Spool<StudyCard>) => importStored(jobContext, data, cards))),
  giveUp: ({ store, clock }, data) =>
    store.transaction(async (db) => {
      const where = { id: orderSchema.parse(data).id, endedAt: null };
      const row = await db.deck.findFirst({ where, select: { learnerId: true } });
      await endDecks(db, where, clock());
      return row?.learnerId ?? null;
    }),
};

/** Takes up imports whose jobs were lost, and lets go of files that nobody confirmed. */
export async function tidyDecks({ store, clock }: JobContext): Promise<void> {
  const { db, queues } = store;
  const old = { endedAt: null, createdAt: { lt: later(clock(), -KEEP_FILE_DAYS * DAY_MS) } };
  const startedAt = { lt: later(clock(), -KEEP_FILE_DAYS * DAY_MS) };
  await store.transaction(async (tx) => {
    await deleteDecks(tx, { ...old, startedAt: null });
    await endDecks(tx, { ...old, startedAt }, clock());
  });
  const stalled = { endedAt: null, fileBlob: { not: null }, startedAt: { lt: later(clock(), -HOUR_MS) } };
  for (const { id, learnerId } of await db.deck.findMany({ where: stalled, select: { id: true, learnerId: true } }))
    await queues.addJob(db, { name: deckJob.name, data: { id }, owner: learnerAsOwner(learnerId), unique: true });
}
