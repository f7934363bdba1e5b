import type { Dictionary } from '../dictionary/dictionary.ts';
import type { PartOfSpeech } from '../dictionary/entry.ts';
import { standardSpelling } from '../words.ts';

/** The dictionary forms that a word may stand for, in `standardSpelling`, the likeliest first. */
export interface Lemmas {
  /** Empty if the dictionary lacks the word. */
  all: readonly string[];
  /** A lemma whose part of speech is not stated is in both. */
  asVerb: readonly string[];
  asOther: readonly string[];
}

const NONE: Lemmas = { all: [], asVerb: [], asOther: [] };
/** Dictionaries list "die" under "der" and "sie" under "er", but a learner has a card for each. */
const INFLECTED: readonly (PartOfSpeech | null)[] = ['noun', 'verb', 'adjective', 'adverb', null];
/** A word with more is an auxiliary, which a dictionary has listed under every verb that takes it. */
const MAX_LEMMAS = 8;
const MAX_CACHED_WORDS = 5000;

/** Grading one message reads the same words many times, and each look-up goes to disk. */
const caches = new WeakMap<Dictionary, Map<string, Lemmas>>();

function lookUpLemmas(word: string, dictionary: Dictionary): Lemmas {
  // The look-up also guesses, but to write "Haustür" is not to use "Tür".
  if (!dictionary.has(word)) return NONE;
  const found = dictionary.lookUp(word).filter(({ partOfSpeech }) => partOfSpeech !== 'name');
  const [first] = found;
  if (!first || new Set(found.map(({ lemma }) => lemma)).size > MAX_LEMMAS) return NONE;
  // A function word, or a noun of its own, is not also taken for a rare form of another: "partie" for one of "partir".
  const isItself = !INFLECTED.includes(first.partOfSpeech) || (first.partOfSpeech === 'noun' && !first.form);
  const entries = found.filter(({ partOfSpeech, form }) => !form || (!isItself && INFLECTED.includes(partOfSpeech)));
  const lemmasIf = (fits: (partOfSpeech: PartOfSpeech | null) => boolean): string[] => [
    ...new Set(
      entries.flatMap(({ lemma, partOfSpeech }) =>
        fits(partOfSpeech) ? standardSpelling(lemma, dictionary.language) : [],
      ),
    ),
  ];
  return {
    all: lemmasIf(() => true),
    asVerb: lemmasIf((partOfSpeech) => partOfSpeech === 'verb' || partOfSpeech === null),
    asOther: lemmasIf((partOfSpeech) => partOfSpeech !== 'verb'),
  };
}

export function lemmasOf(word: string, dictionary: Dictionary | undefined): Lemmas {
  if (!dictionary || dictionary.isEmpty) return NONE;
  const cache = caches.get(dictionary) ?? new Map<string, Lemmas>();
  const lemmas = cache.get(word) ?? lookUpLemmas(word, dictionary);
  if (cache.size >= MAX_CACHED_WORDS) cache.clear();
  caches.set(dictionary, cache.set(word, lemmas));
  return lemmas;
}
