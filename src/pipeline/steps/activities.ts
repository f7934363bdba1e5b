import type { Exercise } from '../../content/exercises/schema.ts';
import { LESSON_TYPES } from '../../content/lessons/assign-gaps.ts';
import { makeExercisesInSandbox } from '../../content/lessons/jobs.ts';
import { throwTooComplex } from '../../content/readers/failure.ts';
import { sampleOf } from '../../language/sentences.ts';
import type { Item } from '../item.ts';
import type { Step } from './step.ts';

/** Exercises that hold no glosses, and so serve learners of any language. */
export async function exercisesFor({ text, tags }: Pick<Item, 'text' | 'tags'>): Promise<Exercise[]> {
  const language = tags.language.value;
  if (!language) return [];
  return makeExercisesInSandbox([sampleOf(text)], {
    language,
    glossLanguage: language,
    level: tags.level.value ?? 'B1',
    types: LESSON_TYPES,
    words: tags.keywords.map(({ word }) => ({ text: word })),
    seed: text.length,
  }).catch(throwTooComplex);
}

export const activities: Step = {
  name: 'activities',
  version: 1,
  run: async (item) => ({ exercises: await exercisesFor(item) }),
};
