import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { type Entry, fromBufferPromise, getFileNameLowLevel, openPromise, type ZipFile } from 'yauzl';
import { FileError, TooLargeError } from './file-error.ts';
import { MAX_ARCHIVE_ENTRIES, MAX_UNPACKED_BYTES, megabytes } from './limits.ts';

export interface ZipEntry {
  /** With forward slashes; never absolute, and never with "..". */
  path: string;
  unpackedBytes: number;
  read(): Promise<Uint8Array>;
}

const UTF8_NAME_FLAG = 0x800;
const FILE_TYPE_MASK = 0o170000;
const SYMBOLIC_LINK = 0o120000;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5 || bytes[2] === 7);
}

/** What operating systems and editors leave beside people's files. */
export function isSystemFile(path: string): boolean {
  return /(^|\/)(\.|~\$|__MACOSX(\/|$)|Thumbs\.db$|desktop\.ini$)|~$/i.test(path);
}

/** The files of a zip, without folders, links and system files. Each is unpacked in memory, and only when it is read. */
export async function openZip(bytes: Uint8Array): Promise<ZipEntry[]> {
  const archive = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return fromBufferPromise(archive, { decodeStrings: false })
    .then((zip) => listFiles(zip, MAX_UNPACKED_BYTES))
    .catch(throwDamaged);
}

/** The same for a zip that is too large to hold. It stays open until the process ends. */
export function openZipFile(path: string, maxUnpackedBytes: number): Promise<ZipEntry[]> {
  return openPromise(path, { decodeStrings: false, autoClose: false })
    .then((zip) => listFiles(zip, maxUnpackedBytes))
    .catch(throwDamaged);
}

async function listFiles(zip: ZipFile, maxUnpackedBytes: number): Promise<ZipEntry[]> {
  if (zip.entryCount > MAX_ARCHIVE_ENTRIES) {
    throw new FileError(`The zip holds more than ${MAX_ARCHIVE_ENTRIES} files.`, 'Leave out what is not needed.');
  }
  const files: ZipEntry[] = [];
  let totalBytes = 0;
  for await (const entry of zip.eachEntry()) {
    // The declared size can be trusted: yauzl stops inflating an entry that outgrows it.
    totalBytes += entry.uncompressedSize;
    if (totalBytes > maxUnpackedBytes) {
      throw new TooLargeError(
        `The zip is too large: it unpacks to more than ${megabytes(maxUnpackedBytes)}.`,
        'Leave out the largest files, or make them smaller.',
        maxUnpackedBytes,
      );
    }
    const name = nameOf(entry);
    const parts = name.split('/').filter((part) => part !== '' && part !== '.');
    if (parts.includes('..')) {
      throw new FileError(`The zip holds a path that leads outside it: ${name}.`, 'Zip the folder itself again.');
    }
    const path = parts.join('/');
    const isLink = ((entry.externalFileAttributes >>> 16) & FILE_TYPE_MASK) === SYMBOLIC_LINK;
    if (name.endsWith('/') || isLink || isSystemFile(path)) continue;
    files.push({ path, unpackedBytes: entry.uncompressedSize, read: () => unpack(zip, entry).catch(throwDamaged) });
  }
  return files;
}

/** macOS writes names in UTF-8 without setting the flag that says so. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const flags = generalPurposeBitFlag | (isUtf8(fileNameRaw) ? UTF8_NAME_FLAG : 0);
  return getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

async function unpack(zip: ZipFile, entry: Entry): Promise<Uint8Array> {
  if (entry.isEncrypted()) throw new FileError('The zip has a password.', 'Zip the files again without one.');
  if (!entry.canDecodeFileData()) {
    throw new FileError('The zip is packed by an unusual method.', 'Zip the files again with "Deflate".');
  }
  const bytes = await buffer(await zip.openReadStreamPromise(entry));
  if (crc32(bytes) !== entry.crc32) throw new Error('wrong checksum');
  return bytes;
}

function throwDamaged(error: unknown): never {
  throw error instanceof FileError ? error : new FileError('The zip is damaged or cut short.', 'Zip the files again.');
}
