// Siblings are cards of one note, such as its two directions or the gaps of one cloze. Each shows another's answer, so
// she gets one of them a day. They share a `noteKey`.
import { createHash } from 'node:crypto';
import { GAP } from '../../language/corrections/gap.ts';
import type { Db } from '../../store/engine.ts';
import { type Card, Prisma } from '../../store/generated/client.ts';
import { storable } from '../../support/text.ts';

const GAP_AND_HINT = new RegExp(String.raw`${GAP}(?: \([^)]*\))?`, 'g');

/** Migration 0009 makes the same keys in SQL, which is why this is MD5. */
const hashed = (text: string): string => createHash('md5').update(storable(text)).digest('hex');

/** For the cards of a note that its file names. */
export const noteKeyOfId = (noteId: string): string => hashed(`note ${noteId}`);

/** For other cards: the same for two sides either way round, and for any gap in one sentence. */
export function noteKeyOfText({ kind, front, back }: Pick<Card, 'kind' | 'front' | 'back'>): string | null {
  if (front === '' || back === '') return null;
  if (kind === 'gap') return hashed(`gap ${front.replace(GAP_AND_HINT, () => back)}`);
  const sides = [front, back].map((side) => hashed(side.toLowerCase()));
  return hashed(sides.sort().join(''));
}

export function onePerNote<Some extends Pick<Card, 'noteKey'>>(cards: Some[]): Some[] {
  const seen = new Set<string>();
  return cards.filter(({ noteKey }) => noteKey === null || (!seen.has(noteKey) && seen.add(noteKey)));
}

/**
 * The statement that puts off the siblings of a card that she has answered, until her day has ended. They stay in their
 * order, a millisecond apart, so that the one that has waited longest comes first.
 */
export function postponeSiblings(
  { id, learnerId, language, noteKey }: Pick<Card, 'id' | 'learnerId' | 'language' | 'noteKey'>,
  dayEnd: Date,
): Prisma.Sql {
  // "OFFSET 0" keeps the planner from going through all her cards that are due.
  return Prisma.sql`
    UPDATE "Card" c SET "dueAt" = ${dayEnd}::timestamptz + place * interval '1 millisecond' FROM (
      SELECT id, row_number() OVER (ORDER BY "dueAt", id) - 1 AS place
      FROM (${cardsOfNote(learnerId, noteKey)} OFFSET 0) note
      WHERE language = ${language} AND id <> ${id} AND "dueAt" < ${dayEnd}
    ) sibling WHERE c.id = sibling.id`;
}

const cardsOfNote = (learnerId: number, noteKey: string | null): Prisma.Sql =>
  Prisma.sql`SELECT id, language, "dueAt" FROM "Card" WHERE "noteKey" = ${noteKey} AND "learnerId" = ${learnerId}`;

/** Makes one note of two, when a card has turned out to belong to both. */
export async function joinNotes(db: Db, learnerId: number, fromKey: string, toKey: string): Promise<void> {
  await db.card.updateMany({ where: { noteKey: fromKey, learnerId }, data: { noteKey: toKey } });
}
