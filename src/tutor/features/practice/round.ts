import { z } from 'zod';
import { betterLevel, LEVELS } from '../../../language/levels.ts';
import { bold } from '../../../messages/reply.ts';
import { DAY_MS, msBetween } from '../../../support/clock.ts';
import { type Action, actionSchema, run } from '../../core/action.ts';
import { endActivity } from '../../core/activity.ts';
import type { Command } from '../../core/command.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';
import { dueRepeats, PASS_SCORE } from '../../memory/repeats.ts';
import { counter } from '../../questions/verdict-lines.ts';

const DAYS_BETWEEN_OFFERS = 30;

function offerLevel(turn: Turn): void {
  const { study, level, now } = turn;
  const better = betterLevel(study.levelEstimate, level);
  if (!better || (study.levelOfferedAt && msBetween(study.levelOfferedAt, now) < DAYS_BETWEEN_OFFERS * DAY_MS)) return;
  study.levelOfferedAt = now;
  const isUp = LEVELS.indexOf(better) > LEVELS.indexOf(level);
  turn.reply.say(turn.t(isUp ? 'practice-level-up' : 'practice-level-down', { level: bold(better) }));
  const offer = (id: string, chosen: string): void =>
    turn.reply.alsoOffer(
      turn.choice(id, run('practice-level', `${study.language} ${level} ${chosen}`), { level: chosen }),
    );
  offer('button-level-switch', better);
  offer('button-level-stay', level);
}

/** Yes and no both reset the estimate, so that another offer needs new scores. */
export const levelCommand: Command = {
  name: 'practice-level',
  section: 'internal',
  lasting: true,
  run(turn, args) {
    const [language, from, to] = args.split(' ');
    const level = LEVELS.find((each) => each === to);
    if (!level || language !== turn.study.language || from !== turn.level) return turn.reply.say(turn.t('old-button'));
    Object.assign(turn.study, { level, levelEstimate: null });
    turn.reply.say(turn.t(from === to ? 'practice-level-kept' : 'practice-level-changed', { level: bold(level) }));
  },
};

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
    [nextChoice(turn), round.more !== null && turn.choice('button-practise-more', round.more)],
  );
}
