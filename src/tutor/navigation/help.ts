import { command, type Line } from '../../messages/reply.ts';
import { run } from '../core/action.ts';
import type { Command } from '../core/command.ts';
import { inRows } from '../core/draft.ts';
import type { Turn } from '../core/turn.ts';
import { compose } from '../wording/compose.ts';

const SHELVES: Command['shelf'][] = ['daily', 'words', 'practice', 'setup', 'teach'];

/** Shows one shelf of commands, with the others a tap away. */
export function helpCommand(commands: () => Command[]): Command {
  const linesOf = (turn: Turn, shelf: string): Line[] =>
    commands()
      .filter((each) => each.shelf === shelf)
      .map(({ name }) => compose(command(name), ' – ', turn.t(`help-${name}`)));
  return {
    name: 'help',
    shelf: 'daily',
    beforeLanguage: true,
    run(turn, args) {
      const shelf = SHELVES.find((each) => each === args.toLowerCase()) ?? 'daily';
      turn.reply.say(turn.t(`shelf-${shelf}`), ...linesOf(turn, shelf));
      const others = SHELVES.filter((each) => each !== shelf).map((each) =>
        turn.choice(`button-shelf-${each}`, run('help', each)),
      );
      turn.reply.offer([turn.choice('button-next', run('next'))], ...inRows(others));
    },
  };
}
