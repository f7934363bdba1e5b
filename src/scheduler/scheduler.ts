import { schedule } from 'node-cron';
import { MINUTE_MS } from '../support/clock.ts';
import { errorFields } from '../support/log.ts';
import type { JobContext } from '../tutor/core/context.ts';
import { FEATURES } from '../tutor/entry/registry.ts';
import { tidyStore } from './housekeeping.ts';
import { enqueueReminders } from './reminders.ts';

type Chore = (jobContext: JobContext) => Promise<void>;

const EACH_MINUTE: Chore[] = [enqueueReminders, ...FEATURES.flatMap(({ enqueueDue }) => enqueueDue ?? [])];
const TIDYING: Chore[] = [...FEATURES.flatMap(({ tidy }) => tidy ?? []), tidyStore];

export interface Scheduler {
  /** Enqueues what is due now. It never rejects, and may be run at any time and from any number of processes. */
  tick(): Promise<void>;
  /** Deletes what has expired, between two ticks. It never rejects. */
  tidy(): Promise<void>;
  stop(): Promise<void>;
}

/** Ticks at once and then each minute. It reads stored due times, so the next tick makes up for one that was missed. */
export async function startScheduler(jobContext: JobContext): Promise<Scheduler> {
  let running = Promise.resolve();
  const inTurn = (chores: Chore[]) => (): Promise<void> => {
    for (const chore of chores) {
      running = running
        .then(() => chore(jobContext))
        .catch((error) => jobContext.log.error(errorFields(error), 'scheduled work failed'));
    }
    return running;
  };
  const tick = inTurn(EACH_MINUTE);
  const note = (message: unknown): void => jobContext.log.debug({}, `cron: ${message}`);
  const logger = { debug: note, info: note, warn: note, error: note };
  const options = { logger, timezone: 'UTC', noOverlap: true, missedExecutionTolerance: MINUTE_MS - 1000 };
  // Whatever its `timezone`, node-cron reads the time in the process's zone, and stalls for an hour that repeats there.
  process.env.TZ = 'UTC';
  const task = schedule('* * * * *', tick, options);
  await tick();
  return {
    tick,
    tidy: inTurn(TIDYING),
    async stop() {
      await task.destroy();
      await running;
    },
  };
}
