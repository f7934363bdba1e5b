import { createTelegramAdapter } from '../../../src/adapters/telegram/adapter.ts';
import { TIMING } from '../../../src/adapters/telegram/client.ts';
import { TelegramPlace } from './place.ts';
import { startBotApiServer } from './server.ts';
import { TelegramUser } from './user.ts';

/** Plays Telegram and its users. Closing it also stops the adapters that it made. */
export async function startTelegramRig() {
  const server = await startBotApiServer();
  const settings = { token: server.token, apiRoot: server.url };
  const users = new Map();
  const places = [];
  const adapters = [];
  server.on('sent', (message, attachment) => {
    const { id } = message.chat;
    (users.get(id) ?? places.find(({ chat }) => chat.info.id === id))?.deliver(message, attachment);
  });

  return {
    server,
    env: { TELEGRAM_BOT_TOKEN: settings.token, TELEGRAM_API_ROOT: settings.apiRoot },

    createAdapter(timing = {}) {
      adapters.push(createTelegramAdapter(settings, { ...TIMING, ...timing }));
      return adapters.at(-1);
    },

    async user(name, { language = 'en' } = {}) {
      const user = new TelegramUser(server, name, language);
      users.set(user.account.id, user);
      return user;
    },

    /** A supergroup with the bot in it, for `user.say(text, { chat, topic })`. With topics it is a forum. */
    group(topics = []) {
      const info = { id: -1_000_000_000_000 - server.newId(), type: 'supergroup', title: 'Class' };
      return server.addChat(topics.length > 0 ? { ...info, is_forum: true } : info, 'open', topics);
    },

    /** A group, or with `type: 'channel'` a channel, to which its owner adds the bot. */
    async place(owner, options = {}) {
      places.push(new TelegramPlace(server, owner, options));
      return places.at(-1);
    },

    async close() {
      await Promise.all(adapters.map((adapter) => adapter.stop()));
      await server.close();
    },
  };
}
