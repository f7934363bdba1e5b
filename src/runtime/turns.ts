import { transactionWithDetours } from '../store/detours.ts';
import { countFailure, markHandled, type WaitingEvent } from '../store/inbox.ts';
import { isStoreTrouble } from '../store/trouble.ts';
import { errorFields } from '../support/log.ts';
import type { Surroundings } from '../tutor/core/turn.ts';
import type { RuntimeParts } from './parts.ts';

const MAX_FAILURES = 3;
/** The request that she is waiting for goes out first, and a quick one shows nothing. */
const TYPING_AFTER_MS = 100;

/** The adapter of the event's platform, and all that this process runs. */
type Platforms = Pick<Surroundings, 'adapter' | 'adapters'>;

async function answer(
  { store, tutor, clock }: RuntimeParts,
  platforms: Platforms,
  waiting: WaitingEvent,
): Promise<void> {
  const { id, chat, event } = waiting;
  const now = clock();
  let timer: NodeJS.Timeout | undefined;
  let stopTyping: (() => void) | undefined;
  try {
    await transactionWithDetours(
      store,
      async (db, detour) => {
        if (!(await markHandled(db, id, now))) return;
        await tutor.respond({ db, detour, now, chat, event, seed: Number(id), ...platforms, queues: store.queues });
      },
      () => {
        timer ??= setTimeout(() => {
          stopTyping = platforms.adapter.showTyping(chat.address);
        }, TYPING_AFTER_MS);
      },
    );
  } finally {
    clearTimeout(timer);
    stopTyping?.();
  }
}

async function setAside({ store, tutor, clock, log }: RuntimeParts, { id, chat, event }: WaitingEvent): Promise<void> {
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
export async function takeTurn(parts: RuntimeParts, platforms: Platforms, waiting: WaitingEvent): Promise<void> {
  const startedAt = performance.now();
  const report = (outcome: 'answered' | 'failed' | 'set_aside'): void =>
    parts.observer?.turn(waiting.chat.platform, outcome, (performance.now() - startedAt) / 1000);
  if (waiting.failures >= MAX_FAILURES) return setAside(parts, waiting).then(() => report('set_aside'));
  try {
    await answer(parts, platforms, waiting);
    report('answered');
  } catch (error) {
    // That is not the event's fault, and must not use up its tries.
    if (isStoreTrouble(error)) throw error;
    parts.log.error({ event: Number(waiting.id), ...errorFields(error) }, 'turn failed');
    report('failed');
    await countFailure(parts.store.db, waiting.id);
  }
}
