import { z } from 'zod';
import { LEVELS } from '../../language/levels.ts';
import { startOf } from '../../support/text.ts';
import { exerciseSchema } from '../exercises/schema.ts';
import { accept, gloss, id, languageCode, mediaFile, spokenLine, text } from '../fields.ts';

export const COURSE_FORMAT = 1;

const word = z.strictObject({
  id: text.optional().describe('By default the text in lower case. When you respell a word, put the old one here.'),
  text: text.describe('The word as it is learnt, with its article if it has one: "el café".'),
  gloss,
  type: text.optional().describe('noun, verb, adjective, …'),
  forms: z.array(text).default([]).describe('Irregular forms by which it appears in exercises: "quiero" for "querer".'),
  accept: accept.default([]),
  example: text.optional(),
});

const exercises = z.array(exerciseSchema).default([]);

const phrase = z.strictObject({ kind: z.literal('phrase'), id, text, gloss, accept: accept.default([]) });

const grammar = z.strictObject({
  kind: z.literal('grammar'),
  id,
  title: text,
  explanation: gloss,
  examples: z.array(z.strictObject({ text, gloss: gloss.optional() })).default([]),
  exercises,
});

const dialog = z.strictObject({
  kind: z.literal('dialog'),
  id,
  title: text,
  lines: z.array(spokenLine).min(2),
  learner: text.optional().describe('The speaker whom the learner plays. By default, the second to speak.'),
  exercises,
});

const reading = z.strictObject({ kind: z.literal('text'), id, title: text, text, gloss: gloss.optional(), exercises });

const audio = z.strictObject({
  kind: z.literal('audio'),
  id,
  title: text,
  text: text.describe('The transcript. It is spoken by a synthetic voice when there is no file.'),
  gloss: gloss.optional(),
  file: mediaFile.optional(),
  exercises,
});

const image = z.strictObject({
  kind: z.literal('image'),
  id,
  title: text,
  file: mediaFile.optional().describe('A PNG or JPEG. Without one, the learner reads the text.'),
  text: text.describe('What the picture shows, in the language of the course.'),
  exercises,
});

const scenario = z.strictObject({
  kind: z.literal('scenario'),
  id,
  title: text,
  objective: gloss,
  instructions: gloss.describe('The setting, as told to the learner.'),
  participants: z.int().min(2).max(5).default(2).describe('With more than two it is for a group, and never blocks.'),
  roles: z
    .array(z.strictObject({ name: text, description: gloss }))
    .min(2)
    .max(5)
    .describe('A learner on her own plays the first.'),
  goals: z
    .array(z.strictObject({ id, text: gloss }))
    .min(1)
    .max(6),
  script: z
    .array(spokenLine.extend({ goal: id.optional().describe('The goal that this line meets.') }))
    .default([])
    .describe('How the scene goes without a model. Each speaker is the name of a role.'),
});

const activity = z.discriminatedUnion('kind', [phrase, grammar, dialog, reading, audio, image, scenario]);

export const topicSchema = z.strictObject({
  id,
  title: text,
  place: text.optional().describe('Where it is set.'),
  objective: gloss.optional().describe('What the learner can do afterwards: "I can order a drink".'),
  words: z.array(word).default([]),
  activities: z.array(activity).default([]).describe('In the order in which they are taught.'),
  lessons: z
    .array(z.strictObject({ title: text, activities: z.array(id).min(1) }))
    .default([])
    .describe('Headings under which the activities are shown.'),
  mistakes: z
    .array(z.strictObject({ wrong: text, right: text, why: gloss }))
    .default([])
    .describe('Runs of words that are wrong in any sentence. Without a model, these are corrected in every scene.'),
});

export const courseSchema = z.strictObject({
  format: z.literal(COURSE_FORMAT),
  id,
  title: text,
  description: gloss.optional(),
  author: text.optional(),
  language: languageCode.describe('The language that is taught.'),
  glossLanguage: languageCode.default('en').describe('The language of glosses that are written as one text.'),
  level: z.enum(LEVELS).default('A1'),
  media: z.strictObject({ cover: mediaFile.optional() }).default({}),
  unlockPercent: z.int().min(0).max(100).default(80).describe("The share of a topic's points that opens the next."),
  topics: z.array(topicSchema).min(1),
});

export type Course = z.infer<typeof courseSchema>;
export type Topic = z.infer<typeof topicSchema>;
export type Word = z.infer<typeof word>;
export type Activity = z.infer<typeof activity>;
export type ActivityOf<Kind extends Activity['kind']> = Extract<Activity, { kind: Kind }>;
export type Scenario = ActivityOf<'scenario'>;

/** A valid course with every file that it names, by its path inside the course. */
export interface CourseBundle {
  course: Course;
  media: Map<string, Uint8Array>;
}

/** The name under which a learner's progress on a word is stored. Topics that list the same word share it. */
export function wordId(word: Pick<Word, 'id' | 'text'>): string {
  return word.id ?? word.text.normalize('NFC').toLowerCase();
}

const MAX_SLUG_LENGTH = 40;

/** A title as part of an id or a file's name: "En el café" is "en-el-café". Empty when it has no letter or digit. */
export function slugOf(title: string): string {
  const words =
    title
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  return startOf(words.join('-'), MAX_SLUG_LENGTH).replace(/-$/, '');
}
