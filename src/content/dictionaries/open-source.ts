import { createReadStream, createWriteStream } from 'node:fs';
import { open, readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { Parser, type ReadEntry } from 'tar';
import { codeOf } from '../../support/errors.ts';
import { FileError, TooLargeError, throwDiskError } from '../files/file-error.ts';
import { isSystemFile, isZip, openZipFile } from '../files/unzip.ts';
import { DictionaryError, damaged } from './dictionary-error.ts';
import { MAX_DICTIONARY_BYTES, MAX_STARDICT_BYTES, MAX_YOMITAN_BYTES, refusePast } from './limits.ts';
import type { DictionarySource, SourceFile } from './source.ts';
import { openStarDict, STARDICT_FILE } from './stardict.ts';
import { openYomitan, YOMITAN_FILE } from './yomitan.ts';

const MAX_FOLDER_DEPTH = 2;
const MAX_FILES_OF_A_TAR = 5000;

const isWanted = (path: string): boolean =>
  !isSystemFile(path) && (STARDICT_FILE.test(path) || YOMITAN_FILE.test(path));

const notADictionary = (): DictionaryError =>
  new DictionaryError(
    'not-a-dictionary',
    'This is neither a Yomitan nor a StarDict dictionary.',
    'Give a Yomitan zip, or the .ifo file, folder or archive (zip, tar, tar.gz, tar.bz2, tar.xz) of a StarDict dictionary.',
  );

async function diskFile(path: string, name: string): Promise<SourceFile> {
  return { path: name, unpackedBytes: (await stat(path)).size, read: () => readFile(path).catch(throwDiskError) };
}

async function filesOfFolder(root: string, depth: number, under = ''): Promise<SourceFile[]> {
  const files: SourceFile[] = [];
  for (const entry of await readdir(join(root, under), { withFileTypes: true })) {
    const name = under + entry.name;
    if (entry.isDirectory() && depth > 0) files.push(...(await filesOfFolder(root, depth - 1, `${name}/`)));
    else if (!entry.isDirectory() && isWanted(name)) files.push(await diskFile(join(root, name), name));
  }
  return files;
}

async function tarBytes(path: string, head: Buffer): Promise<AsyncIterable<Uint8Array>> {
  const magic = head.toString('latin1');
  const file = createReadStream(path);
  if (magic.startsWith('\x1f\x8b')) return file.pipe(createGunzip());
  if (magic.startsWith('BZh')) {
    // Its stream is of the old kind, which cannot be iterated.
    const [unpacker, output] = [(await import('unbzip2-stream')).default(), new PassThrough()];
    return file.pipe(unpacker.on('error', (error) => output.destroy(error))).pipe(output);
  }
  if (magic.startsWith('\xfd7zXZ')) {
    const { XzReadableStream } = (await import('xz-decompress')).default;
    return new XzReadableStream(Readable.toWeb(file) as ReadableStream<Uint8Array>);
  }
  if (magic.startsWith('ustar', 257)) return file;
  file.destroy();
  throw notADictionary();
}

/** Each file is written under a number, so that a name in the archive never becomes a path. */
async function filesOfTar(bytes: AsyncIterable<Uint8Array>, scratch: string): Promise<SourceFile[]> {
  const written: Promise<SourceFile>[] = [];
  let [isTar, keptBytes] = [false, 0];
  let fault: unknown;
  function onReadEntry(entry: ReadEntry): void {
    isTar = true;
    const name = entry.path.replace(/^\.\//, '');
    if (entry.type !== 'File' || !isWanted(name) || written.length >= MAX_FILES_OF_A_TAR) return void entry.resume();
    keptBytes += entry.size;
    if (keptBytes > MAX_STARDICT_BYTES) return void entry.resume();
    const path = join(scratch, String(written.length));
    const file = pipeline(entry, createWriteStream(path)).then(() => diskFile(path, name));
    file.catch((error) => parser.abort(error));
    written.push(file);
  }
  const parser = new Parser({ strict: true, onReadEntry }).on('error', (error) => (fault ??= error));
  try {
    let total = 0;
    for await (const chunk of bytes) {
      total += chunk.length;
      refusePast(MAX_STARDICT_BYTES, total, 'it unpacks to');
      if (!parser.write(Buffer.from(chunk)) && !fault) await settled(parser, 'drain');
      // The parser unpacks an archive that was packed twice, so it may yield far more than it was given.
      refusePast(MAX_STARDICT_BYTES, keptBytes, 'it unpacks to');
      if (fault) throw fault;
    }
    const closed = settled(parser, 'close');
    parser.end();
    await closed;
    refusePast(MAX_STARDICT_BYTES, keptBytes, 'it unpacks to');
    if (fault) throw fault;
    return await Promise.all(written);
  } catch (error) {
    if (error instanceof DictionaryError || codeOf(error) === 'ENOSPC') throw error;
    throw isTar || !fault ? damaged('the archive cannot be unpacked') : notADictionary();
  }
}

const settled = (parser: Parser, event: string): Promise<void> =>
  new Promise((resolve) => {
    const done = (): void => {
      parser.off(event, done).off('error', done);
      resolve();
    };
    parser.on(event, done).on('error', done);
  });

function asDictionaryError(error: unknown): never {
  if (error instanceof TooLargeError) refusePast(error.limitBytes, Infinity, 'it unpacks to');
  throw error instanceof FileError ? new DictionaryError('damaged', error.message, 'Download it again.') : error;
}

async function filesOf(path: string, scratch: string): Promise<SourceFile[]> {
  const found = await stat(path).catch(throwDiskError);
  if (found.isDirectory()) return filesOfFolder(path, MAX_FOLDER_DEPTH).catch(throwDiskError);
  if (!found.isFile()) throw notADictionary();
  if (STARDICT_FILE.test(path)) {
    const stemOf = (name: string): string => name.replace(STARDICT_FILE, '').toLowerCase();
    const beside = await filesOfFolder(dirname(path), 0).catch(throwDiskError);
    return beside.filter((file) => stemOf(file.path) === stemOf(basename(path)));
  }
  refusePast(MAX_DICTIONARY_BYTES, found.size, 'the file is');
  const file = await open(path).catch(throwDiskError);
  const { buffer: head } = await file.read(Buffer.alloc(512)).finally(() => file.close());
  if (!isZip(head)) return filesOfTar(await tarBytes(path, head), scratch);
  const entries = await openZipFile(path, MAX_YOMITAN_BYTES).catch(asDictionaryError);
  return entries
    .filter((entry) => isWanted(entry.path))
    .map((entry) => ({ ...entry, read: () => entry.read().catch(asDictionaryError) }));
}

/** The format is told by the contents. An archive that must be unpacked goes into the folder `scratch`. */
export async function openSource(path: string, scratch: string): Promise<DictionarySource> {
  const files = await filesOf(path, scratch);
  if (files.some((file) => STARDICT_FILE.test(file.path))) return openStarDict(files);
  if (files.some((file) => /_bank_/i.test(file.path))) return openYomitan(files);
  throw notADictionary();
}
