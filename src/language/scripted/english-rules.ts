import { ALWAYS_COUNTED, UNCOUNTABLE } from '../checker/english/words.ts';
import { english } from '../inflection/english.ts';
import { IRREGULAR_VERBS } from '../inflection/english-tables.ts';
import { englishClasses } from '../lexicon/word-lists.ts';
import {
  hasClass,
  isBe,
  isDo,
  isEnglishWord,
  isGerund,
  isModal,
  isPast,
  isPlainVerb,
  isPlural,
  mostlyIs,
  regularised,
  rootOf,
} from './english.ts';
import { type Around, is, isFormOf, isIn, isKind, type LineRule, type Word } from './usage.ts';
import { COUNTED_SETS } from './word-sets.ts';

export function pastOf(verb: string): string | undefined {
  const irregular = IRREGULAR_VERBS.get(verb);
  if (irregular) return irregular.find((form) => !form.endsWith('s')) ?? verb;
  return english.formsOf(verb, 'verb').find((form) => form.endsWith('ed') && isEnglishWord(form));
}

/** Nouns that stand without an article after these prepositions, and after no other of place. */
const FIXED_PREPOSITIONS: [nouns: string, prepositions: string][] = [
  ['home', 'at'],
  ['night noon midnight', 'at by'],
  ['cash', 'in by'],
  ['foot', 'on'],
  ['bus train car taxi plane bike card', 'by'],
];

const pluralOf = (noun: string): string | undefined => english.formsOf(noun, 'noun').findLast(isEnglishWord);
const opens = (word: Around, at = 0): boolean =>
  word(at - 1).kind === 'none' || (isKind(word(at - 1), 'conjunction', 'filler') && opens(word, at - 1));
const endsPhrase = (word: Word): boolean => !isKind(word, 'content', 'name') || is(word, 'ago off');
const isCounted = (word: Word): boolean =>
  rootOf(word) === word.key &&
  (ALWAYS_COUNTED.has(word.key) || (isIn(word, ...COUNTED_SETS) && !isIn(word, 'food', 'drink')));
const isVerbForm = (word: Word): boolean =>
  isKind(word, 'content', 'light', 'auxiliary') && (isPast(word) || hasClass(word, 'VB', 'VBP', 'VBZ'));

/** How many words a question's opening has: "where", "what time", "how many times a day". 0 if there is none. */
function questionOpening(word: Around): number {
  if (word(0).kind !== 'question' || !opens(word) || is(word(0), 'who')) return 0;
  if (is(word(0), 'how') && is(word(1), 'many')) return is(word(3), 'a per') ? 5 : 3;
  if (is(word(0), 'how')) return is(word(1), 'much often long old far') ? 2 : 1;
  return is(word(0), 'what which') && word(1).kind === 'content' && mostlyIs(word(1), 'NN') ? 2 : 1;
}

/** The place after the subject that starts at `at`, or 0 if none does. */
function afterSubject(word: Around, at: number): number {
  if (isKind(word(at), 'subject', 'name')) return at + 1;
  const noun = at + (is(word(at + 1), 'next last') || isIn(word(at + 1), 'colour') ? 2 : 1);
  return isKind(word(at), 'article', 'determiner') && (word(noun).kind === 'content' || is(word(noun), 'one'))
    ? noun + 1
    : 0;
}

export const wordsBetween = (word: Around, from: number, to: number): string =>
  Array.from({ length: to - from }, (_, step) => word(from + step).text).join(' ');

function speaksOfThePast(word: Around): boolean {
  const clause = Array.from({ length: 16 }, (_, step) => word(step - 4));
  return clause.some(
    (each, at) =>
      is(each, 'yesterday ago') ||
      (is(each, 'last') && clause[at + 1] && isIn(clause[at + 1] as Word, 'period', 'day')),
  );
}

/** What beginners get wrong in short lines. The checker leaves these alone, since in long sentences they are less sure. */
export const ENGLISH_RULES: LineRule[] = [
  // "I buyed"
  (word) => {
    const verb = regularised(word(0).key);
    const to = verb && pastOf(verb);
    return to && { name: 'irregular', to };
  },
  // "do I will"
  (word) =>
    isDo(word(0)) &&
    word(1).kind === 'subject' &&
    isModal(word(2)) &&
    word(0).isAsked && { name: 'question-order', count: 3, to: `${word(2).text} ${word(1).text}` },
  // "Yesterday I have booked"
  (word) => {
    const isPerfect =
      is(word(0), 'have has') && word(-1).kind === 'subject' && word(1).kind === 'content' && isPast(word(1));
    const isSince = [2, 3, 4, 5, 6].some((at) => is(word(at), 'since for'));
    const to = isPerfect && !isSince && speaksOfThePast(word) && pastOf(rootOf(word(1)));
    return to && { name: 'past', count: 2, to };
  },
  // "Can you to bring", "did you found", "should I taking"
  (word) => {
    if (!isModal(word(0)) && !isDo(word(0))) return false;
    const subjectEnd = word(0).isAsked || word(1).kind === 'subject' ? afterSubject(word, 1) : 0;
    const isInverted =
      subjectEnd > 0 && word(-1).kind !== 'subject' && !is(word(-1), 'to') && (subjectEnd === 2 || !is(word(0), 'do'));
    if (isDo(word(0)) && !isInverted && !is(word(1), 'not')) return false;
    const at = isInverted ? subjectEnd : is(word(1), 'not') ? 2 : 1;
    if (is(word(at), 'to') && isPlainVerb(word(at + 1))) return { name: 'extra', at, to: '' };
    const isInflected = !isPlainVerb(word(at)) && (isVerbForm(word(at)) || isGerund(word(at))) && !isModal(word(at));
    return (
      isInflected && (isInverted || word(-1).kind === 'subject') && { name: 'infinitive', at, to: rootOf(word(at)) }
    );
  },
  // "Where we can hide it?", "How much it costs?"
  (word) => {
    const at = questionOpening(word);
    const end = at && afterSubject(word, at);
    const verb = word(end);
    if (!end || !verb.isAsked || (!isVerbForm(verb) && !isModal(verb))) return false;
    const [subject, count] = [wordsBetween(word, at, end), end - at + 1];
    if (isDo(verb) && is(word(end + 1), 'not'))
      return { name: 'question-order', at, count: count + 1, to: `${verb.text}n't ${subject}` };
    if (isModal(verb) || isBe(verb)) return { name: 'question-order', at, count, to: `${verb.text} ${subject}` };
    const isThird = !is(word(at), 'i you we they') && !isPlural(word(end - 1));
    const auxiliary = isPast(verb) || speaksOfThePast(word) ? 'did' : isThird ? 'does' : 'do';
    return { name: 'question-do', at, count, to: `${auxiliary} ${subject} ${rootOf(verb)}` };
  },
  // "When leaves the train?"
  (word) => {
    const at = questionOpening(word);
    const isBareNoun = word(at + 1).kind === 'content' && mostlyIs(word(at + 1), 'NN') && word(at + 2).kind === 'none';
    const end = at && (isBareNoun ? at + 2 : afterSubject(word, at + 1));
    const verb = word(at);
    const mayBeSubject = is(word(0), 'what which') && !is(word(1), 'time');
    if (!end || mayBeSubject || verb.kind !== 'content' || !verb.isAsked || !hasClass(verb, 'VBZ', 'VBD')) return false;
    const to = `${verb.key.endsWith('s') || verb.key === rootOf(verb) ? 'does' : 'did'} ${wordsBetween(word, at + 1, end)} ${rootOf(verb)}`;
    return { name: 'question-do', at, count: end - at, to };
  },
  // "We don't have no candles"
  (word) =>
    is(word(0), 'not') &&
    isVerbForm(word(1)) &&
    is(word(2), 'no nothing') && { name: 'word', at: 2, to: is(word(2), 'no') ? 'any' : 'anything' },
  // "a seat of window"
  (word, model) => {
    const isCompound = model.some((each, at) => each.key === word(2).key && model[at + 1]?.key === word(0).key);
    return (
      word(0).kind === 'content' &&
      is(word(1), 'of') &&
      isCompound && { name: 'order', count: 3, to: `${word(2).text} ${word(0).text}` }
    );
  },
  // "Yesterday I go"
  (word, model) => {
    const verb = word(1);
    if (!isKind(word(0), 'subject', 'name') || !opens(word) || verb.isAsked || isPast(verb) || !isVerbForm(verb))
      return false;
    if (verb.kind !== 'content' || is(verb, 'hope know mean guess remember')) return false;
    const isToldInThePast = model.some(
      (each, at) =>
        isPast(each) &&
        each.kind === 'content' &&
        isKind(model[at - 1] ?? each, 'subject', 'name') &&
        rootOf(each) === rootOf(verb),
    );
    const to = (speaksOfThePast(word) || isToldInThePast) && pastOf(rootOf(verb));
    return to && to !== verb.key && { name: 'past', at: 1, to };
  },
  // "I live here since January"
  (word) => {
    const isSince = [2, 3, 4, 5, 6].some(
      (at) => is(word(at), 'since') && (isIn(word(at + 1), 'month', 'day') || word(at + 1).kind === 'number'),
    );
    if (!is(word(0), 'i we you they') || !opens(word) || !isSince) return false;
    if (is(word(1), 'am are')) return { name: 'tense', at: 1, to: 'have been' };
    const past = word(1).kind === 'content' && isPlainVerb(word(1)) && pastOf(word(1).key);
    return past && /ed$/.test(past) && { name: 'tense', at: 1, to: `have ${past}` };
  },
  // "I like a refund"
  (word, model) =>
    is(word(0), 'i we') &&
    is(word(1), 'like') &&
    (is(word(2), 'a an to some') || word(2).kind === 'number') &&
    model.some((each) => is(each, 'would could')) && { name: 'missing', at: 1, count: 0, to: 'would' },
  // "I want that you come"
  (word) =>
    isFormOf(word(0), 'want need') &&
    is(word(1), 'that') &&
    is(word(2), 'you someone somebody') &&
    isVerbForm(word(3)) && { name: 'infinitive', at: 1, count: 3, to: `${word(2).key} to ${rootOf(word(3))}` },
  // "I worked like a waiter"
  (word) =>
    isFormOf(word(0), 'work') &&
    is(word(1), 'like of') &&
    isIn(word(word(2).kind === 'article' ? 3 : 2), 'job') && { name: 'preposition', at: 1, to: 'as' },
  // "I going to"
  (word) =>
    word(0).kind === 'subject' &&
    opens(word) &&
    isGerund(word(1)) && {
      name: 'missing',
      at: 1,
      count: 0,
      to: is(word(0), 'i') ? 'am' : is(word(0), 'he she it') ? 'is' : 'are',
    },
  // "I am feel"
  (word, model) => {
    if (
      !is(word(0), 'am is are') ||
      word(-1).kind !== 'subject' ||
      word(1).kind === 'auxiliary' ||
      !isPlainVerb(word(1)) ||
      !mostlyIs(word(1), 'VB') ||
      hasClass(word(1), 'VBN')
    )
      return false;
    const gerund = model.find((each) => isGerund(each) && rootOf(each) === word(1).key);
    return gerund
      ? { name: 'verb-form', at: 1, to: gerund.key }
      : !is(word(0), 'is') && model.some((each) => each.key === word(1).key) && { name: 'extra', to: '' };
  },
  // "I'd like book", "going make"
  (word) =>
    (isFormOf(word(0), 'want need') ||
      is(word(0), 'going') ||
      (is(word(0), 'like') && [-1, -2].some((at) => is(word(at), 'would')))) &&
    isPlainVerb(word(1)) &&
    !is(word(1), 'help back') &&
    (mostlyIs(word(1), 'VB') || isKind(word(2), 'article', 'determiner', 'object')) && {
      name: 'missing',
      at: 1,
      count: 0,
      to: 'to',
    },
  // "going to baking"
  (word) =>
    is(word(0), 'going want like need have') &&
    is(word(1), 'to') &&
    word(2).kind === 'content' &&
    (isGerund(word(2)) || isPast(word(2))) &&
    isKind(word(3), 'article', 'determiner', 'object', 'subject') && { name: 'infinitive', at: 2, to: rootOf(word(2)) },
  // "I no have"
  (word) =>
    is(word(0), 'i you we they') &&
    opens(word) &&
    is(word(1), 'no not') &&
    isPlainVerb(word(2)) && { name: 'verb-form', at: 1, to: "don't" },
  // "Is too small"
  (word) =>
    is(word(0), 'is') &&
    word(-1).kind === 'none' &&
    !word(0).isAsked &&
    (is(word(1), 'too very') || mostlyIs(word(1), 'JJ')) && { name: 'missing', count: 0, to: 'it' },
  // "two ticket"
  (word) => {
    const counts =
      (word(0).kind === 'number' && !word(0).meanings.includes('=one') && !is(word(-1), 'a an at the')) ||
      is(word(0), 'many few');
    const isSingular =
      isCounted(word(1)) ||
      (word(1).kind === 'content' && englishClasses(word(1).key).join() === 'NN' && !UNCOUNTABLE.has(word(1).key));
    const to = counts && isSingular && endsPhrase(word(2)) && pluralOf(word(1).key);
    return to && { name: 'plural', at: 1, to };
  },
  // "luggages"
  (word) =>
    !isEnglishWord(word(0).key) &&
    UNCOUNTABLE.has(word(0).key.replace(/s$/, '')) && { name: 'singular', to: word(0).key.slice(0, -1) },
  // "in home", "on cash"
  (word) => {
    const [, to] = FIXED_PREPOSITIONS.find(([nouns]) => is(word(1), nouns)) ?? [];
    return (
      is(word(0), 'in on at by') &&
      endsPhrase(word(2)) &&
      to &&
      !is(word(0), to) && { name: 'preposition', to: to.split(' ')[0] ?? '' }
    );
  },
  // "go there for buy milk"
  (word) => {
    const isAim = !isFormOf(word(-1), 'thank sorry') && ![-1, -2, -3, -4].some((at) => isFormOf(word(at), 'thank'));
    if (!is(word(0), 'for') || !isAim) return false;
    if (is(word(1), 'to') && isPlainVerb(word(2))) return { name: 'extra', to: '' };
    return (
      isPlainVerb(word(1)) &&
      mostlyIs(word(1), 'VB') &&
      isKind(word(2), 'article', 'determiner', 'object', 'content') && { name: 'preposition', to: 'to' }
    );
  },
  // "in Saturday"
  (word) => is(word(0), 'in at') && isIn(word(1), 'day') && { name: 'preposition', to: 'on' },
  // "since three years"
  (word) =>
    is(word(0), 'since during') &&
    word(1).kind === 'number' &&
    isIn(word(2), 'period') &&
    !is(word(3), 'ago') && { name: 'preposition', to: 'for' },
  // "go at the cinema", "go to cinema"
  (word) => {
    if (!isFormOf(word(0), 'go')) return false;
    if (is(word(1), 'at in') && word(2).kind === 'article' && isIn(word(3), 'place'))
      return { name: 'preposition', at: 1, to: 'to' };
    if (is(word(1), 'the') && isIn(word(2), 'place')) return { name: 'missing', at: 1, count: 0, to: 'to' };
    return (
      is(word(1), 'to') &&
      isIn(word(2), 'place', 'job') &&
      !mostlyIs(word(2), 'VB') &&
      !is(word(2), 'cook market shop') &&
      !is(word(2), 'hospital') &&
      endsPhrase(word(3)) && { name: 'missing', at: 2, count: 0, to: 'the' }
    );
  },
  // "I was waiter"
  (word) =>
    (isBe(word(0)) || is(word(0), 'as')) &&
    isIn(word(1), 'job') &&
    isCounted(word(1)) &&
    endsPhrase(word(2)) && { name: 'missing', at: 1, count: 0, to: /^[aeiou]/.test(word(1).key) ? 'an' : 'a' },
  // "more cheap", "more cheaper"
  (word) => {
    if (!is(word(0), 'more')) return false;
    if (hasClass(word(1), 'JJR')) return { name: 'comparison', count: 2, to: word(1).key };
    const isShort = mostlyIs(word(1), 'JJ') && /^[^aeiou]*[aeiou]+[^aeiou]+e?$/.test(word(1).key);
    const to =
      isShort && english.formsOf(word(1).key, 'adjective').find((form) => englishClasses(form).includes('JJR'));
    return to && { name: 'comparison', count: 2, to };
  },
  // "too much small"
  (word) =>
    is(word(0), 'too') &&
    is(word(1), 'much') &&
    mostlyIs(word(2), 'JJ') &&
    endsPhrase(word(3)) && { name: 'extra', at: 1, to: '' },
  // "a room double"
  (word, model) =>
    mostlyIs(word(0), 'NN') &&
    word(1).kind === 'content' &&
    isKind(word(-1), 'article', 'determiner') &&
    !hasClass(word(1), 'JJR') &&
    endsPhrase(word(2)) &&
    model.some((each, at) => each.key === word(1).key && model[at + 1]?.key === word(0).key) && {
      name: 'order',
      count: 2,
      to: `${word(1).text} ${word(0).text}`,
    },
  // "a person friendly"
  (word) => {
    const count = is(word(2), 'and') ? (is(word(3), 'hard') ? 0 : 3) : 1;
    const isAdjective = (at: number): boolean =>
      word(at).kind === 'content' && mostlyIs(word(at), 'JJ') && !hasClass(word(at), 'JJR');
    const isNoun =
      word(-1).kind === 'article' && isCounted(word(0)) && !isIn(word(0), 'period') && isFormOf(word(-2), 'be');
    return (
      isNoun &&
      count > 0 &&
      isAdjective(1) &&
      isAdjective(count) &&
      word(count + 1).kind === 'none' && {
        name: 'order',
        count: count + 1,
        to: `${wordsBetween(word, 1, count + 1)} ${word(0).text}`,
      }
    );
  },
  // "a scarf red"
  (word) =>
    isKind(word(0), 'article') &&
    (isIn(word(1), 'clothes', 'transport') || is(word(1), 'one')) &&
    endsPhrase(word(3)) &&
    isIn(word(2), 'colour') && { name: 'order', at: 1, count: 2, to: `${word(2).text} ${word(1).text}` },
  // "How much times"
  (word) =>
    is(word(0), 'how') &&
    is(word(1), 'much') &&
    isPlural(word(2)) &&
    mostlyIs(word(2), 'NN') &&
    !isFormOf(word(2), 'cost') && { name: 'word', at: 1, to: 'many' },
];
