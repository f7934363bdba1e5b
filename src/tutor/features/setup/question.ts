import type { Line } from '../../../messages/reply.ts';
import type { Turn } from '../../core/turn.ts';

interface Outcome {
  ok: boolean;
  says: Line;
}

/** One thing that she can set. Its question is the message `setup-<setting>`. */
export interface Question {
  isAnswered(turn: Turn): boolean;
  /** Answers worth a button. `value` is what she could have typed. */
  suggestions(turn: Turn): { label: string; value: string }[];
  /** Stores the answer and confirms it, or says why it cannot be used. `exact`: a code is expected, so "no" is Norwegian. */
  apply(turn: Turn, typed: string, exact: boolean): Promise<Outcome>;
}

export const done = (says: Line): Outcome => ({ ok: true, says });
export const refused = (says: Line): Outcome => ({ ok: false, says });
