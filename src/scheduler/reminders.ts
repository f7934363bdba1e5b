import { addEvents } from '../store/inbox.ts';
import type { Store } from '../store/store.ts';
import { HOUR_MS } from '../support/clock.ts';
import type { JobContext } from '../tutor/core/context.ts';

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
