import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { numberedText } from '../../src/adapters/numbered.ts';

/** The direct adapter's shared places. `known` maps an address to `{ administrators, members }`, both lists of people. */
export function directPlaces() {
  const known = new Map();
  return {
    known,
    administratorsOf: async (address) => known.get(address)?.administrators.map(({ id }) => id) ?? [],
    membersOf: async (address) => known.get(address)?.members.map(({ sender }) => sender) ?? [],
    hasMember: async (address, userId) => known.get(address)?.members.some(({ id }) => id === userId) ?? false,
    linkTo: async (address) => `https://chat.example/${address}`,
    chatWith: async (userId) => userId,
  };
}

/** A place's own chat, or one of its threads. Whatever is done in it resolves to the bot's answer there, if any. */
export function chatIn(school, info, thread) {
  const chat = {
    get address() {
      return thread ? `${info.address}/${thread}` : info.address;
    },
    get messages() {
      return school.adapter.sent.get(chat.address) ?? [];
    },
    get last() {
      return chat.messages.at(-1);
    },
    async send(who, content, more = {}) {
      const before = chat.messages.length;
      const event = { id: randomUUID(), address: chat.address, group: true, place: info, sender: who.sender, content };
      await school.adapter.host.receive([{ ...event, ...more }]);
      await school.app.settled();
      return chat.messages[before];
    },
    say: (who, text, more) => chat.send(who, numberedText(text), more),
    press(who, label, message = chat.last) {
      const index = typeof label === 'number' ? label : message.choices.findIndex((choice) => choice.includes(label));
      expect(index, `no "${label}" among ${message.choices.join(' | ')} under:\n${message.text}`).not.toBe(-1);
      return chat.send(who, { kind: 'press', reply: { id: message.id }, index });
    },
  };
  return chat;
}

/** A group, channel or space to which `by` adds the bot. Change `administrators` to promote or demote someone. */
export async function addPlace(school, by, { kind = 'group', title = 'Our group', administrators = [by] } = {}) {
  const info = { address: randomUUID(), kind, title };
  const news = (who, what, more) => place.send(who, { kind: 'news', what, ...more });
  const place = Object.assign(chatIn(school, info), {
    administrators,
    members: [by],
    thread: (name) => chatIn(school, info, name),
    row: () => school.store.db.place.findFirstOrThrow({ where: { chat: { address: info.address } } }),
    join(who) {
      place.members.push(who);
      return news(who, 'joined');
    },
    leave(who) {
      place.members = place.members.filter((member) => member !== who);
      return news(who, 'left');
    },
    removeBot: () => news(by, 'removed'),
    /** As a migration or an upgrade does. */
    move() {
      const formerly = info.address;
      info.address = randomUUID();
      school.adapter.places.known.delete(formerly);
      school.adapter.places.known.set(info.address, place);
      return news(by, 'added', { formerly });
    },
  });
  school.adapter.places.known.set(info.address, place);
  await news(by, 'added');
  return place;
}
