import { refuseLargeFile } from '../../files/file-error.ts';
import type { TakePart } from '../../sandbox/protocol.ts';
import { sandboxed } from '../../sandbox/sandboxed.ts';
import { Findings } from './findings.ts';
import type { CourseReading, ReadOptions } from './read-course.ts';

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
    return sandboxed('course', name, bytes, options, takeMedia);
  });
  return reading ?? { ok: false, faults: findings.faults };
}
