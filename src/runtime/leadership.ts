import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Claim } from '../store/engine.ts';
import { SetupError } from '../support/errors.ts';
import { errorFields } from '../support/log.ts';
import type { RuntimeParts } from './parts.ts';

const ASK_AGAIN_MS = 1000;
/** Gives another process the chance to do better. */
const AFTER_FAILURE_MS = 3000;

export interface LeaderCallbacks {
  /** Takes up the platform. It may reject, and then the platform is left to others. */
  begin(claim: Claim): Promise<void>;
  /** Called once the platform is held, and again when it no longer is. */
  onChange(): void;
}

/** Sees to it that one process at a time holds a platform, and that this one takes over when that one dies. */
export class Leadership {
  readonly #parts: RuntimeParts;
  readonly #platform: string;
  readonly #callbacks: LeaderCallbacks;
  readonly #resigned = new AbortController();
  #following: Promise<void> | undefined;
  /** Null while another process holds the platform. */
  claim: Claim | null = null;

  constructor(parts: RuntimeParts, platform: string, callbacks: LeaderCallbacks) {
    this.#parts = parts;
    this.#platform = platform;
    this.#callbacks = callbacks;
  }

  /** Resolves once this process has taken up the platform, or has seen that another holds it. */
  start(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#following = this.#serve(resolve).then(() => {
        resolve();
        return this.#standBy();
      }, reject);
    });
  }

  async resign(): Promise<void> {
    this.#resigned.abort();
    await this.#following;
  }

  /** Holds the platform, if it is free, until it is lost or given up. */
  async #serve(onBegun: () => void): Promise<void> {
    const { store, log } = this.#parts;
    await store.ifUnclaimed(`platform ${this.#platform}`, async (claim) => {
      await this.#callbacks.begin(claim);
      this.claim = claim;
      this.#callbacks.onChange();
      onBegun();
      const { signal } = this.#resigned;
      if (!claim.lost.aborted && !signal.aborted) await once(claim.lost, 'abort', { signal }).catch(() => {});
      this.claim = null;
      if (!signal.aborted) log.warn({ platform: this.#platform }, 'lost hold of a platform');
      this.#callbacks.onChange();
    });
  }

  async #standBy(): Promise<void> {
    const { log } = this.#parts;
    const platform = this.#platform;
    let waitMs = ASK_AGAIN_MS;
    while (await sleep(waitMs, true, { signal: this.#resigned.signal }).catch(() => false)) {
      waitMs = ASK_AGAIN_MS;
      await this.#serve(() => log.info({ platform }, 'took over a platform')).catch((error: unknown) => {
        if (error instanceof SetupError) {
          log.error({ platform }, error.message);
          waitMs = AFTER_FAILURE_MS;
        } else log.debug({ platform, ...errorFields(error) }, 'could not take over a platform');
      });
    }
  }
}
