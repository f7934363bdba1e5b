import { HASH_PATTERN } from '../blob-references.ts';
import type { Db } from '../engine.ts';
import type { StoredReply } from '../outbox.ts';
import { learnerTables, quoted } from './tables.ts';

const NO_REPLY: StoredReply = { lines: [], choices: [], attachments: [] };

/** What looks like the hash of a blob in some columns of some rows. */
async function hashesIn(db: Db, table: string, columns: string[], condition: string, of: unknown): Promise<string[]> {
  if (columns.length === 0) return [];
  const rows = await db.$queryRawUnsafe<{ hash: string }[]>(
    `SELECT DISTINCT (regexp_matches(text, '${HASH_PATTERN}', 'g'))[1] AS hash
    FROM (SELECT concat_ws(' ', ${columns.map(quoted).join(', ')}) AS text FROM ${quoted(table)} WHERE ${condition}) own`,
    of,
  );
  return rows.map(({ hash }) => hash);
}

/** Deletes a learner's rows from every table. Resolves to the hashes of the blobs that they may have named. */
export async function eraseLearner(db: Db, learnerId: number): Promise<string[]> {
  const hashes: string[][] = [];
  for (const { name, columns, condition, unlinked } of await learnerTables(db)) {
    const texts = columns.filter(({ type }) => /^(jsonb?|text)(\[\])?$/.test(type)).map((column) => column.name);
    hashes.push(await hashesIn(db, name, texts, condition, learnerId));
    if (unlinked) await db.$executeRawUnsafe(`DELETE FROM ${quoted(name)} WHERE ${condition}`, learnerId);
  }
  // These rows stay as the operator's accounts, and lose her id with the next statement.
  await db.$executeRaw`UPDATE "ModelCall" SET bodies = NULL WHERE "learnerId" = ${learnerId} AND bodies IS NOT NULL`;
  await db.learner.deleteMany({ where: { id: learnerId } });
  return hashes.flat();
}

/** Empties private chats, and resolves to the hashes of their blobs. The keys of events stay, so repeats are still dropped. */
export async function eraseChats(db: Db, chatIds: number[], now: Date): Promise<string[]> {
  const hashes = [
    ...(await hashesIn(db, 'Outbox', ['reply'], '"chatId" = ANY($1::int[])', chatIds)),
    ...(await hashesIn(db, 'Inbox', ['event'], '"chatId" = ANY($1::int[])', chatIds)),
  ];
  await db.outbox.deleteMany({ where: { chatId: { in: chatIds } } });
  await db.$executeRaw`
    UPDATE "Inbox" SET event = NULL, "handledAt" = coalesce("handledAt", ${now})
    WHERE "chatId" = ANY(${chatIds}::int[]) AND event IS NOT NULL`;
  return hashes;
}

/** Drops the copies of what was sent to other people's chats, and of events set aside there. Their buttons go on working. */
export async function eraseTranscripts(db: Db, chatIds: number[]): Promise<string[]> {
  const sent = '"chatId" = ANY($1::int[]) AND "settledAt" IS NOT NULL';
  const hashes = await hashesIn(db, 'Outbox', ['reply'], sent, chatIds);
  await db.outbox.updateMany({
    where: { chatId: { in: chatIds }, settledAt: { not: null } },
    data: { reply: NO_REPLY },
  });
  await db.$executeRaw`
    UPDATE "Inbox" SET event = NULL WHERE "chatId" = ANY(${chatIds}::int[]) AND "handledAt" IS NOT NULL AND event IS NOT NULL`;
  return hashes;
}

/** Deletes the jobs, waiting or done, that name her as their learner, teacher or sender. A class's own jobs stay. */
export async function eraseJobs(
  db: Db,
  learnerId: number,
  accounts: { platform: string; userId: string }[],
): Promise<void> {
  const senders = accounts.map(({ platform, userId }) => ({ platform, sender: { id: userId } }));
  const marks = [{ learnerId }, { teacherId: learnerId }, ...senders].map((data) => JSON.stringify({ data }));
  await db.$executeRaw`
    DELETE FROM pgboss.job
    WHERE name LIKE 'jobs%' AND data @> ANY(${marks}::text[]::jsonb[]) AND data->'data'->'classId' IS NULL`;
}

/** Deletes the recordings of these hashes that no other chat has been sent. One that is wanted again is made again. */
export async function eraseRecordings(db: Db, hashes: string[]): Promise<void> {
  await db.$executeRaw`
    DELETE FROM "Made" WHERE value->>'blob' IN (
      SELECT unnest(${hashes}::text[])
      EXCEPT SELECT jsonb_path_query(reply, '$.attachments[*].blob') #>> '{}' FROM "Outbox")`;
}

/** Deletes the chats of which only the address is left: a stranger's, or that of someone forgotten. Needs a transaction. */
export async function eraseEmptyChats(tx: Db): Promise<void> {
  const empty = { inbox: { none: {} }, outbox: { none: {} }, homeOf: { none: {} }, place: null, gathering: null };
  const ids = (await tx.chat.findMany({ where: empty, select: { id: true }, take: 5000 })).map(({ id }) => id);
  // Locked and then looked at again, or an event that arrives at this moment would go with its chat.
  await tx.$queryRaw`SELECT id FROM "Chat" WHERE id = ANY(${ids}::int[]) FOR UPDATE`;
  await tx.chat.deleteMany({ where: { id: { in: ids }, ...empty } });
}
