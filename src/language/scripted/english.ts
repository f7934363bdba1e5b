import { DO, MODALS, UNCOUNTABLE } from '../checker/english/words.ts';
import { english } from '../inflection/english.ts';
import { IRREGULAR_VERBS } from '../inflection/english-tables.ts';
import { englishRoot } from '../lexicon/dictionary-form.ts';
import { englishClasses, ranksOf } from '../lexicon/word-lists.ts';
import { is, isFormOf, isIn, isKind, kindTable, NO_WORD, rowsOf, type Word } from './usage.ts';

export const ENGLISH_KINDS = kindTable({
  article: 'a an the',
  determiner: "my your his her its our their this that these those some any every each other another 's",
  preposition: `of in on at to for from with by about into during since until till after before around over near than as
    per through`,
  subject: 'i you he she it we they there',
  object: 'me him us them myself yourself',
  auxiliary: `am is are was were be been being do does did have has had can could will would shall should may might must`,
  light:
    'want wants wanted like likes need needs needed get gets got going let prefer love think wonder wondering possible mind',
  conjunction: 'and but or so because if',
  negation: 'not never',
  question: 'what which where when who why how',
  filler: `yes yeah yep no ok okay oh ah wow well hello hi hey please thanks sorry sure great perfect really very just also
    too only still already actually maybe perhaps probably now then today tonight tomorrow yesterday here again quite
    always usually sometimes exactly instead right alright cool unfortunately definitely certainly absolutely possibly
    pm clock o'clock sir madam mr mrs ms dear much more last next first even all both anyway hmm rather`,
});

export const ENGLISH_PHRASES = rowsOf(`thank you very much, thank you so much, thank you, thanks a lot, good morning,
  good afternoon, good evening, excuse me, of course, no problem, no worries, a bit, a little, a lot, by the way, at all,
  all right, in fact, how about, what about, a m, p m, do not worry, i am afraid, i think, is it ok, is it okay, if you like, if you want`);

export const ENGLISH_RIVALS =
  rowsOf(`make do, say tell, lose miss, borrow lend, win earn gain, bring carry take, know meet,
  look watch see, hear listen, much many, steal rob, find meet, job work, time hour, receipt recipe ticket, ago before,
  bake cook, size number, platform way, travel trip, fun funny, appointment date, shift turn, what which how`).map(
    (row) => row.split(' '),
  );

const WITHOUT_APOSTROPHE =
  /^(?:(do|does|did|is|are|was|were|have|has|ca|could|should|would)(nt)|(i)(m|ve)|(what|that)(s))$/;

export function splitEnglish(word: string, next: string | undefined): string[] {
  const [host, ending = ''] = WITHOUT_APOSTROPHE.exec(word)?.slice(1).filter(Boolean) ?? [];
  const parts = english.split(host ? host + (ending === 'nt' ? "n't" : `'${ending}`) : word, next);
  return parts[0] === 'name' && parts[1] === "'s" ? ['name', 'is'] : parts;
}

export function contractEnglish(before: string, wording: string, old: string): [string, string] {
  if (wording === `am ${old}` && /\bI $/.test(before)) return [before.trimEnd(), `'${wording.slice(1)}`];
  const isSpoken = /n['’]t/.test(old) || /^no?t?$/.test(old);
  return [before, isSpoken ? wording.replace(/\b(do|does|did|is|are|was|were|have|has) not\b/, "$1n't") : wording];
}

/** The irregular verb to which this gives a regular ending: "buyed". */
export function regularised(word: string): string | undefined {
  if (!word.endsWith('ed') || englishClasses(word).length > 0) return undefined;
  const stems = [word.slice(0, -1), word.slice(0, -2), word.slice(0, -3), `${word.slice(0, -3)}y`].map(englishRoot);
  return stems.find((stem) => IRREGULAR_VERBS.get(stem)?.includes(word) === false);
}

export function englishRoots(word: string): string[] {
  if (word === 'an' || word === 'another') return [word === 'an' ? 'a' : 'other'];
  if (word.endsWith('ing') && hasTag(word, 'VB', 'NN') && !hasTag(word, 'VBG')) return [word];
  const compared = hasTag(word, 'JJR', 'JJS')
    ? [word.replace(/(.)\1e(?:r|st)$|e(?:r|st)$/, '$1'), word.slice(0, -1)]
    : [];
  const singular = isEnglishWord(word) ? [] : [word.replace(/s$/, '')];
  return [regularised(word) ?? englishRoot(word), word, ...compared, ...singular];
}

export const isEnglishWord = (word: string): boolean =>
  !regularised(word) && (ranksOf('en').has(word) || englishClasses(word).length > 0);

const hasTag = (word: string, ...tags: string[]): boolean => englishClasses(word).some((tag) => tags.includes(tag));
export const hasClass = ({ key }: Word, ...tags: string[]): boolean => hasTag(key, ...tags);
export const mostlyIs = ({ key }: Word, tag: string): boolean => englishClasses(key)[0]?.startsWith(tag) ?? false;
export const rootOf = (word: Word): string => word.roots[0] ?? '';
export const isModal = ({ key }: Word): boolean => MODALS.has(key);
export const isDo = ({ key }: Word): boolean => DO.has(key);
export const isBe = (word: Word): boolean => isFormOf(word, 'be');
export const isGerund = (word: Word): boolean => word.key.endsWith('ing') && rootOf(word) !== word.key;
export const isPast = (word: Word): boolean =>
  rootOf(word) !== word.key &&
  !/(?:ing|[^a]s|has|^am|^are)$/.test(word.key) &&
  (hasClass(word, 'VBD', 'VBN') || /ed$/.test(word.key));
export const isPlainVerb = (word: Word): boolean => rootOf(word) === word.key && hasClass(word, 'VB', 'VBP');
export const isPlural = (word: Word): boolean =>
  word.kind === 'content' && rootOf(word) !== word.key && (word.key.endsWith('s') || hasClass(word, 'NNS'));
export const isMass = (word: Word): boolean =>
  UNCOUNTABLE.has(word.key) || is(word, 'cash breakfast lunch dinner') || isIn(word, 'drink', 'food');

/** The noun that these words lead to, past its adjectives and the nouns that describe it. */
export function headOf(words: Word[]): Word | undefined {
  const end = words.findIndex((word) => !isKind(word, 'content') && !is(word, 'one very really great perfect'));
  return words
    .slice(0, end < 0 ? undefined : end)
    .findLast((word) => hasClass(word, 'NN', 'NNS') || englishClasses(word.key).length === 0 || is(word, 'one'));
}

/** Whether the verb has the form that this auxiliary asks for. */
export function takes(auxiliary: Word, verb: Word): boolean {
  if (isBe(auxiliary)) return isGerund(verb);
  return isFormOf(auxiliary, 'have') ? isPast(verb) : isPlainVerb(verb);
}

export const isVerb = (word: Word): boolean =>
  isKind(word, 'auxiliary', 'light', 'content') &&
  (hasClass(word, 'VB', 'VBP', 'VBZ') || isPast(word) || isGerund(word));

/** In "can you tell me where it is", the question inside has the order and the verb of a statement. */
export function isEmbedded(earlier: Word[]): boolean {
  const asks = earlier.findIndex((word) => word.kind === 'question' || is(word, 'if'));
  return earlier.slice(0, Math.max(0, asks)).some(isVerb);
}

export const isFiniteInEnglish = (word: Word): boolean =>
  word.kind === 'auxiliary' ||
  (isKind(word, 'light', 'content') && (mostlyIs(word, 'VB') || hasClass(word, 'VBZ')) && !isGerund(word));

export function saysOtherwiseInEnglish(hers: Word[], expected: Word[]): boolean {
  const tellsOfPast = (words: Word[]): boolean =>
    words.some(
      (word, at) =>
        is(word, 'ago') ||
        (isPast(word) &&
          word.kind !== 'light' &&
          !isModal(word) &&
          !isBe(words[at - 1] ?? NO_WORD) &&
          !is(word, 'was were')),
    );
  const mayBePast = (words: Word[]): boolean =>
    words.some((word) => isPast(word) || is(word, 'ago put cost hurt read'));
  const tellsOfLiking = (words: Word[]): boolean =>
    words.some(
      (word, at) =>
        isFormOf(word, 'like love') &&
        at < words.length - 1 &&
        !words.slice(0, at).some((each) => is(each, 'would if')),
    );
  const hasVerb = (words: Word[]): boolean => words.some(isFiniteInEnglish);
  const subjectOf = (words: Word[]): string | undefined =>
    words.find((word) => is(word, 'i we you he she they'))?.key.replace('we', 'i');
  const [subject, wanted] = [subjectOf(hers), subjectOf(expected)];
  const asks = (words: Word[]): boolean => words.some((word) => word.kind === 'question');
  // "Could I have" and "do you have" ask for the same, but "what do you do" is not "what do I do".
  const isOfAnother =
    subject !== undefined &&
    wanted !== undefined &&
    subject !== wanted &&
    !hers.some((word) => word.key.replace('we', 'i') === wanted) &&
    (asks(expected) || !hers.some((word) => word.isAsked));
  const owners = [hers, expected].map((words) => words.find((word) => is(word, 'my your'))?.key);
  return (
    (tellsOfPast(expected) && hasVerb(hers) && !mayBePast(hers)) ||
    (tellsOfPast(hers) && hasVerb(expected) && !mayBePast(expected)) ||
    (tellsOfLiking(hers) && !tellsOfLiking(expected)) ||
    isOfAnother ||
    (owners.every(Boolean) && !hers.some((word) => word.key === owners[1]))
  );
}
