import { WELL_RESOURCED } from '../catalogue/language.ts';
import { baseLanguage } from '../codes.ts';
import type { WordAt } from '../words.ts';

/** What comes before a name, also one that is typed without its capital. */
const INTRODUCTION = new RegExp(
  `(?<!\\p{L})(?:${[
    "name is|name['’]s|named|mr\\.?|mrs\\.?|ms\\.?",
    'me llamo|se llama|te llamas|nombre es',
    'hei(?:ß|ss)[et]|name ist|herrn?',
    "[ms]['’]appelle|mi chiamo|me chamo",
  ].join('|')}) +$`,
  'iu',
);
const LONGEST_INTRODUCTION = 16;

/** Every noun has a capital in these. */
const CAPITALISING_NOUNS = ['de', 'lb', 'gsw'];

let englishCapitals: Set<string> | undefined;

/** Words that English writes with a capital, and that are vocabulary all the same. */
function isEnglishVocabulary(word: string): boolean {
  const dates = Array.from({ length: 14 }, (_, step) => Date.UTC(2001, 0, 15 + step * 30));
  const calendar = new Intl.DateTimeFormat('en', { weekday: 'long', month: 'long', timeZone: 'UTC' });
  const languages = new Intl.DisplayNames('en', { type: 'language' });
  englishCapitals ??= new Set([
    ...dates.flatMap((date) => calendar.formatToParts(date).map(({ value }) => value)),
    ...WELL_RESOURCED.flatMap((code) => languages.of(code) ?? []),
  ]);
  return /^I(?:['’]|$)/.test(word) || englishCapitals.has(word) || englishCapitals.has(word.replace(/s$/, ''));
}

export function startsSentence(text: string, at: number): boolean {
  return /(?:^|[.!?…:¿¡\n"“«(\p{Extended_Pictographic}])[^\p{L}\p{N},;]*$/u.test(text.slice(0, at));
}

/** By what stands before it, or by a capital in the middle of a sentence. */
export function isName(word: WordAt, text: string, language: string): boolean {
  if (INTRODUCTION.test(text.slice(Math.max(0, word.start - LONGEST_INTRODUCTION), word.start))) return true;
  const base = baseLanguage(language);
  if (!/^\p{Lu}/u.test(word.text) || !/\p{Ll}/u.test(text) || CAPITALISING_NOUNS.includes(base)) return false;
  return !startsSentence(text, word.start) && !(base === 'en' && isEnglishVocabulary(word.text));
}
