import { z } from 'zod';
import { LEVELS } from '../../language/levels.ts';
import { accept, gloss, languageCode, mediaFile, spokenLine, text } from '../fields.ts';

export const ACTIVITY_FORMAT = 1;

const common = {
  instruction: gloss.optional().describe('Replaces the standard instruction.'),
  feedback: z.strictObject({ right: gloss.optional(), wrong: gloss.optional() }).optional(),
};

const typedAnswer = {
  answer: text.describe('The answer that is shown as the right one.'),
  accept: accept.default([]),
  pattern: text.max(500).optional().describe('An RE2 pattern that a whole right answer matches, in any letter case.'),
};

const flashcard = z.strictObject({
  type: z.literal('flashcard'),
  ...common,
  front: gloss,
  back: text,
  accept: accept.default([]),
});

const choice = z.strictObject({
  type: z.literal('choice'),
  ...common,
  question: text,
  options: z.array(text).min(2).max(8),
  answer: z
    .union([text, z.strictObject({ anyOf: z.array(text).min(1) }), z.strictObject({ allOf: z.array(text).min(2) })])
    .describe('The right option; or anyOf several; or allOf a combination.'),
});

const trueFalse = z.strictObject({ type: z.literal('true-false'), ...common, statement: text, answer: z.boolean() });

const blank = z.strictObject({
  type: z.literal('blank'),
  ...common,
  sentence: text.describe('A sentence with one gap, written ___.'),
  gloss: gloss.optional(),
  ...typedAnswer,
});

const matching = z.strictObject({
  type: z.literal('matching'),
  ...common,
  pairs: z
    .array(z.strictObject({ left: gloss, right: text }))
    .min(2)
    .max(8),
});

const order = z.strictObject({
  type: z.literal('order'),
  ...common,
  sentence: text,
  gloss: gloss.optional(),
  accept: accept.default([]),
});

const shortAnswer = z.strictObject({ type: z.literal('short-answer'), ...common, question: text, ...typedAnswer });

const table = z.strictObject({
  type: z.literal('table'),
  ...common,
  title: text,
  rows: z
    .array(z.strictObject({ label: text, ...typedAnswer }))
    .min(2)
    .max(12),
});

const roulette = z.strictObject({
  type: z.literal('roulette'),
  ...common,
  prompts: z
    .array(z.strictObject({ question: text, example: text, accept: accept.default([]) }))
    .min(2)
    .describe('One is drawn at random. The answer is free.'),
});

const dialog = z.strictObject({
  type: z.literal('dialog'),
  ...common,
  lines: z.array(spokenLine).min(2),
  learner: text.optional().describe('The speaker whom the learner plays. By default, the second to speak.'),
});

const question = z.discriminatedUnion('type', [choice, trueFalse, blank, shortAnswer]);

const listening = z.strictObject({
  type: z.literal('listening'),
  ...common,
  text: text.describe('What is heard. It is spoken by a synthetic voice when there is no file.'),
  file: mediaFile.optional(),
  questions: z.array(question).min(1),
});

const video = z.strictObject({
  type: z.literal('video'),
  ...common,
  title: text,
  url: z.url({ protocol: /^https?$/ }),
  questions: z.array(question).min(1),
});

const describe = z.strictObject({
  type: z.literal('describe'),
  ...common,
  file: mediaFile.optional().describe("The picture. In an image activity, that activity's by default."),
  example: text.describe('A good description.'),
  keywords: z.array(text).min(1).describe('Things in the picture. A description names at least half of them.'),
});

export const exerciseSchema = z.discriminatedUnion('type', [
  flashcard,
  choice,
  trueFalse,
  blank,
  matching,
  order,
  shortAnswer,
  table,
  roulette,
  dialog,
  listening,
  video,
  describe,
]);
export type Exercise = z.infer<typeof exerciseSchema>;
export type ExerciseOf<Type extends Exercise['type']> = Extract<Exercise, { type: Type }>;

const source = z.strictObject({ title: text, url: z.url({ protocol: /^https?$/ }).optional() });

const lessonText = z.strictObject({
  title: text.optional(),
  text,
  adapted: z.boolean().optional().describe('A model rewrote it to make it easier.'),
});

const lessonWord = z.strictObject({
  text: text.describe('The dictionary form.'),
  gloss: gloss.optional(),
  example: text.optional(),
});

/** Exercises on their own, outside a course file: the form in which they are stored and exchanged. */
export const activityJsonSchema = z.strictObject({
  format: z.literal(ACTIVITY_FORMAT),
  language: languageCode,
  glossLanguage: languageCode,
  title: text.optional(),
  level: z.enum(LEVELS).optional(),
  objective: gloss.optional(),
  sources: z.array(source).optional(),
  texts: z.array(lessonText).optional().describe('What is read before the exercises.'),
  words: z.array(lessonWord).optional(),
  exercises: z.array(exerciseSchema),
});
export type ActivityJson = z.infer<typeof activityJsonSchema>;
