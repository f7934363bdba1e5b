import type { Incoming, Sender } from '../messages/incoming.ts';
import type { Db } from './engine.ts';
import type { Chat } from './generated/client.ts';
import { jsonText } from './json.ts';
import type { Queues } from './queue.ts';

/** More than a process gets through between two sweeps. */
const WORK_AT_ONCE = 2000;

/**
 * What a turn answers: something that a person did, a reminder that has fallen due, or an internal event. The kinds
 * are stored, so their names never change.
 */
export type ChatEvent =
  | { kind: 'incoming'; incoming: Incoming }
  | { kind: 'reminder'; learnerId: number }
  /** An internal event in a learner's own chat. */
  | { kind: 'errand'; learnerId: number; action: unknown }
  /** An internal event for someone whose chat the bot has just opened, and who may be new. */
  | { kind: 'summons'; sender: Sender; action: unknown }
  /** An internal event in a shared place. */
  | { kind: 'cue'; placeId: number; action: unknown };

export interface NewEvent {
  chatId: number;
  key: string;
  event: ChatEvent;
}

export interface WaitingEvent {
  id: bigint;
  chat: Chat;
  event: ChatEvent;
  failures: number;
  crashes: number;
}

export async function chatIdAt(tx: Db, platform: string, address: string): Promise<number> {
  const where = { platform_address: { platform, address } };
  const known = await tx.chat.findUnique({ where, select: { id: true } });
  return (known ?? (await tx.chat.upsert({ where, create: { platform, address }, update: { address } }))).id;
}

/** The ids of the chats at these addresses, which are made if they are new. */
export async function chatIdsAt(db: Db, platform: string, addresses: string[]): Promise<number[]> {
  const known = await db.$queryRaw<Pick<Chat, 'id' | 'address'>[]>`
    SELECT id, address FROM "Chat" WHERE platform = ${platform} AND address = ANY(${addresses})`;
  const ids: number[] = [];
  for (const address of addresses)
    ids.push(known.find((chat) => chat.address === address)?.id ?? (await chatIdAt(db, platform, address)));
  return ids;
}

/** Stores the events that are new, in one statement and in order, and returns their chats. */
export async function storeEvents(tx: Db, events: NewEvent[], now: Date): Promise<number[]> {
  if (events.length === 0) return [];
  const stored = await tx.$queryRaw<{ chatId: number }[]>`
    INSERT INTO "Inbox" ("chatId", key, event, "receivedAt")
    SELECT (e->>'chatId')::int, e->>'key', e->'event', ${now}
    FROM jsonb_array_elements(${jsonText(events)}::text::jsonb) WITH ORDINALITY AS given(e, place) ORDER BY place
    ON CONFLICT DO NOTHING RETURNING "chatId"`;
  return [...new Set(stored.map(({ chatId }) => chatId))];
}

/** Stores the events that are new, and calls a worker to their chats. */
export async function addEvents(
  tx: Db,
  queues: Queues,
  platform: string,
  events: NewEvent[],
  now: Date,
): Promise<void> {
  const chatIds = await storeEvents(tx, events, now);
  if (chatIds.length > 0)
    await queues.callTo(tx, platform, chatIds, { live: events.some(({ event }) => event.kind !== 'reminder') });
}

/** "+ 0" keeps the planner from walking through all events in order of id. */
export async function firstWaitingEvent(db: Db, chatId: number): Promise<WaitingEvent | null> {
  const [waiting] = await db.$queryRaw<WaitingEvent[]>`
    SELECT i.id, i.event, i.failures, i.crashes, to_jsonb(c) AS chat FROM "Inbox" i JOIN "Chat" c ON c.id = i."chatId"
    WHERE i."handledAt" IS NULL AND i."chatId" = ${chatId} ORDER BY i.id + 0 LIMIT 1`;
  return waiting ?? null;
}

/** False when another process has handled it meanwhile. */
export async function markHandled(tx: Db, id: bigint, now: Date, { keepEvent = false } = {}): Promise<boolean> {
  const count = await tx.$executeRaw`
    UPDATE "Inbox" SET "handledAt" = ${now}, event = CASE WHEN ${keepEvent} THEN event END
    WHERE id = ${id} AND "handledAt" IS NULL`;
  return count === 1;
}

export async function countFailure(db: Db, id: bigint): Promise<void> {
  await db.inbox.update({ where: { id }, data: { failures: { increment: 1 } } });
}

export async function saveEventCrashes(db: Db, id: bigint, crashes: number): Promise<void> {
  await db.$executeRaw`UPDATE "Inbox" SET crashes = ${crashes} WHERE id = ${id}`;
}

export interface Work {
  chatId: number;
  box: 'inbox' | 'outbox';
  /** False if it is only reminders. */
  live: boolean;
}

/** The chats that have events to answer or replies to send, those in which someone is waiting first. */
export function waitingWork(db: Db, platforms: string[]): Promise<Work[]> {
  return db.$queryRaw<Work[]>`
    SELECT "chatId", box, bool_or(live) AS live FROM (
      SELECT id, "chatId", 'inbox' AS box, event->>'kind' <> 'reminder' AS live FROM "Inbox" WHERE "handledAt" IS NULL
      UNION ALL SELECT id, "chatId", 'outbox', "expiresAt" IS NULL FROM "Outbox" WHERE "settledAt" IS NULL
    ) work
    WHERE (SELECT platform FROM "Chat" WHERE id = "chatId") = ANY(${platforms})
    GROUP BY "chatId", box ORDER BY 3 DESC, min(id) LIMIT ${WORK_AT_ONCE}`;
}

export function backlogOf(db: Db, now: Date): Promise<{ queue: string; count: number; oldestSeconds: number }[]> {
  return db.$queryRaw`
    SELECT queue, count::int, coalesce(extract(epoch FROM ${now}::timestamptz - since), 0)::float8 AS "oldestSeconds" FROM (
      SELECT 'inbox' AS queue, count(*), min("receivedAt") AS since FROM "Inbox" WHERE "handledAt" IS NULL
      UNION ALL SELECT 'outbox', count(*), min("createdAt") FROM "Outbox" WHERE "settledAt" IS NULL
      UNION ALL SELECT 'jobs', count(*), min(start_after) FROM pgboss.job
        WHERE name LIKE 'jobs%' AND state < 'active' AND start_after <= now()
    ) queues`;
}
