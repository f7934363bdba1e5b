import type { Running } from './activity.ts';
import type { Turn } from './turn.ts';

export interface Command {
  /** Typed after "/" or "!". Its line in `/help` is the message `help-<name>`. */
  name: string;
  /** Where `/help` lists it. `daily` commands make up the menu; `hidden` ones are not listed; `internal` ones cannot be typed. */
  shelf: 'daily' | 'words' | 'practice' | 'setup' | 'teach' | 'hidden' | 'internal';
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
