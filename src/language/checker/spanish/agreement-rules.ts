import { STRESSED_A } from '../../lexicon/spanish-gender.ts';
import type { Rule, Words } from '../rules.ts';
import type { Noun, SpanishLexicon } from './lexicon.ts';
import { ADJECTIVES, DETERMINERS, INVARIANT_ADJECTIVES, PREPOSITIONS } from './words.ts';

type Features = Pick<Noun, 'gender' | 'isPlural'>;

const CONTRACTED: Record<string, string> = { al: 'a', del: 'de' };
const SHORTENED: Record<string, string> = {
  primero: 'primer',
  tercero: 'tercer',
  bueno: 'buen',
  malo: 'mal',
  alguno: 'algún',
  ninguno: 'ningún',
};
const SUBJECTS: Record<string, Features> = {
  ella: { gender: 'feminine', isPlural: false },
  él: { gender: 'masculine', isPlural: false },
  ellas: { gender: 'feminine', isPlural: true },
  ellos: { gender: 'masculine', isPlural: true },
};

const isDeterminer = (word: string): boolean => DETERMINERS.some((forms) => forms.includes(word));

/** The adjective as it goes with such a noun, if it is one of those listed. */
function agreeing(adjective: string, { gender, isPlural }: Features): string | undefined {
  const masculine = adjective.replace(/[oa]s?$/, 'o');
  if (ADJECTIVES.has(masculine) && gender)
    return masculine.slice(0, -1) + (gender === 'feminine' ? 'a' : 'o') + (isPlural ? 's' : '');
  if (!INVARIANT_ADJECTIVES.has(adjective) || !isPlural) return undefined;
  return adjective.endsWith('e') ? `${adjective}s` : `${adjective.replace(/z$/, 'c')}es`;
}

/** Whether the words at this place may be a pronoun and a verb: "la ayudo", "esto cuesta", "otro piensa". */
function mayBeVerb(word: Words, lexicon: SpanishLexicon): boolean {
  if (/^(?:un|al|del|mis?|sus?|tus|algún)$/.test(word(0))) return false;
  if (/^(?:el|la|los|las)$/.test(word(0)) && PREPOSITIONS.has(word(-1))) return false;
  const isObject =
    /^(?:es|son|tengo|tiene|quiero|bebo|busco|gustan?|encantan?)$/.test(word(-1)) &&
    !/^(?:si|cuando|que)$/.test(word(-2));
  const isSubject = /^(?:es|son|está|están)$/.test(word(2));
  if (/^(?:el|la|los|las|una)$/.test(word(0)) && (isObject || isSubject)) return false;
  return lexicon.verbsOf(word(1)).length > 0;
}

const startsClause = (word: Words, at: number): boolean => /^(?:|pero|porque|cuando)$/.test(word(at - 1));

export const AGREEMENT_RULES: Rule<SpanishLexicon>[] = [
  {
    tag: 'agreement',
    reason: 'The article or determiner takes the gender and number of its noun.',
    fix(word, lexicon) {
      const preposition = CONTRACTED[word(0)];
      const determiner = preposition ? 'el' : word(0);
      const forms = DETERMINERS.find((row) => row.includes(determiner));
      const noun = forms && lexicon.noun(word(1));
      if (!forms || !noun || isDeterminer(word(1))) return undefined;
      // "Esta" may be "está", "mi" may be "mí", and "mucho" may belong to the verb: "me gusta mucho España".
      const isAdjective = ADJECTIVES.has(word(1).replace(/[oa]s?$/, 'o')) || /[ai]d[oa]s?$/.test(word(1));
      if (
        /^est(?:a|as|e)$/.test(determiner) &&
        (isAdjective ||
          (!noun.isPlural && noun.gender === 'masculine' && !PREPOSITIONS.has(word(-1)) && word(-1) !== ''))
      )
        return undefined;
      if (determiner === 'mucho' && !/^(?:|hay|tengo|tiene|tienes|tienen|tenemos|con|de|en|por|para)$/.test(word(-1)))
        return undefined;
      const isFeminine = noun.gender ? noun.gender === 'feminine' : forms.indexOf(determiner) % 2 === 1;
      const takesEl = STRESSED_A.has(word(1)) && /^(?:el|un|algún)$/.test(forms[0] ?? '');
      if (takesEl && determiner !== 'la' && !determiner.endsWith('s')) return undefined;
      // A singular that ends in -s, such as "lunes" or "cumpleaños", looks like a plural.
      if (word(1).endsWith('s') && !noun.isPlural && !noun.gender) return undefined;
      const to = forms[(noun.isPlural ? 2 : 0) + (isFeminine && !takesEl ? 1 : 0)];
      if (!to || to === determiner || mayBeVerb(word, lexicon)) return undefined;
      if (
        noun.isPlural &&
        word(1).length > 9 &&
        /^(?:el|un|mi|tu|su|este|ese)$/.test(determiner) &&
        /^(?:cumple|para|porta|lava|saca|rasca|abre|rompe|salva|guarda)/.test(word(1))
      )
        return undefined;
      return { to: preposition ? `${preposition} ${to}` : to };
    },
  },
  {
    tag: 'agreement',
    reason: 'The adjective takes the gender and number of its noun.',
    fix(word, lexicon) {
      const noun = isDeterminer(word(-1)) && !isDeterminer(word(0)) && lexicon.noun(word(0));
      if (
        !noun ||
        ADJECTIVES.has(
          word(0)
            .replace(/[oa]s?$/, 'o')
            .replace('amigo', ''),
        )
      )
        return undefined;
      const linked = startsClause(word, -1) && /^(?:es|son|era|eran|está|están|fue)$/.test(word(1));
      const at = (linked ? 2 : 1) + (/^(?:muy|más|tan)$/.test(word(linked ? 2 : 1)) ? 1 : 0);
      // Elsewhere it may describe an earlier noun, or the subject: "salió de la casa contento".
      const isOwn =
        startsClause(word, -1) ||
        /^(?:es|son|era|hay)$/.test(word(-2)) ||
        (/^un(?:a|os|as)?$/.test(word(-1)) && !PREPOSITIONS.has(word(-2))) ||
        (word(at).startsWith('favorit') && word(-2) !== 'de');
      if (!isOwn || word(at) === 'bajo' || (word(at + 1) === 'que' && linked) || lexicon.noun(word(at + 1)))
        return undefined;
      if (linked && noun.isPlural !== /n$/.test(word(1))) return undefined;
      const to = agreeing(word(at), noun);
      return to && { at, to };
    },
  },
  {
    tag: 'agreement',
    reason: 'The adjective takes the gender and number of the subject.',
    fix(word, lexicon) {
      const subject = SUBJECTS[word(0)];
      if (!subject || !startsClause(word, 0) || !/^(?:es|son|era|eran|está|están|fue)$/.test(word(1))) return undefined;
      const at = /^(?:muy|más|tan)$/.test(word(2)) ? 3 : 2;
      const to = !lexicon.noun(word(at + 1)) && agreeing(word(at), subject);
      return to && { at, to };
    },
  },
  {
    tag: 'agreement',
    reason: 'Before a masculine singular noun, this word loses its -o.',
    fix(word, lexicon) {
      const to = SHORTENED[word(0)];
      const noun = to && /^(?:el|un|mi|tu|su|al|del)$/.test(word(-1)) && lexicon.noun(word(1));
      const isNoun = noun && noun.gender === 'masculine' && !noun.isPlural;
      return isNoun && (word(-1) !== 'el' || lexicon.verbsOf(word(1)).length === 0) && to && { to };
    },
  },
  {
    tag: 'agreement',
    reason: '"Gustar" and "encantar" agree with what is liked.',
    fix: (word, lexicon) =>
      /^(?:me|te|le|nos|os|les)$/.test(word(-1)) &&
      /^(?:gusta|encanta|interesa|gustaba)$/.test(word(0)) &&
      /^(?:los|las|mis|sus|tus|estos|estas)$/.test(word(word(1) === 'mucho' ? 2 : 1)) &&
      !/^(?:lunes|martes|miércoles|jueves|viernes|sábados|domingos|fines)$/.test(word(2)) &&
      !lexicon.isInfinitive(word(-2)) && { to: `${word(0)}n` },
  },
];
