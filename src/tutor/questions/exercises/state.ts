import { z } from 'zod';
import type { CourseKnowledge } from '../../../content/exercises/grade-line.ts';
import type { Grade } from '../../../content/exercises/grader.ts';
import { passageSchema, type Question } from '../../../content/exercises/questions.ts';
import { activityJsonSchema } from '../../../content/exercises/schema.ts';
import type { Line } from '../../../messages/reply.ts';
import type { Turn } from '../../core/turn.ts';
import type { NewResult } from '../../memory/answer-log.ts';

/** A sheet of exercises being worked through. Its questions follow from the sheet and the seed. */
export const runSchema = z.object({
  sheet: activityJsonSchema,
  intro: z.array(passageSchema),
  seed: z.number(),
  /** The questions still to be asked, the present one first. */
  queue: z.array(z.number()).min(1),
  /** One entry for each miss. */
  missed: z.array(z.number()),
  passed: z.array(z.number()),
  /** The misses that she can appeal. */
  disputable: z.array(z.object({ index: z.number(), attemptId: z.string() })).default([]),
  /** The options or tiles tapped so far. */
  picked: z.array(z.number()),
  /** The answer to the present question is on her screen. */
  revealed: z.boolean(),
  /** Its first words are on her screen. */
  hinted: z.boolean().default(false),
  /** The lines of a scene that she has skipped, by their place in its script. */
  skipped: z.array(z.number()).default([]),
});
export type Run = z.infer<typeof runSchema>;

export interface Tally {
  questions: number;
  passed: number;
  passedAtOnce: number;
  skipped: Run['skipped'];
}

export interface Answered {
  question: Question;
  grade: Grade;
  firstTry: boolean;
  text: string;
  /** The answer, or its start, was on her screen. */
  revealed: boolean;
}

/** The course files, words and foreseen mistakes that a sheet draws on. */
export interface Materials extends CourseKnowledge {
  file(path: string): Promise<Uint8Array | null>;
}

/** What a sheet is for: mastering words, an activity of a course, a test. `Context` is stored with the run. */
export interface Purpose<Context> {
  /** Names the activity, so it must never change. */
  name: string;
  context: z.ZodType<Context>;
  /** In a test nothing can be revealed, and a question that is missed does not come back. */
  test?: true;
  /** In a scene only a line that she says herself counts: she can be shown one, or skip it, but not pass with a tap. */
  isScene?: true;
  /** What its attempts are filed under. */
  subject(context: Context): { courseKey: string | null; subject: string };
  materials?(turn: Turn, context: Context): Promise<Materials>;
  /** Changes the result of an answer before it is stored. */
  refile?(context: Context, question: Question, result: NewResult): NewResult;
  /** May give a line to show under the verdict. */
  answered?(turn: Turn, context: Context, answered: Answered): Promise<Line | undefined>;
  finish(turn: Turn, context: Context, tally: Tally): Promise<void>;
}

export const NO_MATERIALS: Materials = { mistakes: [], words: [], file: async () => null };
