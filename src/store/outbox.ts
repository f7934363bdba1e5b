import { randomUUID } from 'node:crypto';
import type { ReplyRef } from '../messages/incoming.ts';
import type { Attachment, Reply } from '../messages/reply.ts';
import { loadBlob } from './blobs.ts';
import type { Db } from './engine.ts';
import { type Chat, type Outbox, Prisma } from './generated/client.ts';
import { jsonText } from './json.ts';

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

export async function loadReply(db: Db, row: Outbox): Promise<Reply> {
  const { attachments, ...text } = row.reply as unknown as StoredReply;
  const load = async ({ blob, ...file }: StoredAttachment): Promise<Attachment> => ({
    ...file,
    bytes: await loadBlob(db, blob),
  });
  return { ...text, attachments: await Promise.all(attachments.map(load)) };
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
