import { extname } from 'node:path';
import type { StudyDeck } from '../../content/decks/read-deck.ts';
import { mediaTypeOf } from '../../content/readers/sniff.ts';
import { sandboxed } from '../../content/sandbox/sandboxed.ts';
import { saveBlob } from '../../store/blobs.ts';
import type { Db } from '../../store/engine.ts';
import type { StoredAttachment } from '../../store/outbox.ts';

function kindOf(mime: string, bytes: Uint8Array): StoredAttachment['kind'] {
  if (mime === 'image/png' || mime === 'image/jpeg') return 'image';
  const isOpus = mime === 'audio/ogg' && Buffer.from(bytes.subarray(0, 64)).includes('OpusHead');
  return mime === 'audio/mpeg' || isOpus ? 'voice' : 'file';
}

/** A picture or sound of the deck, with its masks drawn if it has any. Null if the file does not hold it. */
export async function mediaBytes({ media }: StudyDeck, name: string): Promise<Uint8Array | null> {
  const found = media.get(name);
  if (!found || !('masks' in found)) return found ?? null;
  const picture = media.get(found.picture);
  return picture && !('masks' in picture) ? sandboxed('masks', picture, found.masks).catch(() => null) : null;
}

/** The file's own name is left behind, since it often is the answer. */
export async function storeMedia(db: Db, name: string, bytes: Uint8Array): Promise<StoredAttachment> {
  const extension = /^\.\w{1,5}$/.exec(extname(name))?.[0].toLowerCase() ?? '';
  const mime = mediaTypeOf(bytes) ?? (extension === '.svg' ? 'image/svg+xml' : 'application/octet-stream');
  return { kind: kindOf(mime, bytes), name: `card${extension}`, mime, blob: await saveBlob(db, bytes) };
}
