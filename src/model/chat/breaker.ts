import { CAUSES, type Fault } from '../faults.ts';

/** A failure faster than this costs learners little time, so it causes no pause, and a recovery is noticed at once. */
const LONG_WAIT_MS = 5_000;
const LONG_WAITS_BEFORE_PAUSE = 2;
const FIRST_PAUSE_MS = 10_000;
const LONGEST_PAUSE_MS = 60_000;

/** Spares learners the wait for a server that is down. Times are in milliseconds, on any clock that never goes back. */
export class CircuitBreaker {
  #longWaits = 0;
  #lastLongWaitAt = Number.NEGATIVE_INFINITY;
  #pausedUntil = Number.NEGATIVE_INFINITY;
  #failing = false;
  readonly #timeoutMs: number;

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
  }

  /** The last call found the server unavailable. */
  get failing(): boolean {
    return this.#failing;
  }

  isPaused(now: number): boolean {
    return now < this.#pausedUntil;
  }

  /** After a pause one call tries the server, and the others are refused until it has ended. */
  admit(now: number): boolean {
    if (this.isPaused(now)) return false;
    if (this.#longWaits >= LONG_WAITS_BEFORE_PAUSE) this.#pausedUntil = now + this.#timeoutMs;
    return true;
  }

  /** To be called when an admitted call ends. */
  record(fault: Fault | undefined, startedAt: number, now: number): void {
    this.#failing = fault !== undefined && CAUSES[fault.cause].failure !== 'unusable';
    const waitedLong = this.#failing && (fault?.cause === 'timeout' || now - startedAt >= LONG_WAIT_MS);
    if (!waitedLong) this.#longWaits = 0;
    // Calls that ran side by side met the same stall, which counts once.
    else if (startedAt < this.#lastLongWaitAt) return;
    else {
      this.#longWaits++;
      this.#lastLongWaitAt = now;
    }
    const doublings = this.#longWaits - LONG_WAITS_BEFORE_PAUSE;
    const pauseMs = Math.max(doublings < 0 ? 0 : FIRST_PAUSE_MS * 2 ** doublings, fault?.retryAfterMs ?? 0);
    this.#pausedUntil = now + Math.min(pauseMs, LONGEST_PAUSE_MS);
  }
}
