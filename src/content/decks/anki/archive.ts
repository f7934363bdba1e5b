import { Decompress } from 'fzstd';
import { MAX_UNPACKED_BYTES, megabytes } from '../../files/limits.ts';
import type { ZipEntry } from '../../files/unzip.ts';
import { DeckError } from '../deck.ts';
import { Message } from './protobuf.ts';

/** Newest first: beside its real collection, a newer package holds an old one that only says "please update". */
const COLLECTIONS = ['collection.anki21b', 'collection.anki21', 'collection.anki2'];
const ZSTD_MAGIC = '28b52ffd';
const MEDIA_LIST = { entries: 1, name: 1, zipName: 255 };

export interface Archive {
  collection(): Promise<Uint8Array>;
  /** Undefined for a file that the package does not hold. */
  media(name: string): Promise<Uint8Array | undefined>;
}

function namesIn(list: Uint8Array, isProtobuf: boolean): [name: string, zipName: string][] {
  if (list.length === 0) return [];
  if (!isProtobuf)
    return Object.entries(JSON.parse(new TextDecoder().decode(list))).map(([zipName, name]) => [String(name), zipName]);
  return new Message(list)
    .messages(MEDIA_LIST.entries)
    .map((entry, at) => [entry.text(MEDIA_LIST.name), String(entry.number(MEDIA_LIST.zipName) ?? at)]);
}

/** Newer versions of Anki write a picture's name as in a URL. */
function unescaped(name: string): string {
  try {
    return decodeURIComponent(name).normalize('NFC');
  } catch {
    return name;
  }
}

/** Null if the zip is not an Anki package. */
export async function openArchive(entries: ZipEntry[]): Promise<Archive | null> {
  const files = new Map(entries.map((entry) => [entry.path, entry]));
  const collection = COLLECTIONS.map((name) => files.get(name)).find(Boolean);
  if (!collection) return null;
  let bytesLeft = MAX_UNPACKED_BYTES;

  async function unpack(entry: ZipEntry): Promise<Uint8Array> {
    const bytes = await entry.read();
    if (Buffer.from(bytes.subarray(0, 4)).toString('hex') !== ZSTD_MAGIC) return bytes;
    const chunks: Uint8Array[] = [];
    new Decompress((chunk) => {
      bytesLeft -= chunk.length;
      if (bytesLeft < 0) throw new DeckError({ code: 'unpacks-too-large', size: megabytes(MAX_UNPACKED_BYTES) });
      chunks.push(chunk);
    }).push(bytes, true);
    return Buffer.concat(chunks);
  }

  const list = files.get('media');
  const names = list ? namesIn(await unpack(list), collection.path === COLLECTIONS[0]) : [];
  const media = new Map(names.map(([name, zipName]) => [name.normalize('NFC'), files.get(zipName)]));
  return {
    collection: () => unpack(collection),
    async media(name) {
      const entry = media.get(name) ?? media.get(unescaped(name));
      return entry && unpack(entry);
    },
  };
}
