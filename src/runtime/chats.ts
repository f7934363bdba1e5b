import { setTimeout as sleep } from 'node:timers/promises';
import type { Adapter } from '../messages/adapter.ts';
import type { Claim } from '../store/engine.ts';
import { firstWaitingEvent, markHandled, type WaitingEvent } from '../store/inbox.ts';
import { findOffer, firstUnsentReply } from '../store/outbox.ts';
import { errorFields, type Log, warnSparingly } from '../support/log.ts';
import { ChatWorkers } from './chat-workers.ts';
import type { CrashGuard } from './crash-guard.ts';
import { Delivery } from './delivery.ts';
import { FloodGate } from './flood.ts';
import type { RuntimeParts } from './parts.ts';
import type { PlatformRunner } from './platform-runner.ts';
import { takeTurn } from './turns.ts';

/** Reminders take up this many turns at once, so that a live turn finds the store free. */
const REMINDER_TURNS = 2;
const REMINDER_SENDS = 8;
/** After this many in a row, a chat's replies are a backlog and not a conversation. */
const LIVE_REPLIES_IN_A_ROW = 5;
/** A process that has just finished with a chat may not have let go of it yet. */
const SECOND_TRY_MS = 100;
const REPLY_FIRST_MS = 4;

export interface ChatParts extends RuntimeParts {
  runners: ReadonlyMap<string, PlatformRunner>;
  adapters: ReadonlyMap<string, Adapter>;
  guard: CrashGuard;
  stopping: AbortSignal;
}

/** Works through each chat's inbox and outbox in order, in one process at a time. */
export class Chats {
  readonly #parts: ChatParts;
  readonly #flood: FloodGate;
  readonly #warn: Log['warn'];
  readonly #turns = this.#workers('turns', REMINDER_TURNS, (chatId, claim) => this.#takeTurns(chatId, claim));
  readonly #deliveries = this.#workers('deliveries', REMINDER_SENDS, (chatId, claim) =>
    this.#deliverAll(chatId, claim),
  );

  constructor(parts: ChatParts) {
    this.#parts = parts;
    this.#warn = warnSparingly(parts.log);
    this.#flood = new FloodGate(parts.messagesPerMinute);
    parts.stopping.addEventListener('abort', () => {
      for (const workers of [this.#turns, this.#deliveries]) workers.dropQueued();
    });
  }

  get busy(): number {
    return this.#turns.busy;
  }

  /** Sees to the chat's events: at once if someone is waiting, and otherwise when its turn comes. */
  answer(chatId: number, live: boolean): void {
    this.#turns[live ? 'wake' : 'queue'](chatId);
  }

  deliver(chatId: number, live: boolean): void {
    this.#deliveries[live ? 'wake' : 'queue'](chatId);
  }

  async idle(): Promise<void> {
    await this.#turns.idle();
    await this.#deliveries.idle();
  }

  #workers(work: string, slots: number, job: (chatId: number, claim: Claim) => Promise<void>): ChatWorkers {
    return new ChatWorkers(async (chatId) => {
      const { store, stopping } = this.#parts;
      const attempt = (): Promise<boolean> => store.ifUnclaimed(`${work} ${chatId}`, (claim) => job(chatId, claim));
      try {
        if (!(await attempt())) await sleep(SECOND_TRY_MS).then(attempt);
      } catch (error) {
        if (!stopping.aborted) this.#warn({ work, ...errorFields(error) }, 'work put off');
      }
    }, slots);
  }

  #runnerFor(platform: string): PlatformRunner | null {
    const runner = this.#parts.runners.get(platform);
    return runner?.answers ? runner : null;
  }

  /** A press may name a message that has gone out but is not marked yet. Sending it again tells which reply it is. */
  async #isAheadOfItsReply({ chat, event }: WaitingEvent): Promise<boolean> {
    const content = event.kind === 'incoming' ? event.incoming.content : null;
    if (content?.kind !== 'press' || !('messageId' in content.reply)) return false;
    const { db } = this.#parts.store;
    return (await firstUnsentReply(db, chat.id)) !== null && (await findOffer(db, chat.id, content.reply)) === null;
  }

  async #takeTurns(chatId: number, claim: Claim): Promise<void> {
    const { store, adapters, clock, observer, stopping } = this.#parts;
    for (let first = true; !stopping.aborted && !claim.lost.aborted; first = false) {
      const waiting = await firstWaitingEvent(store.db, chatId);
      const runner = waiting && this.#runnerFor(waiting.chat.platform);
      if (!runner) {
        // The call may have been for a reply that another chat's turn or a job put there.
        if (first) this.deliver(chatId, true);
        return;
      }
      if (await this.#isAheadOfItsReply(waiting)) {
        this.deliver(chatId, true);
        await sleep(SECOND_TRY_MS, undefined, { signal: stopping });
        continue;
      }
      const { adapter } = runner;
      const delayMs = this.#flood.delayMs(waiting);
      if (delayMs === 0) {
        await takeTurn(this.#parts, { adapter, adapters }, waiting);
        this.deliver(chatId, waiting.event.kind !== 'reminder');
        // The embedded store blocks the process, and the look for more would hold up the reply.
        await sleep(REPLY_FIRST_MS);
        continue;
      }
      observer?.turn(adapter.platform, 'slowed', 0);
      // In a shared place, making her wait would make everyone wait.
      if (waiting.event.kind === 'incoming' && waiting.event.incoming.group)
        await markHandled(store.db, waiting.id, clock());
      else await sleep(delayMs, undefined, { signal: stopping });
    }
  }

  async #deliverAll(chatId: number, claim: Claim): Promise<void> {
    for (let inARow = 0; !claim.lost.aborted; inARow++) {
      const row = await firstUnsentReply(this.#parts.store.db, chatId);
      const runner = row && this.#runnerFor(row.chat.platform);
      if (!runner) return;
      const { adapter, pacer, claims } = runner;
      const bulk = row.expiresAt !== null || inARow >= LIVE_REPLIES_IN_A_ROW;
      await new Delivery({ ...this.#parts, adapter, pacer, claims: [claim, ...claims] }, row, { bulk }).run();
    }
  }
}
