import { z } from 'zod';
import { COURSE_FORMAT, courseSchema, type Topic } from '../../../../content/course/schema.ts';
import type { Lesson } from '../../../../content/lessons/lesson.ts';
import type { Turn } from '../../../core/turn.ts';
import { plainText } from '../../../core/wording/compose.ts';
import { loadCourse, type StoredCourse, saveOwnCourse } from '../../course/library/library.ts';

/** The course that collects a teacher's lessons when she names no other. */
export const collectionId = (language: string): string => `my-lessons-${language}`;

export async function ownCourse({ db, learner }: Turn, courseId: string): Promise<StoredCourse | null> {
  const row = await db.ownCourse.findUnique({ where: { learnerId_courseId: { learnerId: learner.id, courseId } } });
  if (!row) return null;
  const media = new Map(Object.entries(z.record(z.string(), z.string()).parse(row.media)));
  return { course: await loadCourse(db, row.course), media };
}

/** Puts the topic last in one of her own courses, or in a new one, and returns that course's title. */
export async function addTopic(turn: Turn, courseId: string, topic: Topic, lesson: Lesson): Promise<string> {
  const { language, glossLanguage, level } = lesson;
  const known = await ownCourse(turn, courseId);
  const title = plainText(turn.t('lesson-collection'));
  const course = courseSchema.parse({
    ...(known?.course ?? { format: COURSE_FORMAT, id: courseId, title, language, glossLanguage, level }),
    topics: [...(known?.course.topics ?? []).filter(({ id }) => id !== topic.id), topic],
  });
  await saveOwnCourse(turn, { course, media: known?.media ?? new Map() });
  return course.title;
}
