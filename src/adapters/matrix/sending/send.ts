import { type Delivery, type Send, SendError } from '../../../messages/adapter.ts';
import { apiPath, type Client } from '../client.ts';
import type { Connection } from '../connection.ts';
import { nullIfRefused, throwAsSendError } from '../errors.ts';
import { targetOf } from '../events.ts';
import { upload } from '../media/media.ts';
import type { Room } from '../rooms/rooms.ts';
import { renderText } from './render.ts';

/** Each counts against the homeserver's limit on messages. */
const REACTIONS = ['1️⃣', '2️⃣', '3️⃣'];

type Compose = (connection: Connection, room: Room) => Promise<object>;

function inThread(root: string | null): object {
  const fallback = { is_falling_back: true, 'm.in_reply_to': { event_id: root } };
  return root ? { 'm.relates_to': { rel_type: 'm.thread', event_id: root, ...fallback } } : {};
}

/**
 * A reader who has never met the bot would not know to react, so a post comes with its reactions there to be tapped.
 */
async function addReactions(
  { session }: Connection,
  { key, address, reply }: Delivery,
  eventId: string,
): Promise<void> {
  for (const [index, keycap] of REACTIONS.slice(0, reply.choices.flat().length).entries()) {
    const path = apiPath('rooms', targetOf(address).roomId, 'send', 'm.reaction', `${key}.reaction.${index}`);
    const content = { 'm.relates_to': { rel_type: 'm.annotation', event_id: eventId, key: keycap } };
    await session.client.doRequest('PUT', path, null, content).catch(nullIfRefused).catch(throwAsSendError);
  }
}

async function send(connection: Connection, address: string, transactionId: string, compose: Compose): Promise<string> {
  const { roomId, threadRoot } = targetOf(address);
  const room = await connection.rooms.get(roomId).catch(throwAsSendError);
  // The homeserver would accept messages for a room that she has left.
  if (!room?.botJoined || (room.isChat && room.others.size === 0)) {
    throw new SendError({ kind: 'unreachable' }, 'The bot shares the room with nobody');
  }
  // Without an empty list of mentions, "@room" or a member's name in the text would ring for them.
  const message = {
    ...(await compose(connection, room).catch(throwAsSendError)),
    'm.mentions': {},
    ...inThread(threadRoot),
  };
  // A refused key request is not this message's or room's fault, so it is not made a `SendError`, and is retried.
  const content = room.encryption ? await connection.encryption.encrypt(roomId, room, message) : message;
  const path = apiPath('rooms', roomId, 'send', room.encryption ? 'm.room.encrypted' : 'm.room.message', transactionId);
  const { event_id: eventId } = await connection.session.client
    .doRequest('PUT', path, null, content)
    .catch(throwAsSendError);
  return eventId;
}

/** The homeserver answers a repeated transaction id with the event that it already made. The SDK would invent one. */
export function prepareSends(connected: () => Connection, delivery: Delivery): Send[] {
  const { key, address, reply } = delivery;
  const messages: Compose[] = [
    ...reply.attachments.map(
      (attachment): Compose =>
        ({ session }, room) =>
          upload(session.client, attachment, room.encryption !== null),
    ),
    ...renderText(reply).map((content) => async () => content),
  ];
  return messages.map((compose, index) => async () => {
    const eventId = await send(connected(), address, `${key}.${index}`, compose);
    if (reply.leadsToOwnChat && index === messages.length - 1) await addReactions(connected(), delivery, eventId);
    return eventId;
  });
}

const SHOWN_MS = 30_000;
const RENEW_MS = 20_000;

export function keepTyping(client: Client, roomId: string): () => void {
  // In a chain, so that a quick "off" cannot overtake its "on".
  let requests: Promise<unknown> = Promise.resolve();
  const show = (typing: boolean): void => {
    requests = requests.then(() => client.setTyping(roomId, typing, SHOWN_MS)).catch(() => {});
  };
  show(true);
  const timer = setInterval(show, RENEW_MS, true).unref();
  return () => {
    clearInterval(timer);
    show(false);
  };
}
