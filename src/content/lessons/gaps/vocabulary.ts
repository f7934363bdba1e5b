import { readingsOf } from '../../../language/find-words/entry.ts';
import { headword } from '../../../language/find-words/find-words.ts';
import { grammarOf } from '../../../language/inflection/grammars.ts';
import { isCapitalised, type Sentence, sentencesOf, type Token } from '../../../language/sentences.ts';
import { standsAlone } from '../../../language/tags/keywords.ts';
import type { Gap } from './gap.ts';

export interface Target {
  text: string;
  gloss?: string | undefined;
  /** As the text has it, which no rule may be able to tell. */
  form?: string | undefined;
}

/** A run of a sentence's tokens that is one of the words, in some form. */
interface TargetUse {
  word: Target;
  tokens: [Token, ...Token[]];
}

/** The keys of the tokens that may stand for a word. Rules inflect only the first word of a phrase. */
function shapesOf({ text, form }: Target, language: string): string[][] {
  const grammar = grammarOf(language);
  const keysOf = (words: string): string[] =>
    sentencesOf(words, language).flatMap(({ tokens }) => tokens.map(({ key }) => key));
  const cited = headword(text, language);
  const [first = '', ...rest] = keysOf(cited);
  // "la cuenta" is not the verb that is spelt alike.
  const isNoun = readingsOf(text, grammar)[0]?.role === 'noun';
  const inflected = isNoun
    ? grammar.formsOf(first, 'noun')
    : [...grammar.formsOf(first, 'unknown'), ...grammar.formsOf(first, 'verb')];
  return [...[first, ...inflected].map((each) => [each, ...rest]), keysOf(form ?? '')];
}

/** Finds where a sentence uses the words. Of two that start at one place, the longer is taken. */
export function useFinder(words: readonly Target[], language: string): (sentence: Sentence) => TargetUse[] {
  const byFirstKey = new Map<string | undefined, { word: Target; keys: string[] }[]>();
  for (const word of words) {
    for (const keys of shapesOf(word, language))
      byFirstKey.set(keys[0], [{ word, keys }, ...(byFirstKey.get(keys[0]) ?? [])]);
  }
  return ({ tokens }) =>
    tokens.flatMap((token, at): TargetUse[] => {
      const [found] = (byFirstKey.get(token.key) ?? [])
        .filter(({ keys }) => keys.every((key, offset) => tokens[at + offset]?.key === key))
        .sort((a, b) => b.keys.length - a.keys.length);
      return found ? [{ word: found.word, tokens: [token, ...tokens.slice(at + 1, at + found.keys.length)] }] : [];
    });
}

/** Where the sentences use the lesson's words. A word's gloss is its hint. */
export function vocabularyGaps(sentences: Sentence[], words: Target[], language: string): Gap[] {
  const usesIn = useFinder(words, language);
  return sentences.flatMap((sentence) =>
    usesIn(sentence).flatMap(({ word, tokens }, _at, uses): Gap[] => {
      const [first] = tokens;
      // A second use in the sentence would give the answer away.
      if (uses.filter((other) => other.word === word).length > 1) return [];
      if (!tokens.every((token) => standsAlone(token, sentence)) || /['’]/.test(first.text)) return [];
      if (isCapitalised(first) && (language !== 'de' || first === sentence.tokens[0])) return [];
      const [start, end] = [first.start, tokens.at(-1)?.end ?? first.end];
      return [{ focus: 'vocabulary', sentence, start, end, point: word.text, wrong: [], hint: word.gloss }];
    }),
  );
}

/** "dro····": with its opening and its length, one word fits. */
export function openingOf(word: string): string {
  const letters = Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment);
  const shown = Math.floor(letters.length / 2);
  return (
    letters.slice(0, shown).join('') +
    letters
      .slice(shown)
      .map((letter) => (letter === ' ' ? letter : '·'))
      .join('')
  );
}
