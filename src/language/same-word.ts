import { storable } from '../support/text.ts';
import { baseLanguage } from './codes.ts';
import { headword } from './find-words/find-words.ts';
import { bareWords, caseless } from './words.ts';

export interface WordAndMeaning {
  word: string;
  meaning: string;
}

/** An index refuses a long text, and no word is this long. */
const MAX_WORD_CHARACTERS = 200;
/** In these a capital often makes another word: "Essen" and "essen", "Polish" and "polish". */
const CAPITALS_PART_WORDS = ['de', 'gsw', 'bar', 'nds', 'lb', 'en'];
const SENTENCE_START = /(?:^|[.!?]\s)\P{L}*\p{L}/gu;

/** Unlike `caseless`, this normalises before it unifies apostrophes. Stored keys depend on that order. */
const bare = (text: string): string => bareWords(text.normalize('NFKC').replace(/[’´`]/g, "'"));

/** A word's letters in their case, without its article and punctuation: "Bank" for "Die Bank!". */
export const spellingOf = (word: string, language: string): string => bare(headword(word, language));

const sensesIn = (meaning: string): string[] =>
  meaning.split(/[;,/\n；，、]/).map((sense) => bare(sense).toLowerCase());

/** Without the capitals that phones and spreadsheets add by themselves, unless the language often means them. */
function intendedSpelling(word: string, language: string): string {
  if (CAPITALS_PART_WORDS.includes(baseLanguage(language))) return spellingOf(word, language);
  const uncapitalised = word.replace(SENTENCE_START, (start) => caseless(start, language));
  return spellingOf(uncapitalised, language);
}

/**
 * Whether two spellings differ only by case and yet are two words: "Morgen" and "morgen". A capital may
 * as well come from a phone's keyboard, so it counts only where the two share no meaning.
 */
export function differByCase(a: WordAndMeaning, b: WordAndMeaning, language: string): boolean {
  const [first, second] = [intendedSpelling(a.word, language), intendedSpelling(b.word, language)];
  if (first === second || caseless(first, language) !== caseless(second, language)) return false;
  const senses = sensesIn(a.meaning).filter(Boolean);
  return !sensesIn(b.meaning).some((sense) => senses.includes(sense));
}

/** A card's meanings, followed by those of `more` that it lacks. */
export function joinMeanings(meanings: string, more: string): string {
  const known = meanings.toLowerCase().split('; ');
  return [meanings, ...more.split('; ').filter((each) => !known.includes(each.toLowerCase()))]
    .filter(Boolean)
    .join('; ');
}

/** The form under which cards and results name a word: "gato" for "El gato". It does not undo inflection. */
export function wordKey(entry: string, language: string): string {
  return storable(caseless(headword(entry, language), language))
    .trim()
    .slice(0, MAX_WORD_CHARACTERS);
}
