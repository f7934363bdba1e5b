import { schedule } from 'node-cron';
import type { Store } from '../store/store.ts';
import { type Clock, MINUTE_MS } from '../support/clock.ts';
import { errorFields, type Log } from '../support/log.ts';
import { tidyStore } from './housekeeping.ts';
import { enqueueReminders } from './reminders.ts';

export interface Scheduler {
  /** Enqueues what is due now. It never rejects, and may be run at any time and from any number of processes. */
  tick(): Promise<void>;
  stop(): Promise<void>;
}

/** Ticks at once and then each minute. It reads stored due times, so the next tick makes up for one that was missed. */
export async function startScheduler(store: Store, platforms: string[], clock: Clock, log: Log): Promise<Scheduler> {
  let running = Promise.resolve();
  const inTurn = (job: string, work: () => Promise<void>) => (): Promise<void> => {
    running = running.then(work).catch((error) => log.warn({ job, ...errorFields(error) }, 'scheduled job failed'));
    return running;
  };
  const tick = inTurn('tick', async () => {
    for (const platform of platforms) await enqueueReminders(store, platform, clock());
  });
  const tidy = inTurn('tidy', () => tidyStore(store, clock()));

  const options = { timezone: 'UTC', noOverlap: true, missedExecutionTolerance: MINUTE_MS - 1000 };
  const tasks = [schedule('* * * * *', tick, options), schedule('17 * * * *', tidy, options)];
  await tick();
  return {
    tick,
    async stop() {
      for (const task of tasks) await task.destroy();
      await running;
    },
  };
}
