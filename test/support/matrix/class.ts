import { eventually } from './bot.ts';

/** Reads on until a message matches. */
export async function until(chat, pattern) {
  const passed = [];
  for (;;) {
    const message = await chat.next().catch((error) => {
      const isSlow = error.message.includes('sent no message') && passed.filter((text) => text === null).length < 2;
      if (isSlow) return null;
      throw new Error(`No ${pattern} among:\n${passed.join('\n--\n')}`, { cause: error });
    });
    if (message && pattern.test(message.text)) return message;
    passed.push(message?.text ?? null);
  }
}

export const choose = (chat, message, part) =>
  chat.press(message, message.choices.find((label) => label.includes(part)) ?? part);

/** The rooms that a space lists, as a client shows them to this person. */
export async function roomsIn(who, spaceId) {
  const { rooms } = await who.account.call('GET', `/_matrix/client/v1/rooms/${spaceId}/hierarchy`);
  return rooms.filter((room) => room.room_id !== spaceId);
}

export const roomNamed = (who, spaceId, name) =>
  eventually(async () => {
    const room = (await roomsIn(who, spaceId)).find((each) => each.name === name);
    if (!room) throw new Error(`The space has no room "${name}"`);
    return room.room_id;
  });
