import { setImmediate } from 'node:timers/promises';
import pLimit from 'p-limit';

const MAX_CRASHES = 5;
/** Work that was under way at one crash is nearly always innocent, and is not slowed. */
const SUSPECT_CRASHES = 2;
/** The longest that one piece of work keeps another waiting. */
const HOLD_MS = 20_000;

/** An event, a job or a reply, with the number of times that the process died while it was under way. */
export interface Guarded {
  key: string;
  crashes: number;
  /** It may run for minutes. */
  isLong?: true;
  saveCrashes(crashes: number): Promise<void>;
}

/** Stops counting this attempt: a crash from now on is not its doing. */
export type Release = () => Promise<void>;

const atMostHold = (waiting: Promise<unknown>): Promise<unknown> =>
  Promise.race([waiting, new Promise((resolve) => setTimeout(resolve, HOLD_MS).unref())]);

/**
 * Finds work that kills the process. A dying process records nothing, so a crash is counted before each attempt and
 * taken back if the attempt fails in any other way. Other work that was under way is counted too. So that only the
 * cause reaches the limit, suspects run one at a time, and other work waits for a last attempt, though only for
 * `HOLD_MS`: a job that runs for longer has other work beside it from then on.
 */
export class CrashGuard {
  readonly #suspects = pLimit(1);
  /** These wait for one another however long it takes, since a shorter wait would not tell them apart. */
  readonly #longSuspects = pLimit(1);
  readonly #underWay = new Map<Promise<void>, Release>();
  /** The true counts that the store was too far gone to take. */
  readonly #unsaved = new Map<string, number>();
  #lastAttempt: Promise<unknown> = Promise.resolve();
  #releaseLongSuspect: Release | undefined;
  #stopping = false;

  isOverLimit(work: Guarded): boolean {
    return this.#crashesOf(work) >= MAX_CRASHES;
  }

  /** An attempt that resolves must have settled the work, or have called `release`. */
  run(work: Guarded, attempt: (release: Release) => Promise<void>): Promise<void> {
    const crashes = this.#crashesOf(work);
    const run = (): Promise<void> => this.#run(work, crashes, attempt);
    return work.isLong && crashes >= SUSPECT_CRASHES ? this.#longSuspects(run) : run();
  }

  async #run(work: Guarded, crashes: number, attempt: (release: Release) => Promise<void>): Promise<void> {
    let end = (): void => {};
    const ended = new Promise<void>((resolve) => {
      end = resolve;
    });
    const release = async (): Promise<void> => {
      if (!this.#underWay.delete(ended)) return;
      end();
      await work.saveCrashes(crashes).catch(() => this.#unsaved.set(work.key, crashes));
    };
    if (crashes < SUSPECT_CRASHES) await this.#lastAttempt;
    else {
      await this.#awaitTurn(crashes, ended);
      // A long suspect that is still running has outlasted its hold, so a crash is now more likely this one's doing.
      await this.#releaseLongSuspect?.();
      if (work.isLong) this.#releaseLongSuspect = release;
    }
    try {
      if (!this.#stopping) {
        this.#underWay.set(ended, release);
        this.#unsaved.delete(work.key);
        await work.saveCrashes(crashes + 1);
      }
      await attempt(release);
    } catch (error) {
      await release();
      throw error;
    } finally {
      this.#underWay.delete(ended);
      end();
    }
  }

  /** A stop that was asked for is no crash, even if it cuts work short. */
  async stop(): Promise<void> {
    this.#stopping = true;
    await Promise.all([...this.#underWay.values()].map((release) => release()));
  }

  #crashesOf({ key, crashes }: Guarded): number {
    return this.#unsaved.get(key) ?? crashes;
  }

  #awaitTurn(crashes: number, ended: Promise<void>): Promise<void> {
    return new Promise((start) => {
      void this.#suspects(() => {
        if (crashes < MAX_CRASHES - 1) {
          start();
          return atMostHold(ended);
        }
        // Work that the attempt before held back starts first, and is waited for too.
        this.#lastAttempt = setImmediate()
          .then(() => atMostHold(Promise.all(this.#underWay.keys())))
          .then(() => start())
          .then(() => atMostHold(ended));
        return this.#lastAttempt;
      });
    });
  }
}
