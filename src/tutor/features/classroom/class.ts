import type { Course, Topic } from '../../../content/course/schema.ts';
import { folded } from '../../../language/words.ts';
import { bold, type Line } from '../../../messages/reply.ts';
import type { Db } from '../../../store/engine.ts';
import type { Prisma } from '../../../store/generated/client.ts';
import { type Action, run } from '../../core/action.ts';
import type { TutorContext } from '../../core/context.ts';
import type { Draft } from '../../core/draft.ts';
import { sendToLearner } from '../../core/internal-events.ts';
import { administratorsAt, type Place, postTo } from '../../core/places.ts';
import type { Translator } from '../../core/translator.ts';
import { teachersAt } from '../access/rights.ts';
import { findSharedCourse } from '../course/library/library.ts';

const withPlace = { place: { include: { chat: true } } } as const;
const selection = {
  omit: { course: true, media: true },
  include: { ...withPlace, rooms: { include: withPlace } },
} as const;

export type ClassRow = Prisma.ClassGetPayload<typeof selection>;
export type Class = ClassRow & { course: Course };

export function findClasses(db: Db, where: Prisma.ClassWhereInput): Promise<ClassRow[]> {
  return db.class.findMany({ where, ...selection, orderBy: { id: 'asc' } });
}

/** Null also when its course is no longer there. */
export async function findClass(context: TutorContext, where: Prisma.ClassWhereInput): Promise<Class | null> {
  const [row] = await findClasses(context.db, where);
  const entry = row && (await findSharedCourse(context, row.courseKey));
  return row && entry ? { ...row, course: entry.course } : null;
}

/** Finds the class whose group or space this is, or one of whose rooms. */
export const meetingIn = ({ id: placeId }: Place): Prisma.ClassWhereInput => ({
  OR: [{ placeId }, { rooms: { some: { placeId } } }],
});

/** The appeals that a class's teachers may see and rule on. A learner who leaves takes hers with her. */
export const waitingIn = ({ id: classId }: ClassRow): Prisma.AppealWhereInput => ({
  classId,
  ruling: null,
  learner: { enrolments: { some: { classId } } },
});

export const topicPurpose = (topic: Pick<Topic, 'id'>): string => `topic:${topic.id}`;

/** A class in a group has that one place for every purpose. One in a space has none until its rooms are made. */
export function placeFor({ place, rooms }: ClassRow, purpose: 'announcements' | 'common'): Place | undefined {
  return place.kind === 'space' ? rooms.find((room) => room.purpose === purpose)?.place : place;
}

export const simplified = (text: string): string => folded(text).trim();

/** By its number, its id or its title. */
export function topicNamed({ topics }: Course, name: string): Topic | undefined {
  return topics[Number(name) - 1] ?? topics.find(({ id, title }) => [id, simplified(title)].includes(simplified(name)));
}

export const numberOf = ({ topics }: Course, topic: Topic): number => topics.indexOf(topic) + 1;

export function heldLine(translator: Pick<Translator, 't'>, { course, heldAt }: Class): Line | undefined {
  const topic = course.topics.find(({ id }) => id === heldAt);
  return topic && translator.t('class-is-held', { number: numberOf(course, topic), title: bold(topic.title) });
}

/** What a teacher's button does. It is what she could have typed, and is checked in the same way. */
export const teach = ({ id }: Pick<ClassRow, 'id'>, verb: string, rest = ''): Action =>
  run('class', `${verb} #${id} ${rest}`.trim());

export const leaving = (classId: number): Action => run('class', `leave #${classId}`);

export async function announce(
  context: TutorContext,
  group: ClassRow,
  key: string,
  write: (post: Draft, translator: Translator) => void,
): Promise<void> {
  const place = placeFor(group, 'announcements');
  if (place) await postTo(context, { place, language: group.language, key: `class ${group.id} ${key}` }, write);
}

export async function tell(
  context: TutorContext,
  learnerIds: (number | null)[],
  action: Action,
  key: string,
): Promise<void> {
  for (const learnerId of learnerIds)
    if (learnerId !== null) await sendToLearner(context.db, context.queues, { learnerId, action, key }, context.now);
}

export async function learnerIdsOf(db: Db, { place }: ClassRow, userIds: string[]): Promise<number[]> {
  const accounts = await db.account.findMany({ where: { platform: place.chat.platform, userId: { in: userIds } } });
  return accounts.map(({ learnerId }) => learnerId);
}

/** Those who administer the class at this moment, have a chat with the bot, and may teach. */
export async function teachersOf(context: TutorContext, group: ClassRow): Promise<number[]> {
  return teachersAt(context, { ...group.place, administrators: await administratorsAt(context, group.place) });
}
