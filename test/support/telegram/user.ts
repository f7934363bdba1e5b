const PATIENCE_MS = 30_000;

function textContent(text) {
  const command = /^\/\w+(@\w+)?/.exec(text)?.[0];
  return command ? { text, entities: [{ type: 'bot_command', offset: 0, length: command.length }] } : { text };
}

/** A person with a Telegram app. As on Telegram, the bot cannot write to her before she has written to it. */
export class TelegramUser {
  #server;
  #unread = [];
  #readers = [];
  #originals = new WeakMap();

  constructor(server, name, language) {
    this.#server = server;
    this.account = { id: 5_000_000_000 + server.newId(), is_bot: false, first_name: name, language_code: language };
    this.chat = server.addChat({ id: this.account.id, type: 'private', first_name: name }, 'new');
    this.address = String(this.account.id);
  }

  /** Sends a message with these Bot API fields, and resolves to it. */
  async send(content, { chat = this.chat, topic } = {}) {
    if (chat.state === 'blocked') this.#changeMembership('kicked', 'member');
    if (chat === this.chat) chat.state = 'open';
    const message = this.#server.message(chat, this.account, content, topic);
    this.#server.updates.push({ message });
    return message;
  }

  /** Always one message, although an app would send no empty text and would split a very long one. */
  say(text, where) {
    return this.send(textContent(text), where);
  }

  async edit({ entities: _, ...message }, text) {
    this.#server.updates.push({ edited_message: { ...message, ...textContent(text), edit_date: this.#server.date() } });
  }

  sendSticker() {
    return this.send({ sticker: { file_id: 'sticker', file_unique_id: 'sticker', type: 'regular', emoji: '🙂' } });
  }

  sendFile(name, bytes) {
    return this.send({ document: this.#server.addFile(name, bytes) });
  }

  async press(message, label) {
    const original = this.#originals.get(message);
    const button = original?.reply_markup?.inline_keyboard.flat().find(({ text }) => text === label);
    if (!button) throw new Error(`No button "${label}" among ${JSON.stringify(message.choices)}`);
    await this.sendCallback(original, button.callback_data);
  }

  /** Any data on any Bot API message, as a modified app could send. */
  async sendCallback(message, data) {
    const id = `${this.#server.newId()}`;
    this.#server.spinning.add(id);
    this.#server.updates.push({ callback_query: { id, from: this.account, chat_instance: '1', message, data } });
  }

  async block() {
    this.chat.state = 'blocked';
    this.#changeMembership('member', 'kicked');
  }

  next() {
    if (this.#unread.length > 0) return Promise.resolve(this.#unread.shift());
    const silence = new Error(`${this.account.first_name} got no message within ${PATIENCE_MS / 1000} s`);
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

  /** Shows her a Bot API message from the bot. */
  deliver(original, attachment) {
    const message = {
      text: original.text ?? original.caption ?? '',
      choices: (original.reply_markup?.inline_keyboard ?? []).flat().map(({ text }) => text),
      attachments: attachment ? [attachment] : [],
    };
    this.#originals.set(message, original);
    const reader = this.#readers.shift();
    reader ? reader(message) : this.#unread.push(message);
  }

  #changeMembership(before, after) {
    const member = (status) => ({ user: this.#server.bot, status });
    const change = { old_chat_member: member(before), new_chat_member: member(after) };
    this.#server.updates.push({
      my_chat_member: { chat: this.chat.info, from: this.account, date: this.#server.date(), ...change },
    });
  }
}
