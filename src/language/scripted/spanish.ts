import { ADJECTIVES, DETERMINERS, INVARIANT_ADJECTIVES } from '../checker/spanish/words.ts';
import { conjugate, isInfinitive } from '../inflection/spanish-verbs.ts';
import { spanishVerbs } from '../lexicon/dictionary-form.ts';
import { FEMININE, MASCULINE } from '../lexicon/spanish-gender.ts';
import { commonWords } from '../lexicon/word-lists.ts';
import { spanishTense } from '../tenses/spanish.ts';
import { withoutAccents } from '../words.ts';
import { is, isIn, isKind, type Kind, kindTable, rowsOf, type Word } from './usage.ts';
import { COUNTED_SETS, WORD_SETS } from './word-sets.ts';

const KINDS = kindTable({
  article: 'el la los las un una unos unas',
  filler: `sí si hola gracias perdón perdon perdone perdona disculpe disculpa bueno pues ah oh ay uy claro perfecto genial
    estupendo ok muy más mas también tambien solo sólo ya ahora hoy aquí aqui acá allí siempre normalmente generalmente
    entonces bastante demasiado tan bien mejor quizás después primero señor señora oye oiga mira mire buenas
    porfa igualmente encantado encantada exactamente todavía casi todo mucho realmente temprano nada mismo`,
  determiner: `${DETERMINERS.flat().join(' ')} cada`,
  preposition: 'a de en con por para sobre desde hasta hacia entre durante que',
  subject: 'yo tú él ella usted nosotros nosotras vosotros ellos ellas ustedes vos mí ti esto eso',
  object: 'me te se nos os le les lo',
  conjunction: 'y e o u pero porque',
  negation: 'no nunca',
  question:
    'qué cuál cuáles dónde donde adónde cuándo cómo quién cuánto cuánta cuántos cuántas cuanto cuanta cuantos cuantas',
});

export const SPANISH_PHRASES = rowsOf(`por favor, buenos dias, buenas tardes, buenas noches, lo siento, de acuerdo,
  mucho gusto, por supuesto, muy amable, a veces, mas o menos, en punto, por cierto, que bien, de verdad, otra vez, de nada, si quieres, que tal si`);

export const SPANISH_RIVALS = rowsOf(`ser estar haber tener, saber conocer, hora tiempo, pedir preguntar, ir venir,
  llevar traer, buscar mirar, bien bueno, tarjeta carta, cuenta cuento, jugar tocar, qué cuál cómo, cómo cuánto`).map(
  (row) => row.split(' '),
);

const listedWords = (): string[] => Object.values(WORD_SETS.es ?? {}).flatMap((words) => words.split(/[\s/]+/));

let verbs: ReadonlyMap<string, string> | undefined;

/** The verb of which this is a form, also with a pronoun attached to its infinitive. */
export function verbOf(word: string): string | undefined {
  verbs ??= new Map([
    ...listedWords()
      .filter((each) => isInfinitive(each) && !/^(?:bar|suéter)$/.test(each))
      .flatMap((verb) => [verb, ...conjugate(verb)].map((form) => [form, verb] as const)),
    ...spanishVerbs('es'),
    ...[...new Set(spanishVerbs('es').values())].map((verb) => [verb, verb] as const),
    ...['ser', 'ir', 'estar', 'poder'].flatMap((verb) => conjugate(verb).map((form) => [form, verb] as const)),
  ]);
  return verbs.get(word) ?? verbs.get(withoutAccents(word).replace(/(?<=[aei]r)(?:me|te|se|nos|le)?(?:l[oa]s?)?$/, ''));
}

/** The verb whose changing stem this leaves unchanged: "prefero", "acosto". */
export function unchangedVerb(word: string): string | undefined {
  const stem = word.replace(/(?:o|[ae][sn]?)$/, '');
  if (stem === word || isSpanishWord(word)) return undefined;
  return ['ar', 'er', 'ir'].map((ending) => stem + ending).find((verb) => verbOf(verb) === verb);
}

/** What a noun or adjective has in common with its plural and its feminine. */
const stemOf = (word: string): string =>
  withoutAccents(word)
    .replace(/(?<=...)(?:(?<=es|an|or)as?|[aeo]s|(?<![eé])s|[aeo])$/, '')
    .replace(/(?<=...)es$/, '');

let everyday: ReadonlySet<string> | undefined;

export function isSpanishWord(word: string): boolean {
  everyday ??= new Set(listedWords());
  const forms = [word, word.replace(/s$/, ''), word.replace(/es$/, '')];
  return verbOf(word) !== undefined || forms.some((form) => commonWords('es').has(form) || everyday?.has(form));
}

export function spanishRoots(word: string): string[] {
  const determiner = DETERMINERS.find((forms) => forms.includes(word === 'uno' ? 'un' : word))?.[0];
  if (determiner) return [determiner];
  const kind = KINDS.get(word);
  if (kind && kind !== 'question' && !/^(?:buen|encantad)/.test(word)) return [word];
  const verb = kind ? undefined : (verbOf(word) ?? unchangedVerb(word));
  return [...(verb ? [verb] : []), word, `${stemOf(word)}-`];
}

export function spanishKind(word: string): Kind | undefined {
  const verb = verbOf(word) ?? unchangedVerb(word) ?? '';
  if (KINDS.has(word)) return KINDS.get(word);
  if (/^(?:ser|estar|haber|tener)$/.test(verb)) return 'auxiliary';
  return /^(?:querer|poder|necesitar|gustar|encantar|preferir|ir|deber|poner|dar|desear|apetecer|creer|pensar|parecer|soler)$/.test(
    verb,
  )
    ? 'light'
    : undefined;
}

export const isInfinitiveForm = (word: Word): boolean =>
  verbOf(word.key) !== undefined && /[aeií]r(?:me|te|se|nos|le)?(?:l[oa]s?)?$/.test(word.plain);
export const isGerund = (word: Word): boolean =>
  verbOf(word.key) !== undefined &&
  /(?:a|[iy]e)ndo$/.test(word.key) &&
  !is(word, 'mando entiendo atiendo enciendo recomiendo');

export function tenseOf({ key }: Word): string | undefined {
  const verb = verbOf(key);
  return verb && !/[aeií]r(?:me|te|se|nos|le)?(?:l[oa]s?)?$/.test(withoutAccents(key))
    ? spanishTense(key, verb)
    : undefined;
}

/** 1 to 3 in the singular, and 4 to 6 in the plural. */
export function personOf(form: string): number {
  if (form.endsWith('mos')) return 4;
  if (/(?:[áé]is|ís|ois|vais|steis)$/.test(form)) return 5;
  if (form.endsWith('n')) return 6;
  if (form !== 'es' && /(?:s|ste)$/.test(form)) return 2;
  return /(?:o|oy|[éí]|^he|^fui)$/.test(form) ? 1 : 3;
}

export const PERSONS: Record<string, number> = {
  yo: 1,
  me: 1,
  tú: 2,
  te: 2,
  usted: 3,
  él: 3,
  ella: 3,
  nosotros: 4,
  nos: 4,
  vosotros: 5,
  ustedes: 6,
  ellos: 6,
  ellas: 6,
};

export const isAdjective = (word: Word): boolean =>
  isIn(word, 'colour') ||
  ADJECTIVES.has(word.key.replace(/[oa]s?$/, 'o')) ||
  INVARIANT_ADJECTIVES.has(word.key.replace(/s$/, ''));

/** Of an everyday noun, where it can be told. */
export function isFeminine(word: Word): boolean | undefined {
  const forms = [word.key, word.key.replace(/s$/, ''), word.key.replace(/es$/, '')];
  if (!isIn(word, ...COUNTED_SETS) || /(?:ista|nte)s?$|^agua/.test(word.key)) return undefined;
  if (forms.some((form) => MASCULINE.has(form))) return false;
  if (forms.some((form) => FEMININE.has(form)) || /(?:as?|ión|iones)$/.test(word.key)) return true;
  return /(?:os?|é)$/.test(word.key) ? false : undefined;
}

export const isVerb = (word: Word): boolean =>
  verbOf(word.key) !== undefined && isKind(word, 'auxiliary', 'light', 'content');
/** Their subject is mostly a thing, so that "tú" and "usted" are not at stake. */
export const OF_THINGS = 'ser estar haber costar valer quedar gustar encantar llamar';

export const isFiniteInSpanish = (word: Word): boolean =>
  isVerb(word) && tenseOf(word) !== undefined && !isAdjective(word) && !isIn(word, ...COUNTED_SETS);

export function saysOtherwiseInSpanish(hers: Word[], expected: Word[]): boolean {
  const tellsOfLiking = (words: Word[]): boolean => words.some((word) => /^(?:gusta|encanta)n?$/.test(word.key));
  const speaks = (word: Word): boolean => [1, 4].includes(personOf(word.key));
  const isOfAnother = hers.some((word) => {
    const others = expected.filter((each) => isFiniteInSpanish(each) && each.roots[0] === word.roots[0]);
    return (
      isFiniteInSpanish(word) &&
      tenseOf(word) === 'present' &&
      word.kind !== 'light' &&
      others.length > 0 &&
      others.every((each) => tenseOf(each) === 'present' && speaks(each) !== speaks(word))
    );
  });
  return isOfAnother || (tellsOfLiking(hers) && !tellsOfLiking(expected));
}
