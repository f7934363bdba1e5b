import { z } from 'zod';
import { ERROR_TAGS, isSlip } from '../../../language/corrections/error-tags.ts';
import { type Judgement, judgeCorrection } from '../../../language/corrections/judge.ts';
import { hasForm, hasWord, useOf } from '../../../language/corrections/word-use.ts';
import type { Dictionary } from '../../../language/dictionary/dictionary.ts';
import { findWords } from '../../../language/find-words/find-words.ts';
import { lexemesIn } from '../../../language/lexemes.ts';
import { caseless, wordsIn } from '../../../language/words.ts';
import { bold, type Line } from '../../../messages/reply.ts';
import type { Card } from '../../../store/generated/client.ts';
import { lemmaDictionaryOf } from '../../core/dictionaries.ts';
import { dayAround, zoneOf } from '../../core/local-time.ts';
import type { Turn } from '../../core/turn.ts';
import { listed } from '../../core/wording/compose.ts';
import { due } from '../../memory/due.ts';
import { type GradeName, gradeCard } from '../../memory/fsrs.ts';

const CARDS_LOOKED_AT = 40;
const WORDS_DRAWN_OUT = 3;

/** `key` is as in `Card.word`. `text` keeps the article, which tells a noun from a verb that is spelt alike. */
export const dueWordSchema = z.object({ key: z.string(), text: z.string() });
export type DueWord = z.infer<typeof dueWordSchema>;

/** The correction of a slip of the pen. */
export const isOfSlip = ({ tag }: Pick<Card, 'tag'>): boolean =>
  ERROR_TAGS.some((each) => each === tag && isSlip(each));

/** The card of a spelling slip stands for that very form: "gracias", not its lemma "gracia". */
export const entryOf = (card: Pick<Card, 'kind' | 'back' | 'word' | 'tag'>): string =>
  card.kind === 'word' || isOfSlip(card) ? card.back : (card.word ?? card.back);

function foundIn<Word extends { text: string }>(
  text: string,
  words: Word[],
  language: string,
  dictionary?: Dictionary,
): Word[] {
  const entries = words.map((word) => ({ word, text: word.text, forms: [] }));
  return findWords(text, entries, language, dictionary).map(({ word }) => word);
}

/** Those that fell due last come first, so that a backlog does not bury the words of this week. */
export async function dueWords(turn: Turn): Promise<DueWord[]> {
  const cards = await turn.db.card.findMany({
    where: due(turn),
    orderBy: [{ dueAt: 'desc' }, { id: 'desc' }],
    select: { kind: true, back: true, word: true, tag: true },
    take: CARDS_LOOKED_AT,
  });
  const words = cards.flatMap((card) => (card.word ? [{ key: card.word, text: entryOf(card) }] : []));
  return words.filter(({ key }, at) => words.findIndex((word) => word.key === key) === at);
}

export const toDrawOut = (words: string[]): string[] => words.slice(0, WORDS_DRAWN_OUT);

export function notIn(text: string, words: DueWord[], language: string, dictionary?: Dictionary): string[] {
  const found = foundIn(text, words, language, dictionary);
  return words.filter((word) => !found.includes(word)).map((word) => word.text);
}

/**
 * The due cards, not yet graded in a scene today, whose words are in her message. The words and phrases at
 * hand are found in any form, and her other words where code can tell their dictionary form.
 */
export async function dueCardsIn(turn: Turn, message: string, atHand: DueWord[]): Promise<Card[]> {
  const { db, learner, now } = turn;
  const { language } = turn.study;
  const dictionary = await lemmaDictionaryOf(turn, language);
  const keys = new Set([
    ...foundIn(message, atHand, language, dictionary).map(({ key }) => key),
    ...lexemesIn(message, language, dictionary).flatMap(({ forms }) => forms),
    ...wordsIn(message, language).map(({ text }) => caseless(text, language)),
  ]);
  // Asked in one query, the store may go through all that is due rather than look up a few words.
  const named = await db.card.findMany({
    where: { learnerId: learner.id, language, word: { in: [...keys] } },
    select: { id: true },
  });
  if (named.length === 0) return [];
  const { learnerId: _learner, language: _language, ...isDue } = due(turn);
  const today = { source: 'scene', reviewedAt: { gte: dayAround(now, zoneOf(learner)).start } };
  const cards = await db.card.findMany({
    where: { ...isDue, id: { in: named.map(({ id }) => id) }, reviews: { none: today } },
    orderBy: { id: 'asc' },
  });
  const entries = cards.map((card) => ({ card, text: entryOf(card) }));
  return foundIn(message, entries, language, dictionary).map(({ card }) => card);
}

/** What a correction really changes. The spelling of a transcript is not hers. */
export function judged({ study: { language }, spoken }: Turn, original: string, corrected: string): Judgement {
  const judgement = judgeCorrection({ original, corrected, language });
  return { ...judgement, edits: judgement.edits.filter(({ tag }) => !spoken || !isSlip(tag)) };
}

export interface Usage {
  message: string;
  /** With all its mistakes mended, and with those that she was shown. */
  corrected: string;
  shown: string;
  /** All that the scene had put before her when she wrote it. */
  onScreen: string;
}

function gradeOf(
  turn: Turn,
  card: Card,
  { message, corrected, shown, onScreen }: Usage,
  dictionary: Dictionary,
): GradeName | null {
  const { language } = turn.study;
  const entry = entryOf(card);
  const { verdict, edits } = judged(turn, message, corrected);
  const use = verdict === 'natural' ? 'unclear' : useOf(entry, message, edits, language, dictionary);
  // A mistake counts as a lapse only if she was shown its correction: otherwise she could not tell why the card came back.
  if (use === 'misused')
    return useOf(entry, message, judged(turn, message, shown).edits, language, dictionary) === use ? 'again' : null;
  if (use === 'unclear' || hasWord(onScreen, entry, language, dictionary)) return null;
  // The card of a correction drills one form: "voy" says nothing about "fui".
  if (card.mistake !== null && !hasForm(corrected, card.back, language)) return null;
  return use === 'slip' ? 'hard' : 'good';
}

export interface Credit {
  lines: Line[];
  /** The words that she used rightly and unaided. */
  used: string[];
}

/** Grades the cards by how she used their words. */
export async function creditUse(turn: Turn, cards: Card[], usage: Usage): Promise<Credit> {
  if (cards.length === 0) return { lines: [], used: [] };
  const dictionary = await lemmaDictionaryOf(turn, turn.study.language);
  const [used, misused] = [new Map<string | null, string>(), new Map<string | null, string>()];
  for (const card of cards) {
    const grade = gradeOf(turn, card, usage, dictionary);
    if (!grade) continue;
    await gradeCard(turn, card, grade, 'scene');
    const words = grade === 'again' ? misused : used;
    if (!words.has(card.word)) words.set(card.word, entryOf(card));
  }
  const line = (id: string, words: string[]): Line[] =>
    words.length > 0 ? [turn.t(id, { words: listed(words.map(bold), ', '), count: words.length })] : [];
  return {
    lines: [...line('scene-words-used', [...used.values()]), ...line('scene-words-misused', [...misused.values()])],
    used: [...used.values()],
  };
}
