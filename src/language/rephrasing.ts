import { baseLanguage } from './codes.ts';
import { grammarOf } from './inflection/grammars.ts';
import { rootFromTables } from './lexicon/dictionary-form.ts';
import { stopWords } from './lexicon/word-lists.ts';
import { caseless, isUnspaced, unitsIn, withoutAccents, wordsIn } from './words.ts';

export interface Asked {
  text: string;
  /** What it asks, in a few English words. It catches a rephrasing that shares no word with the question. */
  gist: string | null;
}

/** The stems of a text, each with a weight that is low for common words. */
type Stems = Map<string, number>;

const COMMON_WORD_WEIGHT = 0.25;
const STEM_LETTERS = 5;
const ALIKE_SHARE = 0.75;
/** The lower threshold for two questions that have the same content words. */
const REWORDED_SHARE = 0.55;

/** One turn compares several batches with the same earlier questions. */
const stemsCache = new WeakMap<Asked, [text: Stems, gist: Stems]>();

function stemsOf(text: string, language: string): Stems {
  const base = baseLanguage(language);
  const stems: Stems = new Map();
  const plain = caseless(text, language);
  for (const { text: word } of isUnspaced(plain) ? wordsIn(plain, language) : unitsIn(plain)) {
    if (grammarOf(base).articles.has(word)) continue;
    const isCommon = stopWords(base).has(word);
    const root = withoutAccents((!isCommon && rootFromTables(word, base)) || word);
    stems.set(root.replace(/(?<=...)[aeo]?s?$/, '').slice(0, STEM_LETTERS), isCommon ? COMMON_WORD_WEIGHT : 1);
  }
  return stems;
}

function areAlike(a: Stems, b: Stems): boolean {
  if (![...a.keys()].some((stem) => b.has(stem))) return false;
  const weightOf = (stems: [string, number][]): number => stems.reduce((sum, [, weight]) => sum + weight, 0);
  const all = [...a, ...b];
  const unshared = all.filter(([stem]) => !a.has(stem) || !b.has(stem));
  const isContentWord = ([, weight]: [string, number]): boolean => weight > COMMON_WORD_WEIGHT;
  const isReworded = all.some(isContentWord) && !unshared.some(isContentWord);
  return 1 - weightOf(unshared) / weightOf(all) >= (isReworded ? REWORDED_SHARE : ALIKE_SHARE);
}

/** The candidates that neither repeat nor rephrase an earlier question, nor one another. */
export function withoutRepeatedQuestions<Candidate extends Asked>(
  candidates: Candidate[],
  earlier: Asked[],
  language: string,
): Candidate[] {
  const cachedStems = (asked: Asked): [Stems, Stems] => {
    const stems = stemsCache.get(asked) ?? [stemsOf(asked.text, language), stemsOf(asked.gist ?? '', 'en')];
    stemsCache.set(asked, stems);
    return stems;
  };
  const seen = earlier.map(cachedStems);
  return candidates.filter((candidate) => {
    const [text, gist] = cachedStems(candidate);
    if (text.size === 0 || seen.some((other) => areAlike(text, other[0]) || areAlike(gist, other[1]))) return false;
    seen.push([text, gist]);
    return true;
  });
}
