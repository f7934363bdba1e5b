import { sweepBlobs } from '../store/blobs.ts';
import { deleteBefore } from '../store/prune.ts';
import { DAY_MS, later } from '../support/clock.ts';
import type { JobContext } from '../tutor/core/context.ts';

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
