import { Mailbox, originals } from './mailbox.ts';

function textContent(text) {
  const command = /^\/\w+(@\w+)?/.exec(text)?.[0];
  return command ? { text, entities: [{ type: 'bot_command', offset: 0, length: command.length }] } : { text };
}

/** A person with a Telegram app. As on Telegram, the bot cannot write to her before she has written to it. */
export class TelegramUser extends Mailbox {
  #server;

  constructor(server, name, language) {
    super(name);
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

  sendVoice(bytes, seconds) {
    const { file_name: _, ...file } = this.#server.addFile('', bytes);
    return this.send({ voice: { ...file, mime_type: 'audio/ogg', duration: seconds } });
  }

  /** Telegram adds a thumbnail. */
  sendPhoto(bytes, caption) {
    const size = (content, width) => ({ ...this.#server.addFile(undefined, content), width, height: width });
    return this.send({ photo: [size(bytes.subarray(0, 1), 90), size(bytes, 1280)], caption });
  }

  async press(message, label) {
    const original = originals.get(message);
    const button = original?.reply_markup?.inline_keyboard.flat().find(({ text }) => text === label);
    if (!button) throw new Error(`No button "${label}" among ${JSON.stringify(message.choices)}`);
    if (!button.url) return this.sendCallback(original, button.callback_data);
    const link = new URL(button.url);
    if (link.pathname !== `/${this.#server.bot.username}` || !/^[\w-]{1,64}$/.test(link.searchParams.get('start')))
      throw new Error(`${button.url} is not a start link`);
    await this.say(`/start ${link.searchParams.get('start')}`);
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

  #changeMembership(before, after) {
    const member = (status) => ({ user: this.#server.bot, status });
    const change = { old_chat_member: member(before), new_chat_member: member(after) };
    this.#server.updates.push({
      my_chat_member: { chat: this.chat.info, from: this.account, date: this.#server.date(), ...change },
    });
  }
}
