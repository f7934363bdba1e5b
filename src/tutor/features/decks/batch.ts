import { z } from 'zod';
import { captionOf, type Side } from '../../../content/decks/deck.ts';
import { joinMeanings, wordKey } from '../../../language/same-word.ts';
import type { Db } from '../../../store/engine.ts';
import { type Card, type Learner, Prisma } from '../../../store/generated/client.ts';
import { toJson } from '../../../store/json.ts';
import type { StoredAttachment } from '../../../store/outbox.ts';
import { storable } from '../../../support/text.ts';
import { dayAround, learnerDayIn, startOfLearnerDay, zoneOf } from '../../core/local-time.ts';
import { wordCardKeys } from '../../memory/cards.ts';
import { replay } from '../../memory/fsrs.ts';
import { joinNotes, postponeSiblings } from '../../memory/siblings.ts';
import type { Entry } from './entries.ts';
import { unlogged } from './history.ts';
import { findKnown, type Known, logsOf, type Traced } from './known.ts';

const MAX_TWINS_NAMED = 10;
/** Bounds the plan for a note with very many cards. Reviews keep the rest of them apart. */
const MAX_SIBLING_DAYS = 30;

export const tallySchema = z.object({
  added: z.int().default(0),
  updated: z.int().default(0),
  known: z.int().default(0),
  reviews: z.int().default(0),
  /** New cards without a history, which come a few a day. */
  unseen: z.int().default(0),
  /** How many of those are on each day, from the first that has room. */
  planned: z.array(z.int()).default([]),
  /** The first few words that got a card beside one with the same letters and other capitals. */
  twins: z.array(z.string()).default([]),
});
export type Tally = z.infer<typeof tallySchema>;

/** One transaction's share of an import. It holds the learner's lock, so her cards cannot change under it. */
export interface Batch {
  db: Db;
  now: Date;
  deckId: number;
  language: string;
  learner: Pick<Learner, 'id' | 'retention' | 'dailyCards' | 'timeZone'>;
  media: ReadonlyMap<string, StoredAttachment>;
  /** Counted up in place. */
  tally: Tally;
}

type Content = Pick<Card, 'kind' | 'front' | 'back' | 'accept' | 'note' | 'word'> & { media: object | null };

/** Half of her daily amount, which leaves the other half for what she has already met. */
export const newCardsADay = ({ dailyCards }: Pick<Learner, 'dailyCards'>): number => Math.ceil(dailyCards / 2);

/** "el coche / el carro (m)" may be answered with either, and without the brackets. */
function variantsOf(word: string): string[] {
  const bare = word.replace(/\s*[([（][^)\]）]*[)\]）]/g, '').trim();
  const parts = bare.split(/\s*;\s*|\s+\/\s+/);
  return [...new Set([bare, ...parts])].filter((variant) => variant !== '' && variant !== word);
}

function contentOf({ kind, front, back, note }: Entry, { media, language }: Batch): Content {
  const filesOf = (side: Side): StoredAttachment[] => side.media.flatMap((name) => media.get(name) ?? []);
  const textOf = (side: Side): string => storable(filesOf(side).length > 0 ? side.text : captionOf(side));
  const files = { front: filesOf(front), back: filesOf(back) };
  const accept = kind === 'word' ? variantsOf(textOf(back)) : [];
  return {
    kind,
    front: textOf(front),
    back: textOf(back),
    accept,
    note: note ? storable(note) : null,
    word: kind === 'word' ? wordKey(accept[0] ?? back.text, language) : null,
    media: files.front.length + files.back.length > 0 ? files : null,
  };
}

/** In how many days a new card comes: on the first day with room, and a day later for each sibling before it. */
function planDay({ tally, learner }: Batch, { siblingsBefore }: Entry): number {
  const { planned } = tally;
  const perDay = newCardsADay(learner);
  const fullDays = Math.floor(planned.reduce((rest, count) => rest - count, tally.unseen) / perDay);
  let day = Math.min(siblingsBefore, MAX_SIBLING_DAYS);
  while ((planned[day] ?? 0) >= perDay) day++;
  while (planned.length <= day) planned.push(0);
  planned[day] = (planned[day] ?? 0) + 1;
  tally.unseen++;
  while ((planned[0] ?? 0) >= perDay) planned.shift();
  return fullDays + day;
}

async function addCards(batch: Batch, entries: Entry[]): Promise<Map<string, number>> {
  const { db, now, learner, language, tally } = batch;
  const zone = zoneOf(learner);
  const today = learnerDayIn(zone, now);
  const mornings = new Map([[0, now]]);
  const rows = [];
  for (const entry of entries) {
    const log = unlogged(entry.reviews, [], now);
    const days = log.length > 0 || entry.suspended ? 0 : planDay(batch, entry);
    const morning = mornings.get(days) ?? startOfLearnerDay(today.add({ days }), zone);
    mornings.set(days, morning);
    const createdAt = log[0]?.reviewedAt ?? morning;
    const { memory, ...times } = await replay(log, createdAt, learner.retention);
    const state = { ...times, createdAt, memory: log.length > 0 ? memory : null, suspended: entry.suspended ?? false };
    rows.push({ key: entry.key, noteKey: entry.noteKey, ...contentOf(entry, batch), ...state });
    const isTwin = entry.kind === 'word' && entry.key === wordCardKeys(entry.back.text, language)[1];
    if (isTwin && tally.twins.length < MAX_TWINS_NAMED) tally.twins.push(storable(entry.back.text));
  }
  const columns = Prisma.raw(
    'key, "noteKey", kind, front, back, accept, note, word, media, suspended, memory, "dueAt", "lastReviewAt", "createdAt"',
  );
  const added = await db.$queryRaw<Pick<Card, 'id' | 'key'>[]>`
    INSERT INTO "Card" ("learnerId", language, ${columns})
    SELECT ${learner.id}, ${language}, ${columns} FROM jsonb_populate_recordset(NULL::"Card", ${JSON.stringify(rows)}::text::jsonb)
    RETURNING id, key`;
  tally.added += added.length;
  return new Map(added.map(({ id, key }) => [key, id]));
}

/** A newer version of its note rewrites a card. A word from elsewhere only gains a meaning, as with `/add`. */
function changeOf(
  batch: Batch,
  entry: Entry,
  card: Known | Traced,
  keyIsFree: boolean,
): Prisma.CardUpdateManyMutationInput | null {
  if ('origin' in card) {
    const isOlder = (entry.editedAtMs ?? Infinity) < (card.editedAt?.getTime() ?? 0);
    if (isOlder || card.fingerprint === entry.fingerprint) return null;
    const { media, ...content } = contentOf(entry, batch);
    // An export of ours does not carry all that a card knows, such as its other accepted answers.
    const { front, back, note } = content;
    if (entry.own) return front === card.front && back === card.back ? null : { front, back, note };
    // A text export names its media without holding them.
    return { ...content, ...(media && { media: toJson(media) }), ...(keyIsFree && { key: entry.key }) };
  }
  const front = joinMeanings(card.front, storable(entry.front.text));
  return entry.kind === 'word' && !entry.own && front !== card.front ? { front } : null;
}

/** A card that she had already joins the note that the file has it in, and brings its siblings along. */
async function joinNote({ db, learner }: Batch, card: Known, { noteId, noteKey }: Entry): Promise<void> {
  if (noteId === undefined || noteKey === null || card.noteKey === noteKey) return;
  if (card.noteKey) await joinNotes(db, learner.id, card.noteKey, noteKey);
  await db.card.updateMany({ where: { id: card.id }, data: { noteKey } });
}

/** Adds the cards that she lacks, updates those whose notes are newer, and replays the reviews that her log lacks. */
export async function saveBatch(batch: Batch, given: Entry[]): Promise<void> {
  const { db, now, deckId, learner, tally } = batch;
  const { entries, traced, keyed } = await findKnown(db, learner.id, batch.language, given);
  const cardOf = ({ origin, key }: Entry): Known | Traced | undefined => traced.get(origin ?? '') ?? keyed.get(key);
  const addedIds = await addCards(
    batch,
    entries.filter((entry) => !cardOf(entry)),
  );
  const logs = await logsOf(
    db,
    entries.flatMap((entry) => (entry.reviews.length > 0 ? (cardOf(entry)?.id ?? []) : [])),
  );
  const [reviews, origins] = [[] as object[], [] as object[]];

  const today = dayAround(now, zoneOf(learner));
  const answeredToday: Pick<Card, 'id' | 'noteKey'>[] = [];
  for (const entry of entries) {
    const card = cardOf(entry);
    const cardId = card?.id ?? addedIds.get(entry.key);
    const log = logs.get(cardId ?? 0) ?? [];
    const news = unlogged(entry.reviews, log, now);
    reviews.push(...news.map((review) => ({ cardId, ...review })));
    const lastAt = Math.max(...[log, news].map((each) => each.at(-1)?.reviewedAt.getTime() ?? 0));
    if (cardId && entry.noteId !== undefined && lastAt >= today.start.getTime())
      answeredToday.push({ id: cardId, noteKey: entry.noteKey });
    const change = card && changeOf(batch, entry, card, !keyed.has(entry.key));
    if (entry.origin && (change || !traced.has(entry.origin))) {
      const editedAt = entry.editedAtMs ? new Date(Math.max(0, Math.min(entry.editedAtMs, now.getTime()))) : null;
      origins.push({ cardId, deckId, origin: storable(entry.origin), fingerprint: entry.fingerprint, editedAt });
    }
    if (!card) continue;
    await joinNote(batch, card, entry);
    log.push(...news);
    log.sort((a, b) => a.reviewedAt.getTime() - b.reviewedAt.getTime());
    const createdAt = log[0] && log[0].reviewedAt < card.createdAt ? log[0].reviewedAt : card.createdAt;
    const schedule = news.length > 0 && { createdAt, ...(await replay(log, createdAt, learner.retention)) };
    if (change || schedule) await db.card.updateMany({ where: { id: card.id }, data: { ...change, ...schedule } });
    tally[change || schedule ? 'updated' : 'known']++;
  }

  for (const card of answeredToday)
    await db.$executeRaw(postponeSiblings({ ...card, learnerId: learner.id, language: batch.language }, today.end));
  tally.reviews += await db.$executeRaw`
    INSERT INTO "Review" ("learnerId", source, "cardId", grade, "reviewedAt")
    SELECT ${learner.id}, 'import', "cardId", grade, "reviewedAt"
    FROM jsonb_populate_recordset(NULL::"Review", ${JSON.stringify(reviews)}::text::jsonb)`;
  await db.$executeRaw`
    INSERT INTO "CardOrigin" SELECT * FROM jsonb_populate_recordset(NULL::"CardOrigin", ${JSON.stringify(origins)}::text::jsonb)
    ON CONFLICT (origin, "cardId") DO UPDATE SET fingerprint = excluded.fingerprint, "editedAt" = excluded."editedAt"`;
}
