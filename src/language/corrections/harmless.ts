import { baseLanguage } from '../codes.ts';
import { setOf } from '../inflection/grammar.ts';
import { caseless, isUnspaced, type WordAt } from '../words.ts';
import { type Change, trimmedToWords } from './align.ts';
import { lookRelated } from './classify.ts';
import { isName } from './names.ts';
import { areRegionalForms } from './regional.ts';

/** Marks that a writer may leave out: the vowel signs of Arabic and Hebrew, and the line that stretches a letter. */
const OPTIONAL_MARKS = /[\u0591-\u05c7]|[\u064b-\u0652]|\u0640|\u0670/g;

/** Laughter and the like, which a correction tends to drop. */
export const CHAT_NOISE = /^(?:a?(?:[hj][aei]){2,}[hj]?|k{3,}|lol|lmao|omg|xd+|hm+|m{2,}|u[hm]+)$/;

/** Subject pronouns that the language allows and does not need. */
const OPTIONAL_SUBJECTS: Record<string, ReadonlySet<string>> = {
  es: setOf('yo tú vos él ella usted nosotros nosotras vosotros vosotras ellos ellas ustedes'),
  it: setOf('io tu lui lei noi voi loro'),
  pt: setOf('eu tu nós'),
  tr: setOf('ben sen biz siz'),
  fi: setOf('minä sinä me te'),
};

function spelledOut(words: string): string {
  return words
    .replace(/\b(?:can't|cannot)/g, 'can not')
    .replace(/\bwon't/g, 'will not')
    .replace(/n't\b/g, ' not')
    .replace(/'m\b/g, ' am')
    .replace(/'re\b/g, ' are')
    .replace(/'ve\b/g, ' have')
    .replace(/'ll\b/g, ' will')
    .replace(/\b(it|s?he|that|there|what)'s\b/g, '$1 is');
}

/** The change without what is no mistake: regional forms, contractions, names and chat noise. Empty if nothing is left. */
export function withoutHarmless(change: Change, original: string, corrected: string, language: string): Change[] {
  const base = baseLanguage(language);
  const keys = (words: WordAt[]): string[] =>
    words.map(({ text }) => caseless(text, language).replace(OPTIONAL_MARKS, '').replaceAll('ё', 'е'));
  const written = (words: string[]): string => {
    const joined = words.join(words.some(isUnspaced) ? '' : ' ');
    return base === 'en' ? spelledOut(joined) : joined;
  };

  function isHarmless(removed: WordAt[], added: WordAt[]): boolean {
    const [from, to] = [keys(removed), keys(added)];
    if (written(from) === written(to) || areRegionalForms(from, to, language)) return true;
    if (to.length === 0) return from.every((word) => CHAT_NOISE.test(word) || OPTIONAL_SUBJECTS[base]?.has(word));
    if (from.length === 0 || isMoved(from, to) || !added.every((word) => isName(word, corrected, language)))
      return false;
    return (
      removed.every((word) => isName(word, original, language)) || lookRelated(from.join(' '), to.join(' '), language)
    );
  }

  const { removed, added } = change;
  if (isHarmless(removed, added)) return [];
  if (removed.length < 2 || added.length < 2 || isMoved(keys(removed), keys(added))) return [trimmedToWords(change)];
  const rest = (start: number, end?: number): Change[] =>
    withoutHarmless(
      { ...change, removed: removed.slice(start, end), added: added.slice(start, end) },
      original,
      corrected,
      language,
    );
  if (isHarmless(removed.slice(0, 1), added.slice(0, 1))) return rest(1);
  return isHarmless(removed.slice(-1), added.slice(-1)) ? rest(0, -1) : [trimmedToWords(change)];
}

const isMoved = (from: string[], to: string[]): boolean => from.toSorted().join() === to.toSorted().join();
