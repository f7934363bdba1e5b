import { createHash, randomBytes } from 'node:crypto';
import { open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { collectGarbageAfter } from '../../support/v8.ts';
import { encrypted } from './encryption.ts';
import { closingLine, type Entry, type Header } from './format.ts';

export const DRAFT_ENDING = '.partial';
const STRETCH_CHARACTERS = 2 ** 18;

/** Makes a rename outlast a power cut. Not every system can open a folder. */
export async function flush(path: string): Promise<void> {
  const handle = await open(path, 'r').catch(() => null);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

/** An entry's line. A row that comes alone may hold a whole file, so it is written a stretch at a time. */
function* partsOf(entry: Header | Entry): Generator<string> {
  if (!('table' in entry) || entry.rows.length !== 1) return yield `${JSON.stringify(entry)}\n`;
  yield `${JSON.stringify({ ...entry, rows: undefined }).slice(0, -1)},"rows":[[`;
  for (const [at, value] of entry.rows.flat().entries()) {
    yield `${at > 0 ? ',' : ''}${value === null ? 'null' : '"'}`;
    if (value === null) continue;
    // The halves of a surrogate pair that is cut are escaped, and so are read back as one.
    for (let start = 0; start < value.length; start += STRETCH_CHARACTERS) {
      const stretch = value.slice(start, start + STRETCH_CHARACTERS);
      yield JSON.stringify(stretch).slice(1, -1);
      collectGarbageAfter(stretch.length);
    }
    yield '"';
  }
  yield ']]}\n';
}

async function* linesOf(header: Header, entries: AsyncIterable<Entry>): AsyncGenerator<string> {
  const hash = createHash('sha256');
  function* hashed(entry: Header | Entry): Generator<string> {
    for (const part of partsOf(entry)) {
      hash.update(part);
      yield part;
    }
  }
  yield* hashed(header);
  for await (const entry of entries) yield* hashed(entry);
  yield closingLine(hash);
}

/** Written aside and then moved, so that the path holds a whole backup or what it held before. */
export async function writeBackupFile(
  path: string,
  header: Header,
  entries: AsyncIterable<Entry>,
  { passphrase, signal }: { passphrase?: string; signal?: AbortSignal },
): Promise<void> {
  const draft = `${path}.${randomBytes(4).toString('hex')}${DRAFT_ENDING}`;
  const file = await open(draft, 'wx', 0o600);
  try {
    const write = (chunks: AsyncIterable<Buffer>): Promise<void> =>
      writeFile(file, passphrase ? encrypted(chunks, passphrase) : chunks);
    await pipeline(linesOf(header, entries), createGzip({ level: 3 }), write, { signal });
    await file.sync();
    await file.close();
    await rename(draft, path);
    await flush(dirname(path));
  } finally {
    await file.close();
    await rm(draft, { force: true });
  }
}
