import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { convertDictionary } from '../src/content/dictionaries/convert.ts';
import { Dictionary } from '../src/language/dictionary/dictionary.ts';
import { openDictionaryFile } from '../src/language/dictionary/file.ts';
import { lookUpText } from '../src/language/dictionary/text.ts';
import type { Evaluation, Figure } from './evaluation.ts';
import { isContentWord, readTreebank, type TreebankSentence } from './treebank.ts';

const REACH = { es: [97, 91], fr: [98, 90], de: [88, 85] };

const percent = (passed: unknown[]): string => `${((100 * passed.filter(Boolean).length) / passed.length).toFixed(1)}%`;

function alone(sentences: TreebankSentence[], dictionary: Dictionary): Figure[] {
  const { language } = dictionary;
  const words = sentences.flatMap((sentence) => sentence.words).filter(isContentWord);
  const found = words.map(({ form, lemma }) => {
    const [first] = dictionary.lookUp(form);
    const isCompound = first?.senses[0]?.labels.includes('compound');
    return { first, isCompound, isRight: first?.lemma.toLowerCase() === lemma.toLowerCase() };
  });
  const figure = (name: string, key: 'first' | 'isRight', reach: number): Figure => ({
    name: `${language}, ${name}`,
    value: percent(found.map((each) => each[key])),
    note: `reach ${reach}%; ${percent(found.map((each) => each[key] && !each.isCompound))} without compounds that are told by their parts; ${words.length} words`,
  });
  return [figure('glossed', 'first', REACH[language][0]), figure('right lemma first', 'isRight', REACH[language][1])];
}

function genders(sentences: TreebankSentence[], dictionary: Dictionary): Figure {
  const nouns = sentences.flatMap(({ text, words }) => {
    const read = lookUpText(text, dictionary);
    return words.flatMap(({ form, lemma, tag, features }) => {
      const entry = read.find((word) => word.text === form)?.entries[0];
      const gender = /Gender=(\w+)/.exec(features)?.[1].toLowerCase();
      const isFound = tag === 'NOUN' && gender && entry?.partOfSpeech === 'noun' && entry.lemma === lemma;
      return isFound ? { told: entry.gender, isRight: entry.gender?.startsWith(gender) } : [];
    });
  });
  return {
    name: `${dictionary.language}, nouns of a text whose gender is told`,
    value: percent(nouns.map(({ told }) => told)),
    note: `${percent(nouns.filter(({ told }) => told).map(({ isRight }) => isRight))} of those rightly`,
  };
}

/** Each running noun, verb, adjective and adverb of a treebank is looked up alone, as `tertulia word` does. */
export const evaluate: Evaluation = async (dataFolder) => {
  const folder = await mkdtemp(join(tmpdir(), 'tertulia-eval-'));
  const figures: Figure[] = [];
  try {
    for (const language of Object.keys(REACH)) {
      const path = join(folder, language);
      const source = join(dataFolder, 'dictionaries', 'stardict', `${language}-en.tar.gz`);
      const { credit } = await convertDictionary({ source, target: path }, () => {});
      const file = openDictionaryFile({ path, credit });
      const dictionary = new Dictionary(language, [file]);
      const sentences = readTreebank(join(dataFolder, 'dictionaries', 'ud', `${language}_gsd-ud-dev.conllu.gz`));
      figures.push(...alone(sentences, dictionary), genders(sentences, dictionary));
      file.close();
    }
    return figures;
  } finally {
    await rm(folder, { recursive: true });
  }
};
