import type { TakePart } from '../../support/sandbox/protocol.ts';
import { refuseLargeFile } from '../files/file-error.ts';
import { sandboxed } from '../sandbox.ts';
import { Findings } from './read/findings.ts';
import type { CourseReading, ReadOptions } from './read/read-course.ts';

export const readWordListInSandbox = sandboxed(
  'wordList',
  async () => (await import('./from-list/read-list.ts')).readWordList,
);

const readInParts = sandboxed('course', async () => (await import('./read/read-course.ts')).readCourseInParts);

/** `readCourseInParts` in the sandbox. A file that takes too much time or memory gives a fault like any other. */
export async function readCourseUpload(
  name: string,
  bytes: Uint8Array,
  options: ReadOptions = {},
  takeMedia: TakePart<[path: string, bytes: Uint8Array]> = () => {},
): Promise<CourseReading> {
  const findings = new Findings();
  const reading = await findings.attempt(name, () => {
    refuseLargeFile(bytes.length);
    return readInParts(name, bytes, options, takeMedia);
  });
  return reading ?? { ok: false, faults: findings.faults };
}
