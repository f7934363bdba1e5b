import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import pLimit from 'p-limit';
import { codeOf } from '../../support/errors.ts';
import { type Program, SourceError } from './failure.ts';

const TIMEOUT_SECONDS = 60;
const MAX_OUTPUT_BYTES = 50 * 1024 * 1024;

/** OCR takes a whole core, and chats need one too. */
const inTurn = pLimit(1);

/** Runs an optional program, without a shell, and gives what it printed. */
export function runProgram(program: Program, options: string[], input?: Uint8Array): Promise<Buffer> {
  return inTurn(async () => {
    const running = promisify(execFile)(program, options, {
      timeout: TIMEOUT_SECONDS * 1000,
      killSignal: 'SIGKILL',
      maxBuffer: MAX_OUTPUT_BYTES,
      encoding: 'buffer',
      // Tesseract's threads slow it down on a small machine.
      env: { ...process.env, OMP_THREAD_LIMIT: '1' },
    });
    // A program that ends without reading breaks the pipe; its exit status tells the rest.
    running.child.stdin?.on('error', () => {}).end(input);
    try {
      return (await running).stdout;
    } catch (error) {
      if (codeOf(error) === 'ENOENT') throw new SourceError({ code: 'needs_program', program });
      if (running.child.killed && !codeOf(error)) throw new SourceError({ code: 'timeout', seconds: TIMEOUT_SECONDS });
      throw new SourceError({ code: 'program_failed', program });
    }
  });
}
