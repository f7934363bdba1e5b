import { ADJECTIVES, DETERMINERS, INVARIANT_ADJECTIVES } from '../checker/spanish/words.ts';
import { conjugate, isInfinitive } from '../inflection/spanish-verbs.ts';
import { spanishVerbs } from '../lexicon/dictionary-form.ts';
import { FEMININE, MASCULINE } from '../lexicon/spanish-gender.ts';
import { commonWords } from '../lexicon/word-lists.ts';
import { spanishTense } from '../tenses/spanish.ts';
import { withoutAccents } from '../words.ts';
import {
  type Difference,
  is,
  isFormOf,
  isIn,
  isKind,
  type Kind,
  kindTable,
  NO_WORD,
  type Ruling,
  rowsOf,
  type Word,
} from './usage.ts';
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

const isVerb = (word: Word): boolean => verbOf(word.key) !== undefined && isKind(word, 'auxiliary', 'light', 'content');
/** Their subject is mostly a thing, so that "tú" and "usted" are not at stake. */
const OF_THINGS = 'ser estar haber costar valer quedar gustar encantar llamar';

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

function ruleOnVerb({ hers, expected, before, earlier, later }: Difference): Ruling {
  if (unchangedVerb(hers.key)) return 'irregular';
  const followsNoun = isKind(earlier.at(-2) ?? NO_WORD, 'article', 'determiner');
  const isGoverned =
    (isVerb(before) && !followsNoun) || before.kind === 'preposition' || (is(before, 'y o') && isGerund(hers));
  if (isInfinitiveForm(expected)) {
    if (isInfinitiveForm(hers)) return /(?:te|se)$/.test(hers.key) && expected.key.endsWith('me') ? 'person' : 'fine';
    return isGoverned ? 'infinitive' : 'fine';
  }
  if (isGerund(expected)) return isGoverned ? 'verb-form' : 'fine';
  if (isInfinitiveForm(hers) || isGerund(hers)) return isGoverned ? 'fine' : 'person';
  const [tense, wanted] = [tenseOf(hers), tenseOf(expected)];
  if (!tense || !wanted) return 'fine';
  if (is(expected, 'hay')) return 'hay';
  if (tense !== wanted) {
    if (wanted === 'past' || wanted === 'imperfect')
      return tense === 'present' && hers.kind !== 'light' ? 'past' : 'fine';
    if (
      tense === 'subjunctive' &&
      wanted === 'present' &&
      ((personOf(expected.key) === 1 && !hers.key.endsWith('iera')) ||
        (hers.kind === 'content' && earlier.some((word) => word.key in PERSONS)))
    )
      return 'person';
    return tense === 'past' || (is(expected, 'gustaría') && is(later[0] ?? NO_WORD, 'un una')) ? 'tense' : 'fine';
  }
  const [person, right] = [personOf(hers.key), personOf(expected.key)];
  if (person === right) return 'fine';
  if (isFormOf(hers, 'gustar encantar')) return 'gustar';
  const isReflexive = before.kind === 'object' && PERSONS[before.key] === right;
  const pronoun = [...earlier, ...later].find((word) => word.kind === 'subject' && word.key in PERSONS);
  if (pronoun) return PERSONS[pronoun.key] === person ? 'fine' : 'person';
  if (isReflexive || is(before, 'se')) return 'person';
  const speaks = (each: number): boolean => each === 1 || each === 4;
  if (speaks(person) !== speaks(right)) return right === 4 || person === 4 ? 'doubt' : 'person';
  if (speaks(person) || right === 2) return 'fine';
  const hasSubject = isKind(before, 'name') || (before.kind === 'content' && !hers.isAsked);
  if (person === 2) return hasSubject || isFormOf(hers, OF_THINGS) ? 'person' : 'fine';
  return hasSubject ||
    (isFormOf(hers, OF_THINGS) &&
      [...earlier, ...later].some((word) => isKind(word, 'article', 'determiner', 'number')))
    ? 'person'
    : 'fine';
}

function ruleOnForm(difference: Difference): Ruling {
  const { hers, expected, before, after, earlier } = difference;
  if (isKind(hers, 'article', 'determiner', 'question', 'number') || isKind(expected, 'article', 'determiner'))
    return after.kind === 'none' ? 'fine' : 'agreement';
  const isCounted = isKind(before, 'article', 'determiner', 'number') || isFormOf(before, 'cuánto cuant-');
  const verb = verbOf(expected.key);
  if (
    verb &&
    hers.roots.includes(verb) &&
    !isCounted &&
    !isAdjective(hers) &&
    !(isIn(hers, ...COUNTED_SETS) && !isInfinitiveForm(expected))
  )
    return ruleOnVerb(difference);
  if (unchangedVerb(hers.key) || (isCounted && isAdjective(hers) && hers.kind !== 'content')) return 'irregular';
  if (!isSpanishWord(hers.key) && !isAdjective(hers) && !isIn(hers, 'origin', 'job')) return 'spelling';
  if (
    isCounted &&
    expected.key.endsWith('s') === hers.key.endsWith('s') &&
    (before.kind === 'number' || isFormOf(before, 'mi tu su'))
  )
    return 'fine';
  if (isCounted)
    return expected.key.endsWith('s') === hers.key.endsWith('s')
      ? 'agreement'
      : expected.key.endsWith('s')
        ? 'plural'
        : 'singular';
  // A learner may be of any gender.
  if (earlier.some((word) => is(word, 'soy estoy somos estamos')) || (before.kind === 'none' && after.kind === 'none'))
    return 'fine';
  if (
    isAdjective(hers) ||
    earlier.some((word) => isFormOf(word, 'ser estar')) ||
    is(hers, 'medio') ||
    after.kind === 'content'
  )
    return 'agreement';
  if (expected.key === `${hers.key}s` && isVerb(before) && !is(hers, 'fruta pescado queso café té')) return 'plural';
  return isIn(hers, 'origin') ? 'word' : 'fine';
}

function ruleOnSwap({ hers, expected, before, after, later }: Difference): Ruling {
  const both = (words: string): boolean => is(hers, words) && is(expected, words);
  if (hers.kind === 'auxiliary' && expected.kind === 'auxiliary') {
    if (isFormOf(hers, 'tener haber') && isFormOf(expected, 'tener haber')) return 'fine';
    const isEither = later.some((word) => /^(?:bonit|buen|ric|car[oa]|barat|grande|perfect|guap|lind)/.test(word.key));
    if (isEither && isFormOf(hers, 'ser estar') && isFormOf(expected, 'ser estar')) return 'fine';
    if (isFormOf(expected, 'ser')) return isFormOf(hers, 'estar') ? 'ser' : 'doubt';
    if (isFormOf(expected, 'tener')) return later.some((word) => is(word, 'años hambre sed que')) ? 'tener' : 'doubt';
    return isFormOf(expected, 'estar') ? (isFormOf(hers, 'tener') ? 'doubt' : 'estar') : 'hay';
  }
  if (hers.kind === 'preposition' && expected.kind === 'preposition') {
    const isEither =
      (both('por en a de') && later.slice(0, 2).some((word) => isFormOf(word, 'mañan- tard- noch-'))) ||
      (both('de con') && isIn(after, 'food', 'drink') && !is(after, 'leche')) ||
      is(hers, 'sobre hacia hasta desde entre') ||
      (is(hers, 'para con') && is(expected, 'en de') && isKind(after, 'article', 'determiner', 'name'));
    return isEither ? 'fine' : 'preposition';
  }
  if (hers.kind === 'preposition' || expected.kind === 'preposition')
    return isIn(after, 'day') && is(hers, 'en') ? 'word' : 'fine';
  if (isKind(hers, 'article', 'determiner') && isKind(expected, 'article', 'determiner'))
    return is(before, 'hay') && isFormOf(hers, 'el') ? 'word' : 'fine';
  if (isKind(hers, 'subject', 'object', 'determiner')) {
    if (expected.kind === 'object' && hers.kind !== 'object')
      return isFormOf(after, 'gustar encantar') ? 'gustar' : is(hers, 'mi mí') ? 'word' : 'missing';
    if (both('yo mí') || both('tú ti')) return 'word';
    if (hers.kind !== 'object' || expected.kind !== 'object') return 'fine';
    const isReflexive = PERSONS[expected.key] === personOf(after.key) || is(expected, 'se');
    return isReflexive ? 'person' : both('me nos') || both('te le les os') ? 'fine' : 'doubt';
  }
  if (hers.kind === 'question')
    return is(hers, 'qué') && isFormOf(after, 'costar valer')
      ? 'fine'
      : is(hers, 'qué cuál cómo') && !is(expected, 'dónde cuándo')
        ? 'word'
        : 'doubt';
  return hers.kind === 'content' ? 'word' : 'fine';
}

function ruleOnMissing({ expected, before, after, earlier }: Difference): Ruling {
  const opens = earlier.every((word) => isKind(word, 'filler', 'conjunction'));
  switch (expected.kind) {
    case 'preposition':
      return opens && after.kind !== 'question' ? 'fine' : 'missing';
    case 'article':
      if (opens || after.kind === 'none') return 'fine';
      if (isFormOf(expected, 'un')) return is(after, 'poco') || isIn(after, 'relative', 'period') ? 'missing' : 'fine';
      return is(before, 'con sin') ||
        (isIn(after, 'drink', 'food') && !isFormOf(before, 'costar valer gustar encantar'))
        ? 'fine'
        : 'missing';
    case 'object':
      if (isFormOf(after, 'gustar encantar')) return 'gustar';
      return after.kind === 'content' && (PERSONS[expected.key] === personOf(after.key) || is(expected, 'se'))
        ? 'missing'
        : 'fine';
    case 'auxiliary':
      if (is(after, 'que')) return 'missing';
      return opens || before.kind === 'subject' || after.kind === 'none' || is(before, 'tal') ? 'fine' : 'missing';
    default:
      return 'fine';
  }
}

function ruleOnExtra({ hers, before, after, later }: Difference): Ruling {
  switch (hers.kind) {
    case 'preposition':
      if (is(hers, 'en') && later.slice(0, 2).some((word) => isIn(word, 'day'))) return 'extra';
      if (
        before.kind === 'none' ||
        after.kind === 'filler' ||
        is(after, 'mí') ||
        (is(hers, 'a') && (after.kind === 'name' || after.kind === 'determiner'))
      )
        return 'fine';
      return isVerb(before)
        ? 'extra'
        : is(hers, 'de que') && before.kind !== 'number' && before.kind !== 'filler'
          ? 'fine'
          : 'doubt';
    case 'article':
      return isKind(after, 'determiner', 'name') || (isIn(after, 'origin') && isFormOf(before, 'hablar ser'))
        ? 'extra'
        : 'fine';
    case 'object':
      return PERSONS[hers.key] === personOf(after.key) &&
        isFormOf(after, 'vivir ser tener preferir entender trabajar estudiar necesitar hablar')
        ? 'extra'
        : 'fine';
    case 'auxiliary':
      return [before, after].some(
        (word) => isVerb(word) && tenseOf(word) === 'present' && !isAdjective(word) && !isIn(word, ...COUNTED_SETS),
      )
        ? 'extra'
        : 'fine';
    default:
      return 'fine';
  }
}

function ruleOnMoved({ hers, passed, earlier, later }: Difference): Ruling {
  const all = [hers, ...passed];
  if (all.some((word) => word.kind === 'conjunction')) return 'fine';
  if (hers.kind === 'preposition' && later.length === 0) return 'order';
  if (
    passed.length === 1 &&
    all.some(
      (word) =>
        isKind(word, 'negation', 'object', 'article', 'determiner', 'number', 'preposition') || is(word, 'más muy'),
    )
  )
    return 'order';
  if (passed.length === 1 && all.some(isAdjective) && all.every((word) => word.kind === 'content')) return 'order';
  return earlier.some((word) => word.kind === 'question') &&
    isVerb(hers) &&
    passed.every((word) => word.start < hers.start && word.kind !== 'subject')
    ? 'question-order'
    : 'fine';
}

const RULINGS = { form: ruleOnForm, swap: ruleOnSwap, missing: ruleOnMissing, extra: ruleOnExtra, moved: ruleOnMoved };

export const ruleOnSpanish = (difference: Difference): Ruling => RULINGS[difference.type](difference);
