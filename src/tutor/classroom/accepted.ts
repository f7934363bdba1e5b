import { createHash } from 'node:crypto';
import type { Exercise } from '../../content/exercises/schema.ts';
import { caseless, unitsIn } from '../../language/words.ts';
import type { Turn } from '../core/turn.ts';

/** One typed answer to one of an exercise's questions. */
export interface Given {
  exercise: Exercise | undefined;
  part: number;
  answer: string;
}

const inKeyOrder = (_key: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
    : value;

/** Capitals and punctuation make no other answer. An exercise that has been rewritten is another exercise. */
export function acceptedKey({ exercise, part, answer }: Given, language: string): string {
  const words = unitsIn(caseless(answer, language)).map(({ text }) => text);
  return createHash('sha256')
    .update(JSON.stringify([exercise, part, words], inKeyOrder))
    .digest('base64url');
}

/** Whether a teacher of hers has accepted this answer for the class. */
export async function isAcceptedInClass(
  { db, learner, study }: Turn,
  courseKey: string,
  given: Given,
): Promise<boolean> {
  const hers = { courseKey, enrolments: { some: { learnerId: learner.id } } };
  return (await db.acceptedAnswer.count({ where: { key: acceptedKey(given, study.language), class: hers } })) > 0;
}
