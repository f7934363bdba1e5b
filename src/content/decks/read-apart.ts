import { MAX_PARSE_MEMORY_BYTES, MAX_PARSE_MS } from '../files/limits.ts';
import type { JOBS } from '../sandbox/jobs.ts';
import { createSandbox, OverLimitError } from '../sandbox/sandbox.ts';
import { ENTRY, sandboxed } from '../sandbox/sandboxed.ts';
import type { DeckOptions } from './deck.ts';
import type { DeckReading, StudyDeck, Upload } from './read-deck.ts';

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

function asFault(error: unknown): DeckReading<never> {
  if (error instanceof OverLimitError) return { fault: { code: 'too-complex' } };
  throw error;
}

const sandboxFor = ({ bytes }: Upload): typeof sandboxed =>
  bytes.length > SMALL_FILE_BYTES ? briefSandbox : sandboxed;

/** Reads a deck in another process. A file that is stopped at a limit gives a fault like any other. */
export function readApart<Job extends keyof Readers>(
  job: Job,
  upload: Upload,
  options: DeckOptions,
): Promise<Reading<Job> | DeckReading<never>> {
  return (sandboxFor(upload)<keyof Readers>(job, upload, options) as Promise<Reading<Job>>).catch(asFault);
}

/** As `readApart`, for a deck of any size. Each file of its media goes to `takeMedia`, and `media` keeps only the masks. */
export async function readLargeApart(
  upload: Upload,
  options: DeckOptions,
  takeMedia: (name: string, bytes: Uint8Array) => Promise<void>,
): Promise<DeckReading<StudyDeck>> {
  const cards: StudyDeck['cards'] = [];
  const deck = await sandboxFor(upload)('deckInParts', upload, options, (part) =>
    'cards' in part ? void cards.push(...part.cards) : takeMedia(part.name, part.bytes),
  ).catch(asFault);
  return !deck || 'fault' in deck ? deck : { ...deck, cards };
}
