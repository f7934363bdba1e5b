import { compareTexts } from '../../../language/corrections/edits.ts';
import type { Goal } from './stage.ts';
import type { Talk } from './state.ts';

export const MAX_GOALS_A_MESSAGE = 2;

/**
 * The goals that are ticked, of those that the model reports by number. A model can be talked into anything, so a scene
 * takes several different messages whatever it says.
 */
export function goalsMet({ stage, history }: Talk, message: string, reported: number[], language: string): Goal[] {
  const goals = stage?.goals ?? [];
  const isRepeat = history.some(
    ({ by, text, counted }) => by === 'learner' && counted && compareTexts(text, message, language).edits.length === 0,
  );
  if (isRepeat || !/[\p{L}\p{N}]/u.test(message)) return [];
  const most = Math.min(MAX_GOALS_A_MESSAGE, Math.max(1, goals.length - 1));
  return goals.filter(({ met }, index) => !met && reported.includes(index + 1)).slice(0, most);
}
