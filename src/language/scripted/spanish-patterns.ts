import { DETERMINERS } from '../checker/spanish/words.ts';
import { spanishGender } from '../lexicon/spanish-gender.ts';
import type { Fix } from './faults.ts';
import {
  isAdjective,
  isFeminine,
  isFiniteInSpanish,
  isGerund,
  isInfinitiveForm,
  PERSONS,
  personOf,
  tenseOf,
  verbOf,
} from './spanish.ts';
import { inPlaceOf } from './spanish-rules.ts';
import { type Around, is, isFormOf, isIn, isKind, type Pattern, skip, type Word } from './usage.ts';
import { COUNTED_SETS } from './word-sets.ts';

const STATES = /^(?:cansad|enferm|ocupad|content|suci|abiert|cerrad|rot|enfadad|preocupad)[oa]s?$/;
/** What one has in Spanish, and is in English. */
const FEELINGS = 'hambre sed calor sueño razón prisa miedo años';
const MEASURES = 'poco kilo kilos litro litros vaso taza copa botella trozo barra docena par';
/** Words by their roots, and the prepositions that may follow them. The first is the usual one. */
const PREPOSITION_AFTER: [roots: string, prepositions: string][] = [
  ['encantad-', 'de con por'],
  ['cerca lejos delante detrás enfrente', 'de en para por'],
  ['bienvenid-', 'a de'],
  ['acabar', 'de con por'],
  ['empezar aprender ayudar invitar', 'a con por'],
];
const REFLEXIVE_VERBS = 'levantar acostar duchar despertar';

const isNoun = (word: Word): boolean =>
  word.kind === 'content' &&
  !isAdjective(word) &&
  (isIn(word, ...COUNTED_SETS) || (!verbOf(word.key) && /(?:ción|dad|.años)$/.test(word.key)));
const isPlural = ({ key }: Word): boolean =>
  /[aeoé]s$/.test(key) && !/^(?:mes|tres|cumpleaños|.*(?:[rnlvt]es|és))$/.test(key);
const isSingular = ({ key }: Word): boolean => !key.endsWith('s');
const isDegree = (word: Word): boolean => is(word, 'muy bastante demasiado tan más');

/** Many a noun is spelt like a verb's form, so only the commonest verbs, and endings that no noun has, are sure. */
const isSurelyFinite = (word: Word): boolean =>
  isFiniteInSpanish(word) &&
  !is(word, 'gusto cuenta') &&
  (word.kind !== 'content' || /(?:mos|[ae]n|[áé]is)$/.test(word.key));

function instead(word: Word, verb: 'ser' | 'estar' | 'tener'): Fix | true {
  const to = inPlaceOf(word, verb);
  return to ? { name: verb, to } : true;
}

function hasVerbBefore(word: Around): boolean {
  for (let at = -1; word(at).kind !== 'none'; at--) if (verbOf(word(at).key)) return true;
  return false;
}

/** What Spanish does not allow, each at the first word of the run. */
export const SPANISH_PATTERNS: Pattern[] = [
  // A determiner agrees with its noun.
  (word) => {
    const forms = [...DETERMINERS, ['buen', 'buena', 'buenos', 'buenas']].find((row) => row.includes(word(0).key));
    const noun = word(1);
    if (!forms || noun.kind !== 'content' || is(word(0), 'mucho poco todo') || isIn(noun, 'day')) return false;
    if ((verbOf(noun.key) && !isNoun(noun)) || isAdjective(noun)) return false;
    if (word(0).key.endsWith('s') ? isSingular(noun) : isPlural(noun)) return true;
    const gender = spanishGender(noun.key);
    const feminine = isFeminine(noun) ?? (gender && !/^h?[aá]/.test(noun.key) ? gender === 'feminine' : undefined);
    return feminine !== undefined && forms[(isSingular(word(0)) ? 0 : 2) + Number(feminine)] !== word(0).key;
  },
  (word) =>
    is(word(0), 'el un una mi tu su') &&
    (isKind(word(1), 'article') ||
      is(word(1), 'mi tu su') ||
      (is(word(0), 'un una') && is(word(1), 'otro otra medio'))),
  (word) =>
    /^(?:mí|tuy|suy)[oa]s?$/.test(word(0).key) &&
    word(1).kind === 'content' &&
    !verbOf(word(1).key) && { name: 'word', to: `${word(0).plain.slice(0, 2)}${isSingular(word(0)) ? '' : 's'}` },
  // A day takes an article, and so does a place that one goes to.
  (word) =>
    isIn(word(0), 'day') &&
    isKind(word(-1), 'content', 'light', 'conjunction') &&
    !is(word(-1), 'y o próximo') && { name: 'missing', count: 0, to: 'el' },
  (word) => is(word(0), 'a') && isIn(word(1), 'place', 'room') && !isIn(word(1), 'pastime'),
  (word) =>
    isFormOf(word(0), 'tod-') &&
    !is(word(0), 'todo') &&
    word(1).kind === 'article' &&
    isSingular(word(0)) !== isSingular(word(1)),
  (word) =>
    isFormOf(word(0), 'trabajar estudiar') &&
    isFiniteInSpanish(word(0)) &&
    word(-1).kind !== 'article' &&
    is(word(1), 'a') &&
    is(word(2), 'un una el') && { name: 'preposition', at: 1, to: 'en' },
  // Two nouns are joined by "de", and tens and units by "y".
  (word) =>
    (isNoun(word(0)) || (word(0).kind === 'name' && word(-1).kind !== 'none')) &&
    isNoun(word(1)) &&
    !isIn(word(1), 'period') &&
    (word(0).kind === 'name' || !verbOf(word(0).key)) &&
    !verbOf(word(1).key),
  (word) =>
    word(0).kind === 'number' &&
    /(?:nta|veinte)$/.test(word(0).key) &&
    word(1).kind === 'number' && { name: 'missing', at: 1, count: 0, to: 'y' },
  // An infinitive or a gerund depends on another verb, and two verbs with a person do not follow one another.
  (word) =>
    (isInfinitiveForm(word(0)) || isGerund(word(0))) &&
    !hasVerbBefore(word) &&
    (isKind(word(-1), 'negation', 'object', 'question') ||
      (word(-1).kind === 'subject' && word(-2).kind !== 'preposition')),
  (word) =>
    isSurelyFinite(word(0)) &&
    (isSurelyFinite(word(1)) || (isGerund(word(1)) && !isFormOf(word(0), 'estar seguir ir llevar'))),
  (word) => isFormOf(word(0), 'ir tener haber') && isFiniteInSpanish(word(0)) && isInfinitiveForm(word(1)),
  (word) =>
    word(0).kind === 'preposition' &&
    !is(word(0), 'que para entre hasta') &&
    (isSurelyFinite(word(1)) || is(word(1), 'yo tú me te a en de con')),
  (word) =>
    (is(word(0), 'para') && (is(word(1), 'yo tú me te') || isSurelyFinite(word(1)))) ||
    (is(word(0), 'con') && is(word(1), 'mí ti')),
  // A verb has the person of its subject.
  (word) => {
    const person =
      word(0).kind === 'subject' && !is(word(-1), 'y a') && word(-1).kind !== 'preposition' && PERSONS[word(0).key];
    const verb = word(skip(word, 1, (each) => isKind(each, 'object', 'negation', 'filler')));
    return (
      !!person &&
      isFiniteInSpanish(verb) &&
      tenseOf(verb) === 'present' &&
      personOf(verb.key) !== person &&
      !is(verb, 'hay')
    );
  },
  (word) => {
    const isSubject =
      word(0).kind === 'article' &&
      isKind(word(-1), 'none', 'conjunction', 'filler') &&
      isNoun(word(1)) &&
      !isIn(word(1), 'period');
    return (
      isSubject &&
      isFormOf(word(2), 'ser estar costar valer') &&
      isFiniteInSpanish(word(2)) &&
      personOf(word(2).key) === (isSingular(word(0)) ? 6 : 3)
    );
  },
  // A pronoun stands before its verb, and that of a reflexive verb has the verb's person.
  (word) =>
    is(word(0), 'me nos le les') &&
    isKind(word(1), 'none', 'article', 'determiner', 'preposition', 'negation', 'name', 'subject') &&
    !is(word(1), 'la los las'),
  (word) => {
    if (
      !isFormOf(word(0), REFLEXIVE_VERBS) ||
      tenseOf(word(0)) !== 'present' ||
      isKind(word(-1), 'article', 'determiner')
    )
      return false;
    const person = personOf(word(0).key);
    return is(word(-1), 'se') ? person % 3 !== 0 : PERSONS[word(-1).key] !== person;
  },
  // What is liked is the subject.
  (word) => {
    if (
      !isFormOf(word(0), 'gustar encantar') ||
      !isFiniteInSpanish(word(0)) ||
      isKind(word(-1), 'article', 'determiner', 'preposition', 'filler')
    )
      return false;
    const liked = word(skip(word, 1, (each) => each.kind === 'filler'));
    if (
      word(-1).kind !== 'object' ||
      is(word(-1), 'se') ||
      (isNoun(liked) && /^(?:gusta|encanta)n?$/.test(word(0).key))
    )
      return true;
    return word(0).key.endsWith('n') ? isInfinitiveForm(liked) : is(liked, 'los las');
  },
  // "Ser" says what a thing is, "estar" where and how it is, "hay" that it is there, and "tener" what one feels.
  (word) => {
    if (word(0).kind !== 'auxiliary') return false;
    const at = skip(word, 1, isDegree);
    const next = word(at);
    if (isFormOf(word(0), 'ser estar') && is(word(skip(word, at, (each) => isFormOf(each, 'mucho'))), FEELINGS))
      return at > 1 || instead(word(0), 'tener');
    if (isFormOf(word(0), 'estar')) {
      if (is(next, 'un una') && !is(word(at + 1), 'poco')) return word(-1).kind !== 'none' || instead(word(0), 'ser');
      return (
        (isIn(next, 'job', 'origin', 'day') ||
          is(next, 'posible imposible importante necesario verdad') ||
          (is(next, 'las') && word(at + 1).kind === 'number')) &&
        instead(word(0), 'ser')
      );
    }
    if (is(word(0), 'hay')) return is(next, 'el la los las mi tu su');
    if (!isFormOf(word(0), 'ser') || isFormOf(word(0), 'ir')) return false;
    if (is(word(0), 'es') && is(next, 'las') && word(at + 1).kind === 'number') return { name: 'person', to: 'son' };
    return (
      (STATES.test(next.key) || is(next, 'bien mal lejos cerca') || is(word(at + 1), 'acuerdo')) &&
      instead(word(0), 'estar')
    );
  },
  // "Muy" goes with an adjective, and "mucho" with a noun or a verb.
  (word) => {
    if (is(word(0), 'muy') && is(word(1), 'mucho')) return { name: 'extra', to: '' };
    if (is(word(0), 'muy'))
      return (
        isKind(word(1), 'none', 'article') ||
        (isNoun(word(1)) && !isIn(word(1), 'period')) ||
        is(word(1), `gracias mejor ${FEELINGS}`) ||
        isFormOf(word(1), 'gustar')
      );
    if (!is(word(0), 'mucho mucha')) return false;
    if (is(word(1), 'gracias')) return { name: 'agreement', to: 'muchas' };
    const isQuality =
      is(word(1), 'bien mal temprano pronto tarde lejos cerca') || (isAdjective(word(1)) && !isNoun(word(2)));
    return word(-1).kind === 'question' || (isQuality && { name: 'word', to: 'muy' });
  },
  // "Bien" describes a verb, and "bueno" a noun.
  (word) => {
    const at = skip(word, 1, (each) => isDegree(each) || isIn(each, 'origin'));
    const isManner =
      isFormOf(word(0), 'hablar cantar bailar cocinar jugar dormir entender nadar estar') && isFiniteInSpanish(word(0));
    return (
      isManner &&
      is(word(at), 'bueno malo') &&
      word(at + 1).kind === 'none' &&
      !is(word(0), 'está') && { name: 'word', at, to: is(word(at), 'bueno') ? 'bien' : 'mal' }
    );
  },
  (word) => is(word(0), 'más') && is(word(1), 'mejor peor mayor') && { name: 'comparison', count: 2, to: word(1).text },
  // Some adjectives are cut short before their noun, and one that describes several people is a plural.
  (word) =>
    is(word(0), 'bueno malo primero tercero uno') &&
    isKind(word(-1), 'article', 'auxiliary', 'light') &&
    isNoun(word(1)) &&
    isFeminine(word(1)) === false && { name: 'agreement', to: word(0).key.slice(0, -1) },
  (word) => {
    const at = skip(word, 1, (each) => each.kind === 'filler');
    const describes = is(word(at), 'junto junta')
      ? !is(word(at + 1), 'a con')
      : word(0).kind === 'auxiliary' &&
        isFormOf(word(0), 'ser estar') &&
        (isAdjective(word(at)) || STATES.test(word(at).key)) &&
        word(at).kind === 'content';
    return (
      isFiniteInSpanish(word(0)) &&
      personOf(word(0).key) > 3 &&
      describes &&
      /[oa]$/.test(word(at).key) &&
      !is(word(at), 'rosa naranja') && { name: 'agreement', at, to: `${word(at).key}s` }
    );
  },
  // A measure takes "de" before its noun.
  (word) =>
    isFormOf(word(0), MEASURES) &&
    isKind(word(-1), 'article', 'number', 'determiner') &&
    ((isNoun(word(1)) && !is(word(1), 'tarde')) || (isIn(word(1), 'origin') && is(word(0), 'poco'))) && {
      name: 'missing',
      at: 1,
      count: 0,
      to: 'de',
    },
  // Some words have their own preposition, or none.
  (word) => {
    const [, wanted] = PREPOSITION_AFTER.find(([roots]) => isFormOf(word(0), roots)) ?? [];
    if (!wanted || is(word(1), wanted) || word(-1).kind === 'article') return false;
    const to = wanted.split(' ')[0] ?? '';
    if (is(word(1), 'a de en con para por') && (isInfinitiveForm(word(2)) || !verbOf(word(0).key)))
      return { name: 'preposition', at: 1, to };
    return (
      (isInfinitiveForm(word(1)) ||
        (isKind(word(1), 'article', 'name') && !verbOf(word(0).key) && word(0).kind === 'content')) && {
        name: 'missing',
        at: 1,
        count: 0,
        to,
      }
    );
  },
  // A preposition never ends a clause, and a country's name takes no article.
  (word) => word(0).kind === 'preposition' && !is(word(0), 'que') && word(1).kind === 'none',
  (word) =>
    is(word(-1), 'de en') &&
    is(word(0), 'la') &&
    word(1).kind === 'name' &&
    /(?:ia|anda|aña|erra)$/.test(word(1).key) &&
    !is(word(1), 'india') && { name: 'extra', to: '' },
  // "E" and "u" stand only before their own sound.
  (word) => is(word(0), 'e') && word(1).kind !== 'none' && !/^h?[ií]/.test(word(1).key) && { name: 'word', to: 'y' },
  // "No" stands before the verb and its pronouns.
  (word) =>
    is(word(0), 'no') && word(-1).kind === 'object' && { name: 'order', at: -1, count: 2, to: `no ${word(-1).text}` },
  (word) => is(word(0), 'no') && isSurelyFinite(word(-1)) && word(1).kind !== 'none',
];
