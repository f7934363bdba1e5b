import { z } from 'zod';
import type { Content, Incoming } from '../../../messages/incoming.ts';
import { apiPath } from '../client.ts';
import type { Connection } from '../connection.ts';
import { nullIfRefused } from '../errors.ts';
import { addressOf, threadRootOf } from '../events.ts';
import type { Room } from '../rooms/rooms.ts';
import { readEvent, repliedEventOf } from './content.ts';
import { type TimelineEntry, toIncoming } from './timeline.ts';

const predecessorSchema = z.object({ room_id: z.string() });
const mentionsSchema = z.object({ user_ids: z.array(z.unknown()) });

/** Any room can claim a predecessor, so the claim counts only if that room points back. */
async function predecessorOf({ rooms }: Connection, roomId: string, room: Room): Promise<string | undefined> {
  const claimed = predecessorSchema.safeParse(room.creation.predecessor).data?.room_id;
  return claimed && (await rooms.getFresh(claimed))?.successor === roomId ? claimed : undefined;
}

function inPlace(entry: TimelineEntry, room: Room, content: Content): Incoming {
  return {
    ...toIncoming(entry, content),
    place: { address: entry.roomId, kind: room.kind, title: room.title },
  };
}

/** What the tutor gets to see of a readable event, if anything. */
export async function interpret(connection: Connection, entry: TimelineEntry): Promise<Incoming | null> {
  const { client, userId } = connection.session;
  const { roomId, event, group, change, news, person } = entry;
  if (change) return toIncoming(entry, { kind: change });
  const room = group ? await connection.rooms.get(roomId) : null;
  if (news && room) {
    const formerly = news === 'added' ? await predecessorOf(connection, roomId, room) : undefined;
    const incoming = inPlace(entry, room, { kind: 'news', what: news, ...(formerly ? { formerly } : {}) });
    const sender = person.id === userId ? { ...incoming.sender, anonymous: true as const } : incoming.sender;
    // The same event may also close a direct chat.
    return { ...incoming, sender, id: `${event.event_id}/news` };
  }

  const reading = readEvent(event);
  if (!reading || (group && !['text', 'press'].includes(reading.content.kind))) return null;
  let threadRoot = threadRootOf(event);
  if (reading.target) {
    const { eventId, sentBy } = reading.target;
    const target = await client.doRequest('GET', apiPath('rooms', roomId, 'event', eventId)).catch(nullIfRefused);
    if (target?.sender !== (sentBy === 'bot' ? userId : event.sender)) return null;
    threadRoot = threadRootOf(target);
  }
  const messageId = repliedEventOf(event);
  const reply = messageId ? { repliedTo: { messageId } } : {};
  if (!group) return { ...toIncoming(entry, reading.content), ...reply };
  if (!room || room.successor) return null;
  const addressed = mentionsSchema.safeParse(event.content['m.mentions']).data?.user_ids.includes(userId);
  return {
    ...inPlace(entry, room, reading.content),
    ...reply,
    address: addressOf(roomId, threadRoot),
    ...(addressed ? { addressed } : {}),
  };
}
