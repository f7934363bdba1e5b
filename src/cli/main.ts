import { inspect } from 'node:util';
import { isLostConnection } from '../store/trouble.ts';
import { codeOf } from '../support/errors.ts';
import { withoutSecrets } from '../support/log.ts';
import { expectedFault } from './faults.ts';
import { createProgram } from './program.ts';

// A reader such as `head` may close the pipe when it has had enough.
process.stdout.on('error', (error) => process.exit(codeOf(error) === 'EPIPE' ? 0 : 1));

const describe = (error: unknown): string => withoutSecrets(expectedFault(error) ?? inspect(error));

process.on('uncaughtException', (error) => {
  // When a database server goes away, a connection that nobody is listening to may say so. Its queries fail by themselves.
  if (isLostConnection(error)) return;
  console.error(describe(error));
  process.exit(1);
});

const args = process.argv.slice(2);
try {
  await createProgram().parseAsync(args.length > 0 ? args : ['start'], { from: 'user' });
} catch (error) {
  console.error(describe(error));
  process.exitCode = 1;
}
// Open connections, and a turn that outlasted the drain, must not keep a finished command alive.
process.stdout.write('', () => process.stderr.write('', () => process.exit()));
