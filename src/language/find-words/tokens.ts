import type { Grammar } from '../inflection/grammar.ts';
import { unitsIn } from '../words.ts';

export interface Token {
  text: string;
  /** What separates it from the word before. */
  pause: 'none' | 'clause' | 'sentence';
}

/** Where an entry leaves room for other words: "ne … pas", "太…了". */
export const ELLIPSIS = /\.{3}|…+|_{2,}|[~〜]/;

function pauseOf(separator: string): Token['pause'] {
  if (/[.!?;:¿¡\n؟।]/.test(separator)) return 'sentence';
  return /[,()–—،]| - /.test(separator) ? 'clause' : 'none';
}

/** The words of a folded text in a language written with spaces. */
export function tokenize(folded: string, grammar: Grammar): Token[] {
  const words = unitsIn(folded);
  return words.flatMap(({ text: word, start }, at) => {
    const before = words[at - 1];
    const pause = before ? pauseOf(folded.slice(before.end, start)) : 'sentence';
    const parts = grammar.split(word, words[at + 1]?.text);
    return parts.map((text, part) => ({ text, pause: part === 0 ? pause : 'none' }));
  });
}
