import type { Db } from '../../../store/engine.ts';
import type { Card } from '../../../store/generated/client.ts';
import { keyAmong, type Sides, wordCardKeys } from '../../memory/cards.ts';
import { type Entry, sidesOf } from './entries.ts';
import type { Logged } from './history.ts';

// In the middle of an import, the planner's statistics know nothing of the cards that have just come, and it would
// scan them all for each batch. These queries are written so that only the right index can serve them.

export type Known = Pick<Card, 'id' | 'key' | 'kind' | 'front' | 'back' | 'noteKey' | 'createdAt'>;
export type Traced = Known & { origin: string; fingerprint: string; editedAt: Date | null };

export async function cardsWithKeys(
  db: Db,
  learnerId: number,
  language: string,
  keys: string[],
): Promise<Map<string, Known>> {
  // The subquery hides her id from the planner, which would else expect one card of a newcomer's, and take any index.
  const cards = await db.$queryRaw<Known[]>`
    SELECT c.* FROM unnest(${keys}::text[]) wanted, LATERAL (
      SELECT id, key, kind, front, back, "noteKey", "createdAt", "learnerId", language FROM "Card"
      WHERE ("learnerId", language, key) >= ((SELECT ${learnerId}::int), ${language}, wanted)
      ORDER BY "learnerId", language, key LIMIT 1) c
    WHERE c."learnerId" = ${learnerId} AND c.language = ${language} AND c.key = wanted`;
  return new Map(cards.map((card) => [card.key, card]));
}

export function cardsWithOrigins(db: Db, learnerId: number, language: string, origins: string[]): Promise<Traced[]> {
  return db.$queryRaw<Traced[]>`
    SELECT c.*, o.origin, o.fingerprint, o."editedAt" FROM unnest(${origins}::text[]) wanted,
      LATERAL (SELECT * FROM "CardOrigin" WHERE origin = wanted OFFSET 0) o,
      LATERAL (SELECT id, key, kind, front, back, "noteKey", "createdAt", "learnerId", language FROM "Card" WHERE id = o."cardId" OFFSET 0) c
    WHERE c."learnerId" = ${learnerId} AND c.language = ${language}`;
}

/**
 * The cards of hers that these entries are: by their notes, or else by their keys. The entries come back with the keys
 * that they have among her cards, where "morgen" may have come before "Morgen".
 */
export async function findKnown(
  db: Db,
  learnerId: number,
  language: string,
  given: Entry[],
): Promise<{ entries: Entry[]; traced: Map<string, Traced>; keyed: Map<string, Known> }> {
  const origins = given.flatMap(({ origin }) => origin ?? []);
  const traced = await cardsWithOrigins(db, learnerId, language, origins);
  const wordKeys = given.map(({ kind, back }): string[] => (kind === 'word' ? wordCardKeys(back.text, language) : []));
  const keys = new Set([...given.flatMap(({ key, formerKey }) => [key, formerKey ?? key]), ...wordKeys.flat()]);
  const keyed = await cardsWithKeys(db, learnerId, language, [...keys]);

  const coming = new Map<string, Sides>();
  const entries = given.map((entry, at) => {
    if (entry.formerKey && keyed.has(entry.formerKey)) return { ...entry, key: entry.formerKey };
    if (!wordKeys[at]?.includes(entry.key)) return entry;
    const found = keyAmong((each) => keyed.get(each) ?? coming.get(each), sidesOf(entry), language);
    // An export may hold two cards that she has edited into one word, and each keeps the key that it came with.
    const key = coming.has(found) && !keyed.has(found) ? entry.key : found;
    coming.set(key, sidesOf(entry));
    return { ...entry, key };
  });
  return { entries, keyed, traced: new Map(traced.map((row) => [row.origin, row])) };
}

export async function logsOf(db: Db, cardIds: number[]): Promise<Map<number, Logged[]>> {
  const logs = new Map(cardIds.map((id): [number, Logged[]] => [id, []]));
  const rows = await db.$queryRaw<(Logged & { cardId: number })[]>`
    SELECT r."cardId", r.grade, r."reviewedAt" FROM unnest(${cardIds}::int[]) wanted,
      LATERAL (SELECT * FROM "Review" WHERE "cardId" = wanted OFFSET 0) r ORDER BY r."reviewedAt", r.id`;
  for (const row of rows) logs.get(row.cardId)?.push(row);
  return logs;
}
