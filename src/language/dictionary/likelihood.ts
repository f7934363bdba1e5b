import { commonWords } from '../lexicon/word-lists.ts';
import type { Entry, PartOfSpeech } from './entry.ts';
import { keyOf, usageOfRank } from './file.ts';
import { isEveryday, isGrammarLabel } from './senses.ts';

/*
 * How often a word of running text is a given entry, in millionths of the text. A frequency list counts spellings, so the
 * count of "cuenta" does not say whether it is the noun or the verb. The counts of an entry's other forms do.
 */

/** A singular is about so much commoner than its plural or feminine. */
const LEMMA_TO_FORM = 3;
/** The commonest form of a verb is up to so much commoner than its infinitive. */
const FORM_TO_INFINITIVE = 5;
/** What a word that is in no frequency list is taken to have, for each of its first few everyday senses. */
const USAGE_OF_A_SENSE = 1.5;
const SENSES_COUNTED = 6;
/** The hundred commonest words are nearly all function words. */
const FUNCTION_WORD_USAGE = usageOfRank(100);
const DOUBT = 20;

const INFLECTING: (PartOfSpeech | null)[] = ['noun', 'adjective', 'verb', 'pronoun', 'determiner', 'numeral', null];
const OPEN_CLASSES: (PartOfSpeech | null)[] = ['noun', 'adjective', 'verb', 'adverb', 'name', null];
const SELDOM_MEANT: (PartOfSpeech | null)[] = ['interjection', 'character', 'affix', 'name'];

export const canInflect = ({ partOfSpeech }: Entry): boolean => INFLECTING.includes(partOfSpeech);

/** An article, pronoun, preposition or the like. */
export const isFunctionWord = ({ partOfSpeech }: Entry): boolean =>
  !OPEN_CLASSES.includes(partOfSpeech) && !SELDOM_MEANT.includes(partOfSpeech) && partOfSpeech !== 'phrase';

export interface Candidate {
  entry: Entry;
  /** The usage of its commonest inflected form, apart from the word that was looked up. */
  otherForm: number;
}

const ownUsage = ({ lemma }: Entry, language: string): number =>
  usageOfRank(commonWords(language).get(lemma.toLowerCase()));

/** A frequency list may lack even the commonest infinitive, as the French one lacks "être", and have its forms. */
const isCommonestVerb = ({ entry, otherForm }: Candidate, language: string): boolean =>
  entry.partOfSpeech === 'verb' && Math.max(ownUsage(entry, language), otherForm) >= FUNCTION_WORD_USAGE;

/** The most that an inflected form of the entry could take. */
function mostAsForm({ entry, otherForm }: Candidate, language: string): number {
  const own = ownUsage(entry, language);
  return entry.partOfSpeech === 'verb' ? FORM_TO_INFINITIVE * Math.max(own, Math.sqrt(own * otherForm)) : own;
}

const breadthOf = ({ senses }: Entry): number => Math.min(SENSES_COUNTED, senses.filter(isEveryday).length || 0.1);

/** Tables of forms list more than forms: auxiliaries, and "reina" under "rey" though it has an entry of its own. */
function isDoubtfulForm({ entry: { lemma, form, partOfSpeech } }: Candidate, all: Candidate[]): boolean {
  if (!form) return false;
  const isOwnNoun = all.some(({ entry }) => !entry.form && entry.partOfSpeech === 'noun');
  if (partOfSpeech === 'noun' && isOwnNoun && !form.text.startsWith(lemma)) return true;
  return !keyOf(form.text).slice(0, 3).includes(keyOf(lemma).charAt(0));
}

/** A lemma's usage goes to its parts of speech by their senses, and a little by their order in the dictionary. */
function shareOf(candidate: Candidate, all: Candidate[], language: string): number {
  const siblings = all.filter(({ entry }) => entry.lemma.toLowerCase() === candidate.entry.lemma.toLowerCase());
  const isVeryCommon = ownUsage(candidate.entry, language) >= FUNCTION_WORD_USAGE && !candidate.entry.form;
  const weights = siblings.map(({ entry }, at) => {
    const isFunction = isVeryCommon && (isFunctionWord(entry) || entry.partOfSpeech === 'adverb');
    const general = entry.senses.filter(({ labels }) => labels.every(isGrammarLabel)).length;
    return (Math.min(breadthOf(entry), general || 0.5) * (isFunction ? 10 : 1)) / (2 + at);
  });
  return (weights[siblings.indexOf(candidate)] ?? 0) / Math.max(...weights);
}

function usageOfLemma(candidate: Candidate, all: Candidate[], language: string): number {
  const { entry, otherForm } = candidate;
  const own = ownUsage(entry, language);
  const least = USAGE_OF_A_SENSE * breadthOf(entry);
  if (SELDOM_MEANT.includes(entry.partOfSpeech)) return least / 10;
  if (entry.form) {
    // A table that lists an auxiliary's infinitive among a verb's forms lends that verb the auxiliary's counts.
    const isInfinitive = all.some((other) => !other.entry.form && other.entry.partOfSpeech === 'verb');
    const known = own === 0 && !isInfinitive && isCommonestVerb(candidate, language) ? otherForm : own;
    const usage = (known + least) / (entry.partOfSpeech === 'verb' ? LEMMA_TO_FORM : LEMMA_TO_FORM / 2);
    return isDoubtfulForm(candidate, all) ? usage / DOUBT : usage;
  }
  const rivals = all.filter((other) => other.entry.form && other.entry.lemma !== entry.lemma);
  const taken = rivals.map(
    (rival) =>
      mostAsForm(rival, language) / (isDoubtfulForm(rival, all) && rival.entry.partOfSpeech === 'noun' ? DOUBT : 1),
  );
  // A noun or adjective is never that common: "est" owes its place to "être", and not to the east.
  const isTakenByVerb =
    own >= FUNCTION_WORD_USAGE &&
    (entry.partOfSpeech === 'noun' || entry.partOfSpeech === 'adjective') &&
    rivals.some((rival) => isCommonestVerb(rival, language));
  const left = own - Math.max(0, ...taken);
  return Math.max(isTakenByVerb ? Math.min(left, own / DOUBT) : left, Math.min(own, LEMMA_TO_FORM * otherForm)) + least;
}

/** How often the word that was looked up is this one of its candidates. */
export const usageOf = (candidate: Candidate, all: Candidate[], language: string): number =>
  usageOfLemma(candidate, all, language) * shareOf(candidate, all, language);

/** How much likelier a part of speech is after a word of another. */
export function fitAfter(previous: Entry | undefined, { partOfSpeech, form }: Entry): number {
  const isNominal = partOfSpeech === 'noun' || partOfSpeech === 'adjective';
  switch (previous?.partOfSpeech) {
    case 'determiner':
      return partOfSpeech === 'noun' ? 30 : isNominal ? 10 : 1;
    case 'preposition':
      return partOfSpeech === 'verb' && form ? 0.05 : partOfSpeech === 'noun' ? 2 : 1;
    case 'pronoun':
      return partOfSpeech === 'verb' && form ? 30 : 1;
    case 'noun':
      return partOfSpeech === 'noun' ? 0.2 : 1;
    case 'verb':
      return partOfSpeech === 'verb' && /^(?:haber|avoir|avere|haben|have)$/.test(previous.lemma) ? 100 : 1;
    default:
      return 1;
  }
}
