import type { WaitingEvent } from '../store/inbox.ts';
import { MINUTE_MS } from '../support/clock.ts';
import { SlidingWindows } from '../support/sliding-windows.ts';

/** Counts what each person sends, so that one of them cannot take up the bot. */
export class FloodGate {
  readonly #windows = new SlidingWindows();
  readonly #perMinute: number | undefined;

  constructor(perMinute: number | undefined) {
    this.#perMinute = perMinute;
  }

  /** Lets the event through and gives 0, or gives the milliseconds until its sender is within the limit again. */
  delayMs({ chat, event }: WaitingEvent): number {
    if (!this.#perMinute || event.kind !== 'incoming' || event.incoming.content.kind === 'news') return 0;
    return this.#windows.take(`${chat.platform} ${event.incoming.sender.id}`, {
      count: this.#perMinute,
      ms: MINUTE_MS,
    });
  }
}
