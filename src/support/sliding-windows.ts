/** At most `count` in any stretch of `ms`. */
export interface Limit {
  count: number;
  ms: number;
}

const NAMES_BEFORE_SWEEP = 1000;

/** Counts events against limits, in this process alone. */
export class SlidingWindows {
  /** For each name, when each of its events stops counting, soonest first. */
  readonly #ends = new Map<string, number[]>();
  readonly #now: () => number;
  #sweepAbove = NAMES_BEFORE_SWEEP;

  constructor(now: () => number = () => performance.now()) {
    this.#now = now;
  }

  /** Within the limit, counts an event and returns 0. Otherwise returns the milliseconds to wait. */
  take(name: string, { count, ms }: Limit): number {
    const now = this.#now();
    const ends = (this.#ends.get(name) ?? []).filter((end) => end > now);
    const blocking = ends.at(-count);
    if (blocking !== undefined) return blocking - now;
    this.#ends.set(name, [...ends, now + ms]);
    if (this.#ends.size > this.#sweepAbove) this.#forgetEnded(now);
    return 0;
  }

  #forgetEnded(now: number): void {
    for (const [name, ends] of this.#ends) if (ends.every((end) => end <= now)) this.#ends.delete(name);
    this.#sweepAbove = this.#ends.size * 2 + NAMES_BEFORE_SWEEP;
  }
}
