import type { z } from 'zod';
import { expandAnswers } from '../../../language/answers/expand.ts';
import { readCourseBytes } from '../read/read-course.ts';
import { COURSE_FORMAT, type topicSchema } from '../schema.ts';

/** A topic as it is written in a file, before defaults are filled in. */
export type TopicDraft = z.input<typeof topicSchema>;
export type WordDraft = NonNullable<TopicDraft['words']>[number];
export type ActivityDraft = NonNullable<TopicDraft['activities']>[number];
export type ExerciseDraft = NonNullable<Extract<ActivityDraft, { kind: 'text' }>['exercises']>[number];

/** Passes each part of a drafted topic through the course reader, and reports what it leaves out. */
export class DraftFilter {
  constructor(readonly report: (note: string) => void) {}

  words(words: WordDraft[]): Promise<WordDraft[]> {
    return this.#keep(
      words,
      ({ text }) => `the word "${text}"`,
      (word) => problemIn({ words: [word] }),
    );
  }

  activities(activities: ActivityDraft[]): Promise<ActivityDraft[]> {
    return this.#keep(activities, ({ id }) => `the activity ${id}`, problemInActivity);
  }

  exercises(exercises: ExerciseDraft[]): Promise<ExerciseDraft[]> {
    return this.#keep(
      exercises,
      ({ type }) => `a ${type} exercise`,
      (exercise) =>
        problemInActivity({ kind: 'text', id: 'sample', title: 'Sample', text: 'Sample', exercises: [exercise] }),
    );
  }

  answers(answers: string[]): string[] {
    return answers.filter((answer) => {
      if (isTemplate(answer)) return true;
      if (answer) this.report(`Left out the answer "${answer}": its brackets cannot be read.`);
      return false;
    });
  }

  async #keep<Part>(
    parts: Part[],
    nameOf: (part: Part) => string,
    problemOf: (part: Part) => Promise<string | undefined>,
  ): Promise<Part[]> {
    const kept: Part[] = [];
    for (const part of parts) {
      const problem = await problemOf(part);
      if (problem) this.report(`Left out ${nameOf(part)}: ${problem}`);
      else kept.push(part);
    }
    return kept;
  }
}

export function problemInActivity(activity: ActivityDraft): Promise<string | undefined> {
  return problemIn({ activities: [activity] });
}

async function problemIn(content: Partial<TopicDraft>): Promise<string | undefined> {
  const heading = { id: 'sample', title: 'Sample' };
  const course = { format: COURSE_FORMAT, ...heading, language: 'en', topics: [{ ...heading, ...content }] };
  const reading = await readCourseBytes('sample.json', Buffer.from(JSON.stringify(course)));
  return reading.ok ? undefined : reading.faults[0]?.problem;
}

function isTemplate(answer: string): boolean {
  try {
    return expandAnswers(answer).length > 0;
  } catch {
    return false;
  }
}
