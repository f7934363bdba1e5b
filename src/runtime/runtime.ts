import { setTimeout as sleep } from 'node:timers/promises';
import type { Adapter } from '../messages/adapter.ts';
import { chatsWithWaitingEvents, firstWaitingEvent } from '../store/inbox.ts';
import { chatsWithUnsentReplies, firstUnsentReply } from '../store/outbox.ts';
import { errorFields } from '../support/log.ts';
import { deliver } from './delivery.ts';
import { createHost } from './host.ts';
import { Lanes } from './lanes.ts';
import { type TurnParts, takeTurn } from './turns.ts';

/** How soon work is found that nobody was called to: that of a process that died, or of a store that was down. */
const SWEEP_MS = 3000;

/** Carries each chat's events from its adapter through the inbox, the tutor and the outbox, and back. */
export class Runtime {
  readonly #parts: TurnParts;
  /** The adapters that have started, by platform. */
  readonly #adapters = new Map<string, Adapter>();
  readonly #stopping = new AbortController();
  readonly #turns = this.#lanes('turns', (chatId) => this.#takeTurns(chatId));
  readonly #deliveries = this.#lanes('deliveries', (chatId) => this.#deliverAll(chatId));
  #sweeping: Promise<void> | undefined;

  constructor(parts: TurnParts) {
    this.#parts = parts;
  }

  get platforms(): string[] {
    return [...this.#adapters.keys()];
  }

  async attach(adapter: Adapter, onFatal: (error: Error) => void): Promise<void> {
    await this.#parts.store.turns.listen(adapter.platform, (chatId) => this.#turns.wake(chatId));
    await adapter.start(createHost(this.#parts, adapter.platform, onFatal));
    this.#adapters.set(adapter.platform, adapter);
    await this.#sweep();
    this.#sweeping ??= this.#keepSweeping();
  }

  /** Resolves once every stored event has been answered and every reply has gone. */
  async settled(): Promise<void> {
    while (!this.#stopping.signal.aborted && (await this.#sweep())) {
      await this.#idle();
      // Another process may hold the chat.
      await sleep(1);
    }
  }

  /** Stops receiving, and lets the turns under way finish and be delivered. */
  async stop(): Promise<void> {
    await Promise.all([...this.#adapters.values()].map((adapter) => adapter.stop()));
    this.#stopping.abort();
    await this.#sweeping;
    await this.#idle();
  }

  async #idle(): Promise<void> {
    await this.#turns.idle();
    await this.#deliveries.idle();
  }

  #lanes(name: string, job: (chatId: number) => Promise<void>): Lanes {
    return new Lanes((chatId) =>
      this.#parts.store.ifUnclaimed(`${name} ${chatId}`, () => job(chatId)).catch((error) => this.#report(name, error)),
    );
  }

  #report(work: string, error: unknown): void {
    if (!this.#stopping.signal.aborted) this.#parts.log.warn({ work, ...errorFields(error) }, 'work put off');
  }

  async #takeTurns(chatId: number): Promise<void> {
    while (!this.#stopping.signal.aborted) {
      const waiting = await firstWaitingEvent(this.#parts.store.db, chatId);
      const adapter = waiting && this.#adapters.get(waiting.chat.platform);
      if (!adapter) return;
      await takeTurn(this.#parts, adapter, waiting);
      this.#deliveries.wake(chatId);
    }
  }

  async #deliverAll(chatId: number): Promise<void> {
    for (;;) {
      const row = await firstUnsentReply(this.#parts.store.db, chatId);
      const adapter = row && this.#adapters.get(row.chat.platform);
      if (!adapter) return;
      await deliver({ ...this.#parts, stopping: this.#stopping.signal }, adapter, row);
    }
  }

  /** Wakes the chats that have work, and tells whether there were any. */
  async #sweep(): Promise<boolean> {
    const { db } = this.#parts.store;
    const waiting = await chatsWithWaitingEvents(db, this.platforms);
    const unsent = await chatsWithUnsentReplies(db, this.platforms);
    for (const chatId of waiting) this.#turns.wake(chatId);
    for (const chatId of unsent) this.#deliveries.wake(chatId);
    return waiting.length + unsent.length > 0;
  }

  async #keepSweeping(): Promise<void> {
    const { signal } = this.#stopping;
    while (!signal.aborted) {
      await sleep(SWEEP_MS, undefined, { signal })
        .then(() => this.#sweep())
        .catch((error) => this.#report('sweep', error));
    }
  }
}
