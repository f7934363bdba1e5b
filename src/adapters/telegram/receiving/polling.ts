import type { Update } from 'grammy/types';
import type { Incoming } from '../../../messages/incoming.ts';
import type { Log } from '../../../support/log.ts';
import { pause } from '../../../support/signals.ts';
import { apiSignal, CallError, failureFields, foreignAnswer, retryDelayMs, type Timing } from '../client.ts';
import { anotherPoller, tokenRefused, webhookIsSet } from '../setup-errors.ts';
import { eventsOf, type Intake, UPDATE_KINDS } from './intake.ts';

const SHORTEST_EMPTY_POLL_MS = 50;

interface Polling extends Intake {
  timing: Timing;
  stopped: AbortSignal;
}

/** Two pollers cut each other off in turn, with good polls in between, so only a quiet spell ends an overlap. */
function watchOverlap(patienceMs: number, log: Log): () => void {
  let firstAt = Number.NEGATIVE_INFINITY;
  let lastAt = Number.NEGATIVE_INFINITY;
  return () => {
    const now = performance.now();
    if (now - lastAt > patienceMs) {
      firstAt = now;
      log.warn({ patienceMs }, 'Another program is polling Telegram with this token; waiting for it to stop');
    }
    lastAt = now;
    if (now - firstAt > patienceMs) throw anotherPoller();
  };
}

/** Resolves to `null` once stopped, and rejects only with a permanent failure. */
async function fetchUpdates(
  polling: Polling,
  offset: number | undefined,
  onOverlap: () => void,
): Promise<Update[] | null> {
  const { client, host, timing, stopped } = polling;
  const request = { offset, timeout: timing.pollSeconds, allowed_updates: UPDATE_KINDS };
  let failures = 0;
  while (!stopped.aborted) {
    try {
      const updates = await client.polls.getUpdates(request, apiSignal(stopped));
      if (!Array.isArray(updates)) throw foreignAnswer();
      if (failures > 0) host.log.info({ failures }, 'Telegram answers again');
      return updates;
    } catch (error) {
      if (stopped.aborted) break;
      if (!(error instanceof CallError)) throw error;
      if (error.status === 401) throw tokenRefused();
      if (error.status === 409 && /webhook/i.test(error.message)) throw webhookIsSet(client);
      if (error.status === 409) onOverlap();
      else if (++failures === 1) host.log.warn(failureFields(error), 'Cannot poll Telegram; trying until it answers');
      await pause(retryDelayMs(error, Math.max(failures, 1), timing), stopped);
    }
  }
  return null;
}

/** Holds on to the events while the store is down, since Telegram keeps a button press for only 150 seconds. */
async function store({ host, timing, stopped }: Polling, events: Incoming[]): Promise<boolean> {
  for (let attempt = 1; !stopped.aborted; attempt++) {
    try {
      await host.receive(events);
      return true;
    } catch (error) {
      if (attempt === 1) host.log.warn(failureFields(error), 'Cannot store Telegram updates; trying until it works');
      await pause(retryDelayMs(error, attempt, timing), stopped);
    }
  }
  return false;
}

/**
 * Confirms the last updates, so that the next start does not fetch them again. Failing is harmless: repeats are
 * dropped.
 */
async function confirm({ client, host, timing }: Polling, offset: number): Promise<void> {
  await client.api
    .getUpdates({ offset, limit: 1, timeout: 0 }, apiSignal(AbortSignal.timeout(timing.stopMs)))
    .catch((error: unknown) => host.log.debug(failureFields(error), 'Could not confirm the last Telegram updates'));
}

/**
 * An offset confirms all updates below it, so it moves only once they are stored. It is never saved, and is dropped
 * once Telegram has seen it: update ids start anew after an idle week, and an old offset could confirm unseen ones.
 */
async function receiveUntilStopped(polling: Polling): Promise<void> {
  const onOverlap = watchOverlap(polling.timing.overlapMs, polling.host.log);
  let offset: number | undefined;
  for (;;) {
    const askedAt = performance.now();
    const updates = await fetchUpdates(polling, offset, onOverlap);
    if (!updates) break;
    const events = updates.flatMap((update) => eventsOf(polling, update));
    if (events.length > 0 && !(await store(polling, events))) break;
    const last = updates.at(-1);
    offset = last && last.update_id + 1;
    // A server that does not hold polls open would make this loop spin.
    if (!last && performance.now() - askedAt < SHORTEST_EMPTY_POLL_MS)
      await pause(SHORTEST_EMPTY_POLL_MS, polling.stopped);
  }
  if (offset !== undefined) await confirm(polling, offset);
}

/** Never rejects: what ends the polling before it is stopped goes to `host.fail`. */
export async function poll(polling: Polling): Promise<void> {
  await receiveUntilStopped(polling).catch((error: unknown) => {
    polling.host.fail(error instanceof Error ? error : new Error('Polling Telegram failed'));
  });
}
