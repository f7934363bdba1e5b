import { perLanguage } from '../../codes.ts';
import { setOf } from '../../inflection/grammar.ts';
import { englishRoot } from '../../lexicon/dictionary-form.ts';
import { commonWords, englishClasses, ranksOf } from '../../lexicon/word-lists.ts';
import { isWord, nameFinder, type Sentence, type Token } from '../../sentences.ts';
import { verbUses } from '../../tenses/tenses.ts';

export type Features = Record<string, number>;

/** Captions and lists have no full stops, and without this cap would count as very long sentences. */
const MAX_SENTENCE_WORDS = 60;
const VARIETY_WINDOW_WORDS = 50;
const LIST_WORDS = 10_000;
const FAMILY_LETTERS = 5;
const SUBORDINATORS = setOf(
  'which whose whom although though whereas while despite unless whether however thus therefore',
);

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);
const share = <T>(items: T[], test: (item: T) => boolean): number =>
  items.filter(test).length / Math.max(1, items.length);

/** Words that start alike count as one, so that a language with many endings does not look harder. */
const profileOf = perLanguage((language) => {
  const words = [...ranksOf(language).keys()].slice(0, LIST_WORDS);
  const families = new Map<string, number>();
  for (const word of words) {
    const family = word.slice(0, FAMILY_LETTERS);
    if (!families.has(family)) families.set(family, families.size + 1);
  }
  // By Zipf's law a word is used in inverse proportion to its rank.
  const usualLength = mean(words.map(({ length }, at) => length / (at + 1))) / mean(words.map((_, at) => 1 / (at + 1)));
  return { families, usualLength: usualLength || 4 };
});

/** The share of different words in each stretch of the text, which unlike the whole text's does not fall with length. */
function variety(keys: string[]): number {
  const size = Math.min(VARIETY_WINDOW_WORDS, keys.length);
  const starts = Array.from({ length: Math.floor((keys.length - size) / 10) + 1 }, (_, at) => at * 10);
  return mean(starts.map((start) => new Set(keys.slice(start, start + size)).size / Math.max(1, size)));
}

function wordsOf(sentences: Sentence[], language: string): { all: Token[]; common: string[] } {
  const isName = nameFinder(sentences, language, (key) => ranksOf(language).has(key));
  const all = sentences.flatMap(({ tokens }) => tokens).filter(isWord);
  return { all, common: all.filter((token) => language === 'de' || !isName(token)).map(({ key }) => key) };
}

/** Headings and captions are left out where there is prose beside them. */
function sentenceLength(sentences: Sentence[]): number {
  const prose = sentences.filter(({ text }) => /[.!?…。！？؟।]["'”’»)]*$/.test(text));
  const counted = prose.length * 4 >= sentences.length ? prose : sentences;
  return Math.max(1, mean(counted.map(({ tokens }) => Math.min(MAX_SENTENCE_WORDS, tokens.length))));
}

/** What can be measured alike in any language. */
export function generalFeatures(sentences: Sentence[], language: string): Features {
  const { families, usualLength } = profileOf(language);
  const { common } = wordsOf(sentences, language);
  const ranks = common.map((key) => families.get(key.slice(0, FAMILY_LETTERS)) ?? LIST_WORDS);
  return {
    sentenceLength: Math.log(sentenceLength(sentences)),
    wordLength: mean(common.map(({ length }) => length)) / usualLength,
    ...(families.size > 0 && { beyond1000: share(ranks, (rank) => rank > 1000) }),
  };
}

export function englishFeatures(sentences: Sentence[]): Features {
  const { all, common } = wordsOf(sentences, 'en');
  const spoken = ranksOf('en');
  const written = commonWords('en');
  const types = [...new Set(common)].map((key) => {
    const root = englishRoot(key);
    const rank = Math.min(spoken.get(key) ?? 40_000, spoken.get(root) ?? 40_000);
    return { key, rank, isWritten: written.has(key) || written.has(root) };
  });
  const ranks = new Map(types.map(({ key, rank }) => [key, rank]));
  const beyond = (rank: number): number => Math.sqrt(share(common, (key) => (ranks.get(key) ?? 0) > rank));
  const rate = (test: (key: string) => boolean): number => Math.sqrt(share(all, ({ key }) => test(key)));
  const tagged = (tag: RegExp): number => rate((key) => tag.test(englishClasses(key)[0] ?? ''));
  const uses = sentences.flatMap((sentence) => verbUses(sentence, 'en'));
  const commas = sentences.reduce((sum, { text }) => sum + (text.match(/[,;:–—(]/g)?.length ?? 0), 0);
  return {
    sentenceLength: Math.log(sentenceLength(sentences)),
    meanSentenceWords: sentenceLength(sentences),
    wordLength: mean(all.map(({ key }) => key.length)),
    syllables: mean(all.map(({ key }) => key.replace(/(?<=[^l])e[sd]?$/, '').match(/[aeiouy]+/g)?.length ?? 1)),
    longWords: rate((key) => key.length >= 9),
    rarity: mean(types.map(({ rank }) => Math.log(Math.max(100, rank)))),
    beyond1000: beyond(1000),
    beyond3000: beyond(3000),
    beyond8000: beyond(8000),
    unwritten: Math.sqrt(share(types, ({ isWritten }) => !isWritten)),
    variety: variety(all.map(({ key }) => key)),
    vocabularySize: Math.log(1 + types.length),
    abstractNouns: rate((key) => /...(?:[ts]ion|ment|ity|ness|[ae]nce|ism)s?$/.test(key)),
    subordinators: rate((key) => SUBORDINATORS.has(key)),
    prepositions: tagged(/^IN/),
    pronouns: tagged(/^PRP/),
    participles: tagged(/^VB[NG]/),
    adverbs: rate((key) => /...ly$/.test(key)),
    pauses: Math.sqrt(commas / Math.max(1, sentences.length)),
    presentTense: share(uses, ({ tense }) => tense === 'present'),
    perfectTenses: Math.sqrt(share(uses, ({ tense }) => /perfect|conditional/.test(tense))),
  };
}
