import { matchAnswer, visible } from './answers/match.ts';
import { answerKey, type Slip, slipBetween } from './answers/slips.ts';
import { baseLanguage } from './codes.ts';
import { changedRuns } from './corrections/edits.ts';
import type { ErrorTag } from './corrections/error-tags.ts';
import type { Level } from './levels.ts';
import { ranksOf } from './lexicon/word-lists.ts';
import { isUnspaced, unitsIn, type WordAt, wordsIn } from './words.ts';

/** One word of the sentence, of what she typed, or of both. */
interface HeardWord {
  expected: WordAt | null;
  typed: string | null;
  /** Null where the words are not alike, or one is missing. */
  slip: Slip | null;
}

export interface Marked {
  words: HeardWord[];
  score: number;
  /** Only slips: a word that she did not catch is no mistake of grammar. */
  tags: ErrorTag[];
}

const CREDIT: Record<Slip, number> = { none: 1, accent: 0.75, typo: 0.5, ending: 0.25, article: 0 };
const TAGS: Partial<Record<Slip, ErrorTag>> = { accent: 'accent', typo: 'spelling' };

/** The longest sentence that a learner at each level can keep in mind. */
export const MAX_DICTATION_WORDS: Record<Level, number> = { A1: 7, A2: 10, B1: 13, B2: 16, C1: 20, C2: 24 };
const MIN_DICTATION_WORDS = 3;

/** A digit can be written in two ways, and brackets, slashes and gaps cannot be heard. */
export const isAudible = (text: string): boolean => /\p{L}/u.test(text) && !/[\p{N}_()[\]{}/|*<>=\n]/u.test(text);

export function fitsLevel(sentence: string, level: Level, language: string): boolean {
  const { length } = wordsIn(sentence, language);
  return length >= MIN_DICTATION_WORDS && length <= MAX_DICTATION_WORDS[level];
}

/** The sentence with a pause after each word, which every voice makes at a comma. */
export function wordByWord(sentence: string, language: string): string {
  return wordsIn(sentence, language)
    .map(({ text }) => text)
    .join(isUnspaced(sentence) ? '、' : ', ');
}

/** Compares word by word. Capitals, punctuation and reading aids never count, and neither does the spelling of a transcript. */
export function markDictation(typed: string, sentence: string, language: string, spoken = false): Marked {
  // A soft hyphen must not part a word, nor move the places of those after it.
  const [typedWords, wanted] = [unitsIn(visible(typed)), unitsIn(sentence.replace(/[\u00ad\u2060]/g, '\u200d'))];
  const keyOf = ({ text }: WordAt): string => answerKey(text, language);
  const [typedKeys, wantedKeys] = [typedWords.map(keyOf), wanted.map(keyOf)];
  const slipOf = (a: string, b: string): Slip | null => {
    const slip = slipBetween(a, b, language);
    if (spoken && slip && TAGS[slip]) return 'none';
    // Another real word is one that she has misheard.
    return slip === 'typo' && ranksOf(baseLanguage(language)).has(a) ? null : slip;
  };
  const words: HeardWord[] = [];
  let [read, heard] = [0, 0];
  const take = (fromTyped: number, fromWanted: number): void => {
    for (let at = 0; at < Math.max(fromTyped, fromWanted); at++) {
      const word = at < fromTyped ? typedWords[read++] : undefined;
      const expected = (at < fromWanted && wanted[heard++]) || null;
      const slip = word && expected ? slipOf(keyOf(word), keyOf(expected)) : null;
      words.push({ expected, typed: word?.text ?? null, slip });
    }
  };
  /** Words that she has only joined or split count as one word with a slip. */
  const takeRespaced = (fromTyped: number, fromWanted: number): boolean => {
    const [start, end] = [wanted[heard]?.start, wanted[heard + fromWanted - 1]?.end];
    if (fromTyped === fromWanted || fromTyped * fromWanted === 0 || start === undefined || end === undefined)
      return false;
    const hers = typedWords
      .slice(read, read + fromTyped)
      .map(({ text }) => text)
      .join(' ');
    const expected = { text: sentence.slice(start, end), start, end };
    const slip = matchAnswer(hers, { answer: expected.text, accept: [] }, language)?.slip;
    if (!slip) return false;
    words.push({ expected, typed: hers, slip: spoken && TAGS[slip] ? 'none' : slip });
    [read, heard] = [read + fromTyped, heard + fromWanted];
    return true;
  };
  const takeAlikeUpTo = (end: number): void => take(end - read, end - read);
  for (const run of changedRuns(typedKeys, wantedKeys, (a, b) => slipOf(a, b) !== null)) {
    takeAlikeUpTo(run.read);
    if (!takeRespaced(run.removed, run.added)) take(run.removed, run.added);
  }
  takeAlikeUpTo(typedWords.length);
  const credit = words.reduce((sum, { slip }) => sum + (slip ? CREDIT[slip] : 0), 0);
  return {
    words,
    score: Math.floor((100 * credit) / Math.max(1, words.length)),
    tags: words.flatMap(({ slip }) => (slip && TAGS[slip]) ?? []),
  };
}
