import type { Tags } from '../../language/tags/schema.ts';

export interface TaggedMaterial {
  title: string;
  url: string | null;
  text: string;
  tags: Tags;
}

/** One line of a JSON Lines file, with its line end. It is flat, as tools for training data prefer. */
export function jsonLineOf({ title, url, text, tags }: TaggedMaterial): string {
  const { language, level, difficulty, topic, keywords, tenses, wordCount } = tags;
  const record = {
    title,
    url,
    text,
    language: language.value,
    level: level.value,
    difficulty: difficulty.value,
    topic: topic.value,
    keywords: keywords.map(({ word }) => word),
    tenses: tenses.map(({ value }) => value),
    wordCount,
    confidence: { language: language.confidence, level: level.confidence, topic: topic.confidence },
  };
  // Some readers end a line at these too.
  const escapeBreak = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(record).replace(/[\u0085\u2028\u2029]/g, escapeBreak)}\n`;
}
