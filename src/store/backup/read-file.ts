import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip, type Gunzip } from 'node:zlib';
import { codeOf, SetupError } from '../../support/errors.ts';
import { jsonIn } from '../../support/text.ts';
import { AGE_MARK, decrypted, WrongPassphrase } from './encryption.ts';
import {
  closingLine,
  type Entry,
  entrySchema,
  FORMAT,
  type Header,
  headerSchema,
  VERSION,
  type WaitingJob,
} from './format.ts';

const GZIP_MARK = Buffer.from([0x1f, 0x8b]);
const OPENING = `{"format":"${FORMAT}","version":`;
const NEWLINE = 0x0a;

export interface BackupFile {
  path: string;
  /** Used only if the file is encrypted. */
  passphrase?: string;
}

export interface Backup extends BackupFile {
  header: Header;
  jobs: WaitingJob[];
}

class CannotDecrypt extends SetupError {}

const foreign = (path: string): SetupError =>
  new SetupError(`${path} is not a Tertulia backup. Give a file that "tertulia backup" made.`);

const damaged = (path: string): SetupError =>
  new SetupError(`${path} is damaged or cut short. Copy it again, or use another backup.`);

const cannotOpen = (path: string): CannotDecrypt =>
  new CannotDecrypt(
    `TERTULIA_BACKUP_PASSPHRASE does not open ${path}. It was made with another passphrase, or its beginning is damaged.`,
  );

async function beginsWith(path: string, mark: Buffer): Promise<boolean> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(mark.length)).finally(() => file.close());
  return buffer.equals(mark);
}

export const isEncrypted = (path: string): Promise<boolean> => beginsWith(path, AGE_MARK);

/** Browsers and archive tools unpack what is gzipped, so a plain backup is taken either way. */
async function contentsOf({ path, passphrase }: BackupFile): Promise<Readable> {
  const gunzip = (): Gunzip => createGunzip({ chunkSize: 2 ** 18 });
  if (await isEncrypted(path)) {
    if (!passphrase)
      throw new CannotDecrypt(`${path} is encrypted, and its passphrase is not set in TERTULIA_BACKUP_PASSPHRASE.`);
    const file = createReadStream(path);
    return pipeline(decrypted(file, passphrase), gunzip(), () => file.destroy());
  }
  return (await beginsWith(path, GZIP_MARK))
    ? pipeline(createReadStream(path), gunzip(), () => {})
    : createReadStream(path);
}

async function* linesOf(file: BackupFile): AsyncGenerator<string> {
  const { path } = file;
  const parts: Buffer[] = [];
  let opening = '';
  try {
    for await (let chunk of (await contentsOf(file)) as AsyncIterable<Buffer>) {
      opening += chunk.toString('latin1', 0, OPENING.length - opening.length);
      if (!OPENING.startsWith(opening)) throw foreign(path);
      for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE)) {
        yield Buffer.concat([...parts.splice(0), chunk.subarray(0, end + 1)]).toString();
        chunk = chunk.subarray(end + 1);
      }
      parts.push(chunk);
    }
  } catch (error) {
    if (error instanceof SetupError) throw error;
    if (error instanceof WrongPassphrase) throw cannotOpen(path);
    const code = codeOf(error);
    if (code === 'ENOENT') throw new SetupError(`There is no file at ${path}.`);
    if (code === 'EISDIR') throw new SetupError(`${path} is a folder. Name one backup file.`);
    // The system's errors have a code. A failure to decrypt has none.
    throw !code || code.startsWith('Z_') ? damaged(path) : new SetupError(`${path} cannot be read (${code}).`);
  }
}

async function firstLineOf(file: BackupFile): Promise<string> {
  for await (const line of linesOf(file)) return line;
  throw damaged(file.path);
}

/** Throws, at the latest after the last entry, unless the file is whole. */
export async function* readEntries(file: BackupFile): AsyncGenerator<Entry> {
  const hash = createHash('sha256');
  let reached: 'header' | 'entries' | 'end' = 'header';
  for await (const line of linesOf(file)) {
    if (reached === 'header') {
      reached = 'entries';
    } else if (reached === 'entries' && line === closingLine(hash.copy())) {
      reached = 'end';
    } else {
      const entry = entrySchema.safeParse(jsonIn(line)).data;
      if (!entry || reached === 'end') throw damaged(file.path);
      yield entry;
    }
    hash.update(line);
  }
  if (reached !== 'end') throw damaged(file.path);
}

/** Reads the file to its end, and describes it if it is whole and this release can restore it. */
export async function verifyBackup(path: string, knownMigrations: string[], passphrase?: string): Promise<Backup> {
  const file = { path, passphrase };
  const newer = new SetupError(`${path} was made by a newer Tertulia. Upgrade to restore it.`);
  const first = await firstLineOf(file);
  if (Number.parseInt(first.slice(OPENING.length), 10) > VERSION) throw newer;
  const jobs: WaitingJob[] = [];
  for await (const entry of readEntries(file)) if ('job' in entry) jobs.push(entry);
  const header = headerSchema.safeParse(jsonIn(first)).data;
  if (!header) throw damaged(path);
  if (header.migrations.some((name) => !knownMigrations.includes(name))) throw newer;
  return { ...file, header, jobs };
}

/** Whether the file begins as a backup does. Rejects if it is encrypted, and the passphrase does not open it. */
export function isBackupFile(file: BackupFile): Promise<boolean> {
  return firstLineOf(file).then(Boolean, (error) => (error instanceof CannotDecrypt ? Promise.reject(error) : false));
}
