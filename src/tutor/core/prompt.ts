import { z } from 'zod';
import type { Line } from '../../messages/reply.ts';
import { type Choice, move, run } from './action.ts';
import { defineActivity, endActivity, pauseActivity } from './activity.ts';
import { inRows } from './draft.ts';
import { savedActivity } from './profile.ts';
import type { Turn } from './turn.ts';
import { plainText } from './wording/compose.ts';

export const cancelChoice = (turn: Turn, action = run('stop')): Choice => turn.choice('button-words-cancel', action);

const promptSchema = z.object({
  question: z.string(),
  /** Gets her answer: as its arguments, or as the `text` of a button's data. */
  command: z.string(),
  data: z.record(z.string(), z.unknown()).optional(),
  /** What she was doing, and what she had left before that. */
  before: z.object({ activity: savedActivity.nullable(), paused: savedActivity.nullable() }),
});
type Prompt = z.infer<typeof promptSchema>;

function show(turn: Turn, { question }: Prompt): void {
  turn.reply.say(question);
  turn.reply.offer([cancelChoice(turn)]);
}

/** Puts her back in what the question interrupted, as if she had typed the command in one go. */
function goBack(turn: Turn, { before: { activity, paused } }: Prompt): void {
  endActivity(turn);
  turn.learner.activity = activity?.resumable ? turn.study.paused : activity;
  if (activity?.resumable) turn.study.paused = paused;
}

/** Waits for one text, so that no command needs its arguments typed after it. */
export const prompt = defineActivity<Prompt>({
  name: 'words-prompt',
  state: promptSchema,
  resumable: false,
  show,
  move: show,
  stop(turn, state) {
    goBack(turn, state);
    turn.reply.say(turn.t('words-cancelled'));
  },
  hear(turn, state, text) {
    const { command, data } = state;
    goBack(turn, state);
    turn.follow(run(command, data ? JSON.stringify({ ...data, text }) : text));
  },
});

export function askFor(
  turn: Turn,
  question: Line,
  taker: Pick<Prompt, 'command' | 'data'>,
  ...rows: (Choice | false)[][]
): void {
  dropPrompt(turn);
  const before = { activity: turn.learner.activity, paused: turn.study.paused };
  pauseActivity(turn);
  prompt.enter(turn, { question: plainText(question), before, ...taker });
  turn.reply.say(question);
  turn.reply.offer(...rows);
}

/** She has done something else than answer, so her next text is not the answer either. */
export function dropPrompt(turn: Turn): void {
  const state = prompt.current(turn);
  if (state) goBack(turn, state);
}

export interface Option {
  label: string;
  /** What she could have typed. */
  value: string;
}

export const option = (turn: Turn, id: string, value: string): Option => ({ label: plainText(turn.t(id)), value });

export const plainOptions = (values: readonly string[]): Option[] => values.map((value) => ({ label: value, value }));

/** Offers the options as moves of the activity under way, with whatever else below them. */
export function offerOptions(turn: Turn, options: Option[], ...below: Option[]): void {
  const choiceOf = ({ label, value }: Option): Choice => ({ label, action: move(value) });
  turn.reply.offer(...inRows(options.map(choiceOf)), below.map(choiceOf));
}
