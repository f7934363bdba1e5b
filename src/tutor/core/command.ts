import type { z } from 'zod';
import { type Action, run } from './action.ts';
import type { Running } from './activity.ts';
import type { Turn } from './turn.ts';

export interface Command {
  /** Typed after "/" or "!". Its line in `/help` is the message `help-<name>`. */
  name: string;
  /** Where `/help` lists it. `daily` commands make up the menu; `hidden` ones are not listed; `internal` ones cannot be typed. */
  section: 'daily' | 'words' | 'practice' | 'setup' | 'teach' | 'hidden' | 'internal';
  /** Its buttons stay good when she has moved on, so it must bear being run late, and twice. */
  lasting?: true;
  /** It works before she has chosen a language. Any other asks her for one first, and then runs. */
  beforeLanguage?: true;
  /** A command that offers no choices is followed by whatever she was being asked. */
  run(turn: Turn, args: string, running: Running | null): void | Promise<void>;
}

/** "/Talk  at the bank" → talk, "at the bank". A slash that is not followed by a word is ordinary text. */
export function parseCommand(text: string): { command: string; args: string } | null {
  const [, name, args = ''] = /^\s*(?:\/\/?|!)([a-z]\w*)(?:@\w+)?(?:\s+(.*))?$/is.exec(text) ?? [];
  return name ? { command: name.toLowerCase(), args: args.trim() } : null;
}

/** It cannot be typed, and works before she has chosen a language. */
export function internalCommand(name: string, run: Command['run']): Command {
  return { name, section: 'internal', beforeLanguage: true, run };
}

/** An internal command whose buttons may be pressed late, and twice. */
export function buttonCommand(name: string, run: Command['run']): Command {
  return { ...internalCommand(name, run), lasting: true };
}

/** A command that only a button or an internal event can run, so its arguments are ours and not a user's. */
export interface Button<Args> extends Command {
  with(args: Args): Action;
}

/** It may be pressed late, twice, and before she has chosen a language. `name` is stored with buttons, so it must never change. */
export function defineButton<Args>(
  name: string,
  schema: z.ZodType<Args>,
  press: (turn: Turn, args: Args) => void | Promise<void>,
): Button<Args> {
  const command = buttonCommand(name, (turn, args) => {
    const parsed = schema.safeParse(JSON.parse(args));
    return parsed.success ? press(turn, parsed.data) : turn.reply.say(turn.t('old-button'));
  });
  return { ...command, with: (args) => run(name, JSON.stringify(args)) };
}

/** Tells one request from every other, and is the same each time that its turn is run. */
export const requestKey = ({ now, random }: Turn): string => `${now.getTime()} ${random()}`;

/** Starts a chat in which the tutor speaks first: there, choices are numbered and no menu shows the commands. */
export const BY_NUMBERS = 'numbers';
