import { readdirSync, readFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { convertDictionary } from '../src/content/dictionaries/convert.ts';
import { readSource } from '../src/content/readers/read-source.ts';
import { Dictionary } from '../src/language/dictionary/dictionary.ts';
import { openDictionaryFile } from '../src/language/dictionary/file.ts';
import { findWords, headword } from '../src/language/find-words/find-words.ts';
import { lexemesIn } from '../src/language/lexemes.ts';
import { dictionaryKeywords } from '../src/language/tags/dictionary-keywords.ts';
import { tagText } from '../src/language/tags/tag-text.ts';
import { dictionaryGloss } from '../src/pipeline/teaching/glossary.ts';
import type { Evaluation, Figure } from './evaluation.ts';
import { isContentWord, readTreebank, type TreebankSentence } from './treebank.ts';

const SENTENCES = 500;

const percent = (passed: unknown[]): string => `${((100 * passed.filter(Boolean).length) / passed.length).toFixed(1)}%`;
const entryOf = (text: string): { text: string; forms: string[] } => ({ text, forms: [] });

/** The Japanese treebank's lemmas are in rare spellings, such as 為る for する, so those of the text are taken. */
function sentencesIn(dataFolder: string, language: string): TreebankSentence[] {
  return readTreebank(join(dataFolder, 'dictionaries', 'ud', `${language}_gsd-ud-dev.conllu.gz`))
    .slice(0, SENTENCES)
    .map(({ text, words }) => ({
      text,
      words: words.map((word) => ({
        ...word,
        form: word.form.toLowerCase(),
        lemma: (/UnidicInfo=(?:[^,]*,){3}([^,]+)/.exec(word.notes)?.[1] ?? word.lemma).toLowerCase(),
      })),
    }));
}

function inSentences(sentences: TreebankSentence[], language: string, dictionary?: Dictionary): Figure {
  const lemmas = [...new Set(sentences.flatMap(({ words }) => words.filter(isContentWord).map(({ lemma }) => lemma)))];
  const [named, found]: [boolean[], boolean[]] = [[], []];
  let strangers = 0;
  for (const { text, words } of sentences) {
    const likeliest = new Set(lexemesIn(text, language, dictionary).map(({ forms }) => forms[0]));
    for (const { form, lemma } of words.filter(isContentWord)) {
      named.push(likeliest.has(lemma));
      if (form !== lemma) found.push(findWords(text, [entryOf(lemma)], language, dictionary).length > 0);
    }
    const own = new Set(words.flatMap(({ form, lemma }) => [form, lemma]));
    strangers += findWords(text, lemmas.filter((lemma) => !own.has(lemma)).map(entryOf), language, dictionary).length;
  }
  return {
    name: `${language}, ${dictionary ? 'with' : 'without'} a dictionary, right lemma first`,
    value: percent(named),
    note: `${named.length} words; ${percent(found)} of inflected ones found by their lemma; ${((100 * strangers) / named.length).toFixed(1)} other lemmas found in 100 words`,
  };
}

async function articlesIn(dataFolder: string): Promise<{ text: string; title: string }[]> {
  const articles = [];
  for (const folder of ['snippets', 'untuned'].map((name) => join(dataFolder, 'articles', name))) {
    for (const name of readdirSync(folder).filter((each) => each.endsWith('.html'))) {
      const reading = await readSource({ name, bytes: readFileSync(join(folder, name)) });
      if (reading.kind !== 'feed') articles.push(reading);
    }
  }
  return articles;
}

async function keywords(articles: { text: string; title: string }[], dictionary: Dictionary): Promise<Figure> {
  const words = [];
  for (const { text, title } of articles) {
    const { language, level } = await tagText(text, { title });
    if (language.value === dictionary.language)
      words.push(...dictionaryKeywords(text, dictionary, { level: level.value ?? 'B1', title }));
  }
  const nouns = words.filter(({ partOfSpeech }) => partOfSpeech === 'noun');
  const withArticle = nouns.filter(({ word }) => headword(word, dictionary.language) !== word);
  return {
    name: `${dictionary.language}, key words with a gloss`,
    value: `${words.filter((word) => dictionaryGloss(word, dictionary)).length} of ${words.length}`,
    note: `${withArticle.length} of ${nouns.length} nouns with their article`,
  };
}

/** Lemmas in a treebank's sentences, and the key words of articles. */
export const evaluate: Evaluation = async (dataFolder) => {
  const folder = await mkdtemp(join(tmpdir(), 'tertulia-eval-'));
  const articles = await articlesIn(dataFolder);
  const figures = [inSentences(sentencesIn(dataFolder, 'ja'), 'ja')];
  try {
    for (const language of ['es', 'fr', 'de']) {
      const path = join(folder, language);
      const source = join(dataFolder, 'dictionaries', 'stardict', `${language}-en.tar.gz`);
      const { credit } = await convertDictionary({ source, target: path }, () => {});
      const file = openDictionaryFile({ path, credit });
      const dictionary = new Dictionary(language, [file]);
      const sentences = sentencesIn(dataFolder, language);
      figures.push(inSentences(sentences, language), inSentences(sentences, language, dictionary));
      figures.push(await keywords(articles, dictionary));
      file.close();
    }
    return figures;
  } finally {
    await rm(folder, { recursive: true });
  }
};
