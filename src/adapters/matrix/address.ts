import { z } from 'zod';
import { eventId, type RoomEvent } from './events.ts';

const inThread = z.object({ rel_type: z.literal('m.thread'), event_id: eventId });

/** The room's id, and for a thread in a shared room `room root`. An event id holds no space. */
export function addressOf(roomId: string, threadRoot: string | null): string {
  return threadRoot ? `${roomId} ${threadRoot}` : roomId;
}

export function targetOf(address: string): { roomId: string; threadRoot: string | null } {
  const [, roomId = address, threadRoot = null] = /^(.+) (\$\S+)$/.exec(address) ?? [];
  return { roomId, threadRoot };
}

/** The relation stays readable on an encrypted event. */
export function threadRootOf({ content }: Pick<RoomEvent, 'content'>): string | null {
  const { data } = inThread.safeParse(content['m.relates_to']);
  return data?.event_id ?? null;
}
