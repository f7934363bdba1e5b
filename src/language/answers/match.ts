import { baseLanguage } from '../codes.ts';
import { isUnspaced, unitsIn, type WordAt } from '../words.ts';
import { withContractions } from './contractions.ts';
import { expandAnswers, WILDCARD } from './expand.ts';
import { answerKey, SLIPS, type Slip, slipBetween } from './slips.ts';

export interface Expected {
  answer: string;
  /** Templates of other right answers. */
  accept: readonly string[];
}

export interface Match {
  /** The gravest way in which her text differs. */
  slip: Slip;
  /** Her own text with those differences mended. */
  mended: string;
  /** Part of her text matched a wildcard, and so was not checked. */
  free: boolean;
  /** Her words that were taken for slips. Any of them may yet be another real word. */
  misspelt?: Misspelt[];
}

export interface Misspelt {
  /** Both as `answerKey` gives them. */
  typed: string;
  expected: string;
  slip: Slip;
}

interface Unit extends WordAt {
  key: string;
  /** What stands between it and the word before. */
  gap: string;
}

interface Candidate {
  candidate: string;
  slots: (Unit | null)[];
  letters: string;
}

interface Difference {
  typed: Unit;
  expected: Unit;
  slip: Slip;
  /** She has joined words or split one: `only` that, or with a `typo` as well. */
  spacing?: 'only' | 'typo';
}

interface Alignment {
  slips: Difference[];
  free: boolean;
}

const REMEMBERED_QUESTIONS = 16;
const APOSTROPHE = /['’´`]/;
const MAX_FREE_WORDS = 4;
const MAX_FREE_CHARACTERS = 12;
/** How many words of hers may stand for how many of the answer's, besides one for one. */
const REGROUPINGS = [
  [1, 2],
  [2, 1],
  [1, 3],
  [3, 1],
] as const;

/** Soft hyphens, direction marks and the like. The Persian half-space stays, since it shows. */
export const visible = (text: string): string => text.replace(/(?!\u200c)\p{Cf}/gu, '').normalize('NFC');

/** A half-space parts words as a hyphen does, so that she may type a space or nothing for it. */
function unitsOf(text: string, language: string): Unit[] {
  return unitsIn(text.replaceAll('\u200c', '-')).map((unit, at, all) => ({
    ...unit,
    key: answerKey(unit.text, language),
    gap: text.slice(all[at - 1]?.end ?? unit.start, unit.start),
  }));
}

/** Null stands for free words. */
function slotsOf(candidate: string, language: string, literal: boolean): (Unit | null)[] {
  const parts = literal ? [candidate] : candidate.split(WILDCARD);
  return parts.flatMap((part, index) => [...(index > 0 ? [null] : []), ...unitsOf(part, language)]);
}

const lettersOf = (slots: (Unit | null)[]): string => slots.map((unit) => unit?.key ?? WILDCARD).join('');

/** Templates can allow thousands of answers, and a question is mostly graded several times in a row. */
const recentCandidates = new Map<string, Candidate[]>();

function candidatesFor({ answer, accept }: Expected, language: string): Candidate[] {
  const key = JSON.stringify([language, answer, accept]);
  const ways = (texts: string[], literal: boolean): Candidate[] =>
    (/^en\b/.test(language) ? texts.flatMap(withContractions) : texts).map((candidate) => {
      const slots = slotsOf(candidate, language, literal);
      return { candidate, slots, letters: lettersOf(slots) };
    });
  const candidates = recentCandidates.get(key) ?? [
    ...ways([visible(answer)], true),
    ...ways(accept.map(visible).flatMap(expandAnswers), false),
  ];
  if (accept.length > 0) recentCandidates.set(key, candidates);
  for (const old of [...recentCandidates.keys()].slice(0, -REMEMBERED_QUESTIONS)) recentCandidates.delete(old);
  return candidates;
}

const severity = ({ slips }: Alignment): number => Math.max(0, ...slips.map(({ slip }) => SLIPS.indexOf(slip)));
const cost = (alignment: Alignment): number =>
  severity(alignment) * 100 + alignment.slips.length * 2 + Number(alignment.free);
const better = (a: Alignment | null, b: Alignment | null): Alignment | null =>
  a && (!b || cost(a) <= cost(b)) ? a : b;

function align(typed: Unit[], slots: (Unit | null)[], language: string): Alignment | null {
  const [word] = typed;
  const [slot, ...laterSlots] = slots;
  if (word === undefined || slot === undefined) return word === slot ? { slips: [], free: false } : null;
  if (slot === null) {
    const most = Math.min(typed.length, isUnspaced(word.text) ? MAX_FREE_CHARACTERS : MAX_FREE_WORDS);
    let best: Alignment | null = null;
    for (let taken = 1; taken <= most; taken++) best = better(best, align(typed.slice(taken), laterSlots, language));
    return best && { ...best, free: true };
  }
  const followedBy = (difference: Difference | null, hers: number, its: number): Alignment | null => {
    const rest = difference && align(typed.slice(hers), slots.slice(its), language);
    return rest && difference.slip !== 'none' ? { ...rest, slips: [difference, ...rest.slips] } : rest;
  };
  // Leaving an apostrophe out is a chat habit, but putting one in makes another word: "we're" for "were".
  const respelt = word.key === slot.key && APOSTROPHE.test(word.text) && !APOSTROPHE.test(slot.text);
  const slip = respelt ? 'ending' : slipBetween(word.key, slot.key, language);
  // An article is only known to be wrong by the word that follows it.
  const isAlike = slip !== null && (slip !== 'article' || !!laterSlots[0]);
  let best = isAlike ? followedBy({ typed: word, expected: slot, slip }, 1, 1) : null;
  if (best || word.key === slot.key) return best;
  for (const [hers, its] of REGROUPINGS) {
    if (typed.length < hers || slots.length < its) continue;
    best ??= followedBy(regrouped(typed.slice(0, hers), slots.slice(0, its), language), hers, its);
  }
  return best;
}

function joined(first: Unit, next: Unit): Unit {
  return { ...first, text: first.text + next.gap + next.text, key: first.key + next.key, end: next.end };
}

/** One word of hers for several of the answer's, or several for one: "porfavor", "a bajo". */
function regrouped(words: Unit[], slots: (Unit | null)[], language: string): Difference | null {
  if (!slots.every((slot) => slot !== null)) return null;
  const length = (units: Unit[]): number => units.reduce((sum, { key }) => sum + key.length, 0);
  if (Math.abs(length(words) - length(slots)) > 1) return null;
  const [typed, expected] = [words.reduce(joined), slots.reduce(joined)];
  const [parts, whole] = words.length > 1 ? [words, expected] : [slots, typed];
  const slip = slipBetween(typed.key, expected.key, language);
  // A letter more or less may be a whole word, or the ending of one: "a casa" for "casa", "unacafé".
  if (slip === 'typo' && parts.every(({ key }) => key.length > 2)) return { typed, expected, slip, spacing: 'typo' };
  if (slip !== 'none' && slip !== 'accent') return null;
  const byPunctuation = APOSTROPHE.test(whole.text) || parts.slice(1).every(({ gap }) => !/\s/.test(gap));
  return { typed, expected, slip: byPunctuation ? slip : 'typo', spacing: 'only' };
}

/** With a slip in more than one word in four, the text counts as a different answer. Accents and spaces are not counted. */
function isNear({ slips }: Alignment, words: number): boolean {
  return slips.filter(({ slip, spacing }) => slip !== 'accent' && spacing !== 'only').length <= Math.ceil(words / 4);
}

/** By the language's rules: the Turkish capital of "i" is "İ". */
function inHerCase(typed: string, [first = '', ...rest]: string, language: string): string {
  const locale = /^(?:tr|az)\b/.test(language) ? baseLanguage(language) : 'en';
  return (/^\p{Lu}/u.test(typed) ? first.toLocaleUpperCase(locale) : first.toLocaleLowerCase(locale)) + rest.join('');
}

/** A German noun keeps its capital, which is part of its spelling. */
function mend(text: string, { slips }: Alignment, language: string): string {
  return slips.reduceRight((mended, { typed, expected }) => {
    const followsHer = (expected.start <= 1 && !/^de\b/.test(language)) || /^\p{Lu}/u.test(typed.text);
    const word = followsHer ? inHerCase(typed.text, expected.text, language) : expected.text;
    return mended.slice(0, typed.start) + word + mended.slice(typed.end);
  }, text);
}

function misspeltIn({ slips }: Alignment): Misspelt[] {
  return slips.flatMap(({ typed, expected, slip, spacing }) =>
    spacing || typed.key === expected.key ? [] : [{ typed: typed.key, expected: expected.key, slip }],
  );
}

/**
 * Compares typed text with the right answers, forgiving letter case, Unicode forms, reading aids and punctuation.
 * Null means that it is not near any of them.
 */
export function matchAnswer(text: string, { answer, accept }: Expected, language: string): Match | null {
  const typed = visible(text).trim();
  const words = unitsOf(typed, language);
  if (words.length === 0) return typed === answer.trim() ? { slip: 'none', mended: typed, free: false } : null;

  const typedLetters = lettersOf(words);
  let best: Alignment | null = null;
  let spacedOtherwise: string | undefined;
  for (const { candidate, slots, letters } of candidatesFor({ answer, accept }, language)) {
    const alignment = align(words, slots, language);
    if (alignment && isNear(alignment, words.length)) best = better(best, alignment);
    else if (letters === typedLetters) spacedOtherwise ??= candidate;
    if (best && cost(best) === 0) break;
  }

  if (best) {
    const slip = SLIPS[severity(best)] ?? 'none';
    return { slip, mended: mend(typed, best, language), free: best.free, misspelt: misspeltIn(best) };
  }
  if (spacedOtherwise === undefined) return null;
  const byPunctuation = /\p{L}\p{P}\p{L}/u.test(`${typed} ${spacedOtherwise}`);
  return byPunctuation
    ? { slip: 'none', mended: typed, free: false }
    : { slip: 'typo', mended: spacedOtherwise, free: false };
}
