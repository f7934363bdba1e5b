import { z } from 'zod';

export const text = z.string().trim().min(1);

export const id = z
  .string()
  .regex(/^[\p{L}\p{N}][\p{L}\p{M}\p{N}_.-]*$/u)
  .max(64)
  .describe('A name that never changes: progress is stored under it. Letters, digits, "-", "_" and ".".');

export const languageCode = z
  .string()
  .regex(/^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$/)
  .describe('A language code, such as es or pt-BR.');

export const gloss = z
  .union([text, z.record(languageCode, text)])
  .describe("Words in the learner's own language: one text in the course's glossLanguage, or one for each language.");
export type Gloss = z.infer<typeof gloss>;

export const accept = z
  .array(text)
  .describe('Right answers. "(a|b)" is either, "[a]" may be left out, and "*" stands for a name or other free words.');

export const mediaFile = text.describe("A file's path inside the course folder.");

/** A line of a dialog or of a scenario's script. */
export const spokenLine = z.strictObject({
  speaker: text,
  text: text.describe('What is said. Where the learner speaks, the model answer.'),
  gloss: gloss.optional(),
  task: gloss.optional().describe('What the learner is asked to do here. Without it, she is shown the gloss.'),
  accept: accept.default([]),
});
export type SpokenLine = z.infer<typeof spokenLine>;
