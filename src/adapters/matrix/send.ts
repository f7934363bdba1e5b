import { type Delivery, type Send, SendError } from '../../messages/adapter.ts';
import { apiPath } from './client.ts';
import type { Connection } from './connection.ts';
import { asSendError } from './errors.ts';
import { upload } from './media.ts';
import { renderText } from './render.ts';
import type { Room } from './rooms.ts';

type Compose = (connection: Connection, room: Room) => Promise<object>;

function rethrow(error: unknown): never {
  throw asSendError(error);
}

async function send(connection: Connection, roomId: string, transactionId: string, compose: Compose): Promise<string> {
  const room = await connection.rooms.get(roomId).catch(rethrow);
  // The homeserver would gladly take messages for a room that she has left.
  if (!room?.botJoined || room.others.size === 0) {
    throw new SendError({ kind: 'unreachable' }, 'The bot shares the room with nobody');
  }
  // Without an empty list of mentions, "@room" or a member's name in the text would ring for them.
  const message = { ...(await compose(connection, room).catch(rethrow)), 'm.mentions': {} };
  // A refused key request says nothing about this message or this room, so it is left to count as passing.
  const content = room.encryption ? await connection.encryption.encrypt(roomId, room, message) : message;
  const path = apiPath('rooms', roomId, 'send', room.encryption ? 'm.room.encrypted' : 'm.room.message', transactionId);
  const { event_id: eventId } = await connection.session.client.doRequest('PUT', path, null, content).catch(rethrow);
  return eventId;
}

/** The homeserver answers a repeated transaction id with the event that it already made. The SDK would invent one. */
export function prepareSends(connected: () => Connection, { key, address, reply }: Delivery): Send[] {
  const messages: Compose[] = [
    ...reply.attachments.map(
      (attachment): Compose =>
        ({ session }, room) =>
          upload(session.client, attachment, room.encryption !== null),
    ),
    ...renderText(reply).map((content) => async () => content),
  ];
  return messages.map((compose, index) => async () => send(connected(), address, `${key}.${index}`, compose));
}
