import { type Choice, run } from '../core/action.ts';
import type { Turn } from '../core/turn.ts';

/** A button that has the text, in the language that she is learning, read aloud. */
export function listenChoice(turn: Turn, text: string): Choice {
  return turn.choice('button-listen', run('listen', text));
}
