import { DAY_MS, later } from '../support/clock.ts';
import type { Workshop } from '../tutor/core/feature.ts';

/** Far longer than any platform repeats an event, and long enough for last month's button to be recognised. */
const KEEP_DAYS = 30;

export async function tidyStore({ store, clock }: Workshop): Promise<void> {
  const old = { lt: later(clock(), -KEEP_DAYS * DAY_MS) };
  await store.db.inbox.deleteMany({ where: { handledAt: old } });
  await store.db.outbox.deleteMany({ where: { settledAt: old } });
  await store.vacuum();
}
