import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LEVELS } from '../src/language/levels.ts';
import { sentencesOf } from '../src/language/sentences.ts';
import { englishFeatures, generalFeatures } from '../src/language/tags/level/features.ts';
import type { Example } from './fit-scale.ts';

export interface LevelledText {
  text: string;
  level: string;
  /** Where one article is written at several levels. */
  article?: string;
}

export function readLevelled(dataFolder: string, name: string): LevelledText[] {
  const lines = readFileSync(join(dataFolder, 'cefr', `${name}.jsonl`), 'utf8').split('\n');
  return lines.filter((line) => line.trim()).map((line) => JSON.parse(line));
}

export const levelIndex = ({ level }: LevelledText): number => (LEVELS as readonly string[]).indexOf(level);

export function examplesOf(texts: LevelledText[], scale: 'english' | 'general'): Example[] {
  return texts.map((text) => {
    const sentences = sentencesOf(text.text, 'en');
    const features = scale === 'english' ? englishFeatures(sentences) : generalFeatures(sentences, 'en');
    return { features, level: levelIndex(text) };
  });
}
