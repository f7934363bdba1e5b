import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { describeFault } from '../../../../content/course/read/findings.ts';
import { isCourseName, isMainFile } from '../../../../content/course/read/layout.ts';
import type { CourseReading } from '../../../../content/course/read/read-course.ts';
import type { Db } from '../../../../store/engine.ts';
import { cacheKeyOf, loadCached, saveCached } from '../../../../store/model-cache.ts';
import { codeOf, SetupError } from '../../../../support/errors.ts';
import type { Log } from '../../../../support/log.ts';
import { packagePath } from '../../../../support/package-root.ts';
import type { CourseEntry } from '../../../core/services.ts';

/** As text, since the store would reorder an object's keys. */
const cachedSchema = z.object({ json: z.string() });

/** Changes with any file in the folder, and with the build that reads it. Null for what is no folder. */
async function fingerprint(folder: string): Promise<string | null> {
  const describe = async (name: string): Promise<string> => {
    const { size, ctimeMs } = await stat(join(folder, name));
    return `${name} ${size} ${ctimeMs}`;
  };
  try {
    const files = await Promise.all((await readdir(folder, { recursive: true })).sort().map(describe));
    return cacheKeyOf('course', import.meta.url, await readFile(packagePath('package.json'), 'utf8'), folder, ...files);
  } catch {
    return null;
  }
}

/** Checking a course takes longer than the rest of a start, so one without media is kept in the store until it changes. */
async function readCourseOnce(path: string, db: Db | undefined): Promise<CourseReading> {
  const hash = db && (await fingerprint(path));
  const cached = hash && (await loadCached(db, [hash], cachedSchema)).get(hash);
  if (cached) return { ok: true, bundle: { course: JSON.parse(cached.json), media: new Map() }, warnings: [] };
  const reading = await (await import('../../../../content/course/read/read-course.ts')).readCourseAt(path);
  if (hash && reading.ok && reading.bundle.media.size === 0) {
    // A full disk must not stop the start.
    await saveCached(db, new Map([[hash, { json: JSON.stringify(reading.bundle.course) }]])).catch(() => {});
  }
  return reading;
}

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
