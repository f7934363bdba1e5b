import { baseLanguage } from '../codes.ts';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { findWords } from '../find-words/find-words.ts';
import { grammarOf } from '../inflection/grammars.ts';
import { bareWords, caseless, wordsIn } from '../words.ts';
import { applyEdits, type TextEdit } from './edits.ts';
import { isSlip } from './error-tags.ts';

/** `unclear`: it is caught up in a mistake that may not be about it. */
export type WordUse = 'right' | 'slip' | 'misused' | 'unclear';

/** In any of its forms. */
export function hasWord(text: string, entry: string, language: string, dictionary?: Dictionary): boolean {
  return findWords(text, [{ text: entry, forms: [] }], language, dictionary).length > 0;
}

/** In just this form. */
export function hasForm(text: string, form: string, language: string): boolean {
  const spaced = (words: string): string => ` ${bareWords(caseless(words, language))} `;
  return spaced(text).includes(spaced(form));
}

const INDEFINITE = /^(?:u[nm]|ein|een)/;

/** "un" for "una", but not "un" for "el". English articles say nothing about their noun. */
function changesGender({ from, to }: TextEdit, language: string): boolean {
  const base = baseLanguage(language);
  const [wrong = '', right = ''] = [from, to].map((word) => caseless(word.trim(), language));
  const areArticles = [wrong, right].every((word) => grammarOf(base).articles.has(word));
  return areArticles && base !== 'en' && INDEFINITE.test(wrong) === INDEFINITE.test(right);
}

/** What the edits of a correction say about a word that is in her text. */
export function useOf(
  entry: string,
  text: string,
  edits: TextEdit[],
  language: string,
  dictionary?: Dictionary,
): WordUse {
  const words = wordsIn(text, language);
  const covers = (start: number, end: number): boolean =>
    hasWord(text.slice(start, end), entry, language, dictionary) ||
    !hasWord(applyEdits(text, [{ start, end, to: ' … ' }]), entry, language, dictionary);

  const uses = edits.map((edit): WordUse => {
    const { start, end, tag } = edit;
    if (covers(start, end)) return isSlip(tag) ? 'slip' : tag === 'word-order' ? 'unclear' : 'misused';
    // A noun's gender shows in the article before it, and a verb may be what chooses the preposition after it.
    const [before, after] = [words.findLast((word) => word.end <= start), words.find((word) => word.start >= end)];
    if (after && changesGender(edit, language) && covers(after.start, after.end)) return 'misused';
    return before && tag === 'preposition' && covers(before.start, before.end) ? 'unclear' : 'right';
  });
  return (['misused', 'unclear', 'slip'] as const).find((use) => uses.includes(use)) ?? 'right';
}
