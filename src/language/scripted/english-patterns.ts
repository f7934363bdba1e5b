import { UNCOUNTABLE } from '../checker/english/words.ts';
import { english } from '../inflection/english.ts';
import { englishClasses } from '../lexicon/word-lists.ts';
import { hasClass, isBe, isDo, isGerund, isModal, isPast, isPlainVerb, isPlural, mostlyIs, rootOf } from './english.ts';
import { pastOf, wordsBetween } from './english-rules.ts';
import type { Fix } from './faults.ts';
import { type Around, is, isFormOf, isIn, isKind, type Pattern, skip, type Word } from './usage.ts';

const POSSESSIVES = 'my your his its our their';
/** Nouns that have a plural, and yet often stand without an article. */
const BARE_NOUNS = `home work school bed class college church town hospital breakfast lunch dinner time fun rest help
  course noon night midnight cash credit size stock sale holiday vacation business experience pain exercise thanks care
  change practice sleep trouble service television tv room total foot hand line order case life love sport`.replace(
  /\s+/g,
  ' ',
);

const isOpenClass = (word: Word): boolean => isKind(word, 'content', 'light');
const isNoun = (word: Word): boolean => word.kind === 'content' && mostlyIs(word, 'NN') && !isIndefinite(word);
const isIndefinite = ({ key }: Word): boolean => /^(?:some|any|every|no)(?:one|body|thing|where)$|^one$/.test(key);
const isAdjective = (word: Word): boolean => (isOpenClass(word) && mostlyIs(word, 'JJ')) || is(word, 'great perfect');
const isAdverb = (word: Word): boolean =>
  (word.kind === 'filler' && !is(word, 'no think am is')) ||
  is(word, 'never') ||
  (word.kind === 'content' && mostlyIs(word, 'RB'));
const isBareVerb = (word: Word): boolean =>
  isPlainVerb(word) && (mostlyIs(word, 'VB') || is(word, 'like')) && !hasClass(word, 'VBN', 'JJ');
const isThirdPerson = (word: Word): boolean => word.kind !== 'name' && mostlyIs(word, 'VBZ');
const mayBeFinite = (word: Word): boolean =>
  word.kind === 'auxiliary' ||
  (rootOf(word) !== word.key && !isGerund(word)) ||
  hasClass(word, 'VB', 'VBP', 'VBZ', 'VBD');
const isMass = (word: Word): boolean => UNCOUNTABLE.has(word.key) || is(word, 'cash money bread');
const startsClause = (word: Around, at = 0): boolean =>
  isKind(word(at - 1), 'none', 'conjunction') || (word(at - 1).kind === 'filler' && startsClause(word, at - 1));

/** The last noun of the phrase that starts at `at`. */
function headAt(word: Around, at: number): Word | undefined {
  const start = skip(word, at, (each) => isAdjective(each) || is(each, 'very really next last'));
  const end = skip(word, start, isNoun);
  return end > start && !isKind(word(end), 'content', 'number', 'name') && !is(word(end), "'s")
    ? word(end - 1)
    : undefined;
}

const needsArticle = (noun: Word): boolean =>
  !isPlural(noun) &&
  !isGerund(noun) &&
  !isMass(noun) &&
  !is(noun, BARE_NOUNS) &&
  !isIn(noun, 'food', 'drink', 'pastime', 'day', 'month', 'period', 'origin', 'colour') &&
  english.formsOf(noun.key, 'noun').some((form) => form !== noun.key && englishClasses(form).includes('NNS'));

/** Words, by their roots, and what learners put after them though English does not. `to` takes that word's place. */
const NEVER_BEFORE: [roots: string, next: string, to?: (next: string) => string][] = [
  ['say explain suggest listen speak talk reply', 'me him us them you', (next) => `to ${next}`],
  ['listen go', 'the a my your music', (next) => `to ${next}`],
  ['wait', 'me him us them you the my your', (next) => `for ${next}`],
  ['tell ask call phone answer visit let', 'to', () => ''],
  ['feel relax', 'me myself yourself himself herself', () => ''],
  ['depend', 'of from', () => 'on'],
  ['married', 'with', () => 'to'],
  ['interested', 'for on of', () => 'in'],
  ['arrive', 'to', () => 'at'],
  ['enjoy finish suggest', 'to'],
  ['enter discuss attend', 'to about'],
  ['look', 'the my this'],
  ['make', 'homework shopping photo photos sport'],
  ['thank', 'for to'],
  ['for', 'to'],
  ['to', 'home there here shopping'],
  ['very', 'like love want better cheaper bigger'],
  ['people', 'is was has'],
];

/** The present of this verb after "he" or "it", or after "they". */
function agreeing(verb: Word, isThird: boolean, at: number): Fix | true {
  const root = rootOf(verb);
  const forms: Record<string, string[]> = { be: ['are', 'is'], have: ['have', 'has'], do: ['do', 'does'] };
  const to = (forms[root] ?? [
    root,
    english.formsOf(root, 'verb').find((form) => englishClasses(form).includes('VBZ')),
  ])[Number(isThird)];
  return to && !isPast(verb) ? { name: 'person', at, to } : true;
}

/** What English does not allow, each at the first word of the run. */
export const ENGLISH_PATTERNS: Pattern[] = [
  (word) => {
    const row = NEVER_BEFORE.find(([roots, next]) => isFormOf(word(0), roots) && is(word(1), next));
    if (!row || isKind(word(-1), 'article', 'determiner') || (is(word(1), 'to') && isPlainVerb(word(2)) && row[2]))
      return false;
    const to = row[2]?.(word(1).text);
    return to === undefined || { name: to === '' ? 'extra' : 'preposition', at: 1, to };
  },
  (word) =>
    isFormOf(word(0), 'want need') && is(word(1), 'that') && (word(2).kind === 'subject' || isIndefinite(word(2))),
  // An article or a possessive leads to a noun, which has its number.
  (word) =>
    (word(0).kind === 'article' || is(word(0), POSSESSIVES)) &&
    (isKind(word(1), 'article', 'preposition', 'subject', 'object', 'auxiliary') ||
      is(word(1), `${POSSESSIVES} this some`)),
  (word) => {
    const head = is(word(0), 'a an this every each another these those many') && headAt(word, 1);
    if (!head || is(word(1), 'few') || (is(word(0), 'this') && hasClass(head, 'VBZ'))) return false;
    if (is(word(0), 'these those many')) return !isPlural(head) && !is(head, 'people');
    return isPlural(head) || (is(word(0), 'a an') && isMass(head) && { name: 'extra', to: '' });
  },
  (word) =>
    is(word(0), 'mine yours hers ours theirs others') &&
    isNoun(word(1)) && { name: 'word', to: is(word(0), 'mine') ? 'my' : word(0).key.slice(0, -1) },
  // A noun that can be counted needs an article.
  (word) => {
    const leads =
      word(0).kind === 'preposition'
        ? !is(word(0), 'by per of to')
        : isKind(word(0), 'auxiliary', 'light') ||
          (mostlyIs(word(0), 'VB') && isKind(word(-1), 'subject', 'auxiliary', 'negation'));
    const head = leads && !isModal(word(0)) && !isDo(word(0)) && !is(word(0), 'let') && headAt(word, 1);
    return (
      !!head &&
      needsArticle(head) &&
      !(is(word(0), 'in') && is(head, 'person')) &&
      !(isNoun(word(2)) && isIn(word(1), 'food', 'drink')) &&
      !(isBe(word(0)) && (hasClass(head, 'JJ') || isAdjective(word(0))))
    );
  },
  // An adjective stands before its noun.
  (word) => {
    if (!is(word(-1), 'a an') || !isNoun(word(0)) || is(word(0), 'bit lot') || isIn(word(0), 'period')) return false;
    const at = skip(word, 1, (each) => is(each, 'very really more'));
    if (!isAdjective(word(at)) || hasClass(word(at), 'NN') || !isKind(word(at + 1), 'none', 'conjunction'))
      return false;
    const end = skip(word, at, (each) => isAdjective(each) || isGerund(each) || is(each, 'and'));
    return (
      word(end).kind !== 'none' ||
      isGerund(word(end - 1)) || { name: 'order', count: end, to: `${wordsBetween(word, 1, end)} ${word(0).text}` }
    );
  },
  // A pronoun is no possessive, and stands before the verb in "here it is".
  (word) =>
    is(word(0), 'you he she they me him') &&
    isKind(word(-1), 'auxiliary', 'preposition') &&
    isNoun(word(1)) &&
    !hasClass(word(1), 'VB', 'VBP', 'JJ') &&
    !isGerund(word(1)) &&
    isKind(word(2), 'none', 'preposition', 'filler') &&
    !isAdverb(word(1)) &&
    (!is(word(0), 'you') || { name: 'word', to: 'your' }),
  (word) =>
    is(word(0), 'here') &&
    isBe(word(1)) &&
    word(2).kind === 'subject' &&
    word(3).kind === 'none' && { name: 'order', at: 1, count: 2, to: `${word(2).text} ${word(1).text}` },
  // What hurts is the subject.
  (word) => isOpenClass(word(0)) && word(1).kind === 'object' && is(word(2), 'the') && isFormOf(word(0), 'hurt ache'),
  // An infinitive has its "to".
  (word) =>
    is(word(0), 'like') &&
    is(word(-1), 'would') &&
    isPlainVerb(word(1)) &&
    isKind(word(2), 'subject', 'object', 'article', 'determiner') && { name: 'missing', at: 1, count: 0, to: 'to' },
  (word) =>
    is(word(0), 'possible able easy difficult') &&
    (isBareVerb(word(1))
      ? { name: 'missing', at: 1, count: 0, to: 'to' }
      : is(word(1), 'at for of in') && isBareVerb(word(2))),
  // A subject has a verb, which agrees with it.
  (word) => {
    const isInverted = isKind(word(-1), 'auxiliary', 'negation') || !is(word(0), 'i he she we they it you');
    if (isInverted || (is(word(0), 'it you') && !startsClause(word))) return false;
    const at = skip(word, 1, isAdverb);
    const verb = word(at);
    if (verb.kind === 'none' || is(verb, 'and') || verb.start === word(0).start) return false;
    if (is(verb, 'no not') && isPlainVerb(word(at + 1)))
      return { name: 'verb-form', at, to: is(word(0), 'he she it') ? "doesn't" : "don't" };
    if (mostlyIs(verb, 'VBN') && /(?:[ew]n|ne)$/.test(verb.key)) {
      const to = pastOf(rootOf(verb));
      return to ? { name: 'irregular', at, to } : true;
    }
    if (!mayBeFinite(verb) || is(verb, 'be been')) return true;
    if (is(word(0), 'he she it'))
      return (
        (is(verb, 'am are') || (isPlainVerb(verb) && !isModal(verb) && !hasClass(verb, 'VBD'))) &&
        agreeing(verb, true, at)
      );
    if (is(word(0), 'i') && is(verb, 'is are')) return { name: 'person', at, to: 'am' };
    return (isThirdPerson(verb) || (!is(word(0), 'i') && is(verb, 'am was'))) && agreeing(verb, false, at);
  },
  (word) => {
    const isNamed = word(0).kind === 'name';
    if (!startsClause(word) || !(isNamed || is(word(0), `the this ${POSSESSIVES}`))) return false;
    const at = isNamed ? 0 : skip(word, 1, (each) => isAdjective(each) || is(each, 'next last'));
    const [subject, verb] = [word(at), word(at + 1)];
    if (!isNamed && !isNoun(subject) && !is(subject, 'one')) return false;
    if (!isNamed && isPlural(subject)) return (isThirdPerson(verb) || is(verb, 'was')) && agreeing(verb, false, at + 1);
    if (is(word(-1), 'and') || is(subject, 'people team staff family')) return false;
    const isVerb =
      isBareVerb(verb) || (isPlainVerb(verb) && (isKind(word(at + 2), 'number', 'article') || is(word(at + 2), 'at')));
    return (
      !isModal(verb) &&
      (is(verb, 'are am') || (!isNamed && isVerb && !hasClass(verb, 'VBD'))) &&
      agreeing(verb, true, at + 1)
    );
  },
  (word) =>
    word(0).kind === 'preposition' &&
    !is(word(0), 'than as after before since until till') &&
    is(word(1), 'i he she we they'),
  (word) => word(0).kind === 'object' && startsClause(word) && (word(1).kind === 'auxiliary' || isBareVerb(word(1))),
  // A verb has a subject.
  (word) => {
    if (
      startsClause(word) &&
      !is(word(-1), 'and') &&
      is(word(0), 'can could will would do did should') &&
      (word(1).kind === 'none' || (isOpenClass(word(1)) && isBareVerb(word(1))))
    )
      return true;
    if (!startsClause(word) || is(word(-1), 'here and') || !(is(word(0), 'is was am') || isThirdPerson(word(0))))
      return false;
    if (!word(0).isAsked) return !isFormOf(word(0), 'sound look seem');
    const next = skip(word, 1, isAdverb);
    return isAdjective(word(next)) && !isNoun(word(next + 1)) && { name: 'missing', at: 1, count: 0, to: 'it' };
  },
  // Each helping verb asks for one form of the next.
  (word) => {
    if (word(0).kind !== 'auxiliary') return false;
    const isInverted = word(1).kind === 'subject' && word(-1).kind !== 'subject';
    const verb = word(skip(word, isInverted ? 2 : 1, (each) => isAdverb(each) || each.kind === 'negation'));
    if (isBe(word(0)))
      return (isBareVerb(verb) && !is(verb, 'worry')) || isModal(verb) || is(verb, 'is are am was has');
    if (isFormOf(word(0), 'have')) return isBareVerb(verb) && !hasClass(verb, 'NN');
    if (!isModal(word(0)) && !isInverted && !is(word(1), 'not')) return false;
    if (is(verb, 'it') && word(-1).kind === 'subject') return true;
    if (isKind(verb, 'none', 'subject', 'conjunction', 'name') || isIndefinite(verb)) return false;
    if (isKind(verb, 'article', 'determiner', 'number')) return isInverted || isKind(word(-1), 'subject');
    return is(verb, 'to') || isModal(verb) || (isKind(verb, 'content', 'light', 'auxiliary') && !isPlainVerb(verb));
  },
  (word) =>
    word(0).kind === 'preposition' &&
    (is(word(0), 'to')
      ? mostlyIs(word(1), 'VBD') ||
        isThirdPerson(word(1)) ||
        (isGerund(word(1)) && isFormOf(word(-1), 'want need like have'))
      : isBareVerb(word(1)) && isKind(word(2), 'article', 'determiner', 'object', 'subject')),
  // A question has its verb before its subject.
  (word) =>
    word(0).kind === 'question' &&
    startsClause(word) &&
    word(0).isAsked &&
    !is(word(0), 'when') &&
    word(1).kind === 'subject',
  // One negation is enough.
  (word) => is(word(0), 'not never') && isOpenClass(word(1)) && is(word(2), 'no nothing nobody never'),
  // A comparison has one "more", and "than".
  (word) =>
    hasClass(word(0), 'JJR') &&
    (is(word(-1), 'more most') ||
      (is(word(1), 'that of as then') &&
        !is(word(0), 'more less') &&
        !isKind(word(2), 'none', 'subject') && { name: 'comparison', at: 1, to: 'than' })),
  // "Much" and "many" go with their own nouns, "very" with no comparative, and an adjective describes no verb.
  (word) =>
    (is(word(0), 'much') && isPlural(word(1)) && isNoun(word(1)) && !is(word(-1), 'how')) ||
    (is(word(0), 'many') && isMass(word(1))),
  (word) =>
    is(word(0), 'much') &&
    isBe(word(-1)) &&
    isAdjective(word(1)) &&
    !hasClass(word(1), 'JJR') && { name: 'word', to: 'very' },
  (word) => {
    const at = skip(word, 1, (each) => is(each, 'very really') || isIn(each, 'origin'));
    return (
      isFormOf(word(0), 'speak work play cook sing swim sleep') &&
      word(-1).kind === 'subject' &&
      is(word(at), 'good') &&
      word(at + 1).kind === 'none' && { name: 'word', at, to: 'well' }
    );
  },
  // A question inside another has the order of a statement.
  (word) =>
    word(0).kind === 'question' &&
    (isFormOf(word(-1), 'know') || isFormOf(word(-2), 'tell')) &&
    (isDo(word(1)) || (word(1).kind === 'auxiliary' && word(2).kind === 'subject')),
  // These verbs need an object.
  (word) =>
    isFormOf(word(0), 'like enjoy buy bring need take') &&
    isKind(word(-1), 'subject', 'negation') &&
    !isKind(word(-2), 'conjunction', 'auxiliary', 'content') &&
    !word(0).isAsked &&
    word(1).kind === 'none' &&
    word(-2).kind !== 'question',
  // "Ago" follows its time.
  (word) => is(word(0), 'before') && word(1).kind === 'number' && isIn(word(2), 'period'),
  (word) => is(word(0), 'ago') && word(1).kind === 'number',
  // No adverb stands between a verb and its object.
  (word) => {
    const object = skip(word, 1, isAdverb);
    if (!isOpenClass(word(0)) || !isKind(word(-1), 'subject', 'negation') || isFormOf(word(0), 'think')) return false;
    if (object === 1 || is(word(1), 'all both only just') || !isKind(word(object), 'article', 'object')) return false;
    const end = skip(word, object + 1, (each) => each.kind === 'content');
    return (
      !is(word(object - 1), 'much') || {
        name: 'order',
        at: 1,
        count: end - 1,
        to: `${wordsBetween(word, object, end)} ${wordsBetween(word, 1, object)}`,
      }
    );
  },
  // Times take their own prepositions, and an age takes "be".
  (word) =>
    (is(word(0), 'in on') &&
      word(1).kind === 'number' &&
      (is(word(2), "o'clock pm am") ||
        (word(2).kind === 'none' && word(1).key.length !== 4 && isKind(word(-1), 'content') && is(word(0), 'on')))) ||
    (is(word(0), 'at on') &&
      (isIn(word(1), 'month')
        ? word(2).kind !== 'number'
        : is(word(1), 'the') && is(word(2), 'morning afternoon evening') && word(3).kind === 'none')) ||
    (is(word(0), 'in on at') && is(word(1), 'last next yesterday tomorrow') && !is(word(0), 'at')),
  (word) =>
    isFormOf(word(0), 'have') &&
    (word(1).kind === 'number'
      ? is(word(3), 'old')
      : is(word(1), 'hungry thirsty hunger cold right afraid') && !isNoun(word(2))),
];
