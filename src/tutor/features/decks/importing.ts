import { setTimeout as sleep, setImmediate as yieldToOthers } from 'node:timers/promises';
import { mediaNamesOf, type Skipped } from '../../../content/decks/deck.ts';
import type { StudyDeck } from '../../../content/decks/read-deck.ts';
import { deleteUnsharedBlobs } from '../../../store/blobs.ts';
import type { Db } from '../../../store/engine.ts';
import type { Deck, Prisma } from '../../../store/generated/client.ts';
import { withSmallHeap } from '../../../support/v8.ts';
import type { JobContext } from '../../core/context.ts';
import { type Batch, saveBatch, type Tally, tallySchema } from './batch.ts';
import { Entries, type Entry } from './entries.ts';
import { pruneMedia, type StoredDeck, storeMasked } from './media.ts';

/** A batch holds the embedded store's one connection, so it is as small as a turn can wait for. */
const BATCH = { cards: 200, reviews: 1000 };
/** The share of a batch's time that is left to other chats after it. */
const REST = 0.2;

export interface Outcome {
  tally: Tally;
  skipped: Skipped[];
}

interface Progress extends Outcome {
  before: number;
  done: number;
  total: number;
}

export const fitsOneBatch = ({ cards, reviews }: typeof BATCH): boolean =>
  cards <= BATCH.cards && reviews <= BATCH.reviews;

async function deleteFiles(db: Db, where: Prisma.DeckWhereInput): Promise<void> {
  const rows = await db.deck.findMany({ where, select: { fileBlob: true } });
  await deleteUnsharedBlobs(
    db,
    rows.flatMap(({ fileBlob }) => fileBlob ?? []),
  );
}

/** Marks these imports as ended, and deletes their files. */
export async function endDecks(tx: Db, where: Prisma.DeckWhereInput, now: Date): Promise<void> {
  await deleteFiles(tx, where);
  await tx.deck.updateMany({ where, data: { fileBlob: null, endedAt: now } });
}

export async function deleteDecks(tx: Db, where: Prisma.DeckWhereInput): Promise<void> {
  await deleteFiles(tx, where);
  await tx.deck.deleteMany({ where });
}

function batchFrom(entries: Entries, start: number): Entry[] {
  const batch: Entry[] = [];
  let reviews = 0;
  for (const entry of entries.from(start)) {
    reviews += entry.reviews.length;
    if (batch.length > 0 && !fitsOneBatch({ cards: batch.length + 1, reviews })) break;
    batch.push(entry);
  }
  return batch;
}

/** Locks the learner as a turn does, and then reads how far the import is. Null once it has ended or been deleted. */
async function takeUp(
  db: Db,
  deckId: number,
): Promise<(Pick<Deck, 'done' | 'tally' | 'language'> & Pick<Batch, 'learner'>) | null> {
  await db.$executeRaw`SELECT FROM "Learner" WHERE id = (SELECT "learnerId" FROM "Deck" WHERE id = ${deckId}) FOR UPDATE`;
  return db.deck.findFirst({
    where: { id: deckId, endedAt: null },
    select: { done: true, tally: true, language: true, learner: true },
  });
}

/** Saves one batch together with the mark of how far the import has come, so that a crash neither doubles nor loses. */
async function advance(
  db: Db,
  now: Date,
  deckId: number,
  entries: Entries,
  start: number,
  media: Batch['media'],
): Promise<Progress | null> {
  const row = await takeUp(db, deckId);
  if (!row?.language || row.done !== start) return null;
  const [batch, tally] = [batchFrom(entries, start), tallySchema.parse(row.tally ?? {})];
  await saveBatch({ db, now, deckId, media, tally, language: row.language, learner: row.learner }, batch);
  const [done, total] = [start + batch.length, entries.length];
  await db.deck.updateMany({ where: { id: deckId }, data: { done, tally } });
  if (done === total) await endDecks(db, { id: deckId }, now);
  return { before: start, done, total, tally, skipped: entries.skipped };
}

/** Imports a deck that fits one batch and has no media, in the transaction that is open. */
export function importAtOnce(
  db: Db,
  now: Date,
  deckId: number,
  language: string,
  deck: StudyDeck,
): Promise<Outcome | null> {
  const entries = new Entries(deck, language);
  for (const at of deck.cards.keys()) entries.add(at);
  return advance(db, now, deckId, entries, 0, new Map());
}

/**
 * Imports a deck batch by batch, from wherever an earlier run stopped. `tell` runs in each batch's transaction.
 * Null when another run has taken over, or the learner is gone.
 */
async function importInBatches(
  { store, clock }: Pick<JobContext, 'store' | 'clock'>,
  deckId: number,
  deck: StoredDeck,
  tell: (db: Db, progress: Progress) => Promise<void>,
): Promise<Outcome | null> {
  const row = await store.db.deck.findUnique({ where: { id: deckId }, select: { done: true, language: true } });
  if (!row?.language) return null;
  const entries = new Entries(deck, row.language);
  for (let at = 0; at < deck.cards.length; at++) {
    entries.add(at);
    if (at % BATCH.cards === 0) await yieldToOthers();
  }

  const media = new Map(deck.stored);
  for (let start = row.done; ; ) {
    for (const name of mediaNamesOf(batchFrom(entries, start))) {
      const drawn = media.has(name) ? null : await storeMasked(store.db, deck, name);
      if (drawn) media.set(name, drawn);
    }
    const beganMs = performance.now();
    const progress = await store.transaction(async (db) => {
      const made = await advance(db, clock(), deckId, entries, start, media);
      if (made) await tell(db, made);
      return made;
    });
    if (!progress) return null;
    if (progress.done === progress.total) {
      // Until the planner has seen the new rows, each look-up of a word scans her cards.
      if (start > 0) await store.vacuum();
      return progress;
    }
    start = progress.done;
    await sleep((performance.now() - beganMs) * REST);
  }
}

/** The heap is kept small, since an import's garbage would otherwise grow it by some 200 MB. */
export function importDeck(...input: Parameters<typeof importInBatches>): Promise<Outcome | null> {
  return withSmallHeap(async () => {
    const [{ store }, deckId, { media, stored }] = input;
    const outcome = await importInBatches(...input);
    // Pictures are spare once their masks are drawn, and so is everything if she has been forgotten meanwhile.
    const hasSpare = outcome ? media.size > 0 : (await store.db.deck.count({ where: { id: deckId } })) === 0;
    if (hasSpare) await pruneMedia(store, stored);
    return outcome;
  });
}
