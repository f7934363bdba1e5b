import { extname } from 'node:path';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { z } from 'zod';
import type { DeckOptions } from '../../../content/decks/deck.ts';
import { drawMasksInSandbox, readDeckInPartsInSandbox } from '../../../content/decks/jobs.ts';
import type { DeckReading, StudyDeck, Upload } from '../../../content/decks/read-deck.ts';
import type { StudyCard } from '../../../content/decks/study.ts';
import { mediaTypeOf } from '../../../content/readers/sniff.ts';
import { loadBlob, pruneBlobs, saveBlob } from '../../../store/blobs.ts';
import type { Db } from '../../../store/engine.ts';
import { eraseRecordings } from '../../../store/learners/erase.ts';
import type { StoredAttachment } from '../../../store/outbox.ts';
import type { Queues } from '../../../store/queue.ts';
import type { Store } from '../../../store/store.ts';
import { HOUR_MS, later } from '../../../support/clock.ts';
import type { List, Spool } from '../../../support/spool.ts';
import type { Job } from '../../core/jobs.ts';

function kindOf(mime: string, bytes: Uint8Array): StoredAttachment['kind'] {
  if (mime === 'image/png' || mime === 'image/jpeg') return 'image';
  const isOpus = mime === 'audio/ogg' && Buffer.from(bytes.subarray(0, 64)).includes('OpusHead');
  return mime === 'audio/mpeg' || isOpus ? 'voice' : 'file';
}

/** The file's own name is left behind, since it often is the answer. */
async function storeMedia(db: Db, name: string, bytes: Uint8Array): Promise<StoredAttachment> {
  const extension = /^\.\w{1,5}$/.exec(extname(name))?.[0].toLowerCase() ?? '';
  const mime = mediaTypeOf(bytes) ?? (extension === '.svg' ? 'image/svg+xml' : 'application/octet-stream');
  return { kind: kindOf(mime, bytes), name: `card${extension}`, mime, blob: await saveBlob(db, bytes) };
}

/** A deck whose media are in the store, but for pictures with masks, which are drawn as their cards are imported. */
export interface StoredDeck extends Omit<StudyDeck, 'cards'> {
  cards: List<StudyCard>;
  stored?: Map<string, StoredAttachment>;
}

/** Deletes those that no card has come to name. `/forget` finds blobs by her cards, so it would miss them. */
export function pruneMedia({ db, queues }: Store, stored: StoredDeck['stored']): Promise<void> {
  return releaseFiles(
    db,
    queues,
    [...(stored?.values() ?? [])].map(({ blob }) => blob),
  );
}

/** Reads a deck's cards into the spool, and stores its media one by one: both can be ten times as large as the file. */
export async function readAndStoreMedia(
  store: Store,
  upload: Upload,
  options: DeckOptions,
  cards: Spool<StudyCard>,
): Promise<DeckReading<StoredDeck & Required<Pick<StoredDeck, 'stored'>>>> {
  const stored = new Map<string, StoredAttachment>();
  const deck = await readDeckInPartsInSandbox(upload, options, async (part) => {
    if ('cards' in part) for (const card of part.cards) cards.push(card);
    else stored.set(part.name, await storeMedia(store.db, part.name, part.bytes));
    await yieldToOthers();
  });
  if (deck && !('fault' in deck)) return { ...deck, cards, stored };
  await pruneMedia(store, stored);
  return deck;
}

/** Stores the picture of that name with its masks drawn. Null if it has none, or cannot be drawn. */
export async function storeMasked(
  db: Db,
  { media, stored }: StoredDeck,
  name: string,
): Promise<StoredAttachment | null> {
  const masked = media.get(name);
  const picture = masked && 'masks' in masked && stored?.get(masked.picture);
  if (!picture) return null;
  const drawn = await drawMasksInSandbox(await loadBlob(db, picture.blob), masked.masks).catch(() => null);
  return drawn && storeMedia(db, name, drawn);
}

/** An import that began longer ago has been cut short, and stores its media again if it is resumed. */
const LONGEST_IMPORT_MS = 2 * HOUR_MS;
const WAIT_FOR_IMPORT_SECONDS = 10;

/** Deletes the files that nothing refers to. It reads the whole store, so it is not done in a turn. */
export const eraseFilesJob: Job = {
  name: 'erase-files',
  async run({ store: { db, queues }, clock }, data) {
    const { hashes } = z.object({ hashes: z.array(z.string()) }).parse(data);
    // Anyone's import may have stored the same media, and no card refers to them until their batch is saved.
    const where = { endedAt: null, startedAt: { gt: later(clock(), -LONGEST_IMPORT_MS) } };
    const isImporting = async (): Promise<boolean> => (await db.deck.count({ where })) > 0;
    if (!(await isImporting())) {
      await eraseRecordings(db, hashes);
      if (await pruneBlobs(db, hashes, { unless: isImporting })) return;
    }
    await releaseFiles(db, queues, hashes, WAIT_FOR_IMPORT_SECONDS);
  },
};

export async function releaseFiles(db: Db, queues: Queues, hashes: string[], delaySeconds?: number): Promise<void> {
  if (hashes.length === 0) return;
  const data = { hashes: [...new Set(hashes)] };
  await queues.addJob(db, { name: eraseFilesJob.name, data, owner: 'erased files', delaySeconds });
}
