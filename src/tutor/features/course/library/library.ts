import { z } from 'zod';
import { type Course, courseSchema } from '../../../../content/course/schema.ts';
import { baseLanguage } from '../../../../language/codes.ts';
import { LEVELS } from '../../../../language/levels.ts';
import { loadBlob, saveBlob } from '../../../../store/blobs.ts';
import type { Db } from '../../../../store/engine.ts';
import type { Prisma } from '../../../../store/generated/client.ts';
import { jsonText, toJson } from '../../../../store/json.ts';
import type { TutorContext } from '../../../core/context.ts';
import type { CourseEntry } from '../../../core/services.ts';
import type { Turn } from '../../../core/turn.ts';

/** Keeps her own courses apart, so that a file with the id of a shared course cannot unlock that one. */
export const OWN = 'own/';
const CLASS = 'class/';

export const ownCourseKey = (courseId: string): string => OWN + courseId;

/** The key of the copy of a teacher's own course that her class follows. */
export const classCourseKey = (classId: number): string => CLASS + classId;

const mediaSchema = z.record(z.string(), z.string());

export const sameLanguage = (a: string, b: string): boolean => baseLanguage(a) === baseLanguage(b);

const sharedCourses = ({ services, study }: Turn): CourseEntry[] =>
  services.courses.filter(({ course }) => sameLanguage(course.language, study.language));

/** What stands in a row for a course whose JSON is too large for it. */
export const courseBlobSchema = z.object({ blob: z.string() });
const MAX_ROW_BYTES = 1_000_000;

/** A turn may ask for its course several times, and a large one is then not read again. */
let lastLarge: { blob: string; course: WeakRef<Course> } | undefined;

/** The course in the `course` column of an own course or a class. */
async function loadCourse(db: Db, stored: unknown): Promise<Course> {
  const blob = courseBlobSchema.safeParse(stored).data?.blob;
  if (!blob) return courseSchema.parse(stored);
  const known = lastLarge?.blob === blob && lastLarge.course.deref();
  const course = known || courseSchema.parse(JSON.parse((await loadBlob(db, blob)).toString()));
  lastLarge = { blob, course: new WeakRef(course) };
  return course;
}

async function storeCourse(db: Db, course: Course): Promise<Prisma.InputJsonObject> {
  // A topic at a time, since a string of the whole is copied several times on its way to bytes.
  const topics = course.topics.map((topic, at) => Buffer.from(`${at > 0 ? ',' : ''}${jsonText(topic)}`));
  const heading = String(jsonText({ ...course, topics: undefined })).slice(0, -1);
  const json = Buffer.concat([Buffer.from(`${heading},"topics":[`), ...topics.splice(0), Buffer.from(']}')]);
  if (json.length <= MAX_ROW_BYTES) return JSON.parse(json.toString());
  return { blob: await saveBlob(db, json) };
}

async function fromRow(db: Db, row: { course: unknown; media: unknown }): Promise<StoredCourse> {
  return { media: new Map(Object.entries(mediaSchema.parse(row.media))), course: await loadCourse(db, row.course) };
}

function entryOf(db: Db, key: string, { course, media }: StoredCourse): CourseEntry {
  const file = async (path: string): Promise<Uint8Array | null> => {
    const hash = media.get(path);
    return hash ? loadBlob(db, hash) : null;
  };
  return { key, course, file };
}

/** A course that is nobody's own: the bot's, or a class's. */
export async function findSharedCourse({ db, services }: TutorContext, key: string): Promise<CourseEntry | null> {
  if (!key.startsWith(CLASS)) return services.courses.find((entry) => entry.key === key) ?? null;
  const row = await db.class.findUnique({ where: { id: Number(key.slice(CLASS.length)) } });
  return row && entryOf(db, key, await fromRow(db, row));
}

export async function findCourse(turn: Turn, key: string): Promise<CourseEntry | null> {
  if (!key.startsWith(OWN)) return findSharedCourse(turn, key);
  const stored = await ownCourse(turn, key.slice(OWN.length));
  return stored && entryOf(turn.db, key, stored);
}

/** The courses that she can take in the language that she is learning. */
export async function listCourses(turn: Turn): Promise<{ key: string; title: string }[]> {
  const own = await turn.db.ownCourse.findMany({
    where: { learnerId: turn.learner.id },
    select: { courseId: true, title: true, language: true },
    orderBy: { title: 'asc' },
  });
  return [
    ...sharedCourses(turn).map(({ key, course }) => ({ key, title: course.title })),
    ...own
      .filter(({ language }) => sameLanguage(language, turn.study.language))
      .map(({ courseId, title }) => ({ key: ownCourseKey(courseId), title })),
  ];
}

/** The easiest course that is not below her level. Without a model, any course is better than none. */
export function fittingCourse(turn: Turn, { orAny }: { orAny: boolean }): CourseEntry | null {
  const rank = ({ course }: CourseEntry): number => LEVELS.indexOf(course.level);
  const courses = sharedCourses(turn).toSorted((a, b) => rank(a) - rank(b));
  const fitting = courses.find((course) => rank(course) >= LEVELS.indexOf(turn.level));
  return fitting ?? (orAny || !turn.services.model ? (courses.at(-1) ?? null) : null);
}

export interface StoredCourse {
  course: Course;
  /** Path in the course → hash of a blob. */
  media: Map<string, string>;
}

/** Stores a course as hers, in place of an earlier version, and returns its key. */
export async function saveOwnCourse({ db, learner }: Turn, { course, media }: StoredCourse): Promise<string> {
  const id = { learnerId: learner.id, courseId: course.id };
  const fields = {
    title: course.title,
    language: course.language,
    course: await storeCourse(db, course),
    media: toJson(Object.fromEntries(media)),
  };
  await db.ownCourse.upsert({
    where: { learnerId_courseId: id },
    create: { ...id, ...fields },
    update: fields,
    select: { courseId: true },
  });
  return ownCourseKey(course.id);
}

export async function ownCourse({ db, learner }: Turn, courseId: string): Promise<StoredCourse | null> {
  const row = await db.ownCourse.findUnique({ where: { learnerId_courseId: { learnerId: learner.id, courseId } } });
  return row && fromRow(db, row);
}
