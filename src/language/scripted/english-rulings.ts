// Which differences between her English line and the script's are faults.
import { UNCOUNTABLE } from '../checker/english/words.ts';
import {
  hasClass,
  headOf,
  isBe,
  isDo,
  isEmbedded,
  isEnglishWord,
  isGerund,
  isMass,
  isModal,
  isPast,
  isPlainVerb,
  isPlural,
  isVerb,
  mostlyIs,
  regularised,
  takes,
} from './english.ts';
import { type Difference, is, isFormOf, isIn, isKind, NO_WORD, type Ruling } from './usage.ts';

function ruleOnForm({ hers, expected, before, earlier, later }: Difference): Ruling {
  if (hers.kind === 'article') return 'word';
  if (regularised(hers.key)) return 'irregular';
  if (hasClass(expected, 'JJR') && hasClass(hers, 'JJS')) return is(before, 'the') ? 'fine' : 'comparison';
  if (hasClass(expected, 'JJR') || hasClass(hers, 'JJR')) return is(before, 'more less') ? 'fine' : 'doubt';
  if (hers.kind === 'determiner')
    return is(hers, 'other') && isKind(before, 'article', 'determiner') ? 'fine' : 'agreement';
  const isNoun =
    isKind(before, 'article', 'determiner', 'number') ||
    (mostlyIs(expected, 'NN') && !isKind(before, 'subject', 'auxiliary') && !is(before, 'to') && !isGerund(hers));
  if (isNoun || (mostlyIs(expected, 'JJ') && isPlural(hers))) {
    if (isGerund(hers) || isGerund(expected)) return 'fine';
    if (!isEnglishWord(hers.key) || UNCOUNTABLE.has(expected.key) || mostlyIs(expected, 'JJ')) return 'singular';
    const counter = earlier.findLast((word) => word.kind !== 'content');
    if (isPlural(expected))
      return counter && is(counter, 'the my your our his her their') && !earlier.some((word) => is(word, 'are were'))
        ? 'fine'
        : 'plural';
    return is(later[0] ?? NO_WORD, 'is') || (counter && is(counter, 'a an one this that another every each by'))
      ? 'singular'
      : 'fine';
  }
  if (isEmbedded(earlier)) return 'fine';
  const auxiliary = earlier.findLast((word) => word.kind === 'auxiliary' || is(word, 'to'));
  if (auxiliary) {
    if (takes(auxiliary, hers)) return 'fine';
    return takes(auxiliary, expected) && isPlainVerb(expected) ? 'infinitive' : 'verb-form';
  }
  if (isPast(expected) && !isPast(hers)) return 'past';
  // "I wanted" is polite, and "it was too small" is as true as "it is".
  if (isPast(hers) && !isPast(expected))
    return hers.kind === 'light' || (isBe(hers) && !later.some(isGerund)) ? 'fine' : 'tense';
  return isGerund(hers) || isPast(hers) ? 'verb-form' : 'person';
}

const CONFUSED_PREPOSITIONS = 'in on at to for of from by with since during until';

function ruleOnSwap({ hers, expected, before, after, earlier, later }: Difference): Ruling {
  if (expected.kind === 'content' || isFormOf(hers, 'much many')) return 'word';
  const both = (words: string): boolean => is(hers, words) && is(expected, words);
  if (hers.kind === 'preposition' && expected.kind === 'preposition') {
    const isEither =
      (is(hers, 'for') &&
        is(expected, 'on at') &&
        earlier.some((word) => mostlyIs(word, 'NN') && word.kind === 'content')) ||
      (both('in at') && isKind(after, 'article', 'determiner')) ||
      later.some((word) => is(word, 'weekend'));
    return both(CONFUSED_PREPOSITIONS) && !isEither ? 'preposition' : 'fine';
  }
  if (isKind(hers, 'preposition') || isKind(expected, 'preposition'))
    return is(expected, 'on by') && is(hers, 'the') ? 'preposition' : 'fine';
  if (isKind(hers, 'article', 'determiner')) return is(expected, 'your') && is(hers, 'his her their') ? 'word' : 'fine';
  if (expected.kind === 'determiner') return 'word';
  if (isKind(hers, 'subject', 'object')) {
    if (both('i we') || both('me us') || both('it them') || both('it they') || both('him it') || both('it there'))
      return 'fine';
    return both('i me') || both('he him') || both('they them') || both('we us') ? 'word' : 'doubt';
  }
  if (hers.kind === 'question') return both('what which') ? 'fine' : both('what how') ? 'word' : 'doubt';
  if (hers.kind === 'auxiliary' && expected.kind === 'auxiliary') {
    const end = later.findIndex((word) => word.kind === 'conjunction');
    const verb = later
      .slice(0, end < 0 ? undefined : end)
      .find((word, at) => isVerb(word) && !isKind(later[at - 1] ?? hers, 'article', 'determiner'));
    if (verb && isBe(hers) && mostlyIs(verb, 'JJ')) return 'fine';
    if (verb && takes(hers, verb)) return is(expected, 'would') && isDo(hers) && is(verb, 'like') ? 'word' : 'fine';
    return verb
      ? takes(expected, verb)
        ? 'word'
        : 'fine'
      : isBe(hers) && before.kind === 'subject'
        ? 'word'
        : 'doubt';
  }
  return hers.kind === 'content' || is(hers, 'do much before') ? 'word' : 'fine';
}

function ruleOnMissing({ expected, before, after, earlier, later }: Difference): Ruling {
  const opens = earlier.every((word) => isKind(word, 'filler', 'conjunction'));
  switch (expected.kind) {
    case 'article':
    case 'determiner': {
      const head = headOf(later.filter((word) => !is(word, 'next')));
      const isParticular = is(expected, 'the') && head !== undefined && isIn(head, 'food');
      if (!head || after.kind === 'number' || isPlural(head) || (isMass(head) && !isParticular)) return 'fine';
      return opens && !later.some((word) => word.kind === 'auxiliary') ? 'fine' : 'missing';
    }
    case 'preposition':
      return opens || is(after, 'home') || (is(expected, 'on') && isIn(after, 'day')) ? 'fine' : 'missing';
    case 'subject':
      if (
        (is(before, 'here') && later.length > 1) ||
        is(before, 'and') ||
        earlier.some((word) => word.kind === 'subject')
      )
        return 'fine';
      return [before, later.find((word) => word.kind !== 'filler') ?? after].some(
        (word) => isVerb(word) || isModal(word),
      ) && !(is(before, 'but') && isPast(after))
        ? 'missing'
        : 'fine';
    case 'object':
      return isFormOf(before, 'help') ? 'fine' : 'missing';
    case 'auxiliary': {
      if (earlier.some((word) => word.kind === 'auxiliary'))
        return isBe(expected) ||
          (![before, ...later].some(
            (word) => isVerb(word) && word.kind !== 'auxiliary' && !mostlyIs(word, 'NN') && !mostlyIs(word, 'JJ'),
          ) &&
            !isModal(expected) &&
            !isEmbedded(earlier) &&
            later.every((word) => word.kind !== 'auxiliary'))
          ? 'missing'
          : 'fine';
      if (is(before, 'if')) return 'fine';
      const clause = [...earlier, ...later];
      if (isDo(expected))
        return clause.some((word) => word.kind === 'auxiliary' && !isFormOf(word, 'have do'))
          ? 'fine'
          : after.kind === 'negation'
            ? 'missing'
            : 'question-do';
      if (isFormOf(expected, 'have') && isPast(after))
        return later.some((word) => is(word, 'since')) ? 'missing' : 'fine';
      if (isModal(expected)) return is(expected, 'will would') || after.isAsked ? 'missing' : 'doubt';
      return opens && !isKind(after, 'subject') && !is(before, 'here') ? 'fine' : 'missing';
    }
    default:
      return 'fine';
  }
}

function ruleOnExtra({ hers, before, after, earlier, later }: Difference): Ruling {
  switch (hers.kind) {
    case 'preposition': {
      const isUsual =
        (is(hers, 'on for') && isIn(after, 'day')) ||
        (is(hers, 'for') && after.kind === 'filler') ||
        (is(hers, 'at for') && isKind(after, 'number', 'question')) ||
        (is(hers, 'with') && isFormOf(before, 'meet speak talk'));
      if (isUsual || !is(hers, CONFUSED_PREPOSITIONS) || before.kind === 'none') return 'fine';
      return after.kind === 'none' ? 'doubt' : 'extra';
    }
    case 'article': {
      if (isKind(after, 'name', 'determiner', 'article') || isIn(after, 'day', 'month') || is(after, 'last next'))
        return 'extra';
      const head = headOf(later);
      if (is(hers, 'the')) return is(before, 'by') ? 'extra' : 'fine';
      return !head || isPlural(head) || UNCOUNTABLE.has(head.key) || is(before, 'by') ? 'extra' : 'fine';
    }
    case 'auxiliary': {
      const isDated = later.some((word) => is(word, 'ago yesterday last'));
      if (isFormOf(hers, 'have') && isPast(after)) return isDated ? 'extra' : 'fine';
      if (before.kind === 'auxiliary' || after.kind === 'auxiliary')
        return takes(hers, after) || takes(before, hers) ? 'fine' : 'extra';
      if (isDo(hers) && isPast(after)) return 'extra';
      if (isDo(hers) && after.kind === 'subject' && later[1] && isModal(later[1])) return 'extra';
      return isVerb(after) && !takes(hers, after) && !isModal(hers) && !isDo(hers) ? 'extra' : 'fine';
    }
    case 'subject':
      if (
        is(hers, 'it') &&
        [before, after].some(isBe) &&
        later.some((word) => isKind(word, 'article', 'determiner', 'content')) &&
        earlier.some((word) => word.kind === 'question')
      )
        return 'extra';
      return isKind(before, 'content', 'number') && isVerb(after) && !earlier.some((word) => word.kind === 'auxiliary')
        ? 'extra'
        : 'fine';
    case 'object':
      return isFormOf(before, 'feel meet') ? 'extra' : 'fine';
    default:
      return 'fine';
  }
}

function ruleOnMoved({ hers, passed, earlier }: Difference): Ruling {
  const all = [hers, ...passed];
  if (
    passed.length === 1 &&
    all.some((word) => is(word, 'great perfect next last')) &&
    all.some((word) => mostlyIs(word, 'NN'))
  )
    return 'order';
  if (all.some((word) => word.kind === 'conjunction') || isKind(hers, 'filler', 'name')) return 'fine';
  if (all.some((word) => word.kind === 'auxiliary')) {
    if (isEmbedded(earlier)) return 'fine';
    const comesFirst = hers.kind === 'auxiliary' && passed.every((word) => word.start > hers.start);
    if (comesFirst && passed.every((word) => word.kind === 'subject')) return hers.isAsked ? 'fine' : 'order';
    if (hers.kind === 'subject' && passed.every((word) => word.start < hers.start))
      return hers.isAsked && passed.length === 1 ? 'fine' : 'order';
    return hers.isAsked || earlier.some((word) => word.kind === 'question') ? 'question-order' : 'doubt';
  }
  return isIn(hers, 'day') || isPast(hers) || hers.kind === 'preposition' ? 'fine' : 'order';
}

const RULINGS = { form: ruleOnForm, swap: ruleOnSwap, missing: ruleOnMissing, extra: ruleOnExtra, moved: ruleOnMoved };

export const ruleOnEnglish = (difference: Difference): Ruling => RULINGS[difference.type](difference);
