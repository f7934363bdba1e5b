import { MAX_PARSE_MEMORY_BYTES, MAX_PARSE_MS } from '../files/limits.ts';
import type { JOBS } from './jobs.ts';
import { createSandbox } from './sandbox.ts';

/** The bundle has `main.ts` as an entry of its own: see tsdown.config.ts. */
export const ENTRY = new URL(import.meta.url.endsWith('.ts') ? 'main.ts' : 'sandbox.js', import.meta.url);

/** `await sandboxed('pdf', source)` runs that job of `jobs.ts`. Past a limit, it throws a `FileError`. */
export const sandboxed = createSandbox<typeof JOBS>(ENTRY, {
  timeMs: MAX_PARSE_MS,
  memoryBytes: MAX_PARSE_MEMORY_BYTES,
  idleMs: 60_000,
});
