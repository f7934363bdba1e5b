import { z } from 'zod';
import type { Sheet } from '../../../content/course/sheet.ts';
import { questionsOf } from '../../../content/exercises/questions.ts';
import { ACTIVITY_FORMAT } from '../../../content/exercises/schema.ts';
import { type Activity, endActivity } from '../../core/activity.ts';
import type { Turn } from '../../core/turn.ts';
import { defineQuestions } from '../engine.ts';
import { showPassages } from './passages.ts';
import { cueOf } from './question-view.ts';
import { ExerciseSession, type Stored } from './session.ts';
import { NO_MATERIALS, type Purpose, runSchema } from './state.ts';

export type GlossedSheet = Sheet & { glossLanguage: string };

export interface Runner<Context> extends Activity<Stored<Context>> {
  /** Shows the sheet's introduction and asks its first question. */
  start(turn: Turn, sheet: GlossedSheet, context: Context): Promise<void>;
}

/** Makes an activity that takes a learner through any sheet of exercises, for one purpose. */
export function defineRunner<Context>(purpose: Purpose<Context>): Runner<Context> {
  const sessionOf = (turn: Turn, stored: Stored<Context>): ExerciseSession<Context> =>
    new ExerciseSession(turn, purpose, activity, stored);
  const activity: Activity<Stored<Context>> = defineQuestions({
    name: purpose.name,
    state: z.object({ run: runSchema, context: purpose.context }) as z.ZodType<Stored<Context>>,
    resumable: true,
    question: (turn, stored) => sessionOf(turn, stored).question(),
  });

  async function start(turn: Turn, { intro, exercises, glossLanguage }: GlossedSheet, context: Context): Promise<void> {
    const { language } = turn.study;
    const seed = Math.floor(turn.random() * 2 ** 32);
    const questions = questionsOf(exercises, language, seed);
    if (questions.length === 0) {
      await showPassages(turn, intro, glossLanguage, (await purpose.materials?.(turn, context)) ?? NO_MATERIALS);
      endActivity(turn);
      return purpose.finish(turn, context, { questions: 0, passed: 0, passedAtOnce: 0, skipped: [] });
    }
    // Asked for now, the glosses that need translating go in one batch, and no answer has to wait for the model.
    for (const question of questions) {
      const { instruction, feedback } = question;
      cueOf(turn, question, glossLanguage);
      for (const gloss of [instruction, feedback?.right, feedback?.wrong]) if (gloss) turn.gloss(gloss, glossLanguage);
    }
    const sheet = { format: ACTIVITY_FORMAT, language, glossLanguage, exercises } as const;
    const run = {
      sheet,
      intro,
      seed,
      queue: [...questions.keys()],
      missed: [],
      passed: [],
      disputable: [],
      picked: [],
      revealed: false,
      hinted: false,
      skipped: [],
    };
    activity.enter(turn, { run, context });
    await sessionOf(turn, { run, context }).show(true);
  }

  return { ...activity, start };
}
