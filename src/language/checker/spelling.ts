import { CHAT_NOISE } from '../corrections/harmless.ts';
import { isName } from '../corrections/names.ts';
import { caseless, inCaseOf, isUnspaced, unitsIn, type WordAt, withoutAccents } from '../words.ts';
import type { Finding } from './check.ts';
import type { Dictionary } from './dictionaries.ts';

const SOUND_ALIKE = /^(?:[aeiouy]{2}|[csz]{2}|[ckq]{2}|[bv]{2}|[gj]{2})$/;

function swapCost(typed: string, meant: string): number {
  if (typed === meant) return 0;
  const [a, b] = [withoutAccents(typed), withoutAccents(meant)];
  if (a === b) return 0.1;
  return SOUND_ALIKE.test(a + b) ? 0.7 : 1;
}

function gapCost(word: string, at: number): number {
  const letter = word.charAt(at);
  if (letter === "'") return 0.2;
  if (letter === word[at - 1]) return 0.4;
  return /[aeiouh]/.test(letter) ? 0.7 : 0.9;
}

/** An edit distance in which what learners do is cheap: accents, doubled letters, letters that sound alike. */
function typoDistance(typed: string, meant: string): number {
  const width = meant.length + 1;
  const costs = [0];
  const cost = (i: number, j: number): number => (i < 0 || j < 0 ? Infinity : (costs[i * width + j] ?? Infinity));
  for (let cell = 1; cell < (typed.length + 1) * width; cell++) {
    const [i, j] = [Math.floor(cell / width), cell % width];
    const isTransposed = typed[i - 1] === meant[j - 2] && typed[i - 2] === meant[j - 1];
    costs[cell] = Math.min(
      cost(i - 1, j - 1) + swapCost(typed.charAt(i - 1), meant.charAt(j - 1)),
      cost(i - 1, j) + gapCost(typed, i - 1),
      cost(i, j - 1) + gapCost(meant, j - 1),
      isTransposed ? cost(i - 2, j - 2) + 0.6 : Infinity,
    );
  }
  const startsAlike = withoutAccents(typed.charAt(0)) === withoutAccents(meant.charAt(0));
  return cost(typed.length, meant.length) + (startsAlike ? 0 : 0.3);
}

/** A dictionary, and what else is known of its language's words. */
export interface Speller extends Dictionary {
  /** Right although the dictionary lacks it: a diminutive, a loan, a chat's short form. */
  allows?(word: string): boolean;
  /** From 0 to 1. Of two words that are as near, she meant the commoner. */
  commonness?: (word: string) => number;
  /** Words that she may have meant, besides those that Hunspell suggests. */
  neighbours?(word: string): string[];
  isKnownName?(word: string): boolean;
  /** Whether she may as well have meant another word than the one that an accent makes of it. */
  doubtsAccent?(word: string, meant: string): boolean;
}

interface Suggestion {
  to: string;
  cost: number;
  commonness: number | undefined;
}

const LONGEST_WORD = 30;
/** Each suggestion takes Hunspell tens of milliseconds. */
const MAX_MISSPELLINGS = 20;
const [RARE, COMMON, EVERYDAY] = [0.2, 0.35, 0.5];

const capitalised = (word: string): string => inCaseOf('A', word);

function isSpeltRight(word: string, speller: Speller): boolean {
  const forms = [word, capitalised(word), word.toUpperCase()];
  return (
    forms.some((form) => speller.knows(form)) ||
    CHAT_NOISE.test(word) ||
    /(.)\1\1/.test(word) ||
    !!speller.allows?.(word)
  );
}

function unknownWords(text: string, language: string, speller: Speller): { unknown: WordAt[]; words: number } {
  const words = unitsIn(text).filter(
    (word) =>
      /^.[\p{Ll}\p{Lo}\p{M}'’]+$/u.test(word.text) &&
      !/^\p{N}/u.test(word.text) &&
      !isUnspaced(word.text) &&
      !isName(word, text, language),
  );
  return {
    unknown: words.filter((word) => !isSpeltRight(caseless(word.text, language), speller)),
    words: words.length,
  };
}

/** With most of its words unknown, a text is in another language, and mending it would be nonsense. */
export function isForeign(text: string, language: string, speller: Speller): boolean {
  const { unknown, words } = unknownWords(text, language, speller);
  return unknown.length >= 3 && unknown.length > words * 0.6;
}

/** Whether she can be taken to have meant it. The further off a word is, the commoner it has to be. */
function isCredible(word: string, { to, cost, commonness }: Suggestion): boolean {
  if (to.includes('-') || (/^\p{Lu}(?!')/u.test(to) && cost > 0.7)) return false;
  if (to.includes(' ')) return (commonness ?? 0) > EVERYDAY && /^(?:a|\S{2,}) \S{2}/.test(to);
  // Without its prefix, a word means something else.
  if (word.endsWith(to) && word.length - to.length >= 2) return false;
  if (cost <= 0.7 || (word.length >= 9 && cost <= 1.6 && to.length >= word.length - 1)) return true;
  if (cost <= 1) return commonness === undefined || commonness > (word.length < 6 ? COMMON : RARE);
  return word.length >= 6 && cost <= Math.min(2.3, word.length / 4) && (commonness ?? 1) > COMMON;
}

function bestSuggestion(word: string, speller: Speller): Suggestion | undefined {
  const ranked = [...speller.suggest(word), ...(speller.neighbours?.(word) ?? [])].map((to, place) => {
    const cost = typoDistance(word, to.toLowerCase());
    const commonness = speller.commonness && Math.min(...to.toLowerCase().split(' ').map(speller.commonness));
    const oddness = /^\p{Lu}(?!')/u.test(to) || /^.{5,}'s$/.test(to) ? 0.6 : 0;
    return { to, cost, commonness, rank: cost + oddness + Math.min(place, 5) * 0.03 - 1.5 * (commonness ?? 0) };
  });
  return ranked.filter((suggestion) => isCredible(word, suggestion)).sort((a, b) => a.rank - b.rank)[0];
}

/** A word in quotation marks is often foreign or coined, and one between capitals is part of a name: "Rio de Janeiro". */
function isQuotedOrInName({ start, end }: WordAt, text: string): boolean {
  const [before, after] = [text.slice(Math.max(0, start - LONGEST_WORD), start), text.slice(end, end + 3)];
  if (/["“‘«] ?$/.test(before) && /^[,.]? ?["”’»]/.test(after)) return true;
  return end - start <= 3 && /\p{Lu}\p{L}+ $/u.test(before) && /^ \p{Lu}/u.test(after);
}

/** An unknown word that is near to no known one is left alone: it may be a name, or newer than the dictionary. */
export function findMisspellings(text: string, language: string, speller: Speller): Finding[] {
  const unknown = unknownWords(text, language, speller).unknown.filter((word) => !isQuotedOrInName(word, text));
  return unknown.slice(0, MAX_MISSPELLINGS).flatMap(({ text: from, start, end }): Finding[] => {
    const word = caseless(from, language);
    if (word.length > LONGEST_WORD || speller.isKnownName?.(capitalised(word))) return [];
    const best = bestSuggestion(word, speller);
    if (!best) return [];
    // A name or a loan may keep the accents of its own language: "Bogotá", "café".
    const mayKeepAccents = /^\p{Lu}/u.test(best.to) || language === 'en';
    if (mayKeepAccents && best.to.toLowerCase() === withoutAccents(word)) return [];
    const isAccent =
      withoutAccents(best.to.toLowerCase()) === withoutAccents(word) && !speller.doubtsAccent?.(word, best.to);
    const hasCapital = /^\p{Lu}/u.test(from);
    // A sentence may start with a name, so there the slip has to be an evident one.
    const isEvident = best.cost <= (word.length - 2) / 5;
    if (hasCapital && !isAccent && !(isEvident && (best.commonness ?? 0) > COMMON)) return [];
    const to = hasCapital ? capitalised(best.to) : best.to;
    const reason = isAccent ? 'An accent is missing or out of place.' : 'The dictionary does not have this word.';
    return [{ start, end, from, to, tag: isAccent ? 'accent' : 'spelling', reason }];
  });
}
