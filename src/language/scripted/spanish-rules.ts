import { DETERMINERS } from '../checker/spanish/words.ts';
import { spanish } from '../inflection/spanish.ts';
import { conjugate } from '../inflection/spanish-verbs.ts';
import { spanishTense } from '../tenses/spanish.ts';
import {
  isAdjective,
  isFeminine,
  isGerund,
  isInfinitiveForm,
  PERSONS,
  personOf,
  tenseOf,
  unchangedVerb,
  verbOf,
} from './spanish.ts';
import { type Around, is, isFormOf, isIn, isKind, type LineRule, type Word } from './usage.ts';
import { COUNTED_SETS } from './word-sets.ts';

const presentOf = (verb: string, person: number): string | undefined =>
  conjugate(verb).find((form) => spanishTense(form, verb) === 'present' && personOf(form) === person);

const HOW_MANY = ['cuánto', 'cuánta', 'cuántos', 'cuántas'];

const isNoun = (word: Word): boolean => isIn(word, ...COUNTED_SETS);
const isPresent = (word: Word): boolean => isKind(word, 'content', 'light', 'auxiliary') && tenseOf(word) === 'present';
const isPlural = (word: Word): boolean => word.key.endsWith('s') && !is(word, 'mes autobús bus');
const isHour = (word: Around, at: number): boolean =>
  word(at).kind === 'number' && (word(at + 1).kind !== 'content' || is(word(at + 1), 'menos'));

/** The same person of another verb. */
export function inPlaceOf(word: Word, verb: string): string | undefined {
  return isPresent(word) ? presentOf(verb, personOf(word.key)) : undefined;
}

function agreeing(adjective: Word, noun: Word): string | undefined {
  const feminine = isFeminine(noun);
  if (feminine === undefined || is(adjective, 'rosa naranja violeta')) return undefined;
  if (/[oa]s?$/.test(adjective.key))
    return adjective.key.replace(/[oa]s?$/, (feminine ? 'a' : 'o') + (isPlural(noun) ? 's' : ''));
  if (isPlural(noun)) return adjective.key.endsWith('s') ? undefined : spanish.formsOf(adjective.key, 'noun')[1];
  return adjective.key.replace(/(?<=l)es$|(?<=e)s$/, '');
}

/** What beginners get wrong in short lines. The checker leaves these alone, since in long sentences they are less sure. */
export const SPANISH_RULES: LineRule[] = [
  // "a el"
  (word) =>
    is(word(0), 'a de') &&
    is(word(1), 'el') &&
    word(1).start > word(0).start &&
    word(2).kind === 'content' && { name: 'contraction', count: 2, to: `${word(0).key}l` },
  // "prefero"
  (word) => {
    const verb = word(0).kind !== 'name' && !isKind(word(-1), 'article', 'determiner') && unchangedVerb(word(0).key);
    const to = verb && presentOf(verb, personOf(word(0).key));
    return to && to !== word(0).key && { name: 'irregular', to };
  },
  // "yo gusto", "me gusto", "me gustan nadar"
  (word) => {
    if (!isFormOf(word(0), 'gustar encantar') || !isPresent(word(0)) || !is(word(-1), 'me yo')) return false;
    const liked = word(is(word(1), 'mucho') ? 2 : 1);
    if (!isInfinitiveForm(liked) && !isKind(liked, 'article')) return false;
    const verb = presentOf(verbOf(word(0).key) ?? '', is(liked, 'los las') ? 6 : 3);
    return (
      verb && (is(word(-1), 'yo') || verb !== word(0).key) && { name: 'gustar', at: -1, count: 2, to: `me ${verb}` }
    );
  },
  // "me gusta nadando", "puedo pago", "vamos a cenamos"
  (word) => {
    const isLinked =
      (is(word(0), 'a') && isFormOf(word(-1), 'ir')) || (is(word(0), 'que') && isFormOf(word(-1), 'tener'));
    const governs =
      isLinked ||
      (isFormOf(word(0), 'gustar encantar querer poder preferir necesitar') &&
        tenseOf(word(0)) &&
        !is(word(0), 'gusto'));
    const isConjugated = isPresent(word(1)) && !isNoun(word(1)) && !is(word(1), 'es ayuda trabajo casa cambio como');
    const to = governs && (isGerund(word(1)) || isConjugated) && verbOf(word(1).key);
    return to && { name: 'infinitive', at: 1, to };
  },
  // "yo tomar", "yo toma", "me levanta a las siete"
  (word) => {
    const person =
      word(0).kind === 'subject' && word(-1).kind !== 'preposition' && !is(word(-1), 'y') && PERSONS[word(0).key];
    let at = 1;
    while (isKind(word(at), 'object', 'negation') || is(word(at), 'siempre también normalmente')) at++;
    const verb = word(at);
    if (!person || word(-1).kind === 'light' || isFormOf(verb, 'gustar encantar') || isNoun(verb) || is(verb, 'hay'))
      return false;
    const isWrong = isInfinitiveForm(verb)
      ? word(-1).kind === 'none'
      : isPresent(verb) && personOf(verb.key) !== person;
    const to = isWrong && presentOf(verbOf(verb.key) ?? '', person);
    return to && { name: 'person', at, to };
  },
  // "me levantar"
  (word) => {
    const person = word(0).kind === 'object' && PERSONS[word(0).key];
    const to =
      person &&
      !isKind(word(-1), 'light', 'preposition') &&
      isInfinitiveForm(word(1)) &&
      presentOf(verbOf(word(1).key) ?? '', isFormOf(word(1), 'gustar encantar') ? 3 : person);
    return to && { name: 'person', at: 1, to };
  },
  // "estoy de Londres", "está médica", "soy en casa", "soy treinta años"
  (word) => {
    const next = word(is(word(1), 'un una muy') ? 2 : 1);
    if (
      isFormOf(word(0), 'estar') &&
      ((is(word(1), 'de') && word(2).kind === 'name') ||
        (isIn(next, 'job', 'origin') && (next === word(1) || word(-1).kind !== 'question')))
    ) {
      const to = inPlaceOf(word(0), 'ser');
      return to && { name: 'ser', to };
    }
    if (is(word(0), 'soy eres somos') && is(word(1), 'en bien cansado cansada'))
      return { name: 'estar', to: inPlaceOf(word(0), 'estar') ?? '' };
    const isAge = word(1).kind === 'number' && [2, 4].some((at) => is(word(at), 'años'));
    return is(word(0), 'soy estoy eres estás') && isAge && { name: 'tener', to: inPlaceOf(word(0), 'tener') ?? '' };
  },
  // "es una médica"
  (word) =>
    isFormOf(word(0), 'ser') &&
    is(word(1), 'un una') &&
    isIn(word(2), 'job') &&
    word(3).kind === 'none' && { name: 'extra', at: 1, to: '' },
  // "dos hermano"
  (word) => {
    const counts = word(0).kind === 'number' && !word(0).meanings.includes('=uno') && !is(word(-1), 'las el');
    const to =
      counts &&
      isNoun(word(1)) &&
      !isNoun(word(2)) &&
      !isPlural(word(1)) &&
      !is(word(1), 'mañana') &&
      spanish.formsOf(word(1).key, 'noun').find((form) => form !== word(1).key && form.endsWith('s'));
    return to && { name: 'plural', at: 1, to };
  },
  // "un tostada"
  (word) => {
    const forms = [...DETERMINERS, HOW_MANY].find((row) => row.includes(is(word(0), 'uno') ? 'un' : word(0).key));
    const feminine = isFeminine(word(1));
    if (
      !forms ||
      feminine === undefined ||
      is(word(0), 'mucho') ||
      (is(word(0), 'la los las esta cuánto') && verbOf(word(1).key)) ||
      isAdjective(word(1))
    )
      return false;
    const to = forms[(isPlural(word(1)) ? 2 : 0) + Number(feminine)];
    return to && to !== word(0).key && { name: 'agreement', to };
  },
  // "una roja camiseta", "una camiseta rojo"
  (word) => {
    if (isIn(word(0), 'colour') && isIn(word(1), 'clothes', 'transport'))
      return { name: 'order', count: 2, to: `${word(1).text} ${word(0).text}` };
    const isOwn =
      isNoun(word(0)) && isKind(word(-1), 'article', 'determiner', 'number') && word(-2).kind !== 'preposition';
    const linked = isFormOf(word(1), 'ser estar') ? 2 : 1;
    const at = linked + (is(word(linked), 'muy') ? 1 : 0);
    const to =
      isOwn &&
      word(at).kind === 'content' &&
      isAdjective(word(at)) &&
      !isNoun(word(at + 1)) &&
      !(linked === 1 && word(at + 1).kind === 'article') &&
      agreeing(word(at), word(0));
    return to && to !== word(at).key && { name: 'agreement', at, to };
  },
  // "en las siete", "a la siete", "a siete", "las siete y medio"
  (word) => {
    if (is(word(0), 'en') && is(word(1), 'las') && isHour(word, 2)) return { name: 'preposition', to: 'a' };
    if (is(word(0), 'y') && is(word(1), 'medio') && is(word(-2), 'la las'))
      return { name: 'agreement', at: 1, to: 'media' };
    return (
      is(word(0), 'a') &&
      is(word(1), 'la los el') &&
      isHour(word, 2) &&
      !word(2).meanings.includes('=uno') &&
      !(is(word(1), 'los') && is(word(2), 'dos tres')) && { name: 'agreement', at: 1, to: 'las' }
    );
  },
  // "en sábado", "en el sábado"
  (word) =>
    is(word(0), 'en') &&
    (isIn(word(1), 'day')
      ? { name: 'word', to: 'el' }
      : is(word(1), 'el') && isIn(word(2), 'day') && { name: 'extra', to: '' }),
  // "vamos en la playa", "vivo a Londres"
  (word) => {
    if (isFormOf(word(0), 'ir') && is(word(1), 'en') && word(2).kind === 'article' && isIn(word(3), 'place'))
      return { name: 'preposition', at: 1, to: 'a' };
    if (isFormOf(word(0), 'ir') && word(1).kind === 'article' && isIn(word(2), 'place'))
      return { name: 'missing', at: 1, count: 0, to: 'a' };
    return (
      isFormOf(word(0), 'vivir') &&
      is(word(1), 'a') &&
      word(2).kind === 'name' && { name: 'preposition', at: 1, to: 'en' }
    );
  },
  // "busco por", "quiero a comer", "tengo limpiar"
  (word) => {
    if (isFormOf(word(0), 'buscar') && is(word(1), 'por para') && is(word(2), 'un una unos unas'))
      return { name: 'extra', at: 1, to: '' };
    if (
      isFormOf(word(0), 'querer poder necesitar preferir gustar') &&
      is(word(1), 'a de') &&
      isInfinitiveForm(word(2)) &&
      !is(word(0), 'gusto')
    )
      return { name: 'extra', at: 1, to: '' };
    return isFormOf(word(0), 'tener') && isInfinitiveForm(word(1)) && { name: 'missing', at: 1, count: 0, to: 'que' };
  },
  // "puedo me probar"
  (word) =>
    isFormOf(word(0), 'poder querer necesitar') &&
    is(word(1), 'me te se nos') &&
    isInfinitiveForm(word(2)) && { name: 'order', count: 2, to: `${word(1).text} ${word(0).text}` },
  // "gracias para"
  (word) =>
    is(word(0), 'para') && (is(word(-1), 'gracias') || is(word(1), 'favor')) && { name: 'preposition', to: 'por' },
  // "mucho sucio"
  (word) =>
    isFormOf(word(0), 'ser estar') &&
    is(word(1), 'mucho mucha') &&
    (isAdjective(word(2)) || is(word(2), 'bien lejos cerca')) && { name: 'word', at: 1, to: 'muy' },
];
