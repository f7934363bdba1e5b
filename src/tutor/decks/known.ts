import type { Db } from '../../store/engine.ts';
import type { Card } from '../../store/generated/client.ts';
import type { Entry } from './entries.ts';
import type { Logged } from './history.ts';

// In the middle of an import, the planner's statistics know nothing of the cards that have just come, and it would
// scan them all for each batch. These queries are written so that only the right index can serve them.

export type Known = Pick<Card, 'id' | 'key' | 'kind' | 'front' | 'back' | 'createdAt'>;
export type Traced = Known & { origin: string; fingerprint: string; editedAt: Date | null };

/** The cards of hers that these entries are: by their notes, or else by their keys. */
export async function findKnown(
  db: Db,
  learnerId: number,
  language: string,
  entries: Entry[],
): Promise<{ traced: Map<string, Traced>; keyed: Map<string, Known> }> {
  const [origins, keys] = [entries.flatMap(({ origin }) => origin ?? []), entries.map(({ key }) => key)];
  const traced = await db.$queryRaw<Traced[]>`
    SELECT c.*, o.origin, o.fingerprint, o."editedAt" FROM unnest(${origins}::text[]) wanted,
      LATERAL (SELECT * FROM "CardOrigin" WHERE origin = wanted OFFSET 0) o,
      LATERAL (SELECT id, key, kind, front, back, "createdAt", "learnerId", language FROM "Card" WHERE id = o."cardId" OFFSET 0) c
    WHERE c."learnerId" = ${learnerId} AND c.language = ${language}`;
  const keyed = await db.$queryRaw<Known[]>`
    SELECT c.* FROM unnest(${keys}::text[]) wanted, LATERAL (
      SELECT id, key, kind, front, back, "createdAt", "learnerId", language FROM "Card"
      WHERE ("learnerId", language, key) >= (${learnerId}, ${language}, wanted)
      ORDER BY "learnerId", language, key LIMIT 1) c
    WHERE c."learnerId" = ${learnerId} AND c.language = ${language} AND c.key = wanted`;
  return {
    traced: new Map(traced.map((row) => [row.origin, row])),
    keyed: new Map(keyed.map((row) => [row.key, row])),
  };
}

export async function logsOf(db: Db, cardIds: number[]): Promise<Map<number, Logged[]>> {
  const logs = new Map(cardIds.map((id): [number, Logged[]] => [id, []]));
  const rows = await db.$queryRaw<(Logged & { cardId: number })[]>`
    SELECT r."cardId", r.grade, r."reviewedAt" FROM unnest(${cardIds}::int[]) wanted,
      LATERAL (SELECT * FROM "Review" WHERE "cardId" = wanted OFFSET 0) r ORDER BY r."reviewedAt", r.id`;
  for (const row of rows) logs.get(row.cardId)?.push(row);
  return logs;
}
