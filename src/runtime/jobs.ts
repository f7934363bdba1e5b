import { isDeepStrictEqual } from 'node:util';
import { isTransientStoreError } from '../store/errors.ts';
import type { TakenJob } from '../store/queue.ts';
import { errorFields } from '../support/log.ts';
import type { JobContext } from '../tutor/core/context.ts';
import { giveUpJob } from '../tutor/entry/apologies.ts';
import { JOBS } from '../tutor/entry/registry.ts';
import type { CrashGuard, Guarded } from './crash-guard.ts';

/** A job that keeps failing, or keeps killing the process, is set aside, and whoever waits for it gets an apology. */
export async function runJob(jobContext: JobContext, guard: CrashGuard, taken: TakenJob): Promise<void> {
  const { id, name, data, isLastTry } = taken;
  const job = JOBS.find((each) => each.name === name);
  const guarded: Guarded = { ...taken, key: `job ${id}`, isLong: true };
  const setAside = async (cause: 'crashes' | 'failures'): Promise<void> => {
    if (job) await giveUpJob(jobContext, job, data);
    jobContext.log.error({ job: name, cause }, 'job set aside');
  };
  try {
    if (guard.isOverLimit(guarded)) return await setAside('crashes');
    if (!job) throw new Error('no such job');
    await guard.run(guarded, async () => {
      await job.run(jobContext, data);
      // `/link` may have given it to another learner meanwhile, who has not had its result.
      const latest = await taken.latestData();
      if (latest && !isDeepStrictEqual(latest, data)) await job.run(jobContext, latest);
    });
  } catch (error) {
    jobContext.log.error({ job: name, ...errorFields(error) }, 'job failed');
    if (isLastTry && !isTransientStoreError(error)) return setAside('failures');
    // The queue stores what is thrown, and the original may quote a learner's text.
    throw new Error(`${name} failed`);
  }
}
