import { distance } from 'fastest-levenshtein';
import type { Dictionary } from '../../../../language/dictionary/dictionary.ts';
import { lookUpText, type TextWord } from '../../../../language/dictionary/text.ts';
import { headword } from '../../../../language/find-words/find-words.ts';
import { sentenceRanges } from '../../../../language/sentences.ts';
import { folded, standardSpelling, wordsIn } from '../../../../language/words.ts';
import { contextOf } from './vocabulary.ts';

const MAX_TYPED = { characters: 60, words: 5 };
/** A shorter word is one letter away from too many others. */
const MIN_LETTERS_FOR_TYPO = 5;

/** Words as a text has them, in their sentence. */
export interface Occurrence {
  text: string;
  sentence: string;
}

/** Whether a message is short enough to be a word or an idiom that she is asking about. */
export const mayBeWord = (text: string, language: string): boolean =>
  text.length <= MAX_TYPED.characters &&
  /^[^\n]*\p{L}[^\n]*$/u.test(text) &&
  wordsIn(text, language).length <= MAX_TYPED.words;

type Run = [TextWord, ...TextWord[]];

function runsSpelt(words: TextWord[], typed: string[], keyOf: (word: string) => string): Run[] {
  const [keys, wanted] = [words.map(({ text }) => keyOf(text)), typed.map(keyOf)];
  return words.flatMap((word, at): Run[] =>
    wanted.every((key, nth) => keys[at + nth] === key) ? [[word, ...words.slice(at + 1, at + wanted.length)]] : [],
  );
}

/** Where a word comes more than once: in an idiom, or else after the article that shows its gender. */
const likeliest = (runs: Run[]): Run | undefined =>
  runs.find(([word]) => word.phrase) ?? runs.find(([word]) => word.entries[0]?.gender) ?? runs[0];

function occurrenceOf(passage: string, run: Run, language: string): Occurrence {
  const [{ start }, end] = [run[0], run.at(-1)?.end];
  const range = sentenceRanges(passage).find((each) => each.end > start);
  const [form, sentence] = [
    passage.slice(start, end),
    passage.slice(range?.start, Math.max(range?.end ?? 0, end ?? 0)),
  ];
  const { before, after } = contextOf({ form, sentence }, language);
  return { text: form, sentence: (before + form + after).trim() };
}

/**
 * Finds what she typed in the first passage that has it: as it is spelt, without accents, by its dictionary form, or
 * with one letter wrong if it is no word of either language. A passage further on is searched only after all of these have failed in those before it.
 */
export function findTyped(passages: string[], text: string, dictionary: Dictionary, native: string): Occurrence | null {
  const { language } = dictionary;
  const typedWords = (each: string): string[] => lookUpText(each, dictionary).map((word) => word.text);
  const spelt = (word: string): string => standardSpelling(word, language);
  const [typed, head] = [typedWords(text), typedWords(headword(text, language))];
  if (typed.length === 0) return null;
  const asked = head.join(' ');
  const isWordItself = dictionary.has(asked);
  const unaccented = (word: string): string => folded(spelt(word), language);
  // Accents are left out in haste, but not put in: "sí" is never "si".
  const plain = isWordItself && unaccented(asked) !== spelt(asked) ? spelt : unaccented;
  const lemma = plain(asked);
  const mayBeTypo =
    !dictionary.isEmpty &&
    !isWordItself &&
    lemma.length >= MIN_LETTERS_FOR_TYPO &&
    dictionary.lookUpMeaning(text, native).length === 0;

  for (const passage of passages) {
    const words = lookUpText(passage, dictionary);
    const single = (holds: (word: TextWord) => boolean): Run[] => words.filter(holds).map((word) => [word]);
    const ways = [
      () => runsSpelt(words, typed, spelt).filter(() => head.length === typed.length || head.length > 1),
      () => runsSpelt(words, head, spelt),
      () => runsSpelt(words, head, plain),
      () => single(({ phrase, start }) => phrase?.start === start && plain(phrase.entries[0]?.lemma ?? '') === lemma),
      () => single(({ entries: [entry] }) => !!entry && plain(entry.lemma) === lemma),
      // An elided article or a hyphen makes one word of two: "l'eau".
      () => single((word) => plain(word.text).split("'").includes(lemma)),
      () => single((word) => mayBeTypo && distance(plain(word.text), lemma) === 1),
    ];
    for (const way of ways) {
      const run = likeliest(way());
      if (run) return occurrenceOf(passage, run, language);
    }
  }
  return null;
}
