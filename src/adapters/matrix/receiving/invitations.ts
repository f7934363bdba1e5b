import type { Log } from '../../../support/log.ts';
import { pause } from '../../../support/signals.ts';
import type { Client } from '../client.ts';
import { failureFields, isRefusal, nullIfRefused, rateLimitMs } from '../errors.ts';

const LONGEST_RETRY_MS = 600_000;

/** Joins rooms beside the sync loop: a rate limit, or an inviter's slow homeserver, must not hold up the chats. */
export class Invitations {
  readonly #joining = new Set<string>();
  readonly #client: Client;
  readonly #log: Log;
  readonly #signal: AbortSignal;
  #open: string[] = [];

  constructor(client: Client, log: Log, signal: AbortSignal) {
    this.#client = client;
    this.#log = log;
    this.#signal = signal;
  }

  /** `open` names every room that the bot is invited to, and `renewed` those whose invitation has just come. */
  accept(open: string[], renewed: string[]): void {
    this.#open = open;
    for (const roomId of renewed) {
      if (this.#joining.has(roomId)) continue;
      this.#joining.add(roomId);
      void this.#join(roomId).finally(() => this.#joining.delete(roomId));
    }
  }

  async #join(roomId: string): Promise<void> {
    for (let failures = 0; this.#open.includes(roomId) && !this.#signal.aborted; failures++) {
      try {
        await this.#client.joinRoom(roomId).catch((error: unknown) => this.#decline(roomId, error));
        return;
      } catch (error) {
        this.#log.warn(failureFields(error), 'Could not join a Matrix room yet');
        const waitMs = rateLimitMs(error) ?? Math.min(1000 * 2 ** failures, LONGEST_RETRY_MS);
        await pause(waitMs, this.#signal);
      }
    }
  }

  /** An invitation to a room that cannot be joined, such as one that everybody has left, would stay open for ever. */
  async #decline(roomId: string, error: unknown): Promise<void> {
    if (!isRefusal(error)) throw error;
    this.#log.info(failureFields(error), 'Declining an invitation to a Matrix room that cannot be joined');
    await this.#client.leaveRoom(roomId).catch(nullIfRefused);
  }
}
