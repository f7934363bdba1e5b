import { compareTexts, type Range } from '../../../../language/corrections/edits.ts';
import { ERROR_TAGS, type ErrorTag, isSlip } from '../../../../language/corrections/error-tags.ts';
import { rightText } from '../../../../language/mistake-cards/clues.ts';
import type { Weakness } from '../../../../language/tasks/practice.ts';
import type { Card, Result } from '../../../../store/generated/client.ts';
import { DAY_MS, later } from '../../../../support/clock.ts';
import type { Turn } from '../../../core/turn.ts';
import { inRotation } from '../../../memory/due.ts';

/** Older mistakes drop out, so that what she has got over stops being drilled. */
const MAX_RESULTS = 100;
const MAX_DAYS = 60;
const MAX_WEAKNESSES = 3;
const MAX_EXAMPLES = 3;
const MAX_CARDS = 60;
const CONTEXT_CHARACTERS = 40;
/** A slip of the pen needs less practice, and "other" gives a drill little to aim at. */
const MINOR_WEIGHT = 0.4;

export interface Weaknesses {
  /** The most frequent first. */
  frequent: (Weakness & { count: number })[];
  /** The words that she got wrong in those mistakes. */
  words: string[];
  /** Her corrections of those kinds, the soonest due first. */
  cards: Card[];
}

function exampleOf({ answer, corrected, prompt, kind, language }: Result): Weakness['examples'] {
  const [edit] = compareTexts(answer, corrected ?? answer, language).edits;
  if (!edit || !corrected) return [];
  const around = (text: string, { start, end }: Range): string =>
    text.slice(Math.max(0, start - CONTEXT_CHARACTERS), end + CONTEXT_CHARACTERS);
  const setting = prompt && (kind === 'exercise' || kind === 'mistake') ? ` (${prompt})` : '';
  return [{ wrote: around(answer, edit.from), right: around(corrected, edit.to) + setting }];
}

export async function weaknessesOf(turn: Turn): Promise<Weaknesses> {
  const { db, learner, study, now } = turn;
  const createdAt = { gte: later(now, -MAX_DAYS * DAY_MS) };
  const results = await db.result.findMany({
    where: { learnerId: learner.id, language: study.language, createdAt, tags: { isEmpty: false } },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    include: { words: { where: { wrong: true } } },
    take: MAX_RESULTS,
  });
  const withTag = (tag: ErrorTag): typeof results => results.filter(({ tags }) => tags.includes(tag));
  const weightOf = (tag: ErrorTag): number => withTag(tag).length * (isSlip(tag) || tag === 'other' ? MINOR_WEIGHT : 1);
  const tags = ERROR_TAGS.filter((tag) => weightOf(tag) > 0)
    .sort((a, b) => weightOf(b) - weightOf(a))
    .slice(0, MAX_WEAKNESSES);
  const words = [...new Set(tags.flatMap(withTag).flatMap((result) => result.words.map(({ word }) => word)))];
  const cards = await db.card.findMany({
    where: { ...inRotation(turn), word: { in: words }, tag: { in: tags } },
    orderBy: [{ dueAt: 'asc' }, { id: 'asc' }],
    take: MAX_CARDS,
  });
  const frequent = tags.map((tag) => {
    const own = cards.filter((card) => card.tag === tag);
    const examples = [
      ...own.map((card) => ({
        wrote: rightText({ ...card, back: card.mistake ?? '' }),
        right: rightText(card),
      })),
      ...(own.length > 0 ? [] : withTag(tag).slice(0, MAX_EXAMPLES).flatMap(exampleOf)),
    ];
    return { tag, count: withTag(tag).length, examples: examples.slice(0, MAX_EXAMPLES) };
  });
  return { frequent, words, cards };
}
