import { setOf } from '../../inflection/grammar.ts';
import type { Words } from '../rules.ts';
import type { EnglishLexicon } from './lexicon.ts';
import { ADVERBS, CLAUSE_OPENERS, CLOSED_WORDS, DETERMINERS } from './words.ts';

const BELIEFS = setOf('think thinks believe believes know knows say says said mean means states shows true agree');

export const OBJECT_STARTS: ReadonlySet<string> = new Set([...DETERMINERS, ...setOf('me him us them it you')]);

/** The place of the verb after the word at `from`, past an adverb. */
export const verbAfter = (word: Words, from = 0): number => from + (ADVERBS.has(word(from + 1)) ? 2 : 1);

/** Whether a clause starts at this place, so that a noun there is its subject. */
export function opensClause(word: Words, at: number, before: string): boolean {
  const previous = word(at - 1);
  if (previous === 'that') return BELIEFS.has(word(at - 2));
  if (/^(?:and|also|then|think|believe)$/.test(previous))
    return word(at - 2) === (previous.length > 4 ? 'i' : '') && !/,\s*and\b/.test(before);
  if (previous !== '') return CLAUSE_OPENERS.has(previous);
  // After a comma it may be the last of a list or an aside, unless only a few words lead up to it.
  return /(?:^|[.!?]\s)\W{0,4}(?:(?:\w+\s){0,3}\w+,\s)?(?:\w+\s){0,2}$/.test(before);
}

function isOnlyAdjective(word: string, lexicon: EnglishLexicon): boolean {
  if (/^(?:other|good|bad|new|old|young|big|small|great|high|different|special|specific|particular)$/.test(word))
    return true;
  return lexicon.isAdjective(word) && !lexicon.isCountable(word) && !lexicon.singularOf(word);
}

/** The place of the noun that the word at `from` leads to, past up to two adjectives. */
export function nounAfter(word: Words, lexicon: EnglishLexicon, from = 0): number {
  const leadsOn = (at: number): boolean =>
    isOnlyAdjective(word(at), lexicon) && word(at + 1) !== '' && !CLOSED_WORDS.has(word(at + 1));
  return from + (leadsOn(from + 1) ? (leadsOn(from + 2) && !lexicon.isNoun(word(from + 2)) ? 3 : 2) : 1);
}

/** Whether the noun is its phrase's last word, and not the first of "car parks" or "book and film reviews". */
export function endsPhrase(word: Words, at: number, lexicon: EnglishLexicon): boolean {
  const next = word(at + 1);
  if (/^(?:and|or)$/.test(next))
    return OBJECT_STARTS.has(word(at + 2)) || /^(?:i|he|she|we|they|then)$/.test(word(at + 2));
  return next === '' || next === 'better' || CLOSED_WORDS.has(next) || lexicon.isOnlyVerb(next);
}
