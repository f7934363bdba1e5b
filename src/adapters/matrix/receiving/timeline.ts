import type { Incoming } from '../../../messages/incoming.ts';
import type { PlaceNews } from '../../../messages/places.ts';
import { isPresent, membershipChange, ownMembership, type RoomEvent } from '../events.ts';
import type { Room } from '../rooms/rooms.ts';

/** An event, with what was true of its room when it was sent. */
export interface TimelineEntry {
  roomId: string;
  event: RoomEvent;
  group: boolean;
  person: { id: string; name: string | null };
  /** Set where the event is a change of members that starts or ends a direct chat with `person`. */
  change?: 'opened' | 'closed';
  /** Set where the event is news of a shared room. */
  news?: PlaceNews['what'];
}

/** The room's state is today's, so the events are undone to learn who was there before them. */
function othersBefore(room: Room, events: RoomEvent[], botId: string): Set<string> {
  const others = new Set(room.others.keys());
  for (const change of events.map(membershipChange).toReversed()) {
    if (!change || change.userId === botId) continue;
    if (isPresent(change.from)) others.add(change.userId);
    else others.delete(change.userId);
  }
  return others;
}

/**
 * A room is a direct chat while it holds the bot and one other person, whatever her client calls it. The chat closes
 * when either leaves, and also when a third comes in, who must not see her reminders.
 */
export function timelineEntries(roomId: string, room: Room, events: RoomEvent[], botId: string): TimelineEntry[] {
  const others = othersBefore(room, events, botId);
  const partner = (): string | undefined => (room.isChat && others.size === 1 ? [...others][0] : undefined);
  const person = (id: string): TimelineEntry['person'] => ({ id, name: room.others.get(id)?.name ?? null });

  const inOrder = events.flatMap((event): TimelineEntry[] => {
    if (event.state_key === undefined) {
      if (event.sender === botId) return [];
      // She may have left since, in an event that no sync has shown yet.
      const group = !room.isChat || others.size > (others.has(event.sender) ? 1 : 0);
      return [{ roomId, event, group, person: person(event.sender) }];
    }
    const change = membershipChange(event);
    if (!change) return [];
    const before = partner();
    const chat = (kind: 'opened' | 'closed'): TimelineEntry[] =>
      before ? [{ roomId, event, group: false, person: person(before), change: kind }] : [];
    if (change.userId === botId) {
      // No greeting in a room that the bot made: the message for which it made the room comes first.
      if (change.to === 'join') return room.creator === botId ? [] : chat('opened');
      return change.from === 'join' ? chat('closed') : [];
    }
    if (isPresent(change.to)) others.add(change.userId);
    else others.delete(change.userId);
    return partner() === before ? [] : chat('closed');
  });

  // No chat can close before the bot has joined, and its greeting goes ahead of what was said while it was on its way.
  const joinedAt = events.findLastIndex((event) => ownMembership(event, botId) === 'join');
  const early = new Set(events.slice(0, joinedAt + 1));
  return [
    ...inOrder.filter(({ change }) => change === 'opened'),
    ...inOrder.filter(({ change, event }) => !change || !early.has(event)),
  ];
}

export function toIncoming({ roomId, event, group, person }: TimelineEntry, content: Incoming['content']): Incoming {
  return { id: event.event_id, address: roomId, group, sender: { ...person, language: null, timeZone: null }, content };
}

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
