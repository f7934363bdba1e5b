import { randomUUID } from 'node:crypto';
import { createMatrixAdapter } from '../../../src/adapters/matrix/adapter.ts';
import { homeserverUrl, register } from './account.ts';
import { startNio } from './nio.ts';
import { person } from './person.ts';
import { plainClient } from './plain-client.ts';

/** A new bot account on the real Synapse of `npm run test:servers`, and people who talk to it. */
export async function startMatrixRig() {
  const bot = await register('Tertulia');
  const settings = { homeserverUrl: homeserverUrl(), login: { accessToken: bot.token }, storeKey: randomUUID() };
  const adapters = [];
  let nio = null;

  async function personWith(account, { encrypted = false } = {}) {
    if (encrypted) nio ??= startNio();
    return person(account, encrypted ? await nio.client(account) : plainClient(account), bot.id);
  }

  async function directChat(name, options) {
    const someone = await personWith(await register(name), options);
    return someone.createRoom({ invite: [bot.id], is_direct: true, preset: 'trusted_private_chat' });
  }

  return {
    bot,
    settings,
    env: {
      MATRIX_HOMESERVER_URL: settings.homeserverUrl,
      MATRIX_ACCESS_TOKEN: bot.token,
      MATRIX_STORE_KEY: settings.storeKey,
    },
    createAdapter(changes = {}) {
      adapters.push(createMatrixAdapter({ ...settings, ...changes }));
      return adapters.at(-1);
    },
    /** Her invitation makes the adapter emit `opened`. */
    user: (name) => directChat(name),
    /** The same on matrix-nio, in an encrypted room. The bot has keys to encrypt for once it has first started. */
    encryptedUser: (name) => directChat(name, { encrypted: true }),
    /** Someone who has no room yet. */
    person: async (name, options) => personWith(await register(name), options),
    personWith,
    /** A room that anyone can join, to which its owner invites the bot. Resolves to her side of it. */
    place: (owner, { title = 'Our group', ...options } = {}) =>
      owner.createRoom({ name: title, preset: 'public_chat', invite: [bot.id], ...options }),
    async close() {
      await Promise.all([...adapters.map((adapter) => adapter.stop()), nio?.close()]);
    },
  };
}
