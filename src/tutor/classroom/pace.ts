import type { Topic } from '../../content/course/schema.ts';
import type { Turn } from '../core/turn.ts';
import type { Pace } from '../course/progress.ts';
import { findClasses, topicPurpose } from './class.ts';
import { updateRooms } from './rooms.ts';

export type ClassPace = Pace & { id: number };

/**
 * The pace that a teacher has set for her in a course. Of two classes that follow it, the one that she joined last counts.
 * A class whose place the bot has lost sets none, since nobody could lift its hold.
 */
export async function paceIn({ db, learner }: Turn, courseKey: string): Promise<ClassPace | undefined> {
  const [pace] = await db.$queryRaw<ClassPace[]>`
    SELECT c.id, c."heldAt", COALESCE(c.opened, '{}') AS opened FROM "Enrolment" e JOIN "Class" c ON c.id = e."classId"
    JOIN "Place" p ON p.id = c."placeId" AND p."removedAt" IS NULL
    WHERE e."learnerId" = ${learner.id} AND c."courseKey" = ${courseKey} ORDER BY e."joinedAt" DESC LIMIT 1`;
  return pace;
}

/** With her, the class may have got to a topic that has no room yet. */
export async function noteArrival(turn: Turn, { id }: ClassPace, topics: Topic[]): Promise<void> {
  const [group] = await findClasses(turn.db, { id });
  const hasRoom = (topic: Topic): boolean =>
    group?.rooms.some(({ purpose }) => purpose === topicPurpose(topic)) ?? true;
  if (group && !topics.every(hasRoom)) await updateRooms(turn, group);
}
