import { joinMeanings } from '../../../language/same-word.ts';
import type { Db } from '../../../store/engine.ts';
import { type Card, Prisma, type Review } from '../../../store/generated/client.ts';
import { columnDefaults } from '../../../store/learners/reassign.ts';
import { quotedList } from '../../../store/learners/tables.ts';
import type { Learner } from '../../core/profile.ts';
import { cardKey, keyAmong, type Sides, wordCardKeys } from '../../memory/cards.ts';
import { replay } from '../../memory/fsrs.ts';
import { joinNotes } from '../../memory/siblings.ts';
import { isSameReview } from '../decks/history.ts';
import { cardsWithKeys, cardsWithOrigins } from '../decks/known.ts';
import { mediaOn } from '../review/card-media.ts';
import { earlier, filledIn } from './merge-rows.ts';

/** A step holds the embedded store's one connection, so it is as small as a turn can wait for. */
const STEP = { cards: 100, reviews: 1000 };

type Receiver = Pick<Learner, 'id' | 'retention'>;
type Logged = Pick<Review, 'id' | 'cardId' | 'grade' | 'source' | 'reviewedAt'>;

/** Where a card goes: into the receiver's card `keptId`, or, where that is its own id, over to her under `key`. */
interface Move {
  card: Card;
  key: string;
  keptId: number;
}

/** Written as the queries in `decks/known.ts` are, and for the same reason. */
function reviewsOf(db: Db, cardIds: number[]): Promise<Logged[]> {
  return db.$queryRaw<Logged[]>`
    SELECT r.id, r."cardId", r.grade, r.source, r."reviewedAt" FROM unnest(${cardIds}::int[]) wanted,
      LATERAL (SELECT * FROM "Review" WHERE "cardId" = wanted OFFSET 0) r ORDER BY r."reviewedAt", r.id`;
}

async function nextCards(db: Db, learnerId: number, limit: number): Promise<Card[]> {
  const some = await db.$queryRaw<(Card & { reviewCount: number })[]>`
    SELECT c.*, (SELECT count(*)::int FROM "Review" WHERE "cardId" = c.id) AS "reviewCount"
    FROM (SELECT * FROM "Card" WHERE "learnerId" = ${learnerId} ORDER BY language, key LIMIT ${limit}) c`;
  let reviews = 0;
  return some.flatMap(({ reviewCount, ...card }, at) => {
    reviews += reviewCount;
    return at === 0 || reviews <= STEP.reviews ? [card] : [];
  });
}

/** The receiver's cards that came from the very same notes as these, and that an edit may have given other keys. */
async function twinsByNote(db: Db, cards: Card[], toId: number, language: string): Promise<Map<number, number>> {
  const notes = await db.cardOrigin.findMany({ where: { cardId: { in: cards.map(({ id }) => id) } } });
  const origins = notes.map(({ origin }) => origin);
  const traced = await cardsWithOrigins(db, toId, language, origins);
  return new Map(
    notes.flatMap(({ cardId, origin, fingerprint }) => {
      const twin = traced.find((each) => each.origin === origin && each.fingerprint === fingerprint);
      return twin ? [[cardId, twin.id]] : [];
    }),
  );
}

/** A card that is bound for the same place as an earlier one waits for the next step. */
async function planMoves(db: Db, cards: Card[], toId: number, language: string): Promise<Move[]> {
  const keysOf = cards.map(({ kind, key, back }): string[] => {
    const keys: string[] = kind === 'word' ? wordCardKeys(back, language) : [];
    return keys.includes(key) ? keys : [key];
  });
  const keyed = await cardsWithKeys(db, toId, language, keysOf.flat());
  const byNote = await twinsByNote(db, cards, toId, language);
  const coming = new Map<string, Sides>();
  const moves = new Map<number, Move>();
  for (const [at, card] of cards.entries()) {
    const isByText = keysOf[at]?.length !== 1;
    const key = isByText ? keyAmong((each) => keyed.get(each) ?? coming.get(each), card, language) : card.key;
    const keptId = keyed.get(key)?.id ?? byNote.get(card.id) ?? card.id;
    if (coming.has(key) || moves.has(keptId)) continue;
    if (keptId === card.id) coming.set(key, card);
    moves.set(keptId, { card, key, keptId });
  }
  return [...moves.values()];
}

function joinTexts(...texts: (string | null)[]): string | null {
  return texts.reduce((all, text) => (!text || all?.includes(text) ? all : all ? `${all}\n${text}` : text));
}

function joinMedia(kept: Card, twin: Card): Card['media'] {
  if (!kept.media || !twin.media) return kept.media ?? twin.media;
  const filesOn = (side: 'front' | 'back'): object[] => [
    ...new Map([kept, twin].flatMap((card) => mediaOn(card, side)).map((file) => [file.blob, file])).values(),
  ];
  return { front: filesOn('front'), back: filesOn('back') } as Card['media'];
}

/** One card with all that the two say. Where she has edited the sides of one, a word accepts both, and any other notes them. */
function joinCards(kept: Card, twin: Card, defaults: Record<string, unknown>): Card {
  const differ = (side: keyof Sides): boolean =>
    cardKey(side, kept[side], kept.language) !== cardKey(side, twin[side], kept.language);
  const areWords = kept.kind === 'word' && twin.kind === 'word';
  const isEdited = !areWords && kept.kind !== 'exercise' && (differ('front') || differ('back'));
  const { sentence, mistake, tag } = kept.mistake === null && twin.mistake !== null ? twin : kept;
  return {
    ...filledIn(kept, twin, defaults),
    front: areWords ? joinMeanings(kept.front, twin.front) : kept.front,
    accept: [...new Set([kept.accept, twin.accept, areWords && differ('back') ? twin.back : []].flat())].filter(
      Boolean,
    ),
    note: joinTexts(kept.note, twin.note, isEdited ? `${twin.front} → ${twin.back}` : null),
    reminder: joinTexts(kept.reminder, twin.reminder),
    media: joinMedia(kept, twin),
    sentence,
    mistake,
    tag,
    createdAt: earlier(kept.createdAt, twin.createdAt),
    dueAt: earlier(kept.dueAt, twin.dueAt),
  };
}

/** The imported reviews that the other log has too, as when both have had the same deck, or one the other's export. */
function repeatsIn(kept: Logged[], twin: Logged[]): Logged[] {
  const unmatched = [...kept];
  return twin.flatMap((review) => {
    const at = unmatched.findIndex(
      (each) => [each.source, review.source].includes('import') && isSameReview(each, review),
    );
    if (at < 0) return [];
    const match = unmatched.splice(at, 1);
    return review.source === 'import' ? [review] : match;
  });
}

/** Rewrites the receiver's cards as joined with their twins, and drops the reviews that would count twice. */
async function joinTwins(db: Db, pairs: Move[], { id: toId, retention }: Receiver): Promise<void> {
  const keptIds = pairs.map(({ keptId }) => keptId);
  const keptCards = await db.card.findMany({ where: { id: { in: keptIds } } });
  const reviews = await reviewsOf(db, [...keptIds, ...pairs.map(({ card }) => card.id)]);
  const defaults = await columnDefaults(db, 'Card');
  const [rows, repeatIds] = [[] as object[], [] as bigint[]];
  for (const kept of keptCards) {
    const twin = pairs.find(({ keptId }) => keptId === kept.id)?.card ?? kept;
    const both = reviews.filter(({ cardId }) => cardId === kept.id || cardId === twin.id);
    const logOf = ({ id }: Card): Logged[] => both.filter(({ cardId }) => cardId === id);
    const repeats = repeatsIn(logOf(kept), logOf(twin));
    const log = both.filter((review) => !repeats.includes(review));
    const card = joinCards(kept, twin, defaults);
    rows.push({ ...card, ...(log.length > 0 && (await replay(log, card.createdAt, retention))) });
    repeatIds.push(...repeats.map(({ id }) => id));
  }
  const columns = Prisma.raw(quotedList(Object.values(Prisma.CardScalarFieldEnum).filter((name) => name !== 'id')));
  await db.$executeRaw`
    UPDATE "Card" c SET (${columns}) = (SELECT ${columns} FROM (SELECT joined.*) one)
    FROM jsonb_populate_recordset(NULL::"Card", ${JSON.stringify(rows)}::text::jsonb) joined
    WHERE c.id = joined.id AND c.id = ANY(${keptIds}::int[])`;
  await db.review.deleteMany({ where: { id: { in: repeatIds } } });
  for (const { card: twin, keptId } of pairs) {
    const noteKey = keptCards.find(({ id }) => id === keptId)?.noteKey;
    if (!noteKey || !twin.noteKey || noteKey === twin.noteKey) continue;
    // Some of the twin's siblings have been moved already, and others are still to come.
    for (const learnerId of [twin.learnerId, toId]) await joinNotes(db, learnerId, twin.noteKey, noteKey);
  }
}

/** Points all that names a twin at the card that it has joined, and deletes it. */
async function dropTwins(db: Db, pairs: Move[]): Promise<void> {
  const ids = pairs.map(({ card }) => card.id);
  const pair = Prisma.sql`unnest(${ids}::int[], ${pairs.map(({ keptId }) => keptId)}::int[]) pair(twin, kept)`;
  await db.$executeRaw`
    UPDATE "Result" SET "repeatId" = kept FROM ${pair} WHERE "repeatId" = twin AND "repeatId" = ANY(${ids}::int[])`;
  await db.$executeRaw`
    UPDATE "Appeal" SET "cardId" = kept FROM ${pair}
    WHERE "cardId" = twin AND NOT EXISTS (SELECT FROM "Appeal" other WHERE other."cardId" = kept)`;
  await db.$executeRaw`
    WITH moved AS (DELETE FROM "CardOrigin" WHERE "cardId" = ANY(${ids}::int[]) RETURNING *)
    INSERT INTO "CardOrigin"
    SELECT (jsonb_populate_record(NULL::"CardOrigin", to_jsonb(moved) || jsonb_build_object('cardId', kept))).*
    FROM moved JOIN ${pair} ON "cardId" = twin ON CONFLICT DO NOTHING`;
  await db.card.deleteMany({ where: { id: { in: ids } } });
}

/** Gives some of a learner's cards to another, each with its reviews. True once none is left. */
export async function mergeSomeCards(db: Db, fromId: number, to: Receiver): Promise<boolean> {
  const cards = await nextCards(db, fromId, STEP.cards);
  if (cards.length === 0) return true;
  const moves: Move[] = [];
  for (const language of new Set(cards.map((card) => card.language))) {
    const some = cards.filter((card) => card.language === language);
    moves.push(...(await planMoves(db, some, to.id, language)));
  }
  const pairs = moves.filter(({ card, keptId }) => keptId !== card.id);
  if (pairs.length > 0) await joinTwins(db, pairs, to);
  const ids = moves.map(({ card }) => card.id);
  const move = Prisma.sql`unnest(${ids}::int[], ${moves.map(({ keptId }) => keptId)}::int[], ${moves.map(({ key }) => key)}::text[])
    move(moved, kept, "newKey")`;
  await db.$executeRaw`
    UPDATE "Review" SET "learnerId" = ${to.id}, "cardId" = kept FROM ${move}
    WHERE "cardId" = moved AND "cardId" = ANY(${ids}::int[])`;
  if (pairs.length > 0) await dropTwins(db, pairs);
  await db.$executeRaw`
    UPDATE "Card" SET "learnerId" = ${to.id}, key = "newKey" FROM ${move} WHERE id = moved AND id = ANY(${ids}::int[])`;
  return (await nextCards(db, fromId, 1)).length === 0;
}
