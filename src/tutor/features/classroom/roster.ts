import { itemsOf } from '../../../content/course/items.ts';
import type { Topic } from '../../../content/course/schema.ts';
import { baseLanguage } from '../../../language/codes.ts';
import type { Enrolment } from '../../../store/generated/client.ts';
import { DAY_MS, later } from '../../../support/clock.ts';
import type { TutorContext } from '../../core/context.ts';
import { openKey, Progress } from '../course/progress.ts';
import type { Class } from './class.ts';

/** All that a teacher may know of one learner. */
export interface Pupil extends Pick<Enrolment, 'userId' | 'learnerId' | 'name' | 'joinedAt'> {
  progress: Progress;
  topic: Topic;
  percent: number;
  objectivesMet: number;
  /** Null until she has done anything. */
  lastActiveAt: Date | null;
  /** Cards that have been due for more than a day. */
  overdue: number;
}

/** Finds rows about the course's language, in whichever regional variety a learner takes it. */
export function inLanguageOf({ course }: Class): { OR: { language: string | { startsWith: string } }[] } {
  const base = baseLanguage(course.language);
  return { OR: [{ language: base }, { language: { startsWith: `${base}-` } }] };
}

export const learnerIdsIn = (roster: Pupil[]): number[] => roster.flatMap(({ learnerId }) => learnerId ?? []);

export async function rosterOf({ db, now, services }: TutorContext, group: Class): Promise<Pupil[]> {
  const { course, courseKey } = group;
  const marks = { where: { courseKey }, select: { key: true } };
  const overdue = { where: { ...inLanguageOf(group), dueAt: { lt: later(now, -DAY_MS) } } };
  const enrolments = await db.enrolment.findMany({
    where: { classId: group.id },
    include: {
      learner: { select: { lastActiveAt: true, createdAt: true, marks, _count: { select: { cards: overdue } } } },
    },
  });
  const items = course.topics.flatMap(itemsOf);
  const roster = enrolments.map(({ learner, ...enrolment }): Pupil => {
    const progress = new Progress(course, learner?.marks.map(({ key }) => key) ?? [], services.model !== null, group);
    for (const topic of progress.newlyOpen()) progress.marks.add(openKey(topic));
    const { points, percent } = progress.score(items);
    return {
      ...enrolment,
      progress,
      topic: progress.frontier,
      percent,
      objectivesMet: course.topics.filter((topic) => topic.objective && progress.isPassed(topic)).length,
      lastActiveAt: learner && (points > 0 || learner.lastActiveAt > learner.createdAt) ? learner.lastActiveAt : null,
      overdue: learner?._count.cards ?? 0,
    };
  });
  return roster.sort((a, b) => a.name.localeCompare(b.name, group.language) || a.userId.localeCompare(b.userId));
}

/** The topics that the class has got to: the first, those that a teacher has opened, and those open to half its learners. */
export async function topicsReached(context: TutorContext, group: Class): Promise<Topic[]> {
  const roster = await rosterOf(context, group);
  const pace = new Progress(group.course, [], false, group);
  return group.course.topics.filter((topic, index) => {
    if (pace.isHeldBack(topic)) return false;
    const there = roster.filter(({ progress }) => progress.isOpen(topic)).length;
    return index === 0 || group.opened.includes(topic.id) || (there > 0 && there >= roster.length / 2);
  });
}
