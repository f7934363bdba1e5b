import { isDeepStrictEqual } from 'node:util';
import type { Db } from '../../../store/engine.ts';
import { addClosingJobs, closeLearner, closureOf, mergingInto, runThenYield } from '../../../store/learners/closure.ts';
import { reassignSomeRows, redirectWork } from '../../../store/learners/reassign.ts';
import { run } from '../../core/action.ts';
import type { JobContext } from '../../core/context.ts';
import { sendToLearner } from '../../core/internal-events.ts';
import { defineClosingJob } from '../../core/jobs.ts';
import { type Learner, Profile } from '../../core/profile.ts';
import type { Turn } from '../../core/turn.ts';
import { mergeSomeCards } from './merge-cards.ts';
import { mergeCourses, mergedSettings, mergeRecords, mergeStudies } from './merge-rows.ts';

/** Moves some of a closed learner's rows, and deletes her with the last. True if it has. Both must be locked. */
async function mergeSome(db: Db, fromId: number, to: Learner): Promise<boolean> {
  const rowsDone = await reassignSomeRows(db, fromId, to.id, ['Card', 'Review']);
  const done = (await mergeSomeCards(db, fromId, to)) && rowsDone;
  if (done) await db.learner.deleteMany({ where: { id: fromId } });
  return done;
}

/** False once there is nothing more to do. */
async function takeStep({ store, clock }: JobContext, db: Db, closedId: number): Promise<boolean> {
  const closure = await closureOf(db, closedId);
  if (!closure || !('mergeInto' in closure)) return false;
  // The closure is read again under the receiver's lock, which anything that changes it must hold.
  const to = await Profile.load(db, closure.mergeInto);
  if (!isDeepStrictEqual(await closureOf(db, closedId, { lock: true }), closure)) return true;
  if (!to) throw new Error('the learner to merge into is gone');
  if (!(await mergeSome(db, closedId, to.learner))) return true;
  const internalEvent = { learnerId: to.learner.id, action: run('merged'), key: `merged ${closedId}` };
  if ((await mergingInto(db, to.learner.id)).length === 0)
    await sendToLearner(db, store.queues, internalEvent, clock());
  return false;
}

export const mergeJob = defineClosingJob('merge-learner', 'mergeInto', async (jobContext, closedId) => {
  while (await runThenYield(() => jobContext.store.transaction((db) => takeStep(jobContext, db, closedId))));
});

export const isOlder = (a: Learner, b: Learner): boolean =>
  (a.createdAt.getTime() - b.createdAt.getTime() || a.id - b.id) < 0;

/**
 * Gives all that `other` has to the turn's learner: her accounts and settings at once, and of a large collection the
 * first part. False if a job is still bringing the rest.
 */
export async function mergeLearner({ db, queues, profile, learner }: Turn, other: Learner): Promise<boolean> {
  const [older, newer] = isOlder(other, learner) ? [other, learner] : [learner, other];
  const { target, ...settings } = await mergedSettings(db, older, newer);
  await profile.save();
  await mergeCourses(db, other.id, learner.id);
  await mergeStudies(db, older.id, newer.id, learner.id);
  await mergeRecords(db, other.id, learner.id);
  await redirectWork(db, other.id, learner.id);
  const { id, activity, step, lastPress } = learner;
  Object.assign(learner, settings, { id, activity, step, lastPress });

  const closedIds = [other.id, ...(await mergingInto(db, other.id))];
  for (const closedId of closedIds) await closeLearner(db, closedId, { mergeInto: id });
  await mergeSome(db, other.id, learner);
  const unfinished = await mergingInto(db, id);
  await addClosingJobs(db, queues, mergeJob.name, unfinished);
  profile.study = null;
  if (target) await profile.switchTo(target);
  return unfinished.length === 0;
}
