import type { WaitingEvent } from '../store/inbox.ts';
import { MINUTE_MS } from '../support/clock.ts';

/** Lets each person send a minute's worth of messages at once, and then only at that pace. */
export class FloodGate {
  /** For each person, when she will have her whole allowance again. Those who sent longest ago come first. */
  readonly #restedAt = new Map<string, number>();
  readonly #perMinute: number | undefined;
  readonly #now: () => number;

  constructor(perMinute: number | undefined, now: () => number = () => performance.now()) {
    this.#perMinute = perMinute;
    this.#now = now;
  }

  /** Lets the event through and gives 0, or gives the milliseconds until its sender may send again. */
  delayMs({ chat, event }: WaitingEvent): number {
    if (!this.#perMinute || event.kind !== 'incoming' || event.incoming.content.kind === 'news') return 0;
    const [now, person] = [this.#now(), `${chat.platform} ${event.incoming.sender.id}`];
    const restedAt = Math.max(now, this.#restedAt.get(person) ?? now) + MINUTE_MS / this.#perMinute;
    const delayMs = Math.floor(restedAt - now - MINUTE_MS);
    if (delayMs > 0) return delayMs;
    this.#restedAt.delete(person);
    this.#restedAt.set(person, restedAt);
    for (const [other, time] of this.#restedAt) {
      if (time > now) break;
      this.#restedAt.delete(other);
    }
    return 0;
  }
}
