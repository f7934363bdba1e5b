import pLimit from 'p-limit';
import { codeOf } from '../../support/errors.ts';
import { execProgram } from '../../support/programs.ts';
import { type Program, SourceError } from './failure.ts';

const TIMEOUT_SECONDS = 60;
const MAX_OUTPUT_BYTES = 50 * 1024 * 1024;

/** Programs run one at a time, because OCR takes a whole core and chats need the other. */
const inTurn = pLimit(1);

/** Runs an optional program, without a shell, and gives what it printed. */
export function runProgram(program: Program, options: string[], input?: Uint8Array): Promise<Buffer> {
  return inTurn(async () => {
    const limits = { timeoutMs: TIMEOUT_SECONDS * 1000, maxOutputBytes: MAX_OUTPUT_BYTES };
    const running = execProgram(program, options, { ...limits, input });
    try {
      return (await running).stdout;
    } catch (error) {
      if (codeOf(error) === 'ENOENT') throw new SourceError({ code: 'needs_program', program });
      if (running.child.killed && !codeOf(error)) throw new SourceError({ code: 'timeout', seconds: TIMEOUT_SECONDS });
      throw new SourceError({ code: 'program_failed', program });
    }
  });
}
