import { refuseLargeFile } from '../../files/file-error.ts';
import { sandboxed } from '../../sandbox/sandboxed.ts';
import { Findings } from './findings.ts';
import type { CourseReading, ReadOptions } from './read-course.ts';

/** `readCourseBytes` in the sandbox. A file that takes too much time or memory gives a fault like any other. */
export async function readCourseUpload(
  name: string,
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<CourseReading> {
  const findings = new Findings();
  const reading = await findings.attempt(name, () => {
    refuseLargeFile(bytes.length);
    return sandboxed('course', name, bytes, options);
  });
  return reading ?? { ok: false, faults: findings.faults };
}
