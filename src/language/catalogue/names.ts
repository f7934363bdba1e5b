import { canonicalTag, codesOfLength, perLanguage } from '../codes.ts';
import { folded } from '../words.ts';

/** The languages in which a typed name is looked up, whatever the learner's client says that she speaks. */
export const WIDELY_TYPED = 'en es it fr de pt ru uk pl nl tr ar fa hi id vi zh zh-Hant ja ko'.split(' ');

const MAX_TYPED_CHARACTERS = 200;
const displayNames = new Map<string, Intl.DisplayNames>();

/** Where Intl has no data for a language it would answer in the machine's own: English is asked for instead. */
function supportedLocale(language: string): string {
  return Intl.DisplayNames.supportedLocalesOf(canonicalTag(language) ?? 'en')[0] ?? 'en';
}

function namesIn(language: string, type: 'language' | 'region'): Intl.DisplayNames {
  const key = `${type} ${language}`;
  const names = displayNames.get(key) ?? new Intl.DisplayNames(supportedLocale(language), { type, fallback: 'none' });
  displayNames.set(key, names);
  return names;
}

export function languageName(tag: string, displayLanguage: string): string | undefined {
  return namesIn(displayLanguage, 'language').of(tag);
}

/** A name with letter case, accents and punctuation taken out, as people type it in a hurry. */
export function foldName(name: string): string {
  const joined = name.replace(/['’ʼʻ]|\p{Variation_Selector}/gu, '');
  return folded(joined.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')).trim();
}

/** Whether a message is short enough to be the answer to "which language?" or "where are you?". */
export function isShortAnswer(typed: string): boolean {
  return typed.length <= MAX_TYPED_CHARACTERS;
}

const UNSPACED =
  /([\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー])|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー]+/gu;
const MAX_NAME_PIECES = 12;

/** The names in a folded sentence, from left to right, the longest first: "new mexico" is not also "mexico". */
export function namesWithin<Found>(sentence: string, lookUp: (name: string) => Found | undefined): Found[] {
  const pieces = [...sentence.matchAll(UNSPACED)].map(({ index, 0: piece }) => ({
    start: index,
    end: index + piece.length,
  }));
  const found: Found[] = [];
  let readUpTo = 0;
  for (const [at, { start }] of pieces.entries()) {
    if (start < readUpTo) continue;
    for (const { end } of pieces.slice(at, at + MAX_NAME_PIECES).reverse()) {
      const hit = lookUp(sentence.slice(start, end));
      if (hit === undefined) continue;
      found.push(hit);
      readUpTo = end;
      break;
    }
  }
  return found;
}

const NOT_COUNTRIES = new Set(['EU', 'EZ', 'UN', 'QO', 'XA', 'XB', 'ZZ']);
let regions: string[] | undefined;

const countriesIn = perLanguage((language): Map<string, string> => {
  regions ??= codesOfLength(2)
    .map((code) => code.toUpperCase())
    .filter((code) => namesIn('en', 'region').of(code) && !NOT_COUNTRIES.has(code))
    .filter((code) => canonicalTag(`und-${code}`) === `und-${code}`);
  return new Map(regions.map((code) => [foldName(namesIn(language, 'region').of(code) ?? code), code]));
});

/** The code of the country with this folded name. */
export function countryNamed(name: string, hintLanguage = 'en'): string | undefined {
  for (const language of [hintLanguage, ...WIDELY_TYPED]) {
    const code = countriesIn(language).get(name);
    if (code) return code;
  }
  return undefined;
}
