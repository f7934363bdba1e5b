import { toJson } from '../../../../store/json.ts';
import type { TutorContext } from '../../../core/context.ts';
import type { Turn } from '../../../core/turn.ts';
import { classCourseKey, OWN, ownCourseKey } from '../../course/library/library.ts';

/** The shared courses and her own, each with the names that she might call it by. */
export async function coursesFor({
  db,
  learner,
  services,
}: Turn): Promise<{ key: string; title: string; names: string[] }[]> {
  const own = await db.ownCourse.findMany({
    where: { learnerId: learner.id },
    select: { courseId: true, title: true },
  });
  const shared = services.courses.map(({ key, course: { title, language, level } }) => {
    const languages = ['en', learner.native, language].map((code) => services.catalogue.nameIn(language, code));
    return { key, title, names: [key, title, ...languages.map((name) => `${name} ${level}`)] };
  });
  return [...own.map(({ courseId, title }) => ({ key: ownCourseKey(courseId), title, names: [title] })), ...shared];
}

/** A teacher's own course is copied, so that the class outlasts her changes. Every copy has the same key, which keeps progress. */
export async function giveCourse(
  { db }: TutorContext,
  id: number,
  teacherId: number,
  courseKey: string,
): Promise<void> {
  const own = courseKey.startsWith(OWN)
    ? await db.ownCourse.findFirst({ where: { learnerId: teacherId, courseId: courseKey.slice(OWN.length) } })
    : null;
  const data = own ? toJson({ courseKey: classCourseKey(id), course: own.course, media: own.media }) : { courseKey };
  await db.class.update({ where: { id }, data, select: { id: true } });
}
