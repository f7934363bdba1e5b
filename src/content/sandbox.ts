import type { Jobs } from '../support/sandbox/protocol.ts';
import { createSandbox, OverLimitError, type RunJob } from '../support/sandbox/sandbox.ts';
import { TooComplexError } from './files/file-error.ts';
import { MAX_PARSE_MEMORY_BYTES, MAX_PARSE_MS } from './files/limits.ts';

/** The bundle has this file as an entry of its own: see tsdown.config.ts. */
const ENTRY = new URL(import.meta.url.endsWith('.ts') ? 'sandbox-main.ts' : 'sandbox.js', import.meta.url);
const LIMITS = { timeMs: MAX_PARSE_MS, memoryBytes: MAX_PARSE_MEMORY_BYTES, idleMs: 60_000 };

const shared = createSandbox(ENTRY, LIMITS);

/** It allows more time than the shared one, and ends with its job, which frees its memory before the store needs some. */
export const createOwnSandbox = (): RunJob<Jobs> =>
  createSandbox(ENTRY, { ...LIMITS, timeMs: 3 * MAX_PARSE_MS, idleMs: 0 });

export const largeFileSandbox = createOwnSandbox();

/** What `sandboxed` has declared in this process. */
export const JOBS: Jobs = {};

/**
 * Declares a job that parses or analyses other people's files, and gives a function that runs it in the sandbox. Only
 * the child process calls `load`, so the bot never holds the job's libraries. `sandbox-main.ts` must import the file
 * that declares it. Past a limit, the function throws a `TooComplexError`.
 */
export function sandboxed<Input extends unknown[], Output>(
  name: string,
  load: () => Promise<(...input: Input) => Output>,
  sandboxFor: (...input: NoInfer<Input>) => RunJob<Jobs> | undefined = () => undefined,
): (...input: Input) => Promise<Awaited<Output>> {
  if (name in JOBS) throw new Error(`Two jobs of the sandbox are named "${name}".`);
  JOBS[name] = load as Jobs[string];
  return async (...input): Promise<Awaited<Output>> => {
    try {
      return (await (sandboxFor(...input) ?? shared)(name, ...(input as unknown[] as never[]))) as Awaited<Output>;
    } catch (error) {
      if (!(error instanceof OverLimitError)) throw error;
      throw new TooComplexError(`Reading the file takes more than ${error.amount}.`, 'Make it smaller, or split it.');
    }
  };
}
