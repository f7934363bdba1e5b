import {
  isAdjective,
  isGerund,
  isInfinitiveForm,
  isSpanishWord,
  isVerb,
  OF_THINGS,
  PERSONS,
  personOf,
  tenseOf,
  unchangedVerb,
  verbOf,
} from './spanish.ts';
import { type Difference, is, isFormOf, isIn, isKind, NO_WORD, type Ruling } from './usage.ts';
import { COUNTED_SETS } from './word-sets.ts';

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
