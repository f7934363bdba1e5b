import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { describeFault } from '../../../../content/course/read/findings.ts';
import { isCourseName, isMainFile } from '../../../../content/course/read/layout.ts';
import type { Db } from '../../../../store/engine.ts';
import { codeOf, SetupError } from '../../../../support/errors.ts';
import type { Log } from '../../../../support/log.ts';
import type { CourseEntry } from '../../../core/services.ts';
import { readCourseOnce } from './cache.ts';

async function coursePathsIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    throw new SetupError(
      `The course folder ${folder} cannot be read (${codeOf(error)}). Mend or unset TERTULIA_COURSES_DIR.`,
    );
  });
  if (entries.some(({ name }) => isMainFile(name))) return [folder];
  return entries
    .filter((entry) => !entry.name.startsWith('.') && (!entry.isFile() || isCourseName(entry.name)))
    .map(({ name }) => join(folder, name))
    .sort();
}

/** Loads every valid course in the folders. One with the id of an earlier one replaces it. */
export async function loadCourses(folders: string[], log: Log, cache?: Db): Promise<CourseEntry[]> {
  const courses = new Map<string, CourseEntry>();
  for (const folder of folders) {
    for (const path of await coursePathsIn(folder)) {
      const reading = await readCourseOnce(path, cache);
      if (!reading.ok) {
        const [first] = reading.faults.map(describeFault);
        log.warn(
          { path, faults: reading.faults.length, first },
          'course left out: "tertulia inspect" lists its faults',
        );
      } else if (reading.bundle.course.language === 'und') {
        log.warn({ path }, 'course left out: it names no language, so add a "language" to it');
      } else {
        const { course, media } = reading.bundle;
        courses.set(course.id, { key: course.id, course, file: async (name) => media.get(name) ?? null });
      }
    }
  }
  return [...courses.values()];
}
