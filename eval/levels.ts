import { sentencesOf } from '../src/language/sentences.ts';
import { englishFeatures } from '../src/language/tags/level/features.ts';
import { levelOnScale } from '../src/language/tags/level/scale.ts';
import { tagText } from '../src/language/tags/tag-text.ts';
import { seededRandom, shuffled } from '../src/support/random.ts';
import type { Evaluation } from './evaluation.ts';
import { type Example, fitScale } from './fit-scale.ts';
import { examplesOf, type LevelledText, levelIndex, readLevelled } from './levelled-texts.ts';

const FOLDS = 10;
const SHUFFLES = 5;
const REWRITES = ['elementary', 'intermediate', 'advanced'];

const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;

/** By how many levels each text is missed, when the scale that places it was fitted without it. */
function heldOutErrors(examples: Example[], seed: number): number[] {
  const dealt = shuffled(examples, seededRandom(seed)).sort((a, b) => a.level - b.level);
  return Array.from({ length: FOLDS }, (_, fold) => {
    const scale = fitScale(dealt.filter((_, at) => at % FOLDS !== fold));
    const heldOut = dealt.filter((_, at) => at % FOLDS === fold);
    return heldOut.map(({ features, level }) => Math.abs(levelOnScale(features, scale).index - level));
  }).flat();
}

function crossValidated(examples: Example[]): { value: string; note: string } {
  const runs = Array.from({ length: SHUFFLES }, (_, seed) => heldOutErrors(examples, seed));
  const within = (errors: number[], levels: number): string =>
    percent(errors.filter((error) => error <= levels).length, errors.length);
  return {
    value: `${within(runs.flat(), 0)} exact, ${within(runs.flat(), 1)} within one level`,
    note: `${examples.length} texts, ${FOLDS} folds; exact in each shuffle: ${runs.map((run) => within(run, 0)).join(' ')}`,
  };
}

function readabilityExample(text: LevelledText): Example {
  const { wordLength = 0, meanSentenceWords = 0 } = englishFeatures(sentencesOf(text.text, 'en'));
  return { features: { index: 4.71 * wordLength + 0.5 * meanSentenceWords }, level: levelIndex(text) };
}

/** Of the pairs that have an easier and a harder text, how many the shipped scale puts in that order. */
async function ordering(
  texts: LevelledText[],
  rankOf: (text: LevelledText) => number,
): Promise<{ value: string; note: string }> {
  const placed = await Promise.all(
    texts.map(async (text) => ({ ...text, rank: rankOf(text), tags: await tagText(text.text) })),
  );
  const pairs = placed.flatMap((easier) =>
    placed
      .filter((harder) => harder.article === easier.article && harder.rank > easier.rank)
      .map((harder) => harder.tags.difficulty.value > easier.tags.difficulty.value),
  );
  return { value: percent(pairs.filter(Boolean).length, pairs.length), note: `${pairs.length} pairs` };
}

export const evaluate: Evaluation = async (dataFolder) => {
  const texts = readLevelled(dataFolder, 'en-levelled-texts');
  return [
    { name: 'English level, cross-validated', ...crossValidated(examplesOf(texts, 'english')) },
    { name: 'The scale for other languages, on English', ...crossValidated(examplesOf(texts, 'general')) },
    { name: 'Automated Readability Index', ...crossValidated(texts.map(readabilityExample)) },
    {
      name: 'Rewrites of one article in order',
      ...(await ordering(readLevelled(dataFolder, 'en-onestop'), ({ level }) => REWRITES.indexOf(level))),
    },
    { name: 'German exam texts in order', ...(await ordering(readLevelled(dataFolder, 'de-merlin'), levelIndex)) },
    { name: 'Italian exam texts in order', ...(await ordering(readLevelled(dataFolder, 'it-merlin'), levelIndex)) },
  ];
};
