import type { ModelFailure } from '../../model/model.ts';
import { clockAt, zoneOf } from './local-time.ts';
import type { Turn } from './turn.ts';

/** The time on her clock at which a spent budget is renewed. Null if none is spent. */
export function renewalTime({ services, payer, learner }: Turn): string | null {
  const until = services.model && services.ledger.spentUntil(payer);
  if (!until) return null;
  return clockAt(until, zoneOf(learner)) + (learner.timeZone ? '' : ' UTC');
}

/** Says once why there is no model and until when, and again only if there has been one in between. */
export function mentionGuidedMode(turn: Turn): void {
  const time = renewalTime(turn);
  const guided = turn.guided || time !== null;
  if (guided && !turn.learner.toldGuided)
    turn.reply.say(
      time ? turn.t('guided-spent', { time }) : turn.t(turn.services.model ? 'guided-down' : 'guided-mode'),
    );
  turn.learner.toldGuided = guided;
}

/** Says why the model has not answered. */
export function mentionFailure(turn: Turn, failure: ModelFailure): void {
  if (renewalTime(turn) || !turn.services.model) mentionGuidedMode(turn);
  else turn.reply.say(turn.t(`model-${failure}`));
}
