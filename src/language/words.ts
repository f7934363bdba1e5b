import { baseLanguage, perLanguage } from './codes.ts';

export interface WordAt {
  text: string;
  start: number;
  end: number;
}

const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const UNSPACED_LETTER = new RegExp(String.raw`(?=\p{L})[${UNSPACED}]`, 'u');
const LETTER = String.raw`[\p{L}\p{N}][\p{M}\u200c\u200d]*`;
const wordOf = (letter: string): string => String.raw`(?:${letter})+(?:['’´\x60](?:${letter})+)*`;
const UNIT = new RegExp(String.raw`${UNSPACED_LETTER.source}\p{M}*|${wordOf(`(?![${UNSPACED}])${LETTER}`)}`, 'gu');
const RUN = new RegExp(wordOf(LETTER), 'gu');

/** Letters that differ from a plain one as an accented letter does, though Unicode does not take them apart. */
const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', œ: 'oe', æ: 'ae', ø: 'o', ł: 'l', đ: 'd', ı: 'i' };
/**
 * Accents, and the optional vowel signs of Hebrew and Arabic. In Indic scripts, Thai and kana a mark makes another
 * letter.
 */
const ACCENT = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/g;

/**
 * Node 20 gives each segment a copy of the whole input, which takes quadratic time, so a segmenter is fed pieces. They
 * end after a space or a full stop, where every word ends, unless there is none for a thousand characters.
 */
const PIECE = /.{1,1000}$|.{1,1000}[^\S\u202f\ufeff]|.{1,1000}[。！？、]|.{1,1000}/gsu;

const segmenterOf = perLanguage((language) => new Intl.Segmenter(language, { granularity: 'word' }));

export const isUnspaced = (text: string): boolean => UNSPACED_LETTER.test(text);

/** The words of a text by Unicode's rules, which use a dictionary for scripts without spaces. */
export function wordsIn(text: string, language: string): WordAt[] {
  const segmenter = segmenterOf(language);
  const words: WordAt[] = [];
  for (const { 0: piece, index: offset } of text.matchAll(PIECE)) {
    for (const { segment, index, isWordLike } of segmenter.segment(piece))
      if (isWordLike) words.push({ text: segment, start: offset + index, end: offset + index + segment.length });
  }
  return words;
}

/**
 * Words by pattern, so that unlike `wordsIn` the result never depends on context. In a script without spaces each
 * character is a unit, or with `wholeRuns` each run of characters.
 */
export function unitsIn(text: string, { wholeRuns = false } = {}): WordAt[] {
  const matches = [...text.matchAll(wholeRuns ? RUN : UNIT)];
  return matches.map(({ 0: unit, index }) => ({ text: unit, start: index, end: index + unit.length }));
}

/** The `unitsIn` a text, without their places. */
export const splitWords = (text: string): string[] => unitsIn(text).map((unit) => unit.text);

/** The words of a sentence as they are handed out to be put in order. */
export function tilesOf(sentence: string, language: string): string[] {
  if (isUnspaced(sentence)) return wordsIn(sentence, language).map(({ text }) => text);
  return sentence
    .split(/\s+/)
    .map((word) => word.replace(/^[¿¡"“«(]+|[.,;:!?…"”»)]+$/g, ''))
    .filter(Boolean);
}

/** Without punctuation, and with one space between words. */
export const bareWords = (text: string): string => splitWords(text).join(' ');

/** With one Unicode form and one apostrophe. */
const normalised = (text: string): string => text.replace(/[’´`]/g, "'").normalize('NFKC');

/** Turkish and Azerbaijani pair "I" with "ı", and "İ" with "i". */
function lowerCase(text: string, language: string): string {
  return ['tr', 'az'].includes(language.slice(0, 2))
    ? text.toLocaleLowerCase(baseLanguage(language))
    : text.toLowerCase();
}

/** Normalised, and without letter case. Stored keys are made from it, so its results must never change. */
export const caseless = (text: string, language: string): string => lowerCase(normalised(text), language);

export const caselessWords = (words: WordAt[], language: string): string[] =>
  words.map(({ text }) => caseless(text, language));

/** Without letter case and accents. */
export const folded = (text: string, language = 'en'): string => withoutAccents(caseless(text, language));

export function withoutAccents(lowerCaseText: string): string {
  return lowerCaseText
    .normalize('NFD')
    .replace(ACCENT, '')
    .replace(/[ßœæøłđı]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFC');
}

/** The replacement with a capital where the original has one, and without where it has none. */
export function inCaseOf(original: string, replacement: string): string {
  const [first = '', ...rest] = replacement;
  return (/^\p{Lu}/u.test(original) ? first.toUpperCase() : first.toLowerCase()) + rest.join('');
}

/** Text for a search index. PostgreSQL cannot split Chinese or Thai, and its case folding depends on its locale. */
export function searchable(text: string, language: string | null): string {
  const code = baseLanguage(language ?? 'en');
  return wordsIn(caseless(text, code), code)
    .map((word) => word.text)
    .join(' ');
}

/** Hebrew and Arabic vowel marks, the Arabic stretching stroke, and the stress marks of Russian textbooks. */
const READING_AIDS = /[\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7\u064b-\u0652\u0670\u0640]|(?<=\p{sc=Cyrillic})\u0301/gu;

/** Wide letters, half-width kana, ligatures and Arabic shapes. NFKC on all of a text would take Thai vowels apart. */
const COMPATIBILITY_FORMS = /[\ufb00-\ufdff\ufe70-\ufefc\uff00-\uffef]+/g;

/**
 * Like `caseless`, for finding words in running text: it also drops what writers may add or leave out, such as vowel
 * marks. Accents stay: "té" is not "te". Stored keys are made with `caseless`, which therefore cannot take this over.
 */
export function standardSpelling(text: string, language: string): string {
  const plain = text.replace(COMPATIBILITY_FORMS, (run) => run.normalize('NFKC')).normalize('NFC');
  return lowerCase(plain, language)
    .replaceAll('i\u0307', 'i')
    .replace(READING_AIDS, '')
    .replace(/\u200c/g, ' ')
    .replace(/\p{Cf}/gu, '')
    .replace(/[’‘ʼ´`]/g, "'")
    .replace(/[أإآ]/g, 'ا')
    .replaceAll('ё', 'е');
}

/**
 * As ordinary print has it: without vowel marks, stress marks and invisible characters, and in Russian with е for ё.
 * Unlike `standardSpelling`, it leaves a text fit to be shown.
 */
export function withoutReadingAids(text: string, language: string): string {
  const bare = text
    .replace(/\p{Cf}/gu, '')
    .normalize('NFC')
    .replace(READING_AIDS, '')
    .replaceAll('ٱ', 'ا');
  return /^ru\b/.test(language) ? bare.replaceAll('ё', 'е').replaceAll('Ё', 'Е') : bare;
}
