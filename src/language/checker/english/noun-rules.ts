import { setOf } from '../../inflection/grammar.ts';
import type { Rule } from '../rules.ts';
import { endsPhrase, nounAfter } from './clauses.ts';
import type { EnglishLexicon } from './lexicon.ts';
import { ALWAYS_COUNTED, BE, POSSESSIVES, PREPOSITIONS } from './words.ts';

const MORE_THAN_ONE = setOf(`many several these those various numerous few two three four five six seven eight nine ten
  twenty thirty`);
const ONLY_ONE = setOf('a an another every each this');
const NEVER_PLURAL = setOf(`information advice knowledge furniture equipment homework housework luggage baggage evidence
  stuff software feedback traffic pollution music media`);
/** A number after these names a thing and counts nothing: "chapter two page". */
const LABELS = setOf('number chapter page room level grade at');

export const NOUN_RULES: Rule<EnglishLexicon>[] = [
  {
    tag: 'agreement',
    reason: 'This noun cannot be counted: it has no plural, and takes neither "a" nor "many".',
    fix(word, lexicon) {
      const base = (plural: string): string => plural.replace(/s$/, '');
      if (word(0) === 'many' && NEVER_PLURAL.has(base(word(1))) && endsPhrase(word, 1, lexicon))
        return {
          count: 2,
          to: `${word(-1) === '' || !/^(?:how|too|so|as)$/.test(word(-1)) ? 'a lot of' : 'much'} ${base(word(1))}`,
        };
      const at = nounAfter(word, lexicon);
      const isMass =
        (NEVER_PLURAL.has(word(at)) && word(at) !== 'knowledge') || /^(?:news|money|weather)$/.test(word(at));
      if (/^an?$/.test(word(0)) && isMass && !/^(?:little|few)$/.test(word(1)) && endsPhrase(word, at, lexicon))
        return { count: 2, to: word(1) };
      return word(0).endsWith('s') && NEVER_PLURAL.has(base(word(0))) && word(0) !== 'stuffs' && { to: base(word(0)) };
    },
  },
  {
    tag: 'agreement',
    reason: 'There is more than one, so the noun is plural.',
    fix(word, lexicon) {
      const isOneOf = word(-2) === 'one' && word(-1) === 'of' && (word(0) === 'the' || POSSESSIVES.has(word(0)));
      const isLotOf = word(0) === 'of' && /^(?:lots?|number|couple|thousands|millions|hundreds)$/.test(word(-1));
      const isOthers =
        /^(?:other|different|certain|all|most|more)$/.test(word(0)) &&
        (PREPOSITIONS.has(word(-1)) || word(-1) === 'are' || lexicon.isOnlyVerb(word(-1))) &&
        ALWAYS_COUNTED.has(word(1));
      const isVague = isLotOf || isOthers;
      const isCounted =
        (MORE_THAN_ONE.has(word(0)) ||
          (/^[2-9]$|^[1-9]\d$/.test(word(0)) && ALWAYS_COUNTED.has(word(word(1) === 'more' ? 2 : 1)))) &&
        !LABELS.has(word(-1)) &&
        !ONLY_ONE.has(word(0) === 'few' ? '' : word(-1));
      if (!isOneOf && !isVague && !isCounted) return undefined;
      const at = nounAfter(word, lexicon, /^(?:most|more)$/.test(word(1)) && (isOneOf || /\d/.test(word(0))) ? 1 : 0);
      if (!lexicon.isCountable(word(at)) || !endsPhrase(word, at, lexicon)) return undefined;
      if (isVague && !ALWAYS_COUNTED.has(word(at)) && !/^(?:place|question|subject|reason|way)$/.test(word(at)))
        return undefined;
      if (isOneOf && /^(?:family|group|team|class|crew|crowd)$/.test(word(at))) return undefined;
      // "Many believe" and "those work" have a pronoun and a verb.
      const mayBeVerb =
        at === 1 &&
        isCounted &&
        lexicon.isVerb(word(1)) &&
        !PREPOSITIONS.has(word(-1)) &&
        !BE.has(word(2)) &&
        !/^(?:have|has|are|so)$/.test(word(-1));
      return !mayBeVerb && { at, to: lexicon.plural(word(at)) };
    },
  },
  {
    tag: 'agreement',
    reason: 'There is only one, and the noun is plural.',
    fix(word, lexicon) {
      if (!ONLY_ONE.has(word(0)) || (/^(?:few|good|great|little)$/.test(word(1)) && word(2) === 'many'))
        return undefined;
      const at = nounAfter(word, lexicon);
      const singular = lexicon.singularOf(word(at));
      if (!singular || (word(at) === 'people' && word(0) === 'a' && at === 1)) return undefined;
      const mayBeVerb = lexicon.presentOf(word(at)) && (at === 2 || /^(?:this|each|another)$/.test(word(0)));
      if (
        word(0) === 'this' &&
        word(at) !== 'people' &&
        !PREPOSITIONS.has(word(-1)) &&
        !endsPhrase(word, at, lexicon) &&
        !lexicon.pastOf(word(at + 1))
      )
        return undefined;
      if (
        mayBeVerb &&
        !(at === 1 && PREPOSITIONS.has(word(-1)) && endsPhrase(word, 1, lexicon)) &&
        word(at + 1) !== 'are'
      )
        return undefined;
      if (word(0) === 'this') return { to: 'these' };
      return endsPhrase(word, at, lexicon) && { at, to: singular };
    },
  },
  {
    tag: 'agreement',
    reason: '"There is" is for one thing, and "there are" for more.',
    fix(word, lexicon) {
      if (word(0) !== 'there' || !/^(?:is|was)$/.test(word(1)) || PREPOSITIONS.has(word(-1))) return undefined;
      const at = /^(?:no|some|also|more|so)$/.test(word(2)) ? 3 : 2;
      const isPlural =
        /^(?:many|several|two|three|few)$/.test(word(at)) ||
        (lexicon.singularOf(word(at)) && endsPhrase(word, at, lexicon) && !/^(?:lots|loads|tons)$/.test(word(at)));
      return isPlural && { at: 1, to: word(1) === 'is' ? 'are' : 'were' };
    },
  },
  {
    tag: 'word-choice',
    reason: 'Things that can be counted take "many".',
    fix: (word, lexicon) =>
      word(0) === 'much' &&
      /^(?:so|too|have|are)$/.test(word(-1)) &&
      lexicon.singularOf(word(1)) &&
      endsPhrase(word, 1, lexicon) && { to: 'many' },
  },
  {
    tag: 'spelling',
    reason: 'The owner takes an apostrophe.',
    fix(word, lexicon) {
      const owner = /^(?:an?|one|every|each|another)$/.test(word(-1)) && lexicon.singularOf(word(0));
      const isOwned = lexicon.isNoun(word(1)) && !lexicon.isVerb(word(1));
      return owner && word(0).endsWith('s') && ALWAYS_COUNTED.has(owner) && isOwned && { to: `${owner}'s` };
    },
  },
  {
    tag: 'interference',
    reason: 'In English you are an age; you do not have it.',
    fix(word) {
      const isAge = /^(?:have|has)$/.test(word(0)) && /^(?:\d+|\w+teen|\w+ty)$/.test(word(1)) && word(2) === 'years';
      if (!isAge || !/^(?:old|)$/.test(word(3)) || !/^(?:i|he|she)$/.test(word(-1))) return undefined;
      return { count: word(3) ? 4 : 3, to: `${word(-1) === 'i' ? 'am' : 'is'} ${word(1)} years old` };
    },
  },
];
