import { betterLevel } from '../../../content/practice/level-estimate.ts';
import { LEVELS } from '../../../language/levels.ts';
import { bold } from '../../../messages/reply.ts';
import { DAY_MS, msBetween } from '../../../support/clock.ts';
import { run } from '../../core/action.ts';
import type { Command } from '../../core/command.ts';
import type { Turn } from '../../core/turn.ts';

const DAYS_BETWEEN_OFFERS = 30;

export function offerLevel(turn: Turn): void {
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

/** Either answer starts the estimate afresh, so the next offer has to be earned again. */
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
