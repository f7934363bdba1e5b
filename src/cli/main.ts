import { codeOf, SetupError } from '../support/errors.ts';
import { createProgram } from './program.ts';

// A reader such as `head` may close the pipe when it has had enough.
process.stdout.on('error', (error) => process.exit(codeOf(error) === 'EPIPE' ? 0 : 1));

const args = process.argv.slice(2);
try {
  await createProgram().parseAsync(args.length > 0 ? args : ['start'], { from: 'user' });
} catch (error) {
  console.error(error instanceof SetupError ? error.message : error);
  process.exitCode = 1;
}
// Open connections, and a turn that outlasted the drain, must not keep a finished command alive.
process.stdout.write('', () => process.stderr.write('', () => process.exit()));
