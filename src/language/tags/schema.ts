import { z } from 'zod';
import { LEVELS } from '../levels.ts';
import { TENSES } from '../tenses/verb-use.ts';

export const TOPICS = [
  'arts',
  'business',
  'daily-life',
  'education',
  'environment',
  'food',
  'health',
  'history',
  'politics',
  'science',
  'society',
  'sport',
  'technology',
  'travel',
  'other',
] as const;
export type TopicName = (typeof TOPICS)[number];

const confidence = z.number().min(0).max(1);

const keyword = z.object({
  /** The dictionary form. With a dictionary a noun has its article, and it may be a phrase. */
  word: z.string(),
  /** As the sentence has it. */
  form: z.string(),
  sentence: z.string(),
  confidence,
  /** In that sentence, as a dictionary names it. */
  partOfSpeech: z.string().optional(),
  /** A model chose it. */
  isProposed: z.boolean().optional(),
});
export type Keyword = z.infer<typeof keyword>;

export const tagsSchema = z.object({
  language: z.object({ value: z.string().nullable(), confidence }),
  level: z.object({ value: z.enum(LEVELS).nullable(), confidence }),
  /** Larger is harder. A typical A1 text is near 1, and a C2 text near 6. */
  difficulty: z.object({ value: z.number(), confidence }),
  topic: z.object({ value: z.enum(TOPICS), confidence }),
  /** The most useful first. */
  keywords: z.array(keyword),
  /** The commonest first. */
  tenses: z.array(z.object({ value: z.enum(TENSES), count: z.int(), confidence })),
  wordCount: z.int(),
  readingMinutes: z.int(),
});
export type Tags = z.infer<typeof tagsSchema>;
