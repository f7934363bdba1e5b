import { stat } from 'node:fs/promises';
import { basename, dirname, posix, resolve } from 'node:path';
import type { TakePart } from '../../../support/sandbox/protocol.ts';
import { readDiskFile } from '../../files/disk.ts';
import { refuseLargeFile, throwDiskError } from '../../files/file-error.ts';
import { isZip, openZip } from '../../files/unzip.ts';
import type { CourseBundle } from '../schema.ts';
import { type ChapterLanguages, chapterIn, readChapter } from './chapter/read-chapter.ts';
import { type Fault, Findings } from './findings.ts';
import { diskFolder, type Folder, zipFolder } from './folder.ts';
import { mainFileAmong } from './layout.ts';
import { MediaCollector } from './media.ts';
import { parseDocument } from './parse/document.ts';
import { Allowance, isBlank } from './parse/tree.ts';
import { readNative } from './read-native.ts';

export type CourseReading = { ok: true; bundle: CourseBundle; warnings: string[] } | { ok: false; faults: Fault[] };

/** For chapter JSON that names no languages. Without `language`, such a course is in 'und'. */
export type ReadOptions = ChapterLanguages;

/** The file that a course starts from, and the folder in which its topics and media lie. */
interface Source {
  file: string;
  read(): Promise<Uint8Array>;
  folder: Folder | null;
}

/** Reads a course from a file, a folder or a zip. */
export function readCourseAt(path: string, options: ReadOptions = {}): Promise<CourseReading> {
  const name = basename(resolve(path));
  return readCourse(name, options, async () => {
    const stats = await stat(path).catch(throwDiskError);
    if (!stats.isDirectory()) return openFile(name, await readDiskFile(path), diskFolder(dirname(path)));
    const folder = diskFolder(path);
    const file = mainFileAmong(await folder.list(''));
    return { file, read: () => folder.read(file), folder };
  });
}

/** Reads a file or a zip that was sent to the bot, without touching the disk. */
export function readCourseBytes(name: string, bytes: Uint8Array, options: ReadOptions = {}): Promise<CourseReading> {
  return readCourse(name, options, () => openFile(name, bytes, null));
}

/** As `readCourseBytes`, but the media of a course without faults are handed over one by one, and not returned. */
export async function readCourseInParts(
  name: string,
  bytes: Uint8Array,
  options: ReadOptions,
  take: TakePart<[path: string, bytes: Uint8Array]>,
): Promise<CourseReading> {
  const reading = await readCourseBytes(name, bytes, options);
  if (!reading.ok) return reading;
  for (const file of reading.bundle.media) await take(file);
  return { ...reading, bundle: { ...reading.bundle, media: new Map() } };
}

async function openFile(name: string, bytes: Uint8Array, beside: Folder | null): Promise<Source> {
  refuseLargeFile(bytes.length);
  if (!isZip(bytes)) return { file: name, read: async () => bytes, folder: beside };
  const entries = await openZip(bytes);
  const main = mainFileAmong(entries.map(({ path }) => path));
  const folder = zipFolder(entries, posix.dirname(main));
  const file = posix.basename(main);
  return { file, read: () => folder.read(file), folder };
}

async function readCourse(name: string, options: ReadOptions, open: () => Promise<Source>): Promise<CourseReading> {
  const findings = new Findings();
  const source = await findings.attempt(name, open);
  const bundle = source && (await findings.attempt(source.file, () => readSource(source, options, findings)));
  return bundle && !findings.hasFaults
    ? { ok: true, bundle, warnings: findings.warnings }
    : { ok: false, faults: findings.faults };
}

async function readSource(
  { file, read, folder }: Source,
  options: ReadOptions,
  findings: Findings,
): Promise<CourseBundle | undefined> {
  const languages = [options.language, options.glossLanguage].filter((code) => code !== undefined);
  const parsing = { findings, allowance: new Allowance(), languages };
  const root = parseDocument(file, await read(), parsing);
  if (!root) return undefined;
  if (root.kind !== 'map' || isBlank(root)) {
    const problem = isBlank(root) ? 'The file is empty.' : 'This is not a course.';
    return findings.fault(
      root,
      problem,
      'A course starts with "format: 1", and has an id, a title, a language and topics.',
    );
  }
  const mediaFiles = new MediaCollector(folder);
  const chapter = chapterIn(root);
  const course = await (chapter
    ? readChapter(root, chapter, options, mediaFiles, findings)
    : readNative(root, folder, mediaFiles, parsing));
  return course && { course, media: mediaFiles.files };
}
