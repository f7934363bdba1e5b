import { inspect } from 'node:util';
import { codeOf } from '../support/errors.ts';
import { withoutSecrets } from '../support/log.ts';
import { expectedFault } from './faults.ts';
import { createProgram } from './program.ts';

// A reader such as `head` may close the pipe when it has had enough.
process.stdout.on('error', (error) => process.exit(codeOf(error) === 'EPIPE' ? 0 : 1));
// The bot keeps running when whatever reads its log has gone.
process.stderr.on('error', () => {});

// An uncaught error is always a bug, so it is printed with its stack and not as a set-up fault.
process.on('uncaughtException', (error) => {
  console.error(withoutSecrets(inspect(error)));
  process.exit(1);
});

const args = process.argv.slice(2);
try {
  await createProgram().parseAsync(args.length > 0 ? args : ['start'], { from: 'user' });
} catch (error) {
  console.error(withoutSecrets(expectedFault(error) ?? inspect(error)));
  process.exitCode = 1;
}
// Open connections, and a turn that outlasted the drain, must not keep a finished command alive.
process.stdout.write('', () => process.stderr.write('', () => process.exit()));
