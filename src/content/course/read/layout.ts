import { posix } from 'node:path';
import { FileError } from '../../files/file-error.ts';
import { type Findings, naturalOrder } from './findings.ts';
import { type Folder, locate } from './folder.ts';
import { listOf } from './wording.ts';

// Notepad adds ".txt" to whatever name it is given.
const DOCUMENT = /\.(ya?ml|json)(\.txt)?$/i;
const COURSE_FILE = /(^|\/)course\.(ya?ml|json)(\.txt)?$/i;

export function isDocumentName(name: string): boolean {
  return DOCUMENT.test(name);
}

export const isMainFile = (path: string): boolean => COURSE_FILE.test(path);

/** Whether a file of this name may be a whole course. */
export const isCourseName = (name: string): boolean => isDocumentName(name) || /\.zip$/i.test(name);

/** The file that a folder or zip is read from: the topmost course.yaml, or else the only document at the top. */
export function mainFileAmong(paths: string[]): string {
  const named = paths.filter(isMainFile);
  const candidates = named.length > 0 ? named : paths.filter(isDocumentName);
  const depthOf = (path: string): number => path.split('/').length;
  const top = candidates.reduce((least, path) => Math.min(least, depthOf(path)), Number.POSITIVE_INFINITY);
  const [main, ...rivals] = candidates.filter((path) => depthOf(path) === top).sort(naturalOrder);
  if (main !== undefined && rivals.length === 0) return main;
  if (main === undefined || named.length === 0) {
    throw new FileError(
      'There is no course.yaml in it.',
      'Add that file, with the format, id, title and language of the course.',
    );
  }
  throw new FileError(
    `It holds more than one course: ${listOf([main, ...rivals])}.`,
    'Keep one in each folder or zip.',
  );
}

/** The files of topics/, in the order in which they are taught. */
export async function topicFilesIn(folder: Folder, findings: Findings): Promise<string[]> {
  const topics = await locate(folder, 'topics');
  if (topics === undefined) return [];
  const stem = (path: string): string => path.replace(DOCUMENT, '');
  const paths = (await folder.list(topics)).map((name) => posix.join(topics, name));
  for (const file of paths.filter((path) => !isDocumentName(path))) {
    findings.warn({ file, line: null }, 'It was left out: a topic is a .yaml or .json file directly in topics/.');
  }
  return paths.filter(isDocumentName).sort((a, b) => naturalOrder(stem(a), stem(b)) || naturalOrder(a, b));
}
