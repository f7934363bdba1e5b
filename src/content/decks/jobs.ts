import { TooComplexError } from '../files/file-error.ts';
import { largeFileSandbox, sandboxed } from '../sandbox.ts';
import type { DeckReading, Upload } from './read-deck.ts';

const SMALL_FILE_BYTES = 200_000;

export const drawMasksInSandbox = sandboxed('masks', async () => (await import('./anki/draw-masks.ts')).drawMasks);

export const writePackageInSandbox = sandboxed(
  'ankiPackage',
  async () => (await import('./anki/write-package.ts')).writePackageInParts,
);

type DeckReader<Rest extends unknown[], Deck> = (upload: Upload, ...rest: Rest) => Promise<DeckReading<Deck>>;

/** A file that the sandbox stops at a limit gives a fault like any other. */
function deckJob<Rest extends unknown[], Deck>(
  name: string,
  pick: (readers: typeof import('./read-deck.ts')) => DeckReader<Rest, Deck>,
): DeckReader<Rest, Deck> {
  const read = sandboxed(
    name,
    async () => pick(await import('./read-deck.ts')),
    (...[{ bytes }]) => (bytes.length > SMALL_FILE_BYTES ? largeFileSandbox : undefined),
  );
  return (...input) =>
    read(...input).catch((error) => {
      if (error instanceof TooComplexError) return { fault: { code: 'too-complex' } } as const;
      throw error;
    });
}

export const readDeckInSandbox = deckJob('deck', ({ readDeck }) => readDeck);
export const readStudyDeckInSandbox = deckJob('studyDeck', ({ readStudyDeck }) => readStudyDeck);
export const previewDeckInSandbox = deckJob('deckPreview', ({ previewDeck }) => previewDeck);
export const readDeckInPartsInSandbox = deckJob('deckInParts', ({ readDeckInParts }) => readDeckInParts);
