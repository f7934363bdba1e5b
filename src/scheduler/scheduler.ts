import { schedule } from 'node-cron';
import { sweepBlobs } from '../store/blobs.ts';
import { deleteBefore } from '../store/catalogue.ts';
import { addEvents } from '../store/inbox.ts';
import type { Store } from '../store/store.ts';
import { DAY_MS, HOUR_MS, later, MINUTE_MS } from '../support/clock.ts';
import { errorFields } from '../support/log.ts';
import type { JobContext } from '../tutor/core/context.ts';
import { FEATURES } from '../tutor/entry/registry.ts';

const PAGE = 500;

/** Puts a reminder event into the chat of each learner whose time has come. Her turn decides what is sent, if anything. */
export async function enqueueReminders({ store, adapters, clock }: JobContext): Promise<void> {
  for (const platform of adapters.keys()) await enqueueOn(store, platform, clock());
}

async function enqueueOn(store: Store, platform: string, now: Date): Promise<void> {
  const hour = Math.floor(now.getTime() / HOUR_MS);
  let last: { remindAt: Date; id: number } | undefined;
  for (;;) {
    const due = await store.db.learner.findMany({
      where: {
        remindAt: { lte: now },
        home: { platform },
        ...(last && { OR: [{ remindAt: { gt: last.remindAt } }, { remindAt: last.remindAt, id: { gt: last.id } }] }),
      },
      orderBy: [{ remindAt: 'asc' }, { id: 'asc' }],
      select: { id: true, homeId: true, remindAt: true },
      take: PAGE,
    });
    // The key drops what an earlier tick or another process enqueued. Its hour gives a failed turn a new chance.
    const events = due.map(({ id, homeId, remindAt }) => ({
      chatId: homeId,
      key: `reminder ${id} ${remindAt?.toISOString()} ${hour}`,
      event: { kind: 'reminder', learnerId: id } as const,
    }));
    if (events.length > 0) await store.transaction((tx) => addEvents(tx, store.queues, platform, events, now));
    const end = due[PAGE - 1];
    if (!end?.remindAt) return;
    last = { remindAt: end.remindAt, id: end.id };
  }
}

/** Far longer than any platform repeats an event, and long enough for last month's button to be recognised. */
const KEEP_DAYS = 30;
/** Making it again costs a call to the model, so only what nobody has needed for half a year goes. */
const KEEP_UNUSED_DAYS = 180;

export async function tidyStore({ store, clock }: Pick<JobContext, 'store' | 'clock'>): Promise<void> {
  const { db } = store;
  await store.ifUnclaimed('housekeeping', async () => {
    const old = later(clock(), -KEEP_DAYS * DAY_MS);
    await deleteBefore(db, 'Inbox', 'handledAt', old);
    await deleteBefore(db, 'Outbox', 'settledAt', old);
    // The rest is dated by the database's own clock.
    const [{ now }] = await db.$queryRaw<[{ now: Date }]>`SELECT now()`;
    await db.$executeRaw`DELETE FROM "SendWindow" WHERE ${now.getTime() - DAY_MS}::float8 > ALL(ends)`;
    await deleteBefore(db, 'Made', 'usedAt', later(now, -KEEP_UNUSED_DAYS * DAY_MS));
    await sweepBlobs(db, now);
    await store.vacuum();
  });
}

type Task = (jobContext: JobContext) => Promise<void>;

const EACH_MINUTE: Task[] = [enqueueReminders, ...FEATURES.flatMap(({ enqueueDue }) => enqueueDue ?? [])];
const TIDYING: Task[] = [...FEATURES.flatMap(({ tidy }) => tidy ?? []), tidyStore];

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
  const inTurn = (tasks: Task[]) => (): Promise<void> => {
    for (const task of tasks) {
      running = running
        .then(() => task(jobContext))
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
