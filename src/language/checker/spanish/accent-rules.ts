import type { Rule } from '../rules.ts';
import type { SpanishLexicon } from './lexicon.ts';
import { NUMBER, PREPOSITIONS } from './words.ts';

const QUESTION_WORDS: Record<string, string> = {
  donde: 'dónde',
  cuanto: 'cuánto',
  cuantos: 'cuántos',
  cuantas: 'cuántas',
  cual: 'cuál',
  quien: 'quién',
  adonde: 'adónde',
};
/** Nouns too, but hardly ever after "el". */
const PLAIN_VERBS = /^(?:es|era|fue|ha|está|esta|va|vive|trabaja|canta|ama|juega|dice|usa|come|estudia|ayuda|gana)$/;

/** Words that are spelt right, and are another word without their accent. */
export const ACCENT_RULES: Rule<SpanishLexicon>[] = [
  {
    tag: 'accent',
    reason: '"Él" is "he"; "el" is "the".',
    fix(word, lexicon) {
      if (word(0) !== 'el') return undefined;
      const at = /^(?:no|nunca|siempre|también|tambien|ya)$/.test(word(1)) ? 2 : 1;
      if (PREPOSITIONS.has(word(-1)) && word(at) !== 'es') return undefined;
      if (
        /^(?:se|me|te|le|lo|nos|les)$/.test(word(at).replace(at === 1 ? /^te$/ : /^$/, '')) ||
        PLAIN_VERBS.test(word(at))
      )
        return { to: 'él' };
      const mayBeFinite = /(?:[aeó]|[^d]o)$/.test(word(at)) && !lexicon.isNominal(word(at));
      const isThirdPerson =
        mayBeFinite &&
        lexicon
          .verbsOf(word(at))
          .some((verb) => /(?:ó|[^r]ía|aba|uvo|izo|ijo)$/.test(word(at)) || lexicon.presentOf(verb)[2] === word(at));
      return isThirdPerson && !PREPOSITIONS.has(word(-1)) && word(at) !== 'habla' && { to: 'él' };
    },
  },
  {
    tag: 'accent',
    reason: '"Está" is a verb; "esta" is "this".',
    fix(word) {
      if (!/^estas?$/.test(word(0)) || PREPOSITIONS.has(word(-1))) return undefined;
      const followsSubject =
        /^(?:él|el|ella|usted|tú|no|dónde|donde|cómo)$/.test(word(-1)) &&
        !/^(?:vez|noche|semana|tarde|mañana)$/.test(word(1));
      const leadsOn = /^(?:en|muy|bien|mal|aquí|allí|cerca|lejos|\p{L}+(?:ando|iendo|ado))$/u.test(word(1));
      const isQuestion = word(-1) === 'como' && word(-2) === '' && /^(?:|usted|tú|tu)$/.test(word(1));
      return (
        ((followsSubject && word(-1) !== 'donde') ||
          (leadsOn && word(-1) !== '' && word(1) !== 'lado') ||
          isQuestion ||
          (word(-1) === 'donde' && word(-2) === '' && /^(?:el|la|mi|tu|su|)$/.test(word(1)))) && {
          to: word(0).replace('a', 'á'),
        }
      );
    },
  },
  {
    tag: 'accent',
    reason: 'The pronoun has an accent; without it, the word means "my" or "your".',
    fix(word) {
      if (word(0) === 'mi')
        return (
          PREPOSITIONS.has(word(-1)) &&
          word(-1) !== 'con' &&
          /^(?:|me|no|es|y|porque|también|tampoco|en|que)$/.test(word(1)) && { to: 'mí' }
        );
      return (
        word(0) === 'tu' &&
        (/^(?:eres|tienes|estás|quieres|puedes|vas|sabes|te|me|has|vives|hablas)$/.test(word(1)) ||
          (word(1) === '' && word(-1) === 'y')) && { to: 'tú' }
      );
    },
  },
  {
    tag: 'accent',
    reason: '"Sé" is "I know"; "se" is a pronoun.',
    fix: (word) =>
      word(0) === 'se' &&
      /^(?:|yo|no|lo|ya)$/.test(word(-1)) &&
      (/^(?:que|qué|si|cómo|como|dónde|nada|mucho|por)$/.test(word(1)) || (word(1) === '' && word(-1) !== '')) && {
        to: 'sé',
      },
  },
  {
    tag: 'accent',
    reason: '"Más" is "more"; "mas" is an old word for "but".',
    fix: (word) => word(0) === 'mas' && word(-1) !== '' && word(1) !== 'no' && { to: 'más' },
  },
  {
    tag: 'accent',
    reason: '"Año" is "year", and needs its ñ.',
    fix: (word) =>
      /^anos?$/.test(word(0)) &&
      (NUMBER.test(word(-1)) ||
        /^(?:un|este|los|muchos|unos|cada|próximo|primer|cuántos|cuantos)$/.test(word(-1)) ||
        /^(?:pasado|nuevo|\d+)$/.test(word(1))) && { to: word(0).replace('n', 'ñ') },
  },
  {
    tag: 'accent',
    reason: 'Without its accent, this word is a verb.',
    fix(word, lexicon) {
      if (!/^(?:el|un|una|del|al|mis?|sus?|muy|es)$/.test(word(-1)) || lexicon.isNominal(word(0))) return undefined;
      const stressed = word(0).replace(/[aeiou](?=[^aeiou]+[aeiou][^aeiou]+[aeo]s?$)/, (vowel) =>
        `${vowel}\u0301`.normalize(),
      );
      return lexicon.isNominal(stressed) && { to: stressed };
    },
  },
  {
    tag: 'accent',
    reason: 'A question word has an accent.',
    fix(word, _, before) {
      if (!/¿(?:(?:de|a|con|en|por|para) )?$/i.test(before)) return undefined;
      if (word(0) === 'como') return /^(?:te|se|está|estás|estas|esta|es|son|están)$/.test(word(1)) && { to: 'cómo' };
      if (word(0) === 'que')
        return (
          ((word(-1) !== '' && word(-1) !== 'a') || /^(?:tal|hora|es|haces|quieres|significa)$/.test(word(1))) && {
            to: 'qué',
          }
        );
      const to = QUESTION_WORDS[word(0)];
      return to && { to };
    },
  },
  {
    tag: 'accent',
    reason: 'In the past, this form ends in -ó.',
    fix(word, lexicon) {
      const isThirdPerson =
        (word(-1) === 'se' && word(-2) !== 'yo' && word(-2) !== 'no') ||
        (/^(?:él|ella)$/.test(word(-1)) && /^(?:|que|y|pero|cuando|porque)$/.test(word(-2)));
      if (
        !isThirdPerson ||
        !word(0).endsWith('o') ||
        /^(?:solo|como|mismo|tampoco|luego|pronto|bajo|junto|claro)$/.test(word(0))
      )
        return undefined;
      const to = `${word(0).slice(0, -1)}ó`;
      if (lexicon.irregularPresentFor(word(0))) return lexicon.knows(to) && { to };
      const verbs = lexicon.verbsOf(word(0));
      return (
        verbs.length > 0 && verbs.every((verb) => verb.endsWith('ar') && `${verb.slice(0, -2)}o` === word(0)) && { to }
      );
    },
  },
];
