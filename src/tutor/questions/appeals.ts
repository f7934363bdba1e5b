import { createHash } from 'node:crypto';
import type { Exercise } from '../../content/exercises/schema.ts';
import { caseless, splitWords } from '../../language/words.ts';
import type { Card, Prisma } from '../../store/generated/client.ts';
import { run } from '../core/action.ts';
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
  const words = splitWords(caseless(answer, language));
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

export const attendedBy = (learnerId: number): Prisma.ClassWhereInput => ({ enrolments: { some: { learnerId } } });

/** A class is paused while the bot is not in its place: nobody can teach it, so it asks nothing of anyone. */
export const NOT_PAUSED = { place: { removedAt: null } } satisfies Prisma.ClassWhereInput;

export function offerAppeal(turn: Turn, card: Card): void {
  turn.reply.alsoOffer(turn.choice('button-appeal', run('class-appeal', `card ${card.id}`)));
}

/** For a typed answer that was called wrong. It made no card, so only a teacher can do anything about it. */
export async function offerAppealOfAnswer(turn: Turn, courseKey: string, attemptId: bigint): Promise<void> {
  if ((await turn.db.class.count({ where: { courseKey, ...attendedBy(turn.learner.id), ...NOT_PAUSED } })) === 0)
    return;
  turn.reply.alsoOffer(turn.choice('button-appeal', run('class-appeal', `answer ${attemptId}`)));
}
