import { rounded } from '../detect.ts';
import { grammarOf } from '../inflection/grammars.ts';
import type { Level } from '../levels.ts';
import { dictionaryForm } from '../lexicon/dictionary-form.ts';
import { commonWords, englishClasses, ranksOf, stopWords } from '../lexicon/word-lists.ts';
import { wordKey } from '../same-word.ts';
import { isCapitalised, isWord, nameFinder, type Sentence, sentencesOf, type Token } from '../sentences.ts';
import { inCaseOf, isUnspaced, withoutReadingAids } from '../words.ts';
import type { Keyword } from './schema.ts';

export const MAX_KEYWORDS = 12;
/** Only this many of the best candidates are worth looking up. */
const SHORTLIST = 60;
const FAMILY_LETTERS = 5;
export const FUNCTION_WORD_RANKS = 100;
const UNLISTED_RANK = 15_000;
const SPANISH_ADVERB_OR_NUMBER =
  /mente$|^(?:trece|catorce|quince|dieci.+|veint.+|treinta|(?:cuar|cincu|ses|set|och|nov)enta|.*cient[oa]s)$/;
const IDEAL_SENTENCE_WORDS = 14;

/** The frequency rank of a word that is typically new at each level. */
const NEW_WORD_RANK: Record<Level, number> = { A1: 800, A2: 1800, B1: 3500, B2: 6000, C1: 9000, C2: 12_000 };

interface Candidate {
  count: number;
  isNoun: boolean;
  token: Token;
  sentence: Sentence;
}

/** Not part of an address, a tag or a hyphenated word. */
export function standsAlone({ start, end }: Token, { text }: Sentence): boolean {
  return !/[-‐/@#_.=]/.test(text.charAt(start - 1)) && !/^(?:[-‐/@_=]|[.:][\p{L}/])/u.test(text.slice(end, end + 2));
}

function isContentWord({ key, isContent }: Token, language: string): boolean {
  if (stopWords(language).has(key) || (ranksOf(language).get(key) ?? Infinity) <= FUNCTION_WORD_RANKS) return false;
  if (isContent !== undefined) return isContent;
  if (isUnspaced(key)) return key.length > 1 && !/^\p{sc=Hiragana}+$/u.test(key);
  if (language === 'en' && /^(?:IN|CC|CD|DT|MD|PRP|UH|W)/.test(englishClasses(key)[0] ?? '')) return false;
  return key.length >= (language === 'ko' ? 2 : 4) && key.length <= 30 && !SPANISH_ADVERB_OR_NUMBER.test(key);
}

export function awkwardness({ text, tokens }: Sentence): number {
  return Math.abs(tokens.length - IDEAL_SENTENCE_WORDS) + (/[.!?。！？]["”’»]?$/.test(text) ? 0 : 30);
}

function candidatesIn(sentences: Sentence[], language: string): Candidate[] {
  const grammar = grammarOf(language);
  const isName = nameFinder(sentences, language, () => false);
  const candidates = new Map<string, Candidate>();
  for (const sentence of sentences) {
    for (const [at, token] of sentence.tokens.entries()) {
      if (!isContentWord(token, language) || !isWord(token) || isName(token) || !standsAlone(token, sentence)) continue;
      const isGermanNoun = language === 'de' && at > 0 && isCapitalised(token);
      if (isCapitalised(token) && !isGermanNoun) continue;
      const previous = sentence.tokens[at - 1]?.key ?? '';
      const followsArticle = grammar.articles.has(previous) || grammar.rulesOutVerb(token.key, previous);
      const candidate = candidates.get(token.key) ?? { count: 0, isNoun: false, token, sentence };
      candidate.count += 1;
      candidate.isNoun ||= language === 'de' ? isGermanNoun : followsArticle || /^(?:al|del)$/.test(previous);
      if (awkwardness(sentence) < awkwardness(candidate.sentence)) Object.assign(candidate, { token, sentence });
      candidates.set(token.key, candidate);
    }
  }
  return [...candidates.values()];
}

/** Languages in which a word is misspelt without its joiners. */
const SPELT_WITH_JOINERS = ['fa', 'ur', 'ku', 'kn', 'ml', 'si', 'te'];

function spellingOf(word: string, { key, text }: Token, language: string): string {
  if (word !== key || !SPELT_WITH_JOINERS.includes(language)) return word;
  return text.replace(/[^\u200c\u200d]+/g, (part) => withoutReadingAids(part, language));
}

/** The word without what a contraction adds to it: "acqua" in "l'acqua". */
export const formOf = ({ text }: Token, language: string): string =>
  language === 'en' ? text.replace(/['’]s$/, '') : text.replace(/^\p{L}{1,4}['’]/u, '');

/** That of the commonest of these forms. */
export const rankOf = (forms: string[], language: string): number =>
  Math.min(...forms.map((form) => ranksOf(language).get(form) ?? UNLISTED_RANK));

interface Standing {
  rank: number;
  /** Of its uses in the text. */
  count: number;
  isListed: boolean;
  isInTitle: boolean;
}

/** High for a word that the text leans on and that is new at the level. */
export function worthOf({ rank, count, isListed, isInTitle }: Standing, level: Level): number {
  const distance = Math.log(rank / NEW_WORD_RANK[level]);
  const weight = (1 + Math.log(count)) * (isInTitle ? 1.5 : 1) * (isListed || count > 1 ? 1 : 0.5);
  return weight / (1 + (distance < 0 ? 1 : 0.3 / count ** 2) * distance ** 2);
}

export const confidenceOf = (worth: number, certainty = 1): number => rounded((worth / (worth + 0.7)) * certainty);

/** The first of each word and of each form, and no more than a text may have. */
export function distinctKeywords(keywords: Keyword[], language: string): Keyword[] {
  const kept: Keyword[] = [];
  for (const keyword of keywords) {
    if (kept.length === MAX_KEYWORDS) break;
    const key = wordKey(keyword.word, language);
    if (!kept.some(({ word, form }) => form === keyword.form || wordKey(word, language) === key)) kept.push(keyword);
  }
  return kept;
}

/** Words that are frequent in the text and likely to be new to a learner at the level. */
export function keywordsOf(sentences: Sentence[], language: string, level: Level, title = ''): Keyword[] {
  const ranks = ranksOf(language);
  const titled = new Set(sentencesOf(title, language).flatMap(({ tokens }) => tokens.map(({ key }) => key)));
  const scoreOf = (word: string, { count, token }: Candidate): number => {
    const isListed = ranks.has(word) || commonWords(language).has(word);
    return worthOf(
      { rank: rankOf([word, token.key], language), count, isListed, isInTitle: titled.has(token.key) },
      level,
    );
  };

  // Until their dictionary forms are known, words that start alike are counted together.
  const candidates = candidatesIn(sentences, language);
  const familyOf = ({ token }: Candidate): string => token.key.slice(0, FAMILY_LETTERS);
  const uses = new Map<string, number>();
  for (const each of candidates) uses.set(familyOf(each), (uses.get(familyOf(each)) ?? 0) + each.count);
  const shortlist = candidates
    .map((candidate) => ({
      candidate,
      score: scoreOf(candidate.token.key, { ...candidate, count: uses.get(familyOf(candidate)) ?? 1 }),
    }))
    .sort((a, b) => b.score - a.score)
    .slice(0, SHORTLIST);
  const byWord = new Map<string, Candidate>();
  for (const { candidate } of shortlist) {
    const word = candidate.token.lemma ?? dictionaryForm(candidate.token.key, language, candidate.isNoun);
    if (!word || stopWords(language).has(word)) continue;
    const first = byWord.get(word);
    byWord.set(word, first ? { ...first, count: first.count + candidate.count } : candidate);
  }
  return [...byWord]
    .map(([word, candidate]) => ({ word, candidate, score: scoreOf(word, candidate) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_KEYWORDS)
    .map(({ word, candidate: { token, sentence }, score }) => {
      const form = formOf(token, language);
      return {
        word: inCaseOf(form, spellingOf(word, token, language)),
        form,
        sentence: sentence.text,
        confidence: confidenceOf(score, ranks.has(word) ? 1 : 0.7),
      };
    });
}
