import { headword } from '../../../../language/find-words/find-words.ts';
import { wordKey } from '../../../../language/same-word.ts';
import { searchKey, searchPattern } from '../../../../language/search.ts';
import { type Card, Prisma } from '../../../../store/generated/client.ts';
import { startOf } from '../../../../support/text.ts';
import type { Turn } from '../../../core/turn.ts';
import { findWordCard } from '../../../memory/cards.ts';
import type { Listing } from '../buttons.ts';
import type { Page } from '../parts.ts';

export const MAX_SEARCH_CHARACTERS = 100;

function listedIn({ learner, study }: Turn, { search, suspendedOnly }: Listing): Prisma.Sql {
  const pattern = searchPattern(startOf(search, MAX_SEARCH_CHARACTERS));
  return Prisma.sql`"learnerId" = ${learner.id} AND language = ${study.language} AND kind <> 'exercise'
    ${suspendedOnly ? Prisma.sql`AND suspended` : Prisma.empty}
    ${search ? Prisma.sql`AND (back ~ ${pattern} OR front ~ ${pattern})` : Prisma.empty}`;
}

export async function countCards(turn: Turn, listing: Listing): Promise<{ cards: number; suspended: number }> {
  const [counts] = await turn.db.$queryRaw<{ cards: number; suspended: number }[]>`
    SELECT count(*)::int AS cards, (count(*) FILTER (WHERE suspended))::int AS suspended
    FROM "Card" WHERE ${listedIn(turn, listing)}`;
  return counts ?? { cards: 0, suspended: 0 };
}

/** The newest first; in a search the shortest, which are the closest. */
export async function findCards(turn: Turn, listing: Listing, page: Pick<Page, 'skip' | 'take'>): Promise<Card[]> {
  const closest = listing.search ? Prisma.sql`length(front) + length(back),` : Prisma.empty;
  const rows = await turn.db.$queryRaw<{ id: number }[]>`
    SELECT id FROM "Card" WHERE ${listedIn(turn, listing)}
    ORDER BY ${closest} id DESC LIMIT ${page.take} OFFSET ${page.skip}`;
  const ids = rows.map(({ id }) => id);
  const cards = await turn.db.card.findMany({ where: { id: { in: ids } } });
  return cards.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

/** Her card for a word. "gato" will do for "el gato", but "el capital" not for "la capital". */
export async function cardFor(turn: Turn, word: string, meaning: string): Promise<Card | null> {
  for (const back of new Set([word, headword(word, turn.study.language)])) {
    const { card } = await findWordCard(turn, { back, front: meaning });
    if (card) return card;
  }
  return null;
}

export function hasMeaning({ front }: Card, meaning: string, native: string): boolean {
  const sensesIn = (text: string): string[] => text.split(';').map((each) => searchKey(wordKey(each.trim(), native)));
  return sensesIn(meaning).every((sense) => sensesIn(front).includes(sense));
}

/** Null if it is not hers, or no longer there. */
export function ownCard({ db, learner, study }: Turn, id: number): Promise<Card | null> {
  return db.card.findFirst({ where: { id, learnerId: learner.id, language: study.language } });
}
