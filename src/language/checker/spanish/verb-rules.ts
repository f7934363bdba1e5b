import type { Rule } from '../rules.ts';
import type { SpanishLexicon } from './lexicon.ts';
import { CLITICS, NUMBER } from './words.ts';

/** Places in `presentOf`. */
const PERSONS: Record<string, number> = {
  yo: 0,
  tú: 1,
  él: 2,
  ella: 2,
  usted: 2,
  nosotros: 3,
  nosotras: 3,
  ellos: 4,
  ellas: 4,
  ustedes: 4,
};
const TENER_FOR_SER: Record<string, string> = {
  soy: 'tengo',
  estoy: 'tengo',
  eres: 'tienes',
  es: 'tiene',
  somos: 'tenemos',
};
/** Forms of a verb that are far more often another word. */
const LOOKALIKES =
  /^(?:como|para|sobre|entre|solo|sola|bajo|nada|una|uno|mismo|misma|cerca|casi|hasta|junto|tarde|fuera|este|esta|estas|sino|fuerte|paso)$/;

const PLURAL_OF: Record<string, string> = { es: 'son', está: 'están', era: 'eran', fue: 'fueron', sería: 'serían' };
/** "Los sábados es difícil" says when, and not what. */
const TIMES =
  /^(?:lunes|martes|miércoles|jueves|viernes|sábados|domingos|fines|días|veces|noches|mañanas|tardes|veranos|años)$/;

/** After "me", these are what she does herself: "me acosto", but not "me costo". */
const REFLEXIVE = /^(?:acuesto|despierto|siento|acuerdo)$/;

export const VERB_RULES: Rule<SpanishLexicon>[] = [
  {
    tag: 'verb-form',
    reason: 'This verb changes its stem in the present.',
    fix(word, lexicon) {
      const hasSubject = word(-1) === 'yo' || (word(-2) === 'yo' && (CLITICS.has(word(-1)) || word(-1) === 'no'));
      if (!word(0).endsWith('o') || (!hasSubject && word(-1) !== 'me')) return undefined;
      const to = lexicon.irregularPresentFor(word(0));
      const isOwnAct = to && REFLEXIVE.test(to) && /^(?:|y|no|siempre|luego|después|normalmente)$/.test(word(-2));
      return (hasSubject || isOwnAct) && to && { to };
    },
  },
  {
    tag: 'interference',
    reason: 'Age, hunger and thirst are said with "tener".',
    fix(word) {
      const to = TENER_FOR_SER[word(0)];
      const isAge =
        NUMBER.test(word(1)) &&
        /^a[nñ]os$/.test(word(2)) &&
        /^(?:|y|de)$/.test(word(3)) &&
        (word(3) !== 'de' || word(4) === 'edad');
      const isOfPerson = word(0) !== 'es' || /^(?:él|ella)$/.test(word(-1));
      return isOfPerson && (isAge || /^(?:hambre|sed)$/.test(word(1))) && to && { to };
    },
  },
  {
    tag: 'interference',
    reason: 'What you like is the subject of "gustar".',
    fix(word) {
      if (word(0) !== 'yo' || word(-1) !== '') return undefined;
      if (word(1) === 'me' && /^(?:gustan?|encantan?)$/.test(word(2))) return { to: 'a mí' };
      return (
        /^gust[oa]$/.test(word(1)) &&
        word(2) !== 'de' &&
        word(2) !== 'a' && { count: 2, to: /^l[oa]s$/.test(word(2)) ? 'me gustan' : 'me gusta' }
      );
    },
  },
  {
    tag: 'verb-form',
    reason: 'The verb takes the person of its subject.',
    fix(word, lexicon) {
      const person = PERSONS[word(0)];
      if (person === undefined || !/^(?:|pero|porque|cuando)$/.test(word(-1))) return undefined;
      let at = 1;
      while (CLITICS.has(word(at)) || /^(?:no|también|siempre|nunca)$/.test(word(at))) at++;
      const form = word(at);
      if (LOOKALIKES.test(form) || /^(?:gust|encant|interes|hay$|era[sn]?$)/.test(form)) return undefined;
      if (lexicon.isInfinitive(form)) {
        const to = word(-1) === '' && at === 1 && lexicon.presentOf(form)[person];
        return to && { at, to };
      }
      const tenses = lexicon
        .verbsOf(form)
        .map((verb) => lexicon.presentOf(verb))
        .filter((tense) => tense.includes(form));
      if (
        tenses.some((tense) => tense[person] === form) ||
        (lexicon.isNominal(form) && !/^(?:es|son|va|tiene)$/.test(form))
      )
        return undefined;
      const to = tenses[0]?.[person];
      return to && { at, to };
    },
  },
  {
    tag: 'verb-form',
    reason: 'The subject is plural, and the verb is singular.',
    fix(word, lexicon, before) {
      const opensSentence =
        /(?:^|[.!?]\s+)\p{L}+ $/u.test(before) && /^(?:los|las|mis|tus|sus|much[oa]s|est[oa]s)$/.test(word(-1));
      if (!opensSentence || TIMES.test(word(0)) || !lexicon.noun(word(0))?.isPlural) return undefined;
      const to = PLURAL_OF[word(1)];
      return to && { at: 1, to };
    },
  },
  {
    tag: 'verb-form',
    reason: 'After a preposition, a verb is an infinitive.',
    fix(word, lexicon) {
      if (
        !/^(?:de|para|sin|por|en|al)$/.test(word(-1)) ||
        !/(?:ando|[iy]endo)$/.test(word(0)) ||
        lexicon.isNominal(word(0))
      )
        return undefined;
      const [to] = lexicon.verbsOf(word(0));
      return to && { to };
    },
  },
  {
    tag: 'verb-form',
    reason: 'The second verb is an infinitive.',
    fix(word, lexicon) {
      if (
        !/^(?:quiero|puedo|necesito|debo|gustaría|podemos|queremos)$/.test(word(-1)) ||
        !/^(?:|yo|no|me|y|nosotros)$/.test(word(-2))
      )
        return undefined;
      if (LOOKALIKES.test(word(0)) || lexicon.isNominal(word(0)) || word(0) === 'es') return undefined;
      const to = lexicon.verbsOf(word(0)).find((verb) => lexicon.presentOf(verb).includes(word(0)));
      return to && { to };
    },
  },
  {
    tag: 'preposition',
    reason: '"Ir" takes "a" before an infinitive.',
    fix: (word, lexicon) =>
      /^(?:voy|vas|va|vamos|van|iba|íbamos|iban)$/.test(word(0)) &&
      lexicon.isInfinitive(word(1)) && { to: `${word(0)} a` },
  },
];
