import { detectLanguage } from '../detect.ts';
import { sampleOf, sentencesOf } from '../sentences.ts';
import { tensesOf } from '../tenses/tenses.ts';
import { keywordsOf } from './keywords.ts';
import { levelOf } from './level/level.ts';
import type { Tags } from './schema.ts';
import { topicOf } from './topic.ts';

export type { Tags } from './schema.ts';

/** Raise it when the same text would get other tags, so that stored material is tagged again. */
export const TAGS_VERSION = 3;

/** A learner's pace, about half a native reader's. */
const WORDS_PER_MINUTE = 130;

export interface TagOptions {
  /** What the source says of itself, such as a page's `lang`. */
  languageHint?: string | undefined;
  title?: string | undefined;
  /** Of the whole text, when only its sample is given. */
  length?: number;
}

export async function tagText(
  text: string,
  { languageHint, title, length = text.length }: TagOptions = {},
): Promise<Tags> {
  const sample = sampleOf(text);
  const language = await detectLanguage(sample, languageHint);
  const code = language.value ?? 'und';
  const sentences = sentencesOf(sample, code);
  const { level, difficulty } = levelOf(sentences, code);
  const sampledWords = sentences.reduce((sum, { tokens }) => sum + tokens.length, 0);
  const wordCount = Math.round((sampledWords * length) / Math.max(1, sample.length));
  return {
    language,
    level,
    difficulty,
    topic: topicOf(sentences, code, title),
    keywords: keywordsOf(sentences, code, level.value ?? 'B1', title),
    tenses: tensesOf(sentences, code),
    wordCount,
    readingMinutes: Math.ceil(wordCount / WORDS_PER_MINUTE),
  };
}
