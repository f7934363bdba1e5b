import { isDeepStrictEqual } from 'node:util';
import type { Db } from '../../store/engine.ts';
import type { Card } from '../../store/generated/client.ts';
import { toJsonOrNull } from '../../store/json.ts';
import { reassignRows } from '../../store/learners/reassign.ts';
import type { Learner, Profile } from '../core/profile.ts';
import { ownCourseKey } from '../course/library/library.ts';
import { rebuildCard } from '../review/memory.ts';

/** A card that both have becomes one, with both meanings and both histories. */
async function mergeCards(db: Db, fromId: number, toId: number): Promise<void> {
  const pairs = await db.$queryRaw<(Card & { twinId: number; twinFront: string })[]>`
    SELECT kept.*, twin.id AS "twinId", twin.front AS "twinFront"
    FROM "Card" kept JOIN "Card" twin USING (language, key)
    WHERE kept."learnerId" = ${toId} AND twin."learnerId" = ${fromId}`;
  const { retention } = await db.learner.findUniqueOrThrow({ where: { id: toId } });
  for (const { twinId, twinFront, ...card } of pairs) {
    const meanings = new Set([card.front, twinFront].flatMap((front) => front.split('; ')));
    if (card.kind === 'word')
      await db.card.update({ where: { id: card.id }, data: { front: [...meanings].join('; ') } });
    await db.review.updateMany({ where: { cardId: twinId }, data: { cardId: card.id } });
    await rebuildCard(db, card, retention);
  }
}

/** Where both study a language, the older account's level and place count, and the other's fill the gaps. */
async function mergeStudies(db: Db, olderId: number, newerId: number, toId: number): Promise<void> {
  const newer = await db.study.findMany({ where: { learnerId: newerId } });
  for (const older of await db.study.findMany({ where: { learnerId: olderId } })) {
    const twin = newer.find(({ language }) => language === older.language);
    if (!twin) continue;
    const { courseKey, topicId } = older.courseKey ? older : twin;
    const paused = toJsonOrNull((older.paused ?? twin.paused) as object | null);
    await db.study.updateMany({
      where: { learnerId: toId, language: older.language },
      data: { level: older.level ?? twin.level, courseKey, topicId, paused },
    });
  }
}

/** Two different courses under one id are both kept, each with its own progress. */
async function setCoursesApart(db: Db, fromId: number, toId: number): Promise<void> {
  const kept = await db.ownCourse.findMany({ where: { learnerId: toId } });
  for (const { courseId, course } of await db.ownCourse.findMany({ where: { learnerId: fromId } })) {
    if (!kept.some((twin) => twin.courseId === courseId && !isDeepStrictEqual(twin.course, course))) continue;
    const renamed = `${courseId}~${fromId}`;
    const move = {
      where: { learnerId: fromId, courseKey: ownCourseKey(courseId) },
      data: { courseKey: ownCourseKey(renamed) },
    };
    await db.ownCourse.updateMany({ where: { learnerId: fromId, courseId }, data: { courseId: renamed } });
    await db.mark.updateMany(move);
    await db.attempt.updateMany(move);
    await db.study.updateMany(move);
  }
}

function mergedSettings(older: Learner, newer: Learner): Partial<Learner> {
  const { native, nativeChosen } = older.nativeChosen || !newer.nativeChosen ? older : newer;
  const { remindedFor } = (older.remindedFor ?? 0) > (newer.remindedFor ?? 0) ? older : newer;
  return {
    native,
    nativeChosen,
    remindedFor,
    timeZone: older.timeZone ?? newer.timeZone,
    remindMinute: older.remindMinute ?? newer.remindMinute,
    remindersOn: older.remindersOn,
    createdAt: older.createdAt,
  };
}

/** Gives all that `other` has to `profile`, and deletes what is left of her. */
export async function absorb(db: Db, profile: Profile, other: Learner): Promise<void> {
  const { learner } = profile;
  const [older, newer] = other.id < learner.id ? [other, learner] : [learner, other];
  const target = older.target ?? newer.target;
  await profile.save();
  await setCoursesApart(db, other.id, learner.id);
  await mergeCards(db, other.id, learner.id);
  await mergeStudies(db, older.id, newer.id, learner.id);
  await reassignRows(db, other.id, learner.id);
  await db.learner.delete({ where: { id: other.id } });
  Object.assign(learner, mergedSettings(older, newer));
  profile.study = null;
  if (target) await profile.switchTo(target);
}
