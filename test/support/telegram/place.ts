import { Mailbox } from './mailbox.ts';

/** A group or channel, read with `next()`. People write in it with `user.say(text, { chat: place.chat, topic })`. */
export class TelegramPlace extends Mailbox {
  #server;

  constructor(server, owner, { type = 'supergroup', title = 'Our group', topics = [], botIsAdministrator = true }) {
    super(title);
    this.#server = server;
    const info = { id: -1_000_000_000_000 - server.newId(), type, title, ...(topics.length ? { is_forum: true } : {}) };
    this.chat = Object.assign(server.addChat(info, 'open', topics), {
      administrators: [owner.account],
      members: [owner.account],
    });
    if (botIsAdministrator) this.chat.administrators.push(server.bot);
    this.#changeBot(owner, 'left', botIsAdministrator ? 'administrator' : 'member');
  }

  join(user) {
    this.chat.members.push(user.account);
    return user.send({ new_chat_members: [user.account] }, { chat: this.chat });
  }

  leave(user) {
    this.chat.members = this.chat.members.filter((member) => member !== user.account);
    return user.send({ left_chat_member: user.account }, { chat: this.chat });
  }

  sayAnonymously(text) {
    const standIn = { id: 1_087_968_824, is_bot: true, first_name: 'Group' };
    const message = this.#server.message(this.chat, standIn, { text, sender_chat: this.chat.info });
    this.#server.updates.push({ message });
  }

  removeBot(by) {
    this.chat.state = 'kicked';
    this.#changeBot(by, 'member', 'kicked');
  }

  /** Turns a basic group into a supergroup, which has another id. */
  async migrate(by) {
    const old = this.chat;
    const info = { ...old.info, id: -1_000_000_000_000 - this.#server.newId(), type: 'supergroup' };
    this.chat = Object.assign(this.#server.addChat(info, 'open'), {
      administrators: old.administrators,
      members: old.members,
    });
    old.state = 'migrated';
    await by.send({ migrate_to_chat_id: info.id }, { chat: old });
    await by.send({ migrate_from_chat_id: old.info.id }, { chat: this.chat });
  }

  #changeBot(by, before, after) {
    const member = (status) => ({ user: this.#server.bot, status });
    const change = { old_chat_member: member(before), new_chat_member: member(after) };
    const update = { chat: this.chat.info, from: by.account, date: this.#server.date(), ...change };
    this.#server.updates.push({ my_chat_member: update });
  }
}
