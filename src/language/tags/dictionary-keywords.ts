import { Dictionary } from '../dictionary/dictionary.ts';
import type { Entry } from '../dictionary/entry.ts';
import { type DictionaryFile, type OpenDictionaryFile, openDictionaryFile } from '../dictionary/file.ts';
import { citationForm } from '../dictionary/gloss.ts';
import { isEveryday, isVulgar } from '../dictionary/senses.ts';
import { lookUpText, type TextPhrase, type TextWord } from '../dictionary/text.ts';
import type { Level } from '../levels.ts';
import { ranksOf, stopWords } from '../lexicon/word-lists.ts';
import { wordKey } from '../same-word.ts';
import { isCapitalised, nameFinder, plainKey, type Sentence, sentencesOf, type Token } from '../sentences.ts';
import {
  awkwardness,
  confidenceOf,
  distinctKeywords,
  FUNCTION_WORD_RANKS,
  formOf,
  keywordsOf,
  rankOf,
  standsAlone,
  worthOf,
} from './keywords.ts';
import type { Keyword } from './schema.ts';

const TAUGHT: readonly Entry['partOfSpeech'][] = ['noun', 'verb', 'adjective', 'adverb', null];
const MAX_PHRASES = 3;
/** The lists rank single words, so a phrase is taken to be this many times rarer than its rarest word. */
const PHRASE_RARITY = 3;
/** A noun should be learnt with its article, so one whose gender is not known gives way to others. */
const WITHOUT_ARTICLE = 0.3;
/** Nouns and verbs carry what a text is about. */
const MODIFIER = 0.8;

/** One place in the text that has a dictionary's word or phrase. */
interface Use {
  entry: Entry;
  form: string;
  sentence: Sentence;
  rank: number;
  isPhrase: boolean;
}

export interface KeywordOptions {
  level: Level;
  title?: string | undefined;
  /** A model's choices, which come first. */
  proposed?: readonly Keyword[];
}

/** False for a word that is mostly vulgar or out of use, even if it has a harmless sense too. */
function suitsClass({ senses }: Entry): boolean {
  return senses.some(isEveryday) && senses.filter(isVulgar).length * 2 < senses.length;
}

function phraseUse({ text, start, end, entries: [entry] }: TextPhrase, sentence: Sentence, language: string): Use[] {
  const tokens = sentence.tokens.filter((token) => token.start >= start && token.end <= end);
  const isName = entry?.partOfSpeech === 'name' || (language !== 'de' && tokens.slice(1).some(isCapitalised));
  if (!entry || isName || tokens.every(({ key }) => stopWords(language).has(key))) return [];
  const rank = PHRASE_RARITY * Math.max(...tokens.map(({ key }) => rankOf([key], language)));
  return [{ entry, form: text, sentence, rank, isPhrase: true }];
}

function usesIn(sentences: Sentence[], dictionary: Dictionary): Use[] {
  const { language } = dictionary;
  const isName = nameFinder(sentences, language, () => false);
  function wordUse({ entries: [entry] }: TextWord, token: Token, sentence: Sentence): Use[] {
    if (!entry || !TAUGHT.includes(entry.partOfSpeech) || token.isContent === false) return [];
    const form = formOf(token, language);
    const isGermanNoun = language === 'de' && entry.partOfSpeech === 'noun';
    if (isName(token) || isCapitalised(token) !== isGermanNoun || !standsAlone(token, sentence)) return [];
    // The look-up also guesses at compounds and misspellings, which is too unsure for a list that a class learns.
    if (!dictionary.has(token.lemma ?? form)) return [];
    const rank = rankOf([plainKey(entry.lemma, language), token.key], language);
    return [{ entry, form, sentence, rank, isPhrase: false }];
  }
  return sentences.flatMap((sentence) =>
    lookUpText(sentence.text, dictionary).flatMap((word) => {
      if (word.phrase) return word.start === word.phrase.start ? phraseUse(word.phrase, sentence, language) : [];
      const token = sentence.tokens.find(({ start, end }) => start <= word.start && end === word.end);
      // A detached particle has its verb's entry, and the verb stands for both.
      const isParticle = word.entries[0]?.form?.text.endsWith(`… ${word.text}`);
      return token && !isParticle ? wordUse(word, token, sentence) : [];
    }),
  );
}

/** The gender that most uses show: one article may belong to another word, or be in another case. */
function entryOf(uses: [Use, ...Use[]]): Entry {
  const shown = uses.map(({ entry }) => entry).filter(({ gender }) => gender);
  const votes = ({ gender }: Entry): number => shown.filter((other) => other.gender === gender).length;
  return shown.toSorted((a, b) => votes(b) - votes(a))[0] ?? uses[0].entry;
}

function groupedByWord(uses: Use[]): [Use, ...Use[]][] {
  const groups = new Map<string, [Use, ...Use[]]>();
  for (const use of uses) {
    const key = `${use.entry.lemma} ${use.entry.partOfSpeech}`;
    if (!groups.get(key)?.push(use)) groups.set(key, [use]);
  }
  return [...groups.values()];
}

function isTooCommon({ entry: { lemma }, rank, isPhrase }: Use, language: string): boolean {
  const isShort = /^\p{sc=Latin}{1,2}$|^\p{sc=Hiragana}{1,2}$/u.test(lemma);
  return !isPhrase && (isShort || rank <= FUNCTION_WORD_RANKS || stopWords(language).has(plainKey(lemma, language)));
}

/** Like `keywordsOf`, but as the dictionary cites them: nouns with their article, and phrases too. */
export function dictionaryKeywords(text: string, dictionary: Dictionary, options: KeywordOptions): Keyword[] {
  const { level, title = '', proposed = [] } = options;
  const { language } = dictionary;
  const sentences = sentencesOf(text, language);
  const titled = new Set(
    lookUpText(title, dictionary).map(({ entries, phrase }) => (phrase?.entries ?? entries)[0]?.lemma),
  );
  const groups = groupedByWord(usesIn(sentences, dictionary));
  const hasArticle = (entry: Entry): boolean => citationForm(entry, language) !== entry.lemma;
  const citesArticles = groups.some((uses) => hasArticle(entryOf(uses)));
  function weightOf(entry: Entry): number {
    if (entry.partOfSpeech === 'noun') return citesArticles && !hasArticle(entry) ? WITHOUT_ARTICLE : 1;
    return entry.partOfSpeech === 'adjective' || entry.partOfSpeech === 'adverb' ? MODIFIER : 1;
  }
  const found = groups
    .map((uses) => {
      const entry = entryOf(uses);
      const best = uses.reduce((a, b) => (awkwardness(b.sentence) < awkwardness(a.sentence) ? b : a));
      const rank = Math.min(...uses.map((use) => use.rank));
      const isListed = best.isPhrase || rank <= ranksOf(language).size;
      const worth = worthOf({ rank, count: uses.length, isListed, isInTitle: titled.has(entry.lemma) }, level);
      const score = worth * weightOf(entry);
      const keyword: Keyword = {
        word: citationForm(entry, language),
        form: best.form,
        sentence: best.sentence.text,
        confidence: confidenceOf(score),
        ...(entry.partOfSpeech && { partOfSpeech: entry.partOfSpeech }),
      };
      return { ...best, entry, rank, score, keyword };
    })
    .sort((a, b) => b.score - a.score);

  const isUnsuitable = ({ form }: Keyword): boolean =>
    dictionary
      .lookUp(form)
      .slice(0, 1)
      .some((entry) => !suitsClass(entry));
  const models = proposed.map((keyword) => {
    const same = found.find(({ entry }) => wordKey(entry.lemma, language) === wordKey(keyword.word, language));
    return { ...keyword, ...(same && { word: same.keyword.word, partOfSpeech: same.keyword.partOfSpeech }) };
  });
  const spare = found.filter(({ isPhrase }) => isPhrase).slice(MAX_PHRASES);
  const own = found.filter((each) => suitsClass(each.entry) && !isTooCommon(each, language) && !spare.includes(each));
  // A thin dictionary must not leave a text with fewer key words than it would have without.
  const lacking = keywordsOf(sentences, language, level, title).filter(
    ({ word, form }) => !dictionary.has(word) && !dictionary.has(form),
  );
  return distinctKeywords(
    [...models.filter((keyword) => !isUnsuitable(keyword)), ...own.map(({ keyword }) => keyword), ...lacking],
    language,
  );
}

/** The same for a process that does not have the dictionary open. */
export function keywordsFromFiles(
  text: string,
  { language, files }: Pick<Dictionary, 'language'> & { files: DictionaryFile[] },
  options: KeywordOptions,
): Keyword[] {
  const opened: OpenDictionaryFile[] = [];
  try {
    for (const file of files) opened.push(openDictionaryFile(file));
    return dictionaryKeywords(text, new Dictionary(language, opened), options);
  } finally {
    for (const file of opened) file.close();
  }
}
