import type { Turn } from './turn.ts';

/** Says once that there is no model, and again only if there has been one in between. */
export function mentionGuidedMode(turn: Turn): void {
  const { guided } = turn;
  if (guided && !turn.learner.toldGuided) turn.reply.say(turn.t('guided-mode'));
  turn.learner.toldGuided = guided;
}
