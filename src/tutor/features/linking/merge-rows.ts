import { isDeepStrictEqual } from 'node:util';
import type { Db } from '../../../store/engine.ts';
import { toJson, toJsonOrNull } from '../../../store/json.ts';
import { columnDefaults } from '../../../store/learners/reassign.ts';
import type { Learner } from '../../core/profile.ts';
import { ownCourseKey } from '../course/library/library.ts';

// What becomes of a thing that both accounts have, cards apart. `test/tutor/linking-columns.test.ts` has a rule for each column.

/** The first row, with the second's value in each column that it has left empty or at its default. */
export function filledIn<Row extends object>(first: Row, second: Row, defaults: Record<string, unknown>): Row {
  const columns = Object.entries(first).map(([name, value]) => {
    return [name, isDeepStrictEqual(value, defaults[name] ?? null) ? second[name as keyof Row] : value];
  });
  return Object.fromEntries(columns);
}

export const earlier = (a: Date, b: Date): Date => (b < a ? b : a);
const latest = (a: Date | null, b: Date | null): Date | null => ((b ?? 0) > (a ?? 0) ? b : a);

/** The older account's settings count, and the newer's where the older has set nothing. */
export async function mergedSettings(db: Db, older: Learner, newer: Learner): Promise<Learner> {
  const { native, nativeChosen } = older.nativeChosen || !newer.nativeChosen ? older : newer;
  return {
    ...filledIn(older, newer, await columnDefaults(db, 'Learner')),
    native,
    nativeChosen,
    // To have picked a time is to have asked for them.
    remindersOn: older.remindersOn && (newer.remindersOn || older.remindMinute !== null),
    remindedFor: latest(older.remindedFor, newer.remindedFor),
    midnightDaysUntil: latest(older.midnightDaysUntil, newer.midnightDaysUntil),
    holidayUntil: latest(older.holidayUntil, newer.holidayUntil),
  };
}

/** Where both study a language, the older account's level and place count, and the other's fill the gaps. */
export async function mergeStudies(db: Db, olderId: number, newerId: number, toId: number): Promise<void> {
  const defaults = await columnDefaults(db, 'Study');
  const newer = await db.study.findMany({ where: { learnerId: newerId } });
  for (const older of await db.study.findMany({ where: { learnerId: olderId } })) {
    const twin = newer.find(({ language }) => language === older.language);
    if (!twin) continue;
    const { courseKey, topicId } = older.courseKey ? older : twin;
    const { level, levelEstimate, levelOfferedAt } = older.level ? older : twin;
    const filled = filledIn(older, twin, defaults);
    await db.study.updateMany({
      where: { learnerId: toId, language: older.language },
      data: {
        ...filled,
        ...{ learnerId: toId, courseKey, topicId, level, levelEstimate, levelOfferedAt },
        paused: toJsonOrNull(filled.paused as object | null),
        reviewsPutOffAt: latest(older.reviewsPutOffAt, twin.reviewsPutOffAt),
      },
    });
  }
}

/** Two different courses under one id are both kept, each with its own progress. The same course gets both its sets of files. */
export async function mergeCourses(db: Db, fromId: number, toId: number): Promise<void> {
  const kept = await db.ownCourse.findMany({ where: { learnerId: toId } });
  for (const { courseId, course, media } of await db.ownCourse.findMany({ where: { learnerId: fromId } })) {
    const twin = kept.find((each) => each.courseId === courseId);
    if (!twin) continue;
    if (isDeepStrictEqual(twin.course, course)) {
      const data = { media: toJson({ ...(media as object), ...(twin.media as object) }) };
      await db.ownCourse.updateMany({ where: { learnerId: toId, courseId }, data });
      continue;
    }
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

/** What both have done was done when the first did it, and of two notes on a subject the later stands. */
export async function mergeRecords(db: Db, fromId: number, toId: number): Promise<void> {
  await db.$executeRaw`
    INSERT INTO "Mark" AS kept ("learnerId", "courseKey", key, "markedAt")
    SELECT ${toId}, "courseKey", key, "markedAt" FROM "Mark" twin WHERE "learnerId" = ${fromId} AND EXISTS (
      SELECT FROM "Mark" WHERE ("learnerId", "courseKey", key) = (${toId}, twin."courseKey", twin.key) OFFSET 0)
    ON CONFLICT ("learnerId", "courseKey", key) DO UPDATE SET "markedAt" = excluded."markedAt"
    WHERE excluded."markedAt" < kept."markedAt"`;
  await db.$executeRaw`
    UPDATE "Reading" kept SET "openedAt" = twin."openedAt" FROM "Reading" twin
    WHERE kept."learnerId" = ${toId} AND twin."learnerId" = ${fromId} AND twin."materialId" = kept."materialId"
      AND twin."openedAt" < kept."openedAt"`;
  await db.$executeRaw`
    UPDATE "Note" kept SET (subject, text, words, "notedAt") = (twin.subject, twin.text, twin.words, twin."notedAt")
    FROM "Note" twin WHERE kept."learnerId" = ${toId} AND twin."learnerId" = ${fromId}
      AND (twin.language, twin.kind, twin.key) = (kept.language, kept.kind, kept.key) AND twin."notedAt" > kept."notedAt"`;
}
