import { command, type Line } from '../../messages/reply.ts';
import { run } from '../core/action.ts';
import type { Command } from '../core/command.ts';
import { inRows } from '../core/draft.ts';
import type { Turn } from '../core/turn.ts';
import { compose, plainText } from '../wording/compose.ts';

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
      const namesOf = (shelf: string): string[] => [shelf, plainText(turn.t(`button-shelf-${shelf}`)).toLowerCase()];
      const shelf = SHELVES.find((each) => namesOf(each).includes(args.toLowerCase())) ?? 'daily';
      turn.reply.say(turn.t(`shelf-${shelf}`), ...linesOf(turn, shelf));
      if (shelf === 'daily') turn.reply.say(turn.t(turn.services.transcribe ? 'help-sending-voice' : 'help-sending'));
      const others = SHELVES.filter((each) => each !== shelf).map((each) =>
        turn.choice(`button-shelf-${each}`, run('help', each)),
      );
      turn.reply.offer([turn.choice('button-next', run('next'))], ...inRows(others));
    },
  };
}
