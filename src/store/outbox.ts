import { randomUUID } from 'node:crypto';
import type { ReplyRef } from '../messages/incoming.ts';
import type { Attachment, Reply } from '../messages/reply.ts';
import type { Db } from './engine.ts';
import { type Chat, type Outbox, Prisma } from './generated/client.ts';
import { jsonText, toJson } from './json.ts';

export type StoredAttachment = Omit<Attachment, 'bytes'> & { blob: string };
export type StoredReply = Omit<Reply, 'attachments'> & { attachments: StoredAttachment[] };
export type UnsentReply = Outbox & { chat: Chat };

export type Progress = Partial<Pick<Outbox, 'partsSent' | 'messageId' | 'settledAt'>>;

export interface NewReply {
  reply: StoredReply;
  offer: object | null;
  expiresAt: Date | null;
  /** A UUID. A reply with a key that is in the outbox already is dropped. */
  key?: string;
}

export async function addReply(
  tx: Db,
  chatId: number,
  { reply, offer, expiresAt, key = randomUUID() }: NewReply,
  now: Date,
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "Outbox" ("chatId", key, reply, offer, "expiresAt", "createdAt")
    VALUES (${chatId}, ${key}::uuid, ${jsonText(reply)}::text::jsonb, ${jsonText(offer)}::text::jsonb, ${expiresAt}, ${now})
    ON CONFLICT DO NOTHING`;
}

/** "+ 0" keeps the planner from walking through all of the chat's replies. */
export async function firstUnsentReply(db: Db, chatId: number): Promise<UnsentReply | null> {
  const [unsent] = await db.$queryRaw<UnsentReply[]>`
    SELECT o.*, to_jsonb(c) AS chat FROM "Outbox" o JOIN "Chat" c ON c.id = o."chatId"
    WHERE o."settledAt" IS NULL AND o."chatId" = ${chatId} ORDER BY o.id + 0 LIMIT 1`;
  return unsent ?? null;
}

export const storedReplyOf = (row: Outbox): StoredReply => row.reply as unknown as StoredReply;

export async function saveReplyCrashes(db: Db, id: bigint, crashes: number): Promise<void> {
  await db.$executeRaw`UPDATE "Outbox" SET crashes = ${crashes} WHERE id = ${id}`;
}

/** Puts another reply in this one's place in the order. A platform that drops repeats must see a new key. */
export async function replaceReply(db: Db, id: bigint, reply: StoredReply): Promise<void> {
  const data = { reply: toJson(reply), offer: Prisma.DbNull, key: randomUUID(), partsSent: 0, crashes: 0 };
  await db.outbox.updateMany({ where: { id }, data });
}

export async function saveProgress(db: Db, id: bigint, data: Progress): Promise<void> {
  await db.outbox.updateMany({ where: { id }, data });
}

/** The offer of one of this chat's replies; without a reference, of the latest that has one. A key finds a post anywhere. */
export function findOffer(db: Db, chatId: number, ref?: ReplyRef): Promise<Pick<Outbox, 'id' | 'offer'> | null> {
  return db.outbox.findFirst({
    where: { chatId: ref && 'key' in ref ? undefined : chatId, offer: { not: Prisma.DbNull }, ...ref },
    orderBy: { id: 'desc' },
    select: { id: true, offer: true },
  });
}

/** The reply whose last part is this message of the platform's. */
export function findReply(db: Db, chatId: number, messageId: string): Promise<Outbox | null> {
  return db.outbox.findFirst({ where: { chatId, messageId }, orderBy: { id: 'desc' } });
}
