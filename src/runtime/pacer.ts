import { setTimeout as sleep } from 'node:timers/promises';
import type { Adapter } from '../messages/adapter.ts';
import type { Store } from '../store/store.ts';

/** Bulk sends may fill only this much of a limit, so that a live reply in any process finds room. */
const BULK_SHARE = 2 / 3;
const YIELD_MS = 100;

/** Keeps one platform's sends within its limits. Reminders and backlogs are bulk; a live reply goes ahead of them. */
export class Pacer {
  readonly #store: Store;
  readonly #adapter: Adapter;
  readonly #stopping: AbortSignal;
  #liveHeldBack = 0;

  constructor(store: Store, adapter: Adapter, stopping: AbortSignal) {
    this.#store = store;
    this.#adapter = adapter;
    this.#stopping = stopping;
  }

  /** Resolves when one message may go to the address. */
  async clear(address: string, bulk: boolean): Promise<void> {
    while (bulk && this.#liveHeldBack > 0) await sleep(YIELD_MS, undefined, { signal: this.#stopping });
    const { platform, sendLimits } = this.#adapter;
    for (const { name, count, ms } of sendLimits?.(address) ?? []) {
      const limit = { count: bulk ? Math.ceil(count * BULK_SHARE) : count, ms };
      for (;;) {
        const waitMs = await this.#store.takeSlot(`${platform} ${name}`, limit);
        if (waitMs === 0) break;
        // A live reply that is about to go is part of draining.
        await sleep(waitMs, undefined, { signal: bulk || waitMs > 1000 ? this.#stopping : undefined });
      }
    }
  }

  /** Runs what is left of a live send that the platform has told to wait. Bulk sends would take its turn, so they wait too. */
  async withPrecedence<T>(send: () => Promise<T>): Promise<T> {
    this.#liveHeldBack++;
    try {
      return await send();
    } finally {
      this.#liveHeldBack--;
    }
  }
}
