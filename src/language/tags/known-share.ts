import { baseLanguage } from '../codes.ts';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { readingsOf } from '../find-words/entry.ts';
import { lemmasOf } from '../find-words/lemmas.ts';
import { tokenize } from '../find-words/phrases.ts';
import type { Grammar } from '../inflection/grammar.ts';
import { grammarOf } from '../inflection/grammars.ts';
import type { Level } from '../levels.ts';
import { englishRoot, spanishVerbs } from '../lexicon/dictionary-form.ts';
import { ranksOf, stopWords } from '../lexicon/word-lists.ts';
import { isWord, nameFinder, sentencesOf } from '../sentences.ts';
import { standardSpelling, withoutReadingAids } from '../words.ts';

/** How many of the commonest word forms a learner is taken to know without having a card for them. */
const ASSUMED_RANKS: Record<Level, { functionWords: number; anyWords: number }> = {
  A1: { functionWords: 100, anyWords: 0 },
  A2: { functionWords: 1000, anyWords: 500 },
  B1: { functionWords: 3000, anyWords: 1500 },
  B2: { functionWords: 10_000, anyWords: 3500 },
  C1: { functionWords: 10_000, anyWords: 7000 },
  C2: { functionWords: 10_000, anyWords: 10_000 },
};
/** Words this common may change at their start too: "aller" and "vais". */
const IRREGULAR_RANKS = 1500;
/** A longer entry is a sentence, and knowing it says little about its words. */
const MAX_PHRASE_WORDS = 4;

function rootOf(key: string, language: string): string {
  if (language === 'en') return englishRoot(key);
  return language === 'es' ? (spanishVerbs('es').get(key) ?? key) : key.replace(/^ge(?=.{4})/, '');
}

/** A quick first test, since inflecting every word of a large collection takes seconds. */
function mayOccurTest(keys: string[], language: string, grammar: Grammar): (word: string) => boolean {
  const shapes = keys.flatMap((key) => [key, rootOf(key, language), ...grammar.basesOf(key)]);
  const openings = new Set(shapes.flatMap((shape) => Array.from(shape, (_, at) => shape.slice(0, at + 1))));
  const ranks = language === 'en' || language === 'es' ? undefined : ranksOf(language);
  return (word) =>
    openings.has(word.slice(0, Math.max(word.length > 4 ? 3 : word.length > 2 ? 2 : 1, word.length - 4))) ||
    (ranks?.get(word) ?? Infinity) <= IRREGULAR_RANKS;
}

/** The forms of the entries that are among the keys. */
function formsAmong(entries: readonly string[], keys: string[], language: string, grammar: Grammar): Set<string> {
  const mayOccur = mayOccurTest(keys, language, grammar);
  const sought = new Set(keys.flatMap((key) => [key, ...grammar.basesOf(key)]));
  const isLead = (word: string): boolean => grammar.articles.has(word) || grammar.verbMarkers.has(word);
  const found = new Set<string>();
  for (const entry of standardSpelling(withoutReadingAids(entries.join('\0'), language), language).split('\0')) {
    const parts = entry.split(/[^\p{L}\p{M}]+/u);
    if (!parts.some((part) => (parts.length === 1 || !isLead(part)) && mayOccur(part))) continue;
    for (const { text, role } of readingsOf(entry, grammar)) {
      const words = tokenize(text, grammar).map((token) => token.text);
      for (const word of words.length > MAX_PHRASE_WORDS ? [] : words) {
        const verb = language === 'es' ? word.replace(/(?<=[aei]r)se$/, '') : word;
        const forms = [...grammar.formsOf(word, role), ...(role === 'unknown' ? grammar.formsOf(verb, 'verb') : [])];
        found.add(word).add(verb);
        for (const form of forms) if (sought.has(form) && !grammar.lookalikes.has(form)) found.add(form);
      }
    }
  }
  return found;
}

/**
 * The share, from 0 to 1, of a text's running words that a learner knows: her own words in any of their forms, and the
 * commonest words for her level. Names and numbers are not counted.
 */
export function knownShare(
  text: string,
  knownWords: readonly string[],
  languageCode: string,
  level: Level = 'A1',
  dictionary?: Dictionary,
): number {
  const language = baseLanguage(languageCode);
  const grammar = grammarOf(language);
  const ranks = ranksOf(language);
  const sentences = sentencesOf(text, language);
  const isName = nameFinder(sentences, language, (key) => ranks.size === 0 || ranks.has(key));
  const running = sentences
    .flatMap(({ tokens }) => tokens)
    .filter((token) => isWord(token) && (language === 'de' || !isName(token)));

  const { functionWords, anyWords } = ASSUMED_RANKS[level];
  const isAssumed = (key: string, root = key): boolean => {
    const rank = Math.min(ranks.get(root) ?? Infinity, ranks.get(key) ?? Infinity);
    return rank <= anyWords || (stopWords(language).has(key) && (rank <= functionWords || ranks.size === 0));
  };
  // The commonest words are known as they stand, which saves looking up half of a text.
  const rarer = [...new Map(running.map((token) => [token.key, token])).values()]
    .filter(({ key }) => !isAssumed(key))
    .map(({ key, lemma }) => {
      const word = standardSpelling(key, language);
      return { key, word, lemmas: lemma ? [lemma] : lemmasOf(word, dictionary).all };
    });
  const sought = rarer.flatMap(({ word, lemmas }) => [word, ...lemmas]);
  const hers = formsAmong(knownWords, sought, language, grammar);
  const unknown = rarer.filter(({ key, word, lemmas }) => {
    const forms = [word, ...(lemmas.length > 0 ? lemmas : grammar.basesOf(word))];
    return !isAssumed(key, lemmas[0] ?? rootOf(key, language)) && !forms.some((form) => hers.has(form));
  });
  const unknownKeys = new Set(unknown.map(({ key }) => key));
  return running.filter(({ key }) => !unknownKeys.has(key)).length / Math.max(1, running.length);
}
