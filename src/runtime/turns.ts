import { transactionWithDetours } from '../store/detours.ts';
import { countFailure, markHandled, type WaitingEvent } from '../store/inbox.ts';
import type { Store } from '../store/store.ts';
import type { Clock } from '../support/clock.ts';
import { errorFields, type Log } from '../support/log.ts';
import type { Surroundings } from '../tutor/core/turn.ts';
import type { Tutor } from '../tutor/tutor.ts';

const MAX_FAILURES = 3;

export interface TurnParts {
  store: Store;
  tutor: Tutor;
  clock: Clock;
  log: Log;
}

/** The adapter of the event's platform, and all that this process runs. */
type Platforms = Pick<Surroundings, 'adapter' | 'adapters'>;

async function answer({ store, tutor, clock }: TurnParts, platforms: Platforms, waiting: WaitingEvent): Promise<void> {
  const { id, chat, event } = waiting;
  const now = clock();
  let stopTyping: (() => void) | undefined;
  try {
    await transactionWithDetours(
      store,
      async (db, detour) => {
        if (!(await markHandled(db, id, now))) return;
        await tutor.respond({ db, detour, now, chat, event, seed: Number(id), ...platforms, queues: store.queues });
      },
      () => {
        stopTyping ??= platforms.adapter.showTyping(chat.address);
      },
    );
  } finally {
    stopTyping?.();
  }
}

async function setAside({ store, tutor, clock, log }: TurnParts, { id, chat, event }: WaitingEvent): Promise<void> {
  const now = clock();
  await store.transaction(async (db) => {
    if (await markHandled(db, id, now, { keepEvent: true })) await tutor.apologise(db, chat, event, now);
  });
  log.error({ event: Number(id) }, 'event set aside');
}

/**
 * Answers one event: its effects, its replies and its being handled are saved together or not at all. An event that
 * keeps failing is set aside with an apology. Rejects only when the store is down, which leaves the event waiting.
 */
export async function takeTurn(parts: TurnParts, platforms: Platforms, waiting: WaitingEvent): Promise<void> {
  if (waiting.failures >= MAX_FAILURES) return setAside(parts, waiting);
  try {
    await answer(parts, platforms, waiting);
  } catch (error) {
    parts.log.error({ event: Number(waiting.id), ...errorFields(error) }, 'turn failed');
    await countFailure(parts.store.db, waiting.id);
  }
}
