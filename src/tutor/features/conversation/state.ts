import { z } from 'zod';
import { activityPlaceSchema } from '../course/place.ts';
import { dueWordSchema } from './due-words.ts';
import { stageSchema } from './stage.ts';

/** The tutor's latest line, with the help that came with it. It has no text when she is the one to open. */
const cueSchema = z.object({
  text: z.string().nullable(),
  translation: z.string().nullable(),
  tips: z.array(z.object({ word: z.string(), meaning: z.string() })),
  hint: z.string().nullable(),
});
export type Cue = z.infer<typeof cueSchema>;

const originSchema = activityPlaceSchema.extend({ scripted: z.boolean() });
export type Origin = z.infer<typeof originSchema>;

const utteranceSchema = z.object({
  by: z.enum(['learner', 'tutor']),
  text: z.string(),
  /** It met a goal. */
  counted: z.boolean().optional(),
});
export type Utterance = z.infer<typeof utteranceSchema>;

export const talkSchema = z.object({
  /** Null in free conversation. */
  stage: stageSchema.nullable(),
  /** The scenario of a course that is being played. */
  origin: originSchema.nullable(),
  history: z.array(utteranceSchema),
  /** The model's notes on the whole conversation, which outlast the history. */
  summary: z.string().nullable(),
  cue: cueSchema,
  shown: z.array(z.enum(['translation', 'hint'])),
  turns: z.number(),
  /** Her corrected sentences, for the summary. */
  corrections: z.array(z.object({ original: z.string(), corrected: z.string() })),
  /** Her message that the model failed to answer. */
  unanswered: z.string().nullable(),
  /** That message is a transcript. */
  unansweredSpoken: z.boolean().default(false),
  /** Some words that are due, those of them that she has not been shown, and when they were looked up. */
  due: z.array(dueWordSchema).default([]),
  unshown: z.array(z.string()).default([]),
  dueAsOf: z.iso.datetime().nullable().default(null),
  /** The end of all that the tutor has put before her. A word in it is not one that she has come up with. */
  onScreen: z.string().default(''),
});
export type Talk = z.infer<typeof talkSchema>;

export const FRESH_START = { summary: null, shown: [], turns: 0, corrections: [], unanswered: null };
