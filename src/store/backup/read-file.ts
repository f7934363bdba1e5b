import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { codeOf, SetupError } from '../../support/errors.ts';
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

export interface Backup {
  path: string;
  header: Header;
  jobs: WaitingJob[];
}

const foreign = (path: string): SetupError =>
  new SetupError(`${path} is not a Tertulia backup. Give a file that "tertulia backup" made.`);

const damaged = (path: string): SetupError =>
  new SetupError(`${path} is damaged or cut short. Copy it again, or use another backup.`);

/** Browsers and archive tools unpack what is gzipped, so a backup is taken either way. */
async function contentsOf(path: string): Promise<Readable> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(GZIP_MARK.length)).finally(() => file.close());
  const stream = createReadStream(path);
  return buffer.equals(GZIP_MARK) ? pipeline(stream, createGunzip({ chunkSize: 2 ** 18 }), () => {}) : stream;
}

async function* linesOf(path: string): AsyncGenerator<string> {
  const parts: Buffer[] = [];
  let opening = '';
  try {
    for await (let chunk of (await contentsOf(path)) as AsyncIterable<Buffer>) {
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
    const code = codeOf(error);
    if (code === 'ENOENT') throw new SetupError(`There is no file at ${path}.`);
    if (code === 'EISDIR') throw new SetupError(`${path} is a folder. Name one backup file.`);
    throw code?.startsWith('Z_') ? damaged(path) : new SetupError(`${path} cannot be read (${code}).`);
  }
}

async function firstLineOf(path: string): Promise<string> {
  for await (const line of linesOf(path)) return line;
  throw damaged(path);
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return null;
  }
}

/** Throws, at the latest after the last entry, unless the file is whole. */
export async function* readEntries(path: string): AsyncGenerator<Entry> {
  const hash = createHash('sha256');
  let reached: 'header' | 'entries' | 'end' = 'header';
  for await (const line of linesOf(path)) {
    if (reached === 'header') {
      reached = 'entries';
    } else if (reached === 'entries' && line === closingLine(hash.copy())) {
      reached = 'end';
    } else {
      const entry = entrySchema.safeParse(parsed(line)).data;
      if (!entry || reached === 'end') throw damaged(path);
      yield entry;
    }
    hash.update(line);
  }
  if (reached !== 'end') throw damaged(path);
}

/** Reads the file to its end, and describes it if it is whole and this release can restore it. */
export async function verifyBackup(path: string, knownMigrations: string[]): Promise<Backup> {
  const newer = new SetupError(`${path} was made by a newer Tertulia. Upgrade to restore it.`);
  const first = await firstLineOf(path);
  if (Number.parseInt(first.slice(OPENING.length), 10) > VERSION) throw newer;
  const jobs: WaitingJob[] = [];
  for await (const entry of readEntries(path)) if ('job' in entry) jobs.push(entry);
  const header = headerSchema.safeParse(parsed(first)).data;
  if (!header) throw damaged(path);
  if (header.migrations.some((name) => !knownMigrations.includes(name))) throw newer;
  return { path, header, jobs };
}

/** Whether the file begins as a backup does. */
export function isBackupFile(path: string): Promise<boolean> {
  return firstLineOf(path).then(Boolean, () => false);
}
