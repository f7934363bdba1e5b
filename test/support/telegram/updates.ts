import { Refusal } from './refusal.ts';

const conflict = (reason) => new Refusal(409, `Conflict: ${reason}`);

/** A bot's queue of updates, with the offset, long-polling and conflict rules of `getUpdates`. */
export class UpdateQueue {
  /** Not yet confirmed. */
  pending = [];
  /** Set it to make the ids start anew, as they do after an idle week. */
  nextId = 500_000;
  webhookUrl = '';
  #allowed = [];
  #waiting = null;

  get isPolled() {
    return this.#waiting !== null;
  }

  push(content) {
    if (this.#allowed.length > 0 && !this.#allowed.some((kind) => kind in content)) return;
    this.pending.push({ update_id: this.nextId++, ...content });
    this.#waiting?.end();
  }

  setWebhook(url) {
    this.webhookUrl = url;
    if (url) this.#waiting?.end(conflict('terminated by setWebhook request'));
  }

  /** Ends the poll that is being held open, if any, with this refusal or else with what there is. */
  interrupt(refusal) {
    this.#waiting?.end(refusal);
  }

  async get({ offset = 0, limit = 100, timeout = 0, allowed_updates: allowed }, response) {
    if (this.webhookUrl) {
      throw conflict(
        "can't use getUpdates method while webhook is active; use deleteWebhook to delete the webhook first",
      );
    }
    this.#allowed = allowed ?? this.#allowed;
    this.pending = offset < 0 ? this.pending.slice(offset) : this.pending.filter(({ update_id: id }) => id >= offset);
    if (this.pending.length === 0 && timeout > 0) await this.#hold(Math.min(timeout, 50), response);
    return this.pending.slice(0, Math.min(Math.max(limit, 1), 100));
  }

  /** The newer poll wins: it is the one already waiting that gets the 409. */
  #hold(seconds, response) {
    this.interrupt(conflict('terminated by other getUpdates request; make sure that only one bot instance is running'));
    return new Promise((resolve, reject) => {
      const waiting = {
        end: (refusal) => {
          if (this.#waiting === waiting) this.#waiting = null;
          clearTimeout(timer);
          refusal ? reject(refusal) : resolve();
        },
      };
      const timer = setTimeout(waiting.end, seconds * 1000);
      response.once('close', () => waiting.end());
      this.#waiting = waiting;
    });
  }
}
