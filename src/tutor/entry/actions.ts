import { closest, distance } from 'fastest-levenshtein';
import { command as commandSpan } from '../../messages/reply.ts';
import { type Action, run } from '../core/action.ts';
import type { Running } from '../core/activity.ts';
import { means } from '../core/small-talk.ts';
import { nextChoice, type Turn } from '../core/turn.ts';
import { ACTIVITIES, COMMANDS, FEATURES } from './registry.ts';

const MAX_FOLLOW_UPS = 8;
const MAX_SHOWN_NAME = 32;

/** What she is in the middle of. A state that today's code cannot read is let go, rather than trapping her in it. */
export function runningIn({ learner }: Turn): Running | null {
  const { activity } = learner;
  const running = ACTIVITIES.find(({ name }) => name === activity?.name)?.load(activity?.state) ?? null;
  if (!running) learner.activity = null;
  return running;
}

export function sayUnknown(turn: Turn, name: string): void {
  const nearest = closest(
    name,
    COMMANDS.filter(({ section }) => section !== 'hidden' && section !== 'internal').map((each) => each.name),
  );
  const typed = { typed: commandSpan(name.slice(0, MAX_SHOWN_NAME)) };
  const near = distance(name, nearest) <= Math.min(2, name.length / 3);
  turn.reply.say(
    near
      ? turn.t('unknown-command-near', { ...typed, nearest: commandSpan(nearest) })
      : turn.t('unknown-command', typed),
  );
}

async function takeOne(turn: Turn, action: Action): Promise<void> {
  if ('move' in action) return runningIn(turn)?.move(turn, action.move);
  const command = COMMANDS.find(({ name }) => name === action.command);
  if (!command)
    return means(turn, action.command, 'help') ? turn.follow(run('help')) : sayUnknown(turn, action.command);
  for (const { beforeCommand } of FEATURES) if (await beforeCommand?.(turn, command, action)) return;
  return command.run(turn, action.args, runningIn(turn));
}

/** Takes the actions that are waiting, and those that they lead to. */
export async function takeActions(turn: Turn): Promise<void> {
  for (let taken = 0; taken < MAX_FOLLOW_UPS; taken++) {
    const action = turn.followUps.shift();
    if (!action) return;
    await takeOne(turn, action);
  }
  throw new Error('actions keep leading to one another');
}

/**
 * No message is a dead end: one without choices gets the question that is still open, or else the way on. A recording
 * that comes alone belongs to the message above it, whose choices stand.
 */
export async function leadOn(turn: Turn): Promise<void> {
  if (turn.reply.isEmpty || turn.reply.hasOffer || turn.reply.isOnlyMedia) return;
  const running = runningIn(turn);
  if (running && !running.endless) await running.show(turn, false);
  else turn.reply.offer(running?.wayBack(turn) ?? [nextChoice(turn)]);
}
