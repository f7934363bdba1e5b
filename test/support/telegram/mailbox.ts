const PATIENCE_MS = 30_000;

/** The Bot API message behind each message that was read. */
export const originals = new WeakMap();

/** What the bot has sent to one chat. */
export class Mailbox {
  #name;
  #unread = [];
  #readers = [];

  constructor(name) {
    this.#name = name;
  }

  next() {
    if (this.#unread.length > 0) return Promise.resolve(this.#unread.shift());
    const silence = new Error(`${this.#name} got no message within ${PATIENCE_MS / 1000} s`);
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.#readers.shift();
        reject(silence);
      }, PATIENCE_MS);
      this.#readers.push((message) => {
        clearTimeout(timer);
        resolve(message);
      });
    });
  }

  /** Leaves them unread. */
  async unread() {
    return [...this.#unread];
  }

  /** Shows a Bot API message from the bot. */
  deliver(original, attachment) {
    const message = {
      text: original.text ?? original.caption ?? '',
      choices: (original.reply_markup?.inline_keyboard ?? []).flat().map(({ text }) => text),
      attachments: attachment ? [attachment] : [],
    };
    originals.set(message, original);
    const reader = this.#readers.shift();
    reader ? reader(message) : this.#unread.push(message);
  }
}
