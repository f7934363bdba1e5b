import { basename } from 'node:path';
import {
  type DeckFile,
  type FileCard,
  mediaNamesOf,
  SKIP_REASONS,
  type Skipped,
  type SkipReason,
} from '../../content/decks/deck.ts';
import type { Upload } from '../../content/decks/read-deck.ts';
import { isDeckName, isPackageName, mayBeDeck } from '../../content/decks/recognise.ts';
import { readDiskFile } from '../../content/files/disk.ts';
import { MAX_DISK_PACKAGE_BYTES } from '../../content/files/limits.ts';
import type { List } from '../../support/spool.ts';

const SHOWN_PLACES = 10;

const SKIPPED: Record<SkipReason, string> = {
  'one-side': 'Rows with only one side are skipped',
  empty: 'Cards with nothing on the front are skipped',
  duplicate: 'Cards that repeat an earlier one are skipped',
};

/** The file at that path, if it may be a deck. One that only a deck could be throws when it cannot be read. */
export async function loadDeckFile(path: string): Promise<Upload | null> {
  const name = basename(path);
  const reading = readDiskFile(path, isPackageName(name) ? MAX_DISK_PACKAGE_BYTES : undefined);
  const bytes = await (isDeckName(name) ? reading : reading.catch(() => null));
  return bytes && mayBeDeck(name, bytes) ? { name, bytes } : null;
}

const some = (items: string[]): string =>
  items.slice(0, SHOWN_PLACES).join(', ') +
  (items.length > SHOWN_PLACES ? ` and ${items.length - SHOWN_PLACES} more` : '');

export function deckWarnings(
  deck: Pick<DeckFile, 'guessedEncoding'> & {
    media: Pick<Set<string>, 'has'>;
    cards: List<Pick<FileCard, 'front' | 'back'>>;
  },
  skipped: Skipped[],
): string[] {
  const missing = [...mediaNamesOf(deck.cards)].filter((name) => !deck.media.has(name));
  return [
    deck.cards.length === 0 && 'The file has no cards.',
    deck.guessedEncoding && `The file is not in UTF-8, and was read as ${deck.guessedEncoding}.`,
    ...SKIP_REASONS.map((reason) => {
      const places = skipped.filter((each) => each.reason === reason).map(({ where }) => where);
      return places.length > 0 && `${SKIPPED[reason]}: ${some(places)}.`;
    }),
    missing.length > 0 && `Cards name pictures or sounds that the file does not hold: ${some(missing)}.`,
  ].filter((warning) => typeof warning === 'string');
}
