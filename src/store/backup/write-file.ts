import { createHash, randomBytes } from 'node:crypto';
import { open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { encrypted } from './encryption.ts';
import { closingLine, type Entry, type Header } from './format.ts';

export const DRAFT_ENDING = '.partial';

/** Makes a rename outlast a power cut. Not every system can open a folder. */
export async function flush(path: string): Promise<void> {
  const handle = await open(path, 'r').catch(() => null);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

async function* linesOf(header: Header, entries: AsyncIterable<Entry>): AsyncGenerator<string> {
  const hash = createHash('sha256');
  function lineOf(value: object): string {
    const line = `${JSON.stringify(value)}\n`;
    hash.update(line);
    return line;
  }
  yield lineOf(header);
  for await (const entry of entries) yield lineOf(entry);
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
