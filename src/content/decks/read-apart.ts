import { MAX_PARSE_MEMORY_BYTES, MAX_PARSE_MS } from '../files/limits.ts';
import type { JOBS } from '../sandbox/jobs.ts';
import { createSandbox, OverLimitError } from '../sandbox/sandbox.ts';
import { ENTRY, sandboxed } from '../sandbox/sandboxed.ts';
import type { DeckOptions } from './deck.ts';
import type { DeckReading, Upload } from './read-deck.ts';

type Readers = Pick<typeof JOBS, 'deck' | 'studyDeck' | 'deckPreview'>;
type Reading<Job extends keyof Readers> = Awaited<ReturnType<Awaited<ReturnType<Readers[Job]>>>>;

const SMALL_FILE_BYTES = 200_000;

/** It ends with its job, so that its memory is free again by the time that the store needs some. */
const briefSandbox = createSandbox<typeof JOBS>(ENTRY, {
  // Tens of thousands of cards take longer than any article.
  timeMs: 3 * MAX_PARSE_MS,
  memoryBytes: MAX_PARSE_MEMORY_BYTES,
  idleMs: 0,
});

/** Reads a deck in another process. A file that is stopped at a limit gives a fault like any other. */
export async function readApart<Job extends keyof Readers>(
  job: Job,
  upload: Upload,
  options: DeckOptions,
): Promise<Reading<Job> | DeckReading<never>> {
  const run = upload.bytes.length > SMALL_FILE_BYTES ? briefSandbox : sandboxed;
  try {
    return (await run<keyof Readers>(job, upload, options)) as Reading<Job>;
  } catch (error) {
    if (error instanceof OverLimitError) return { fault: { code: 'too-complex' } };
    throw error;
  }
}
