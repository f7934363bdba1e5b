import { setTimeout as sleep } from 'node:timers/promises';
import { type Adapter, type Send, SendError } from '../messages/adapter.ts';
import type { Claim } from '../store/engine.ts';
import { loadReply, type Progress, saveProgress, type UnsentReply } from '../store/outbox.ts';
import { errorFields } from '../support/log.ts';
import type { Pacer } from './pacer.ts';
import type { RuntimeParts } from './parts.ts';

const FIRST_RETRY_MS = 250;
/** A chat is answered soon after an outage ends, however long that was. */
const LONGEST_RETRY_MS = 8000;
const MARK_RETRY_MS = 200;

export interface DeliveryParts extends RuntimeParts {
  adapter: Adapter;
  pacer: Pacer;
  /** What makes this process the one to send to the chat. */
  claims: Claim[];
  /** Aborted at shutdown: what is still waiting to be retried stays in the outbox. */
  stopping: AbortSignal;
}

/** One reply on its way. */
export class Delivery {
  readonly #parts: DeliveryParts;
  readonly #row: UnsentReply;
  readonly #bulk: boolean;

  constructor(parts: DeliveryParts, row: UnsentReply, { bulk }: { bulk: boolean }) {
    this.#parts = parts;
    this.#row = row;
    this.#bulk = bulk;
  }

  /** Sends the parts that have not gone yet, and settles it. */
  async run(): Promise<void> {
    const { store, adapter, clock } = this.#parts;
    const { id, key, chat } = this.#row;
    const reply = await loadReply(store.db, this.#row);
    const sends = adapter.prepare({ id: Number(id), key, address: chat.address, reply });
    let { partsSent, messageId } = this.#row;
    // A part that is refused, a picture say, does not hold back the text and its choices.
    for (const send of sends.slice(partsSent)) {
      messageId = await this.#sendPatiently(send);
      if (++partsSent < sends.length) await this.#mark({ partsSent });
    }
    await this.#mark({ partsSent, messageId, settledAt: clock() });
  }

  /** A send that is not marked would be made again, so this outlasts a restart of the database. */
  async #mark(progress: Progress): Promise<void> {
    const { store, stopping } = this.#parts;
    for (;;) {
      try {
        return await saveProgress(store.db, this.#row.id, progress);
      } catch (error) {
        if (stopping.aborted) throw error;
        await sleep(MARK_RETRY_MS);
      }
    }
  }

  /** Resolves to the platform's id for the message, or to null when it is not to be sent any more. */
  async #sendPatiently(send: Send, { attempt = 0, heldBack = false } = {}): Promise<string | null> {
    const { adapter, pacer, claims, clock, observer, log, stopping } = this.#parts;
    const { id, chat, expiresAt } = this.#row;
    const hasExpired = (): boolean => expiresAt !== null && clock() >= expiresAt;
    if (!hasExpired()) await pacer.clear(chat.address, this.#bulk);
    if (hasExpired()) return null;
    for (const claim of claims) await claim.confirm();

    let waitMs = Math.min(FIRST_RETRY_MS * 2 ** attempt, LONGEST_RETRY_MS);
    let limited = false;
    try {
      const messageId = await send();
      observer?.send(adapter.platform, 'sent');
      return messageId;
    } catch (error) {
      if (!(error instanceof SendError))
        log.warn({ reply: Number(id), ...errorFields(error) }, 'send failed, will retry');
      else if (error.failure.kind === 'wait') [waitMs, limited] = [error.failure.ms, true];
      else return this.#giveUp(error);
      observer?.send(adapter.platform, limited ? 'limited' : 'failed');
    }
    const retry = async (): Promise<string | null> => {
      await sleep(waitMs, undefined, { signal: stopping });
      return this.#sendPatiently(send, { attempt: attempt + 1, heldBack: heldBack || limited });
    };
    return limited && !heldBack && !this.#bulk ? pacer.withPrecedence(retry) : retry();
  }

  async #giveUp({ message, failure }: SendError): Promise<null> {
    const { store, adapter, observer, log } = this.#parts;
    log.warn({ reply: Number(this.#row.id), reason: message }, 'reply given up');
    observer?.send(adapter.platform, 'given_up');
    if (failure.kind === 'unreachable')
      await store.db.chat.updateMany({ where: { id: this.#row.chatId }, data: { reachable: false } });
    return null;
  }
}
