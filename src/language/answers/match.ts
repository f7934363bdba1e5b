import { caseless, inCaseOf, isUnspaced, unitsIn, type WordAt } from '../words.ts';
import { withContractions } from './contractions.ts';
import { expandAnswers, WILDCARD } from './expand.ts';
import { SLIPS, type Slip, slipBetween } from './slips.ts';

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
}

interface Unit extends WordAt {
  key: string;
}

interface Candidate {
  candidate: string;
  slots: (Unit | null)[];
  letters: string;
}

interface Alignment {
  slips: { typed: Unit; expected: Unit; slip: Slip }[];
  free: boolean;
}

const REMEMBERED_QUESTIONS = 16;
const APOSTROPHE = /['’´`]/;
const MAX_FREE_WORDS = 4;
const MAX_FREE_CHARACTERS = 12;

function unitsOf(text: string, language: string): Unit[] {
  return unitsIn(text).map((unit) => ({ ...unit, key: caseless(unit.text, language).replaceAll("'", '') }));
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
    ...ways([answer.normalize('NFC')], true),
    ...ways(accept.flatMap(expandAnswers), false),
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
  // Leaving an apostrophe out is a chat habit, but putting one in makes another word: "we're" for "were".
  const respelt = word.key === slot.key && APOSTROPHE.test(word.text) && !APOSTROPHE.test(slot.text);
  const slip = respelt ? 'ending' : slipBetween(word.key, slot.key, language);
  // An article is only known to be wrong by the word that follows it.
  if (slip === null || (slip === 'article' && !laterSlots[0])) return null;
  const rest = align(typed.slice(1), laterSlots, language);
  return rest && slip !== 'none' ? { ...rest, slips: [{ typed: word, expected: slot, slip }, ...rest.slips] } : rest;
}

/** With a slip in more than one word in four, the text counts as a different answer. Accents are not counted. */
function isNear({ slips }: Alignment, words: number): boolean {
  return slips.filter(({ slip }) => slip !== 'accent').length <= Math.ceil(words / 4);
}

function mend(text: string, { slips }: Alignment): string {
  return slips.reduceRight((mended, { typed, expected }) => {
    const opensSentence = expected.start <= 1;
    const word = opensSentence || /^\p{Lu}/u.test(typed.text) ? inCaseOf(typed.text, expected.text) : expected.text;
    return mended.slice(0, typed.start) + word + mended.slice(typed.end);
  }, text);
}

/**
 * Compares typed text with the right answers, forgiving letter case, Unicode forms and punctuation.
 * Null means that it is not near any of them.
 */
export function matchAnswer(text: string, { answer, accept }: Expected, language: string): Match | null {
  const typed = text.normalize('NFC').trim();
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

  if (best) return { slip: SLIPS[severity(best)] ?? 'none', mended: mend(typed, best), free: best.free };
  if (spacedOtherwise === undefined) return null;
  const byPunctuation = /\p{L}\p{P}\p{L}/u.test(`${typed} ${spacedOtherwise}`);
  return byPunctuation
    ? { slip: 'none', mended: typed, free: false }
    : { slip: 'typo', mended: spacedOtherwise, free: false };
}
