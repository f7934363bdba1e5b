import { z } from 'zod';
import { apiPath } from '../client.ts';
import { nullIfRefused } from '../errors.ts';
import { ownMembership, type RoomEvent, type RoomUpdate, roomEvents } from '../events.ts';
import type { Session } from '../login.ts';

const PAGE_EVENTS = 100;
/** A room can hide the invitation from the bot, and then its whole past would be read in search of it. */
const MAX_PAGES_TO_INVITATION = 10;

const page = z.object({ chunk: roomEvents, end: z.string().optional() });

/** Drops what was said before the bot was asked in. A first message is often sent between invitation and join. */
export function withoutHistory(events: RoomEvent[], botId: string): RoomEvent[] {
  const joinedAt = events.findLastIndex((event) => ownMembership(event, botId) === 'join');
  if (joinedAt < 0) return events;
  const beforeAt = events.slice(0, joinedAt).findLastIndex((event) => ownMembership(event, botId) !== null);
  return events.slice(ownMembership(events[beforeAt], botId) === 'invite' ? beforeAt : joinedAt);
}

/**
 * A room's new events, with those that a `limited` sync left out. They reach back to `since`, or, without it, in a
 * room that the bot has just joined, to its invitation.
 */
export async function newEvents(
  { client, userId }: Session,
  roomId: string,
  { timeline }: RoomUpdate,
  since: string | null,
): Promise<RoomEvent[]> {
  let events = timeline.events;
  let from = timeline.limited ? timeline.prev_batch : undefined;
  const hasInvitation = (): boolean => events.some((event) => ownMembership(event, userId) === 'invite');
  for (let pages = 0; from && (since || (pages < MAX_PAGES_TO_INVITATION && !hasInvitation())); pages++) {
    const older = await client
      .doRequest('GET', apiPath('rooms', roomId, 'messages'), { dir: 'b', from, to: since, limit: PAGE_EVENTS })
      .then(page.parse, nullIfRefused);
    events = [...(older?.chunk.toReversed() ?? []), ...events];
    from = older?.end === from ? undefined : older?.end;
  }
  return withoutHistory(events, userId);
}
