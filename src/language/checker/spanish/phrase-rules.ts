import { setOf } from '../../inflection/grammar.ts';
import { phraseRule, type Rule } from '../rules.ts';
import type { SpanishLexicon } from './lexicon.ts';
import { CLITICS } from './words.ts';

const RELATIVE = /^(?:(?:amig|herman|abuel|prim|hij|tí|novi|espos)[oa]s?|[pm]adres?|mamá|papás?)$/;
const TAKING_PERSONS = setOf('visitar ver ayudar amar conocer llamar invitar extrañar esperar abrazar admirar');

export const PHRASE_RULES: Rule<SpanishLexicon>[] = [
  phraseRule(
    'interference',
    'Spanish does not say it this way.',
    `un otro > otro, una otra > otra, más|mas mejor|peor > $2, muy mucho > muchísimo, con yo|mí > conmigo,
    con ti > contigo, me llamo es > me llamo, se llama es > se llama,
    buenos noches|tardes > buenas $2, buenas días|dias > buenos días,
    todos días|años|lugares > todos los $2, todas personas|cosas|noches|mañanas > todas las $2`,
  ),
  {
    tag: 'spelling',
    reason: 'Before the sound "i", "y" becomes "e"; before the sound "o", "o" becomes "u".',
    fix(word) {
      if (word(-1) === '') return undefined;
      if (word(0) === 'y') return /^h?[ií][^aeouáéó]/.test(word(1)) && !/^hip$/.test(word(1)) && { to: 'e' };
      return word(0) === 'o' && /^h?[oó]./.test(word(1)) && { to: 'u' };
    },
  },
  {
    tag: 'spelling',
    reason: '"Porque" is "because", and "por qué" is "why".',
    fix(word, _, before) {
      if (
        word(0) !== 'por' ||
        word(1) !== 'que' ||
        /^(?:raz[oó]n|motivo|vot|luch|opt|preocup|esforz|esfuerz)/.test(word(-1))
      )
        return undefined;
      const asks = /¿[^?]*$/.test(before) || /^(?:|sé|se|sabe|sabes|saber|entiendo|entender|pregunto)$/.test(word(-1));
      return { count: 2, to: asks && !/,\s*$/.test(before) ? 'por qué' : 'porque' };
    },
  },
  {
    tag: 'preposition',
    reason: 'A person who is the object takes "a".',
    fix(word, lexicon) {
      const isPerson = /^(?:mis?|tus?|sus?)$/.test(word(1)) && RELATIVE.test(word(2));
      // A verb in the third person may have its subject after it.
      const hasObject =
        isPerson && (lexicon.isInfinitive(word(0)) ? word(-1) !== 'al' : /(?:o|mos|[éí])$/.test(word(0)));
      const verbs = hasObject && !CLITICS.has(word(-1)) ? lexicon.verbsOf(word(0)) : [];
      return [word(0), ...verbs].some((verb) => hasObject && TAKING_PERSONS.has(verb)) && { to: `${word(0)} a` };
    },
  },
  {
    tag: 'preposition',
    reason: 'The one who likes takes "a".',
    fix(word) {
      const at = /^(?:no|también)$/.test(word(1)) ? 2 : 1;
      const likes = /^les?$/.test(word(at)) && /^(?:gust|encant)(?:an?|aría|aba)$/.test(word(at + 1));
      // With "a Juan" to follow, she is the one who is liked.
      const isLiker =
        /^(?:él|ella|ellos|ellas|usted)$/.test(word(0)) &&
        /^(?:|pero|porque)$/.test(word(-1)) &&
        !/^(?:|a|al)$/.test(word(word(at + 2) === 'mucho' ? at + 3 : at + 2));
      return likes && isLiker && { to: `a ${word(0)}` };
    },
  },
  {
    tag: 'article',
    reason: '"A el" is written "al", and "de el" is written "del".',
    fix: (word, lexicon) =>
      /^(?:a|de)$/.test(word(0)) &&
      word(1) === 'el' &&
      lexicon.noun(word(2))?.gender === 'masculine' && { count: 2, to: `${word(0)}l` },
  },
  {
    tag: 'spelling',
    reason: 'Before a participle comes "ha", from "haber".',
    fix: (word, lexicon) =>
      word(0) === 'a' &&
      /^(?:se|me|le|lo|no|él|ella|porque)$/.test(word(-1)) &&
      /[ai]do$/.test(word(1)) &&
      lexicon.verbsOf(word(1)).length > 0 && { to: 'ha' },
  },
];
