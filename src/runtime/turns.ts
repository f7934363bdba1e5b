import { transactionWithDetours } from '../store/detours.ts';
import { isTransientStoreError } from '../store/errors.ts';
import { countFailure, markHandled, saveEventCrashes, type WaitingEvent } from '../store/inbox.ts';
import { errorFields } from '../support/log.ts';
import type { TurnContext } from '../tutor/core/turn.ts';
import { giveUpEvent, pauseReminders } from '../tutor/entry/apologies.ts';
import type { CrashGuard, Guarded } from './crash-guard.ts';
import type { RuntimeParts } from './parts.ts';

const MAX_FAILURES = 3;
/** The request that she is waiting for goes out first, and a quick one shows nothing. */
const TYPING_AFTER_MS = 100;

/** The adapter of the event's platform, and all that this process runs. */
type Platforms = Pick<TurnContext, 'adapter' | 'adapters'>;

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

async function setAside(
  { store, tutor, clock, log }: RuntimeParts,
  { id, chat, event }: WaitingEvent,
  cause: 'crashes' | 'failures',
): Promise<void> {
  const now = clock();
  await store.transaction(async (db) => {
    if (!(await markHandled(db, id, now, { keepEvent: true }))) return;
    await giveUpEvent({ db, now, services: tutor.services }, chat, event);
    if (event.kind === 'reminder' && cause === 'crashes') await pauseReminders(db, event.learnerId);
  });
  log.error({ event: Number(id), cause }, 'event set aside');
}

/**
 * Answers one event: its effects, its replies and its being handled are saved together or not at all. An event that
 * keeps failing, or keeps killing the process, is set aside with an apology. Rejects only when the store is down,
 * which leaves the event waiting.
 */
export async function takeTurn(
  parts: RuntimeParts & { guard: CrashGuard },
  platforms: Platforms,
  waiting: WaitingEvent,
): Promise<void> {
  const { store, guard, observer, log } = parts;
  const { id, chat, failures, crashes } = waiting;
  const startedAt = performance.now();
  const report = (outcome: 'answered' | 'failed' | 'set_aside'): void =>
    observer?.turn(chat.platform, outcome, (performance.now() - startedAt) / 1000);
  const guarded: Guarded = { key: `event ${id}`, crashes, saveCrashes: (n) => saveEventCrashes(store.db, id, n) };
  const cause = guard.isOverLimit(guarded) ? 'crashes' : failures >= MAX_FAILURES && 'failures';
  if (cause) return setAside(parts, waiting, cause).then(() => report('set_aside'));
  try {
    await guard.run(guarded, () => answer(parts, platforms, waiting));
    report('answered');
  } catch (error) {
    // That is not the event's fault, and must not use up its tries.
    if (isTransientStoreError(error)) throw error;
    log.error({ event: Number(id), ...errorFields(error) }, 'turn failed');
    report('failed');
    await countFailure(store.db, id);
  }
}
