import { distance } from 'fastest-levenshtein';
import { slipBetween } from '../answers/slips.ts';
import { baseLanguage } from '../codes.ts';
import { IRREGULAR_VERBS } from '../inflection/english-tables.ts';
import { setOf } from '../inflection/grammar.ts';
import { LISTED_VERBS } from '../inflection/spanish-verb-tables.ts';
import { isUnspaced, withoutAccents } from '../words.ts';
import type { ErrorTag } from './error-tags.ts';

const ARTICLES: Record<string, ReadonlySet<string>> = {
  en: setOf('a an the'),
  es: setOf('el la los las un una unos unas'),
  fr: setOf('le la les un une des'),
  it: setOf('il lo la i gli le un uno una'),
  pt: setOf('o a os as um uma'),
  de: setOf('der die das den dem des ein eine einen einem einer eines'),
};

const PREPOSITIONS: Record<string, ReadonlySet<string>> = {
  en: setOf('in on at to for of from with by about into since during'),
  es: setOf('a al de del en con por para desde hasta sobre'),
  fr: setOf('à au aux de du en dans sur pour par avec chez'),
  it: setOf('a di da in con su per'),
  pt: setOf('de em no na com por para'),
  de: setOf('in im an am auf zu zum zur nach mit von bei für aus um'),
};

const VERB_TABLES: Record<string, ReadonlyMap<string, string[]>> = { en: IRREGULAR_VERBS, es: LISTED_VERBS };

function areFormsOfVerb(word: string, other: string, language: string): boolean {
  return [...(VERB_TABLES[baseLanguage(language)] ?? [])].some(([verb, forms]) =>
    [word, other].every((form) => form === verb || forms.includes(form)),
  );
}

/** Whether two lower-case words look like forms or spellings of one word. */
export function lookRelated(word: string, other: string, language: string): boolean {
  const [a, b] = [withoutAccents(word), withoutAccents(other)];
  const stem = isUnspaced(a) ? 1 : Math.min(4, Math.max(2, Math.min(a.length, b.length) - 1));
  if (a.slice(0, stem) === b.slice(0, stem)) return true;
  return distance(a, b) <= Math.max(a.length, b.length) / 3 || areFormsOfVerb(word, other, language);
}

export function isFunctionWord(word: string, language: string): boolean {
  return [ARTICLES, PREPOSITIONS].some((table) => table[baseLanguage(language)]?.has(word));
}

/** The likeliest kind of a change between runs of lower-case words, as far as their letters tell. */
export function tagOf(removed: readonly string[], added: readonly string[], language: string): ErrorTag {
  const base = baseLanguage(language);
  const [from, to] = [removed.join(' '), added.join(' ')];
  if (withoutAccents(from) === withoutAccents(to)) return 'accent';
  if (from.replace(/[ ']/g, '') === to.replace(/[ ']/g, '')) return 'spelling';
  if ([...removed, ...added].every((word) => ARTICLES[base]?.has(word))) return 'article';
  if ([...removed, ...added].every((word) => isFunctionWord(word, base))) return 'preposition';
  if (removed.length === 0) return 'missing-word';
  if (added.length === 0) return 'extra-word';
  if (removed.length > 1 || added.length > 1) return 'other';
  if (areFormsOfVerb(from, to, base)) return 'verb-form';
  // Arabic and Hebrew inflect inside a word and at its start, and in Chinese each character is a word's worth.
  if (/^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/u.test(to) && slipBetween(from, to, base) === 'typo')
    return 'spelling';
  return lookRelated(from, to, base) ? 'other' : 'word-choice';
}
