import type { PlaceNews } from '../../../messages/places.ts';
import { isPresent, membershipChange, ownMembership, type RoomEvent } from '../events.ts';
import type { Room } from '../rooms/rooms.ts';
import type { TimelineEntry } from './timeline.ts';

const DESCRIBING = ['m.room.name', 'm.room.power_levels', 'm.room.join_rules'];

/** What the state events of a shared room tell of it. `heard` is what else has happened in the same events. */
export function newsOf(
  roomId: string,
  room: Room,
  events: RoomEvent[],
  botId: string,
  heard: TimelineEntry[],
): TimelineEntry[] {
  if (room.isChat && room.others.size <= 1) return [];
  const inviter = events.findLast((event) => ownMembership(event, botId) === 'invite')?.sender ?? botId;

  function read(event: RoomEvent): [what: PlaceNews['what'], userId: string][] {
    if (event.state_key === undefined) return [];
    if (event.type === 'm.room.tombstone') return [['upgraded', event.sender]];
    // The room was upgraded. People leave it for its successor, which is not leaving the group.
    if (room.successor) return [];
    if (DESCRIBING.includes(event.type)) return event.sender === botId ? [] : [['changed', event.sender]];
    const change = membershipChange(event);
    if (!change) return [];
    const { userId, from, to } = change;
    if (userId === botId) {
      if (to === 'join') return room.creator === botId && inviter === botId ? [] : [['added', inviter]];
      return from === 'join' ? [['removed', event.sender]] : [];
    }
    const endsDirectChat = isPresent(to) && heard.some((each) => each.event === event && each.change === 'closed');
    if (endsDirectChat) return [['added', event.sender]];
    return to === 'join' ? [['joined', userId]] : from === 'join' ? [['left', userId]] : [];
  }

  return events.flatMap((event) =>
    read(event).map(([what, id]) => {
      const person = { id, name: room.others.get(id)?.name ?? null };
      return { roomId, event, group: true, person, news: what };
    }),
  );
}
