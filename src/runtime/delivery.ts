import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { type Adapter, type Send, SendError } from '../messages/adapter.ts';
import type { Line } from '../messages/reply.ts';
import { loadBlob } from '../store/blobs.ts';
import type { Claim } from '../store/engine.ts';
import { isTransientStoreError } from '../store/errors.ts';
import {
  type Progress,
  replaceReply,
  saveProgress,
  saveReplyCrashes,
  storedReplyOf,
  type UnsentReply,
} from '../store/outbox.ts';
import { errorFields } from '../support/log.ts';
import { replyOf } from '../tutor/core/translator.ts';
import { lineForReader } from '../tutor/entry/apologies.ts';
import type { CrashGuard, Guarded, Release } from './crash-guard.ts';
import type { Pacer } from './pacer.ts';
import type { RuntimeParts } from './parts.ts';

const FIRST_RETRY_MS = 250;
/** A chat is answered soon after an outage ends, however long that was. */
const LONGEST_RETRY_MS = 8000;
const MARK_RETRY_MS = 200;
const NO_BYTES = new Uint8Array();

/** An error in our own code, which no retry mends. `fetch` throws a `TypeError` too, but with a cause. */
const isBug = (error: unknown): boolean =>
  (error instanceof TypeError || error instanceof RangeError) && error.cause === undefined;

export interface DeliveryParts extends RuntimeParts {
  adapter: Adapter;
  pacer: Pacer;
  guard: CrashGuard;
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
  #release: Release | undefined;
  #wasRejected = false;

  constructor(parts: DeliveryParts, row: UnsentReply, { bulk }: { bulk: boolean }) {
    this.#parts = parts;
    this.#row = row;
    this.#bulk = bulk;
  }

  /** Sends the parts that have not gone yet, and settles it. One that can never be sent gives way to an apology. */
  async run(): Promise<void> {
    const { store, guard } = this.#parts;
    const { id, crashes } = this.#row;
    const guarded: Guarded = { key: `reply ${id}`, crashes, saveCrashes: (n) => saveReplyCrashes(store.db, id, n) };
    if (guard.isOverLimit(guarded)) return this.#setAside('crashes');
    await guard.run(guarded, (release) => {
      this.#release = release;
      return this.#sendAll();
    });
  }

  async #sendAll(): Promise<void> {
    const sends = await this.#prepare();
    if (!sends) return this.#setAside('failure');
    const files = storedReplyOf(this.#row).attachments.length;
    let { partsSent, messageId } = this.#row;
    // A part that is refused, a picture say, does not hold back the text and its choices.
    for (const send of sends.slice(partsSent)) {
      this.#wasRejected = false;
      messageId = send && (await this.#sendWithRetries(send, { isFile: partsSent < files }));
      if (++partsSent < sends.length) await this.#mark({ partsSent });
    }
    if (this.#wasRejected) return this.#setAside('rejected');
    await this.#mark({ partsSent, messageId, settledAt: this.#parts.clock() });
  }

  /** A send for each part, and null in place of a file that is lost. Null if the adapter cannot render the reply. */
  async #prepare(): Promise<(Send | null)[] | null> {
    const { store, adapter, log } = this.#parts;
    const { id, key, chat, partsSent } = this.#row;
    const stored = storedReplyOf(this.#row);
    const logFailure = (error: unknown): null => {
      if (isTransientStoreError(error)) throw error;
      log.error({ reply: Number(id), ...errorFields(error) }, 'reply could not be prepared');
      return null;
    };
    const files = await Promise.all(
      stored.attachments.map(({ blob }, n) => (n < partsSent ? NO_BYTES : loadBlob(store.db, blob).catch(logFailure))),
    );
    const note = files.includes(null) ? await this.#line('file-lost') : null;
    const reply = {
      ...stored,
      lines: note ? [note, ...stored.lines] : stored.lines,
      attachments: stored.attachments.map(({ blob: _, ...file }, n) => ({ ...file, bytes: files[n] ?? NO_BYTES })),
    };
    try {
      const sends = adapter.prepare({ id: Number(id), key, address: chat.address, reply });
      return sends.map((send, n) => (files[n] === null ? null : send));
    } catch (error) {
      return logFailure(error);
    }
  }

  #line(messageId: string): Promise<Line | null> {
    const { store, tutor, clock } = this.#parts;
    return lineForReader({ db: store.db, services: tutor.services, now: clock() }, this.#row, messageId);
  }

  async #setAside(cause: 'crashes' | 'failure' | 'rejected'): Promise<void> {
    const { store, clock, log } = this.#parts;
    const { id, reply, expiresAt } = this.#row;
    log.warn({ reply: Number(id), cause }, 'reply set aside');
    // Nobody is waiting for a reminder.
    const line = expiresAt ? null : await this.#line('apology');
    if (line && !isDeepStrictEqual(reply, replyOf(line))) await replaceReply(store.db, id, replyOf(line));
    else await this.#mark({ settledAt: clock() });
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
  async #sendWithRetries(send: Send, { isFile = false, attempt = 0, heldBack = false }): Promise<string | null> {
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
      // An adapter reads a file as it sends it. Any other unknown error may be an outage, which must lose no reply.
      if (isFile && isBug(error)) return this.#giveUp(new SendError({ kind: 'rejected' }, 'the file cannot be read'));
      if (!(error instanceof SendError))
        log.warn({ reply: Number(id), ...errorFields(error) }, 'send failed, will retry');
      else if (error.failure.kind === 'wait') [waitMs, limited] = [error.failure.ms, true];
      else return this.#giveUp(error);
      observer?.send(adapter.platform, limited ? 'limited' : 'failed');
    }
    // However many restarts an outage lasts, the reply has caused none.
    await this.#release?.();
    const retry = async (): Promise<string | null> => {
      await sleep(waitMs, undefined, { signal: stopping });
      return this.#sendWithRetries(send, { isFile, attempt: attempt + 1, heldBack: heldBack || limited });
    };
    return limited && !heldBack && !this.#bulk ? pacer.withPrecedence(retry) : retry();
  }

  async #giveUp({ message, failure }: SendError): Promise<null> {
    const { store, adapter, observer, log } = this.#parts;
    log.warn({ reply: Number(this.#row.id), reason: message }, 'reply given up');
    observer?.send(adapter.platform, 'given_up');
    this.#wasRejected = failure.kind === 'rejected';
    if (failure.kind === 'unreachable')
      await store.db.chat.updateMany({ where: { id: this.#row.chatId }, data: { reachable: false } });
    return null;
  }
}
