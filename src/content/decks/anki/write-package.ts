import { createHash } from 'node:crypto';
import { strToU8, zipSync } from 'fflate';
import type { Database } from 'sql.js';
import { DAY_MS } from '../../../support/clock.ts';
import type { TakePart } from '../../../support/sandbox/protocol.ts';
import { isPictureName, type PastReview, type Side } from '../deck.ts';
import { escapeHtml } from '../side.ts';
import { openDatabase, ownGuid, ownTag } from './collection.ts';
import { collectionRow, NOTE_TYPE_ID, TABLES } from './empty-collection.ts';

export interface ExportedCard {
  key: string;
  kind: string;
  front: Side;
  back: Side;
  note: string | null;
  suspended: boolean;
  dueAtMs: number;
  /** Null for a card that has never been reviewed. */
  strength: { stability: number; difficulty: number; lapses: number } | null;
  reviews: PastReview[];
}

export interface ExportedDeck {
  title: string;
  language: string;
  /** When her present day began. */
  todayMs: number;
  nowMs: number;
  cards: ExportedCard[];
  media: Map<string, Uint8Array>;
}

const [NEW, REVIEW, SUSPENDED] = [0, 2, -1];
const [LEARNING_ANSWER, REVIEW_ANSWER] = [0, 1];
const PART_BYTES = 2 ** 18;
/** From the start of her day, at 04:00. */
const UNTIL_NOON_MS = DAY_MS / 3;
const STARTING_EASE = 2500;
/** Anki counts due days from the collection's birth, which must come before the most overdue card. */
const AGE_DAYS = 10_000;

const daysIn = (ms: number): number => Math.max(1, Math.round(ms / DAY_MS));

function fieldOf({ text, media }: Side): string {
  const tags = media.map((name) => (isPictureName(name) ? `<img src="${name}">` : `[sound:${name}]`));
  return [...(text ? escapeHtml(text).split('\n') : []), ...tags].join('<br>');
}

function fill(db: Database, { title, language, todayMs, nowMs, cards }: ExportedDeck): void {
  const [seconds, deckId] = [Math.floor(nowMs / 1000), nowMs];
  // Noon keeps the count of days right in whatever zone, and with whatever day's end, Anki opens it.
  const bornAt = Math.floor((todayMs + UNTIL_NOON_MS - AGE_DAYS * DAY_MS) / 1000);
  db.run(`${TABLES} BEGIN`);
  db.run("INSERT INTO col VALUES (1, ?, ?, ?, 11, 0, 0, 0, ?, ?, ?, ?, '{}')", [
    bornAt,
    nowMs,
    nowMs,
    ...collectionRow(deckId, title),
  ]);
  const addNote = db.prepare("INSERT INTO notes VALUES (?, ?, ?, ?, -1, ?, ?, ?, ?, 0, '')");
  const addCard = db.prepare('INSERT INTO cards VALUES (?, ?, ?, 0, ?, -1, ?, ?, ?, ?, ?, ?, ?, 0, 0, 0, 0, ?)');
  const addReview = db.prepare('INSERT INTO revlog VALUES (?, ?, -1, ?, ?, ?, ?, 0, ?)');
  const reviewIds = new Set<number>();

  for (const [at, { key, kind, front, back, note, suspended, dueAtMs, strength, reviews }] of cards.entries()) {
    const id = nowMs - cards.length + at;
    const fields = [front, back, { text: note ?? '', media: [] }].map(fieldOf).join('\x1f');
    const checksum = createHash('sha1').update(front.text).digest().readUInt32BE();
    addNote.run([id, ownGuid(language, key), NOTE_TYPE_ID, seconds, ` ${ownTag(kind)} `, fields, front.text, checksum]);

    const lastMs = reviews.at(-1)?.atMs ?? nowMs;
    const type = strength ? REVIEW : NEW;
    const schedule = strength
      ? [AGE_DAYS + Math.floor((dueAtMs - todayMs) / DAY_MS), daysIn(dueAtMs - lastMs), STARTING_EASE]
      : [at + 1, 0, 0];
    const memory = strength ? { s: strength.stability, d: strength.difficulty, lrt: Math.floor(lastMs / 1000) } : {};
    const counts = [reviews.length, strength?.lapses ?? 0];
    addCard.run([
      id,
      id,
      deckId,
      seconds,
      type,
      suspended ? SUSPENDED : type,
      ...schedule,
      ...counts,
      JSON.stringify(memory),
    ]);

    for (const [nth, { atMs, grade }] of reviews.entries()) {
      // Anki uses an answer's time as its id, so two answers in one millisecond are given different times.
      let reviewId = atMs;
      while (reviewIds.has(reviewId)) reviewId++;
      reviewIds.add(reviewId);
      const previous = reviews[nth - 1];
      const intervals = [
        daysIn((reviews[nth + 1]?.atMs ?? dueAtMs) - atMs),
        previous ? daysIn(atMs - previous.atMs) : 0,
      ];
      addReview.run([reviewId, id, grade, ...intervals, STARTING_EASE, previous ? REVIEW_ANSWER : LEARNING_ANSWER]);
    }
  }
  db.run('COMMIT');
}

/** An .apkg of the second generation, which Anki 2.1 and later, AnkiDroid and AnkiMobile open. */
async function writePackage(deck: ExportedDeck): Promise<Uint8Array> {
  const db = await openDatabase();
  try {
    fill(db, deck);
    const media = [...deck.media];
    return zipSync({
      'collection.anki21': db.export(),
      media: strToU8(JSON.stringify(Object.fromEntries(media.map(([name], at) => [at, name])))),
      ...Object.fromEntries(media.map(([, bytes], at) => [at, [bytes, { level: 0 }]])),
    });
  } finally {
    db.close();
  }
}

/** As `writePackage`, but it asks for the pages of cards and the media one by one, and hands the package over in parts. */
export async function writePackageInParts(
  deck: Omit<ExportedDeck, 'cards' | 'media'>,
  loadPage: (at: number) => Promise<ExportedCard[] | undefined>,
  mediaNames: string[],
  loadMedia: (name: string) => Promise<Uint8Array>,
  take: TakePart<{ bytes: Uint8Array; start: number; total: number }>,
): Promise<void> {
  const cards: ExportedCard[] = [];
  for (let at = 0, page = await loadPage(at); page; page = await loadPage(++at)) cards.push(...page);
  const media = new Map<string, Uint8Array>();
  for (const name of mediaNames) media.set(name, await loadMedia(name));
  const whole = await writePackage({ ...deck, cards, media });
  for (let start = 0; start < whole.length; start += PART_BYTES)
    await take({ bytes: whole.subarray(start, start + PART_BYTES), start, total: whole.length });
}
