import { setTimeout as sleep } from 'node:timers/promises';
import { type Adapter, SendError } from '../messages/adapter.ts';
import { loadReply, saveProgress, type UnsentReply } from '../store/outbox.ts';
import type { Store } from '../store/store.ts';
import type { Clock } from '../support/clock.ts';
import { errorFields, type Log } from '../support/log.ts';

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 30_000;

export interface DeliveryParts {
  store: Store;
  clock: Clock;
  log: Log;
  /** Aborted at shutdown: what is still waiting to be retried stays in the outbox. */
  stopping: AbortSignal;
}

/** Resolves to the platform's id for the message, or to null when it is not to be sent any more. */
async function sendPatiently(
  parts: DeliveryParts,
  row: UnsentReply,
  send: () => Promise<string>,
): Promise<string | null> {
  const { store, clock, log, stopping } = parts;
  const reply = Number(row.id);
  for (let attempt = 0; !row.expiresAt || clock() < row.expiresAt; attempt++) {
    let waitMs = Math.min(FIRST_RETRY_MS * 2 ** attempt, LONGEST_RETRY_MS);
    try {
      return await send();
    } catch (error) {
      if (!(error instanceof SendError)) {
        log.warn({ reply, ...errorFields(error) }, 'send failed, will retry');
      } else if (error.failure.kind === 'wait') {
        waitMs = error.failure.ms;
      } else {
        log.warn({ reply, reason: error.message }, 'reply given up');
        if (error.failure.kind === 'unreachable') {
          await store.db.chat.update({ where: { id: row.chatId }, data: { reachable: false } });
        }
        return null;
      }
    }
    await sleep(waitMs, undefined, { signal: stopping });
  }
  return null;
}

/** Sends the parts of a reply that have not gone yet, and settles it. */
export async function deliver(parts: DeliveryParts, adapter: Adapter, row: UnsentReply): Promise<void> {
  const { db } = parts.store;
  const reply = await loadReply(db, row);
  const sends = adapter.prepare({ id: Number(row.id), key: row.key, address: row.chat.address, reply });
  let { partsSent, messageId } = row;
  // A part that is refused, a picture say, does not hold back the text and its choices.
  for (const send of sends.slice(partsSent)) {
    messageId = await sendPatiently(parts, row, send);
    if (++partsSent < sends.length) await saveProgress(db, row.id, { partsSent });
  }
  await saveProgress(db, row.id, { partsSent, messageId, settledAt: parts.clock() });
}
