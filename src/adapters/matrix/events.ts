import { z } from 'zod';
import { storable } from '../../support/text.ts';

export const eventId = z.string().regex(/^\$[!-~]{1,254}$/);

const fields = z.record(z.string(), z.unknown());

const roomEvent = z.object({
  event_id: eventId,
  type: z.string(),
  sender: z.string(),
  origin_server_ts: z.number(),
  state_key: z.string().optional(),
  content: fields,
  unsigned: z.object({ prev_content: fields.optional() }).optional().catch(undefined),
});

export type RoomEvent = z.infer<typeof roomEvent>;

/** Anyone in a room can send anything, and one malformed event must not hold up the rest. */
export const roomEvents = z
  .array(z.unknown())
  .default([])
  .transform((events) => events.flatMap((event) => roomEvent.safeParse(event).data ?? []));

const roomUpdate = z.object({
  state: z.object({ events: roomEvents }).prefault({}),
  timeline: z
    .object({ events: roomEvents, limited: z.boolean().default(false), prev_batch: z.string().optional() })
    .prefault({}),
});

export type RoomUpdate = z.infer<typeof roomUpdate>;

const userIds = z.array(z.string()).default([]);
const roomUpdates = z.record(z.string(), roomUpdate).default({});

export const syncResponse = z.object({
  next_batch: z.string(),
  rooms: z.object({ invite: fields.default({}), join: roomUpdates, leave: roomUpdates }).prefault({}),
  to_device: z.object({ events: z.array(z.unknown()).default([]) }).prefault({}),
  device_lists: z.object({ changed: userIds, left: userIds }).prefault({}),
  device_one_time_keys_count: z.record(z.string(), z.number()).default({}),
  device_unused_fallback_key_types: z.array(z.string()).optional(),
});

export type SyncResponse = z.infer<typeof syncResponse>;

interface MembershipChange {
  userId: string;
  from: string;
  to: string;
}

/** Null also for a new name or avatar, which comes as a membership event too. */
export function membershipChange({ type, state_key, content, unsigned }: RoomEvent): MembershipChange | null {
  if (type !== 'm.room.member' || !state_key) return null;
  const from = String(unsigned?.prev_content?.membership ?? 'leave');
  const to = String(content.membership);
  return from === to ? null : { userId: state_key, from, to };
}

/** What the bot's membership becomes, if the event changes it. */
export function ownMembership(event: RoomEvent | undefined, botId: string): string | null {
  const change = event && membershipChange(event);
  return change?.userId === botId ? change.to : null;
}

/** Someone who is invited counts: she may come to read what is said now. */
export function isPresent(membership: unknown): boolean {
  return membership === 'join' || membership === 'invite';
}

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

/** A NUL becomes a visible mark, so that a name or a message that is nothing else does not come out empty. */
export const cleanText = (text: string): string => storable(text, { nul: '\ufffd' });
