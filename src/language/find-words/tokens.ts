import type { Grammar } from '../inflection/grammar.ts';

export interface Token {
  text: string;
  /** What separates it from the word before. */
  pause: 'none' | 'clause' | 'sentence';
}

/** Where an entry leaves room for other words: "ne … pas", "太…了". */
export const ELLIPSIS = /\.{3}|…+|_{2,}|[~〜]/;

const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:'\p{L}[\p{L}\p{M}]*)*/gu;

/** Hebrew and Arabic vowel marks, the Arabic stretching stroke, and the stress marks of Russian textbooks. */
const READING_AIDS = /[\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7\u064b-\u0652\u0670\u0640]|(?<=\p{sc=Cyrillic})\u0301/gu;

/** Wide letters, half-width kana, ligatures and Arabic shapes. NFKC on all of a text would take Thai vowels apart. */
const COMPATIBILITY_FORMS = /[\ufb00-\ufdff\ufe70-\ufefc\uff00-\uffef]+/g;

/** One spelling for all the ways to write the same word. Accents stay: "té" is not "te". */
export function foldText(text: string, language: string): string {
  const plain = text.replace(COMPATIBILITY_FORMS, (run) => run.normalize('NFKC')).normalize('NFC');
  const lower =
    language === 'tr' || language === 'az' ? plain.toLocaleLowerCase('tr') : plain.replaceAll('İ', 'I').toLowerCase();
  return lower
    .replace(READING_AIDS, '')
    .replace(/\u200c/g, ' ')
    .replace(/\p{Cf}/gu, '')
    .replace(/[’‘ʼ´`]/g, "'")
    .replace(/[أإآ]/g, 'ا')
    .replaceAll('ё', 'е');
}

function pauseOf(separator: string): Token['pause'] {
  if (/[.!?;:¿¡\n؟।]/.test(separator)) return 'sentence';
  return /[,()–—،]| - /.test(separator) ? 'clause' : 'none';
}

/** The words of a folded text in a language written with spaces. */
export function tokenize(folded: string, grammar: Grammar): Token[] {
  const words = [...folded.matchAll(WORD)];
  return words.flatMap(({ 0: word, index }, at) => {
    const before = words[at - 1];
    const pause = before ? pauseOf(folded.slice(before.index + before[0].length, index)) : 'sentence';
    return grammar.split(word, words[at + 1]?.[0]).map((text, part) => ({ text, pause: part === 0 ? pause : 'none' }));
  });
}
