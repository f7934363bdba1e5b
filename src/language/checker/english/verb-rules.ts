import { setOf } from '../../inflection/grammar.ts';
import type { Fix, Rule } from '../rules.ts';
import { OBJECT_STARTS, opensClause, verbAfter } from './clauses.ts';
import type { EnglishLexicon } from './lexicon.ts';
import { BE, DETERMINERS, DO, MODALS, PREPOSITIONS, SUBJECTS } from './words.ts';

const BEFORE_INFINITIVE = setOf(
  'want wants wanted have has had need needs able try tries tried trying order how going like',
);
const BEFORE_GERUND = setOf(
  'without by about of for in from before after when while enjoy enjoys enjoyed avoid avoids',
);
/** Nouns too, but not after "will be". */
const OFTEN_PASSIVE = setOf('use change increase decrease finish damage cause limit need base call surprise interest');

export const VERB_RULES: Rule<EnglishLexicon>[] = [
  {
    tag: 'verb-form',
    reason: 'After a modal verb or "do", a verb has its plain form.',
    fix(word, lexicon, before): Fix | undefined | '' {
      const isModal =
        MODALS.has(word(0)) &&
        !DETERMINERS.has(word(-1).replace('this', '')) &&
        word(-1) !== 'free' &&
        !PREPOSITIONS.has(word(-1));
      const isNegated = DO.has(word(0)) && (word(0).endsWith("n't") || word(1) === 'not');
      if (!isModal && !isNegated) return undefined;
      const at = verbAfter(word);
      const next = word(at);
      if (
        isModal &&
        next === 'to' &&
        at === 1 &&
        (word(0).endsWith('t') || !/\b(?:as|all|what\w*|\w+thing|best)\b[^.!?,]*$/i.test(before))
      )
        return lexicon.isVerb(word(2)) || /^(?:be|do|have)$/.test(word(2)) ? { count: 2, to: word(0) } : undefined;
      if (/^(?:|what|how|why|where|when)$/.test(word(-1))) return undefined;
      if (isModal && at === 1 && /^(?:an?|very)$/.test(next) && SUBJECTS.has(word(-1)) && !lexicon.isNoun(word(-2)))
        return { at, to: `be ${next}` };
      if (isModal && /^(?:able|happy|possible|necessary|difficult|easy)$/.test(next)) return { at, to: `be ${next}` };
      if (isModal && lexicon.gerundOf(next) && SUBJECTS.has(word(-1)))
        return { at, to: lexicon.gerundOf(next) ?? next };
      const base = lexicon.isVerb(next) ? undefined : (lexicon.presentOf(next) ?? lexicon.pastOf(next));
      // Without an object, "be" may be what is missing: "it can used".
      const isPassive =
        isModal &&
        base &&
        lexicon.participle(base) === next &&
        /^(?:|by|in|for|from|with|as|at|on)$/.test(word(at + 1));
      return base && { at, to: isPassive && !/^(?:i|we|you)$/.test(word(-1)) ? `be ${next}` : base };
    },
  },
  {
    tag: 'verb-form',
    reason: 'After "to", a verb has its plain form.',
    fix(word, lexicon) {
      if (word(0) !== 'to' || !BEFORE_INFINITIVE.has(word(-1)) || lexicon.isVerb(word(1))) return undefined;
      const plain = /^(?:wants?|wanted|needs?|able|order|try|tried)$/.test(word(-1)) && lexicon.gerundOf(word(1));
      if (plain) return { at: 1, to: plain };
      const present = lexicon.presentOf(word(1));
      const base = present && lexicon.isOnlyVerb(present) ? present : word(-1) !== 'going' && lexicon.pastOf(word(1));
      return base && { at: 1, to: base };
    },
  },
  {
    tag: 'verb-form',
    reason: 'A verb does not follow "be" in its plain form.',
    fix(word, lexicon, before) {
      const at = verbAfter(word);
      if (!(BE.has(word(0)) || /^(?:be|been|become|becomes|i'm|it's)$/.test(word(0)))) return undefined;
      const isPassive =
        MODALS.has(word(-1)) &&
        !/^(?:there|it|this|that)$/.test(word(-2)) &&
        OFTEN_PASSIVE.has(word(at)) &&
        !lexicon.isNoun(word(at + 1));
      if (!lexicon.isOnlyVerb(word(at)) && !isPassive) return undefined;
      // "All you do is wait" and "is live" are right.
      if (word(-1) === '' && word(0) !== "i'm") return undefined;
      if (/\b(?:do|does|did|done|all|what)\b[^.!?]*$/i.test(before) || (word(at) === 'live' && word(at + 1) !== 'in'))
        return undefined;
      const isActive =
        OBJECT_STARTS.has(word(at + 1)) ||
        /^(?:agree|disagree|live|go|come|want|think|depend|exist|happen|belong)$/.test(word(at));
      if (!isActive || word(0).startsWith('be')) {
        const to = isActive ? lexicon.gerund(word(at)) : lexicon.participle(word(at));
        return to && { at, to };
      }
      if (at > 1 || /^w/.test(word(0))) return { at, to: lexicon.gerund(word(at)) ?? word(at) };
      const verb = /^(?:is|it's)$/.test(word(0)) ? lexicon.thirdPerson(word(1)) : word(1);
      return { count: 2, to: `${{ "i'm": 'I ', "it's": 'it ' }[word(0)] ?? ''}${verb}` };
    },
  },
  {
    tag: 'verb-form',
    reason: 'After "have", a verb is a past participle.',
    fix(word, lexicon) {
      const at = verbAfter(word);
      if (!/^(?:have|has|haven't|hasn't|i've)$/.test(word(0)) || !lexicon.isOnlyVerb(word(at)) || word(at) === 'live')
        return undefined;
      const to = lexicon.participle(word(at));
      return (SUBJECTS.has(word(-1)) ? !lexicon.isNoun(word(-2)) : true) && to && { at, to };
    },
  },
  {
    tag: 'verb-form',
    reason: 'After this word, a verb ends in -ing.',
    fix(word, lexicon) {
      if (/^(?:enjoy|avoid|finish)(?:s|es|ed)?$/.test(word(0)) && word(1) === 'to' && lexicon.isVerb(word(2)))
        return { at: 1, count: 2, to: lexicon.gerund(word(2)) ?? '' };
      const isGoverned =
        BEFORE_GERUND.has(word(0)) || (word(0) === 'to' && word(-1) === 'forward' && word(-2).startsWith('look'));
      const isVerb = (lexicon.isOnlyVerb(word(1)) && !/^(?:live|pay|go)$/.test(word(1))) || /^(?:be|do)$/.test(word(1));
      const to = isGoverned && isVerb && lexicon.gerund(word(1));
      return to && { at: 1, to };
    },
  },
  {
    tag: 'verb-form',
    reason: 'After "make" or "let" and a person, a verb has no "to".',
    fix: (word, lexicon) =>
      /^(?:makes?|made|making|lets?)$/.test(word(0)) &&
      /^(?:me|you|him|us|them|people|students|children)$/.test(word(1)) &&
      word(2) === 'to' &&
      (lexicon.isVerb(word(3)) || /^(?:be|have|do)$/.test(word(3))) && { at: 2, count: 2, to: word(3) },
  },
  {
    tag: 'missing-word',
    reason: 'The sentence needs a form of "be".',
    fix(word, lexicon, before) {
      const be = { i: 'am', he: 'is', she: 'is', it: 'is', we: 'are', they: 'are' }[word(0)];
      const isDescribed = word(1) === 'very' && lexicon.isAdjective(word(2)) && !word(2).endsWith('ly');
      return be && isDescribed && (word(-1) === '' || opensClause(word, 0, before)) && { at: 1, to: `${be} very` };
    },
  },
  {
    tag: 'missing-word',
    reason: 'The second verb needs "to".',
    fix: (word, lexicon) =>
      /^(?:wants?|wanted|needs?|try|tries|decided?|able)$/.test(word(0)) &&
      (SUBJECTS.has(word(-1)) || BE.has(word(-1)) || word(-1) === 'people') &&
      !lexicon.isNoun(word(-2)) &&
      (lexicon.isOnlyVerb(word(1)) || /^(?:be|have|do)$/.test(word(1))) && { to: `${word(0)} to` },
  },
];
