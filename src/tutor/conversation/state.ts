import { z } from 'zod';
import type { Turn } from '../core/turn.ts';
import { activityPlaceSchema } from '../course/place.ts';
import { stageSchema } from './stage.ts';
import type { Audience, TurnAnswer } from './tasks.ts';

const MAX_TIPS = 3;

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
});
export type Talk = z.infer<typeof talkSchema>;

export function cueFrom({
  reply,
  translation,
  tips,
  hint,
}: Pick<TurnAnswer, 'reply' | 'translation' | 'tips' | 'hint'>): Cue {
  const useful = tips.filter(({ word, meaning }) => word.trim() && meaning.trim());
  return {
    text: reply.trim(),
    translation: translation.trim() || null,
    tips: useful.slice(0, MAX_TIPS),
    hint: hint.trim() || null,
  };
}

export function audienceOf({ services: { catalogue }, learner, study, level }: Turn): Audience {
  return { target: catalogue.get(study.language).name, native: catalogue.get(learner.native).name, level };
}
