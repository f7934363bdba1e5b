import type { z } from 'zod';
import { type Action, run } from '../core/action.ts';
import type { Command } from '../core/command.ts';
import type { Turn } from '../core/turn.ts';

/** A command that only a button or an errand can run, so its arguments are ours and not a user's. */
export interface Button<Args> extends Command {
  with(args: Args): Action;
}

/** It may be pressed late, twice, and before she has chosen a language. `name` is stored with buttons, so it must never change. */
export function defineButton<Args>(
  name: string,
  schema: z.ZodType<Args>,
  press: (turn: Turn, args: Args) => void | Promise<void>,
): Button<Args> {
  return {
    name,
    shelf: 'internal',
    lasting: true,
    beforeLanguage: true,
    with: (args) => run(name, JSON.stringify(args)),
    run(turn, args) {
      const parsed = schema.safeParse(JSON.parse(args));
      return parsed.success ? press(turn, parsed.data) : turn.reply.say(turn.t('old-button'));
    },
  };
}

/** Tells one request from every other, and is the same each time that its turn is run. */
export const requestKey = ({ now, random }: Turn): string => `${now.getTime()} ${random()}`;
