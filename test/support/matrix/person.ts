import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { keycap, readMessage } from './message.ts';

const WAIT_MS = 30_000;
const POLL_MS = 1000;
const ENCRYPTION = { type: 'm.room.encryption', state_key: '', content: { algorithm: 'm.megolm.v1.aes-sha2' } };

/** Someone with an account and a client. `createRoom`, `join` and `inRoom` give her side of one room. */
export function person(account, client, botId) {
  const inbox = [];
  const oneAtATime = pLimit(1);
  const isFromBot = ({ sender, type }) => sender === botId && ['m.room.message', 'm.room.encrypted'].includes(type);
  const poll = (timeoutMs) => oneAtATime(async () => inbox.push(...(await client.poll(timeoutMs)).filter(isFromBot)));

  function inRoom(roomId) {
    const send = (type, content) => client.send(roomId, type, content);
    const arrived = () => inbox.filter((event) => event.room_id === roomId);
    const take = (event) => readMessage(inbox.splice(inbox.indexOf(event), 1)[0], client);
    const react = (eventId, key) =>
      send('m.reaction', { 'm.relates_to': { rel_type: 'm.annotation', event_id: eventId, key } });
    const presses = new Map();

    return {
      ...self,
      roomId,
      send,
      react,
      say: (text) => send('m.room.message', { msgtype: 'm.text', body: text.replace(/^\//, '!') }),
      async next() {
        for (const deadline = performance.now() + WAIT_MS; arrived().length === 0; await poll(POLL_MS)) {
          if (performance.now() > deadline) throw new Error('The bot sent no message');
        }
        return take(arrived()[0]);
      },
      async unread() {
        await poll(0);
        return Promise.all(arrived().map(take));
      },
      async press(message, label) {
        const number = message.choices.indexOf(label) + 1;
        if (number === 0) throw new Error(`No choice "${label}" among: ${message.choices.join(', ')}`);
        // Synapse refuses the same reaction twice, so pressing again takes the first one back, as in a client.
        const name = `${message.event.event_id}/${number}`;
        const earlier = presses.get(name);
        if (earlier) await account.call('PUT', `rooms/${roomId}/redact/${earlier}/${earlier}`, {});
        presses.set(name, await react(message.event.event_id, keycap(number)));
      },
      sendSticker: async () =>
        send('m.sticker', { body: 'A cat', info: {}, ...(await client.upload(Uint8Array.of(1))) }),
      async sendFile(name, bytes) {
        const source = await client.upload(bytes);
        return send('m.room.message', { msgtype: 'm.file', body: name, info: { size: bytes.length }, ...source });
      },
      async sendVoice(bytes, seconds) {
        const info = { mimetype: 'audio/ogg', size: bytes.length, duration: seconds * 1000 };
        const voice = { msgtype: 'm.audio', body: 'Voice message', info, 'org.matrix.msc3245.voice': {} };
        return send('m.room.message', { ...voice, ...(await client.upload(bytes)) });
      },
      async sendPhoto(bytes, caption) {
        const photo = { msgtype: 'm.image', body: caption, filename: 'page.jpg', info: { mimetype: 'image/jpeg' } };
        return send('m.room.message', { ...photo, ...(await client.upload(bytes)) });
      },
      invite: (userId) => account.call('POST', `rooms/${roomId}/invite`, { user_id: userId }),
      block: () => account.call('POST', `rooms/${roomId}/leave`, {}),
    };
  }

  const self = {
    id: account.id,
    account,
    client,
    inRoom,
    /** Takes the options of Matrix's `createRoom`. A person whose client encrypts makes encrypted rooms. */
    async createRoom(options = {}) {
      const body = { preset: 'private_chat', initial_state: client.encrypted ? [ENCRYPTION] : [], ...options };
      return inRoom((await account.call('POST', 'createRoom', body)).room_id);
    },
    async join(roomId) {
      await account.call('POST', `join/${roomId}`, {});
      return inRoom(roomId);
    },
    /** Waits for an invitation from the bot, to a direct chat or to a space, and accepts it. */
    async acceptInvitation() {
      for (const deadline = performance.now() + 2 * WAIT_MS; performance.now() < deadline; await sleep(250)) {
        // Synapse answers a repeated first sync from its cache, unless the request differs.
        const filter = JSON.stringify({ room: { timeline: { limit: 0, not_senders: [`@${randomUUID()}:a`] } } });
        const sync = await account.call('GET', `sync?filter=${encodeURIComponent(filter)}`);
        const [roomId] = Object.keys(sync.rooms?.invite ?? {});
        if (roomId) return self.join(roomId);
      }
      throw new Error('The bot sent no invitation');
    },
  };
  return self;
}
