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
/** In these languages only names have a capital, so one counts only if the meaning is capitalised too. */
const CAPITALS_ONLY_FOR_NAMES = ['es', 'pt', 'ca', 'gl'];

/** Unlike `caseless`, this normalises before it unifies apostrophes. Stored keys depend on that order. */
const bare = (text: string): string => bareWords(text.normalize('NFKC').replace(/[’´`]/g, "'"));

/** A word's letters in their case, without its article and punctuation: "Bank" for "Die Bank!". */
export const spellingOf = (word: string, language: string): string => bare(headword(word, language));

const sensesIn = (meaning: string): string[] =>
  meaning.split(/[;,/\n；，、]/).map((sense) => bare(sense).toLowerCase());
const isLowerCase = (text: string): boolean => /\p{Ll}/u.test(text) && !/\p{Lu}/u.test(text);

/**
 * Whether two spellings differ only by case and yet are two words: "Morgen" and "morgen". A capital may
 * as well come from a phone's keyboard, so it counts only where the two share no meaning.
 */
export function differByCase(a: WordAndMeaning, b: WordAndMeaning, language: string): boolean {
  const [first, second] = [spellingOf(a.word, language), spellingOf(b.word, language)];
  if (first === second || caseless(first, language) !== caseless(second, language)) return false;
  const senses = sensesIn(a.meaning).filter(Boolean);
  if (sensesIn(b.meaning).some((sense) => senses.includes(sense))) return false;
  const capitalised = isLowerCase(first) ? b : a;
  return !(CAPITALS_ONLY_FOR_NAMES.includes(baseLanguage(language)) && isLowerCase(capitalised.meaning));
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
