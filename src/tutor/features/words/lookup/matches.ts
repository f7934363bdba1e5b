import { baseLanguage } from '../../../../language/codes.ts';
import type { Dictionary } from '../../../../language/dictionary/dictionary.ts';
import type { Entry, Sense } from '../../../../language/dictionary/entry.ts';
import { citationForm } from '../../../../language/dictionary/gloss.ts';
import { isEveryday, isGrammarLabel, isVulgar, senseText, shortSense } from '../../../../language/dictionary/senses.ts';
import { entriesOfTyped, lookUpText, type TextWord } from '../../../../language/dictionary/text.ts';
import { commonWords } from '../../../../language/lexicon/word-lists.ts';
import { wordKey } from '../../../../language/same-word.ts';
import { searchKey } from '../../../../language/search.ts';
import { caseless, caselessWords, wordsIn } from '../../../../language/words.ts';
import type { Turn } from '../../../core/turn.ts';
import type { Query } from '../buttons.ts';
import { type Glossed, glossesOf, glossesOfWords } from '../glossary.ts';

export interface Meaning {
  text: string;
  /** What a card would ask with. */
  short: string;
  vulgar: boolean;
  everyday: boolean;
  /** Null for the dictionary's. */
  source: Glossed['source'] | null;
}

/** One word that her text may stand for. */
export interface Match {
  /** As a card would have it: a noun with its article. */
  word: string;
  /** Null for what only her cards or a course have. */
  entry: Entry | null;
  /** Her text is this word's translation, and not one of its forms. */
  fromOwnLanguage: boolean;
  meanings: Meaning[];
}

const MAX_TRANSLATIONS = 5;
/** By rank among the commonest words. */
const RARER_BY = 10;
/** More are a list of countries. */
const MAX_SHOWN_LABELS = 2;

/** The words of her text among those of its sentence. */
export function placeIn(words: TextWord[], text: string, language: string): TextWord[] {
  const [wanted, keys] = [caselessWords(wordsIn(text, language), language), caselessWords(words, language)];
  const places = words.flatMap((_, at) =>
    wanted.every((key, nth) => keys[at + nth] === key) ? [words.slice(at, at + wanted.length)] : [],
  );
  return places.find(([first]) => first?.phrase) ?? places[0] ?? words.filter((word) => word.text === text).slice(0, 1);
}

/** In a sentence, the idiom that the words are part of comes first. */
export function entriesOf(dictionary: Dictionary, { text, sentence }: Query): Entry[] {
  const place = sentence ? placeIn(lookUpText(sentence, dictionary), text, dictionary.language) : [];
  const [first] = place;
  const idiom = (place.every(({ phrase }) => phrase === first?.phrase) && first?.phrase?.entries) || [];
  return [...idiom, ...(first && place.length === 1 ? first.entries : entriesOfTyped(dictionary, text))];
}

/** The entries that translate a word of her own language, each with only the sense that does so. */
export const translationsOf = (dictionary: Dictionary, text: string, native: string): Entry[] =>
  dictionary.lookUpMeaning(text, native).map((entry) => ({ ...entry, senses: entry.senses.slice(0, 1) }));

/** Most words are also somebody's surname, and most short ones a letter or an ending. */
const isIncidental = ({ partOfSpeech }: Entry): boolean => ['name', 'affix', 'character'].includes(partOfSpeech ?? '');

/** Where or in what subject a sense is used tells her whether it is the one: "operation [mathematics]". */
function textWithLabels(sense: Sense): string {
  const labels = isEveryday(sense) ? sense.labels.filter((label) => !isGrammarLabel(label)) : [];
  return labels.length > 0 && labels.length <= MAX_SHOWN_LABELS
    ? `${sense.text} [${labels.join(', ')}]`
    : senseText(sense);
}

function matchOf(entry: Entry, language: string, fromOwnLanguage: boolean): Match {
  const meanings = entry.senses.map((sense) => ({
    text: textWithLabels(sense),
    short: shortSense(sense),
    vulgar: isVulgar(sense),
    everyday: isEveryday(sense),
    source: null,
  }));
  return { word: citationForm(entry, language), entry, fromOwnLanguage, meanings };
}

const keysOf = (meaning: string, native: string): string[] =>
  meaning
    .replace(/\s*\(.*?\)/g, '')
    .split(/\s*[,;/]\s*/)
    .map((each) => searchKey(wordKey(each, native)));

/**
 * "el poder" is not the verb, nor "el capital" the city, but a noun may lack its article on either side. Among words
 * that are spelt alike, it is the one that shares a meaning.
 */
function matchFor({ word, meaning }: Glossed, matches: Match[], language: string, native: string): Match | undefined {
  const key = wordKey(word, language);
  const isBare = caseless(word, language) === key;
  const isAsSpelt = (match: Match): boolean => caseless(match.word, language) === caseless(word, language);
  const isBareNoun = ({ entry, word }: Match): boolean =>
    word === entry?.lemma && (entry.partOfSpeech ?? 'noun') === 'noun';
  const alike = matches.filter(
    (match) => wordKey(match.word, language) === key && (isBare || isAsSpelt(match) || isBareNoun(match)),
  );
  const keys = keysOf(meaning, native);
  const sharesMeaning = ({ meanings }: Match): boolean =>
    meanings.some(({ short }) => keysOf(short, native).some((each) => keys.includes(each)));
  return alike.find(sharesMeaning) ?? alike.find(isAsSpelt) ?? alike[0];
}

/** Puts what her cards and the courses say before what the dictionary does, which then does not repeat it. */
function withGlosses(matches: Match[], glosses: Glossed[], language: string, native: string): Match[] {
  const apart: Match[] = [];
  const isAmong = ({ short }: Meaning, others: Meaning[]): boolean =>
    keysOf(short, native).every((key) => others.some((other) => keysOf(other.short, native).includes(key)));
  for (const gloss of glosses) {
    const { word, meaning, source, foundBy } = gloss;
    const given = { text: meaning, short: meaning, vulgar: false, everyday: true, source };
    const match = matchFor(gloss, matches, language, native);
    if (!match) {
      apart.push({ word, entry: null, fromOwnLanguage: foundBy === 'meaning', meanings: [given] });
      continue;
    }
    const own = match.meanings.filter((each) => each.source);
    if (isAmong(given, own)) continue;
    match.meanings = [...own, given, ...match.meanings.filter((each) => !each.source && !isAmong(each, [given]))];
    if (match.word === match.entry?.lemma && wordKey(word, language) !== caseless(word, language)) match.word = word;
  }
  return [...apart, ...matches];
}

/** A word of both languages is the target language's first, unless only hers uses it much: Spanish has "house" too. */
function inOrderOfLanguage(matches: Match[], text: string, language: string, native: string): Match[] {
  const target = matches.filter((each) => !each.fromOwnLanguage);
  const own = matches.filter((each) => each.fromOwnLanguage);
  const rankIn = (code: string): number =>
    commonWords(baseLanguage(code)).get(caseless(text, code)) ?? Number.POSITIVE_INFINITY;
  const isTaught = target.some(({ meanings }) => meanings.some(({ source }) => source));
  const isHers = !isTaught && rankIn(native) * RARER_BY < rankIn(language);
  return isHers ? [...own, ...target] : [...target, ...own];
}

/** All that her text may stand for, the likeliest first. Empty unless the dictionary has something for it. */
export async function matchesOf(turn: Turn, dictionary: Dictionary, query: Query): Promise<Match[]> {
  const [{ language }, { native }] = [turn.study, turn.learner];
  const entries = entriesOf(dictionary, query).filter((entry, at) => at === 0 || !isIncidental(entry));
  const translations = (query.sentence ? [] : translationsOf(dictionary, query.text, native))
    .filter((entry) => !entries.some(({ lemma }) => lemma === entry.lemma))
    .slice(0, MAX_TRANSLATIONS);
  const found = [
    ...entries.map((entry) => matchOf(entry, language, false)),
    ...translations.map((entry) => matchOf(entry, language, true)),
  ];
  // Two dictionaries may say the same, and so may an idiom and the text that is that idiom.
  const identity = ({ word, meanings }: Match): string => `${word} ${meanings[0]?.text}`;
  const matches = found.filter((match, at) => found.findIndex((other) => identity(other) === identity(match)) === at);
  if (matches.length === 0) return [];

  const ofLemmas = await glossesOfWords(
    turn,
    matches.map(({ word }) => word),
  );
  const ofText = (await glossesOf(turn, query.text)).filter(
    ({ foundBy, word }) =>
      (foundBy === 'word' || (foundBy === 'meaning' && !query.sentence)) &&
      !ofLemmas.some((each) => each.word === word),
  );
  const placed = ofLemmas.filter((gloss) => matchFor(gloss, matches, language, native));
  const glossed = withGlosses(matches, [...placed, ...ofText], language, native);
  return inOrderOfLanguage(glossed, query.text, language, native);
}
