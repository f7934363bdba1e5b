import { z } from 'zod';
import { exerciseSchema } from '../../content/exercises/schema.ts';
import { LEVELS } from '../../language/levels.ts';

/** Something to answer in her own words. */
const promptSchema = z.object({
  text: z.string(),
  /** In her own language. */
  translation: z.string().nullable(),
  /** What it asks, in a few English words, which a rephrasing would share. */
  gist: z.string().nullable(),
});
export type Prompt = z.infer<typeof promptSchema>;

export const writingSchema = z.discriminatedUnion('kind', [
  promptSchema.extend({ kind: z.literal('write') }),
  promptSchema.extend({ kind: z.literal('question'), topic: z.string().nullable(), level: z.enum(LEVELS) }),
  /** A text that she wrote with no prompt, to be put right. */
  z.object({ kind: z.literal('rewrite'), text: z.string() }),
]);
export type Writing = z.infer<typeof writingSchema>;

export const dictationSchema = z.object({
  kind: z.literal('dictation'),
  text: z.string(),
  translation: z.string().nullable(),
});
export type Dictation = z.infer<typeof dictationSchema>;

/** What she was set, with all that it takes to set it again. It is stored, and `kind` and `text` identify it. */
export const assignmentSchema = z.union([
  writingSchema,
  dictationSchema,
  z.object({ kind: z.literal('exercise'), text: z.string(), exercise: exerciseSchema }),
]);
export type Assignment = z.infer<typeof assignmentSchema>;
