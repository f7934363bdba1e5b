import { setOf } from '../../inflection/grammar.ts';
import type { Rule, Words } from '../rules.ts';
import { OBJECT_STARTS, opensClause, verbAfter } from './clauses.ts';
import type { EnglishLexicon } from './lexicon.ts';
import { COLLECTIVES, DETERMINERS, SAME_IN_PLURAL } from './words.ts';

const PLURAL_OF: Record<string, string> = {
  is: 'are',
  was: 'were',
  has: 'have',
  does: 'do',
  "doesn't": "don't",
  "isn't": "aren't",
};
const PLURAL_VERBS = setOf("are have do don't");

function subjectStart(word: Words, lexicon: EnglishLexicon): number {
  const at = lexicon.isAdjective(word(-1)) && !lexicon.isVerb(word(-1)) ? -1 : 0;
  return DETERMINERS.has(word(at - 1)) || word(at - 1) === 'most' ? at - 1 : at;
}

export const SUBJECT_RULES: Rule<EnglishLexicon>[] = [
  {
    tag: 'agreement',
    reason: 'After he, she or it, a verb in the present ends in -s.',
    fix(word, lexicon, before) {
      const at = verbAfter(word);
      const isSubject = opensClause(word, 0, before) || (/^s?he$/.test(word(0)) && /^(?:that|)$/.test(word(-1)));
      if (!/^(?:he|she|it|this|everyone|everybody|someone|nobody)$/.test(word(0)) || !isSubject) return undefined;
      if (word(0) === 'this' && !lexicon.isOnlyVerb(word(at)) && !PLURAL_VERBS.has(word(at))) return undefined;
      if (word(-1) === '' && word(0).length > 4 && !PLURAL_VERBS.has(word(at))) return undefined;
      const isPlain =
        lexicon.isVerb(word(at)) && !lexicon.pastOf(word(at)) && lexicon.participle(word(at)) !== word(at);
      return (
        (PLURAL_VERBS.has(word(at)) || isPlain || (word(at) === 'like' && word(at + 1) !== '')) && {
          at,
          to: lexicon.thirdPerson(word(at)),
        }
      );
    },
  },
  {
    tag: 'agreement',
    reason: 'The subject is plural, and the verb is singular.',
    fix(word, lexicon, before) {
      if (!lexicon.singularOf(word(0)) || /^(?:year|month|week|day|hour|minute|dollar|mile|time|sport)s$/.test(word(0)))
        return undefined;
      const start = subjectStart(word, lexicon);
      // After a preposition, "that" may point to an earlier noun: "a list of names that is long".
      const isRelative =
        word(1) === 'who' ? !/\bone\b/i.test(before) : word(1) === 'that' && /^(?:are|have|has)$/.test(word(start - 1));
      if (!isRelative && (!opensClause(word, start, before) || word(start) === 'this' || word(start).endsWith('ing')))
        return undefined;
      const at = verbAfter(word, isRelative ? 1 : 0);
      const base = lexicon.presentOf(word(at));
      const isVerb = base && (lexicon.isOnlyVerb(base) || OBJECT_STARTS.has(word(at + 1)) || word(at + 1) === 'to');
      const to = PLURAL_OF[word(at)] ?? (isVerb && base);
      return to && { at, to };
    },
  },
  {
    tag: 'agreement',
    reason: 'The subject is singular, and the verb is plural.',
    fix(word, lexicon, before) {
      const start = subjectStart(word, lexicon);
      if (!/^(?:the|an?|this|every|each|my|your|his|her|our|their)$/.test(word(start)) || start === 0) return undefined;
      if (!opensClause(word, start, before) || COLLECTIVES.has(word(0)) || SAME_IN_PLURAL.has(word(0)))
        return undefined;
      if (!lexicon.isNoun(word(0)) || lexicon.isAdjective(word(0)) || word(0).endsWith('s')) return undefined;
      const at = verbAfter(word);
      const isPlain = lexicon.isOnlyVerb(word(at)) && word(at + 1) !== '';
      const takesObject =
        lexicon.isVerb(word(at)) &&
        !lexicon.pastOf(word(at)) &&
        lexicon.participle(word(at)) !== word(at) &&
        /^(?:me|him|us|them|an?)$/.test(word(at + 1));
      return (PLURAL_VERBS.has(word(at)) || isPlain || takesObject) && { at, to: lexicon.thirdPerson(word(at)) };
    },
  },
  {
    tag: 'agreement',
    reason: '"Who" takes the number of the noun before it.',
    fix(word, lexicon) {
      const isOne =
        /^(?:someone|everyone|anyone|somebody)$/.test(word(-1)) ||
        (/^(?:an?|each|every)$/.test(word(-2)) && lexicon.isCountable(word(-1)) && !COLLECTIVES.has(word(-1)));
      if (word(0) !== 'who' || !isOne || /^(?:or|and|of|in|with|at|from)$/.test(word(-3))) return undefined;
      return (PLURAL_VERBS.has(word(1)) || lexicon.isOnlyVerb(word(1))) && { at: 1, to: lexicon.thirdPerson(word(1)) };
    },
  },
];
