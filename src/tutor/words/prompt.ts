import { z } from 'zod';
import type { Line } from '../../messages/reply.ts';
import { type Choice, run } from '../core/action.ts';
import { defineActivity, endActivity, pauseActivity } from '../core/activity.ts';
import type { Turn } from '../core/turn.ts';
import { plainText } from '../wording/compose.ts';
import { cancelChoice } from './parts.ts';

const promptSchema = z.object({
  question: z.string(),
  /** Gets her answer: as its arguments, or as the `text` of a button's data. */
  command: z.string(),
  data: z.record(z.string(), z.unknown()).optional(),
});
type Prompt = z.infer<typeof promptSchema>;

function show(turn: Turn, { question }: Prompt): void {
  turn.reply.say(question);
  turn.reply.offer([cancelChoice(turn)]);
}

/** Waits for one text, so that no command needs its arguments typed after it. */
export const prompt = defineActivity<Prompt>({
  name: 'words-prompt',
  state: promptSchema,
  resumable: false,
  show,
  move: show,
  stop: (turn) => turn.reply.say(turn.t('words-cancelled')),
  hear(turn, { command, data }, text) {
    endActivity(turn);
    turn.follow(run(command, data ? JSON.stringify({ ...data, text }) : text));
  },
});

export function askFor(
  turn: Turn,
  question: Line,
  taker: Omit<Prompt, 'question'>,
  ...rows: (Choice | false)[][]
): void {
  pauseActivity(turn);
  prompt.enter(turn, { question: plainText(question), ...taker });
  turn.reply.say(question);
  turn.reply.offer(...rows);
}

/** She has done something else than answer, so her next text is not the answer either. */
export function dropPrompt(turn: Turn): void {
  if (prompt.current(turn)) endActivity(turn);
}
