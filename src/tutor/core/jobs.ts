import type { z } from 'zod';
import { SendError } from '../../messages/adapter.ts';
import { addClosingJobs, closedTo, closingJobSchema, putOffClosingJob } from '../../store/learners/closure.ts';
import type { JobContext, TutorContext } from './context.ts';

/** Slow work that runs from the queue. It may run twice, so its effects must bear repeating. */
export interface Job {
  /** Stored with waiting jobs, so it must never change. */
  name: string;
  run(jobContext: JobContext, data: unknown): Promise<void>;
  /**
   * For a job that is set aside: makes sure that it is not queued again, and resolves to the learner who waits for it,
   * who then gets an apology. Without this, that is the `learnerId` or `teacherId` in its data.
   */
  giveUp?(jobContext: JobContext, data: unknown): Promise<number | null>;
}

export interface PlatformJob<Data> extends Job {
  add(context: Pick<TutorContext, 'db' | 'queues'>, data: Data): Promise<void>;
}

/** A job for the process that runs a platform. It waits out that platform's rate limits, however many, in the queue. */
export function definePlatformJob<Data extends { platform: string }>(
  name: string,
  schema: z.ZodType<Data>,
  work: (jobContext: JobContext, data: Data) => Promise<void>,
): PlatformJob<Data> {
  return {
    name,
    add: ({ db, queues }, data) => queues.addJob(db, { name, data, platform: data.platform }),
    async run(jobContext, stored) {
      const data = schema.parse(stored);
      try {
        await work(jobContext, data);
      } catch (error) {
        if (!(error instanceof SendError) || error.failure.kind !== 'wait') throw error;
        const { db, queues } = jobContext.store;
        const delaySeconds = Math.ceil(error.failure.ms / 1000);
        await queues.addJob(db, { name, data, platform: data.platform, delaySeconds });
      }
    },
  };
}

export interface ClosingJob extends Job {
  /** Takes up those that were left behind by a backup. */
  resume(jobContext: JobContext): Promise<void>;
}

/** A job that works through the rows of a learner who has been closed, to erase or to merge them. */
export function defineClosingJob(
  name: string,
  purpose: 'erase' | 'mergeInto',
  work: (jobContext: JobContext, closedId: number) => Promise<void>,
): ClosingJob {
  return {
    name,
    run: async (jobContext, data) => work(jobContext, closingJobSchema.parse(data).closedId),
    giveUp: ({ store }, data) => putOffClosingJob(store, name, data),
    resume: async ({ store: { db, queues } }) => addClosingJobs(db, queues, name, await closedTo(db, purpose)),
  };
}
