import { setTimeout as sleep, setImmediate as yieldToOthers } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { mediaNamesOf, type Skipped } from '../../content/decks/deck.ts';
import type { StudyDeck } from '../../content/decks/read-deck.ts';
import type { Db } from '../../store/engine.ts';
import type { Deck } from '../../store/generated/client.ts';
import type { StoredAttachment } from '../../store/outbox.ts';
import type { Workshop } from '../core/feature.ts';
import { type Batch, saveBatch, type Tally, tallySchema } from './batch.ts';
import { Entries, type Entry } from './entries.ts';
import { mediaBytes, storeMedia } from './media.ts';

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

function batchFrom(entries: Entry[], start: number): Entry[] {
  let reviews = 0;
  return entries.slice(start, start + BATCH.cards).filter((entry, at) => {
    reviews += entry.reviews.length;
    return at === 0 || reviews <= BATCH.reviews;
  });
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
  const [batch, tally] = [batchFrom(entries.list, start), tallySchema.parse(row.tally ?? {})];
  await saveBatch({ db, now, deckId, media, tally, language: row.language, learner: row.learner }, batch);
  const [done, total] = [start + batch.length, entries.list.length];
  await db.deck.updateMany({
    where: { id: deckId },
    data: { done, tally, ...(done === total && { endedAt: now, file: null }) },
  });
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
  for (const card of deck.cards) entries.add(card);
  return advance(db, now, deckId, entries, 0, new Map());
}

/**
 * Imports a deck batch by batch, from wherever an earlier run stopped. `tell` runs in each batch's transaction.
 * Null when another run has taken over, or the learner is gone.
 */
async function importInBatches(
  { store, clock }: Pick<Workshop, 'store' | 'clock'>,
  deckId: number,
  deck: StudyDeck,
  tell: (db: Db, progress: Progress) => Promise<void>,
): Promise<Outcome | null> {
  const row = await store.db.deck.findUnique({ where: { id: deckId }, select: { done: true, language: true } });
  if (!row?.language) return null;
  const entries = new Entries(deck, row.language);
  for (const [at, card] of deck.cards.entries()) {
    entries.add(card);
    if (at % BATCH.cards === 0) await yieldToOthers();
  }

  const media = new Map<string, StoredAttachment>();
  for (let start = row.done; ; ) {
    for (const name of mediaNamesOf(batchFrom(entries.list, start))) {
      const bytes = media.has(name) ? null : await mediaBytes(deck, name);
      if (bytes) media.set(name, await storeMedia(store.db, name, bytes));
      if (bytes) await yieldToOthers();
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

let importsUnderWay = 0;

/** V8 lets its heap grow fourfold between collections, and an import's garbage would fill that: some 200 MB. */
export async function importDeck(...input: Parameters<typeof importInBatches>): Promise<Outcome | null> {
  if (importsUnderWay++ === 0) setFlagsFromString('--heap-growing-percent=50');
  try {
    return await importInBatches(...input);
  } finally {
    if (--importsUnderWay === 0) setFlagsFromString('--heap-growing-percent=0');
  }
}
