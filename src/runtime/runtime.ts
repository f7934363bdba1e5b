import { setTimeout as sleep } from 'node:timers/promises';
import type { Adapter } from '../messages/adapter.ts';
import { chatsWithWork, firstWaitingEvent } from '../store/inbox.ts';
import { firstUnsentReply } from '../store/outbox.ts';
import { errorFields } from '../support/log.ts';
import type { Workshop } from '../tutor/core/feature.ts';
import { deliver } from './delivery.ts';
import { createHost } from './host.ts';
import { runJob } from './jobs.ts';
import { Lanes } from './lanes.ts';
import { type TurnParts, takeTurn } from './turns.ts';

/** How soon work is found that nobody was called to: that of a process that died, or of a store that was down. */
const SWEEP_MS = 3000;
const JOB_WATCH_MS = 50;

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
    await this.#parts.store.queues.onCall(adapter.platform, (chatId) => this.#turns.wake(chatId));
    await adapter.start(createHost(this.#parts, adapter.platform, this.#turns, onFatal));
    this.#adapters.set(adapter.platform, adapter);
    await this.#sweep();
    this.#sweeping ??= this.#keepSweeping();
  }

  get workshop(): Workshop {
    const { store, tutor, clock, log } = this.#parts;
    return { store, services: tutor.services, adapters: this.#adapters, clock, log };
  }

  /** Starts taking jobs, once the adapters that they may need are attached. */
  async work(): Promise<void> {
    for (const platform of [null, ...this.platforms]) {
      await this.#parts.store.queues.onJob(platform, (name, data) => runJob(this.workshop, name, data));
    }
  }

  /** Resolves once every stored event has been answered, every job that is ready has run, and every reply has gone. */
  async settled(): Promise<void> {
    while (!this.#stopping.signal.aborted) {
      await this.#idle();
      // Asked first, since a job that ends may leave an event behind.
      const working = await this.#parts.store.queues.hasJobs(this.platforms);
      if (!(await this.#sweep()) && !working) return;
      await sleep(working ? JOB_WATCH_MS : 1);
    }
  }

  /** Stops receiving, and lets the turns under way finish and be delivered. */
  async stop(): Promise<void> {
    await Promise.all([...this.#adapters.values()].map((adapter) => adapter.stop()));
    this.#stopping.abort();
    await Promise.all([this.#sweeping, this.#parts.store.queues.stopWorking()]);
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
    for (let first = true; !this.#stopping.signal.aborted; first = false) {
      const waiting = await firstWaitingEvent(this.#parts.store.db, chatId);
      const adapter = waiting && this.#adapters.get(waiting.chat.platform);
      if (adapter) await takeTurn(this.#parts, { adapter, adapters: this.#adapters }, waiting);
      // With no event waiting, the call may have been for a reply that another chat's turn or a job put there.
      if (adapter || first) this.#deliveries.wake(chatId);
      if (!adapter) return;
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
    const chatIds = await chatsWithWork(this.#parts.store.db, this.platforms);
    for (const chatId of chatIds) this.#turns.wake(chatId);
    return chatIds.length > 0;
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
