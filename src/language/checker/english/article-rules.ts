import { setOf } from '../../inflection/grammar.ts';
import type { Rule } from '../rules.ts';
import { endsPhrase, nounAfter } from './clauses.ts';
import type { EnglishLexicon } from './lexicon.ts';
import { ALWAYS_COUNTED, BE, COUNTED_WHEN_DESCRIBED, DETERMINERS, PREPOSITIONS } from './words.ts';

const NEEDING_ARTICLE = setOf(`am is was i'm be become became have has had buy bought get find need want make made use
  drive read take choose give gives got with without for about into than at on in`);
const FINITE_VERBS = setOf('is was has can will would should must says said states');

const article = (word: string): string => (/^(?:[aeio]|u(?!ni|s[eu]))/.test(word) ? 'an' : 'a');

export const ARTICLE_RULES: Rule<EnglishLexicon>[] = [
  {
    tag: 'article',
    reason: 'The phrase is "a lot of".',
    fix(word, lexicon) {
      const hasDeterminer =
        DETERMINERS.has(word(-1)) || lexicon.isAdjective(word(-1)) || /^(?:that|parking)$/.test(word(-1));
      return word(0) === 'lot' && word(1) === 'of' && !hasDeterminer && { to: 'a lot' };
    },
  },
  {
    tag: 'article',
    reason: 'A singular noun that can be counted needs an article.',
    fix(word, lexicon) {
      const at = nounAfter(word, lexicon, word(0) === 'very' ? 0 : -1);
      if (
        !(ALWAYS_COUNTED.has(word(at)) || (at > 0 && COUNTED_WHEN_DESCRIBED.has(word(at)))) ||
        /est$|^(?:other|dear|sure|person)$/.test(at > 0 ? word(at - 1) : '')
      )
        return undefined;
      if (/^(?:|because|if|when|but|so)$/.test(word(-1))) {
        const next = word(at + 1);
        const hasVerb =
          FINITE_VERBS.has(next) ||
          lexicon.isOnlyVerb(lexicon.presentOf(next) ?? next) ||
          (lexicon.isVerb(next) && /^(?:an?|them|him|us|me)$/.test(word(at + 2)));
        return hasVerb && !lexicon.isVerb(word(0)) && !word(0).endsWith('ing') && { to: `the ${word(0)}` };
      }
      const isGoverned =
        (NEEDING_ARTICLE.has(word(-1)) || (word(-1) === 'of' && at > 0)) &&
        (word(-2) !== '' || word(-1) === "i'm" || PREPOSITIONS.has(word(-1)));
      // "From person to person" is right.
      const isRepeated = word(at + 2) === word(at) || word(-2) === word(at);
      const isVerb = /^(?:book|house|engineer|nurse|doctor|author|ticket)$/.test(word(at)) && word(at + 1) !== '';
      const isNoun = at === 0 || !word(0).endsWith('ing') || word(0) === 'interesting';
      return (
        isGoverned &&
        isNoun &&
        !isRepeated &&
        !isVerb &&
        endsPhrase(word, at, lexicon) &&
        word(at + 1) !== 'of' && { to: `${article(word(0))} ${word(0)}` }
      );
    },
  },
  {
    tag: 'word-choice',
    reason: 'Before an adjective and its noun comes "such", not "so".',
    fix(word, lexicon) {
      if (word(0) !== 'so' || !BE.has(word(-1)) || nounAfter(word, lexicon) !== 2 || !endsPhrase(word, 2, lexicon))
        return undefined;
      return (ALWAYS_COUNTED.has(word(2)) || COUNTED_WHEN_DESCRIBED.has(word(2))) && { to: `such ${article(word(1))}` };
    },
  },
  {
    tag: 'extra-word',
    reason: 'A noun takes one determiner.',
    fix: (word) =>
      /^(?:the|an?)$/.test(word(0)) &&
      word(-1) !== '' &&
      /^(?:my|your|his|our|their|this|these|those|each)$/.test(word(1)) && { count: 2, to: word(1) },
  },
];
