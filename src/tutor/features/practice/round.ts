import { z } from 'zod';
import { type Action, actionSchema, run } from '../../core/action.ts';
import { endActivity } from '../../core/activity.ts';
import type { Turn } from '../../core/turn.ts';
import { dueRepeats, PASS_SCORE } from '../../memory/repeats.ts';
import { counter } from '../../questions/verdict-lines.ts';
import { offerLevel } from './level-offer.ts';

/** How far she is in a few exercises of one kind. */
export const roundSchema = z.object({
  /** One for each that is done; null where it got none. */
  scores: z.array(z.number().nullable()),
  total: z.number(),
  /** Starts another round like it. Null when the round repeats a low-scored exercise. */
  more: actionSchema.nullable(),
});
export type Round = z.infer<typeof roundSchema>;

export const newRound = (total: number, more: Action | null): Round => ({ scores: [], total, more });

export const withScore = (round: Round, score: number | null): Round => ({
  ...round,
  scores: [...round.scores, score],
});

export const counterOf = ({ scores, total }: Round): string => counter(scores.length + 1, total);

export function sayAverage(turn: Turn, round: Round): void {
  const scores = round.scores.filter((score) => score !== null);
  if (scores.length === 0) return;
  const average = Math.round(scores.reduce((sum, score) => sum + score) / scores.length);
  turn.reply.say(
    scores.length > 1 && turn.t('practice-round-done', { count: scores.length, average }),
    scores.some((score) => score < PASS_SCORE) && turn.t('practice-comes-back'),
  );
}

export async function finishRound(turn: Turn, round: Round): Promise<void> {
  endActivity(turn);
  sayAverage(turn, round);
  offerLevel(turn);
  const count = round.more ? 0 : (await dueRepeats(turn)).length;
  turn.reply.offer(
    [count > 0 && turn.choice('button-repeat-exercises', run('practice-repeat'), { count })],
    [turn.choice('button-next', run('next')), round.more !== null && turn.choice('button-practise-more', round.more)],
  );
}
