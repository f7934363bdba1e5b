import { HASH_PATTERN } from '../blob-references.ts';
import { pageRangesOf, quoted } from '../catalogue.ts';
import type { Db } from '../engine.ts';
import { type LearnerTable, learnerTables } from './tables.ts';

/** Of each table, in one transaction. */
const AT_ONCE = { rows: 500, bytes: 500_000 };

interface Erased {
  /** What looked like the hash of a blob. */
  hashes: string[];
  done: boolean;
}

const HASHES_OF_GONE = `ARRAY(SELECT DISTINCT (regexp_matches(text, '${HASH_PATTERN}', 'g'))[1] FROM gone)`;

async function eraseSomeOf(db: Db, { name, columns, condition }: LearnerTable, learnerId: number): Promise<Erased> {
  const texts = columns.filter(({ type }) => /^(jsonb?|text)(\[\])?$/.test(type)).map((column) => quoted(column.name));
  const size = columns.map((column) => `coalesce(pg_column_size(${quoted(column.name)}), 0)`).join(' + ');
  // Her model calls stay as the operator's accounts.
  const erase =
    name === 'ModelCall' ? 'UPDATE "ModelCall" SET "learnerId" = NULL, bodies = NULL' : `DELETE FROM ${quoted(name)}`;
  const [erased] = await db.$queryRawUnsafe<Erased[]>(
    `WITH found AS (
      SELECT at, sum(size) OVER (ROWS UNBOUNDED PRECEDING) - size AS before
      FROM (SELECT ctid AS at, ${size} AS size FROM ${quoted(name)} WHERE ${condition} LIMIT ${AT_ONCE.rows}) sized),
    gone AS (
      ${erase} WHERE ctid = ANY(ARRAY(SELECT at FROM found WHERE before < ${AT_ONCE.bytes}))
      RETURNING concat_ws(' ', ${["''", ...texts].join(', ')}) AS text)
    SELECT count(*) < ${AT_ONCE.rows} AND count(*) = (SELECT count(*) FROM gone) AS done, ${HASHES_OF_GONE} AS hashes FROM found`,
    learnerId,
  );
  return erased ?? { hashes: [], done: true };
}

/** Deletes some of a learner's rows from every table. A table waits for those that refer to it, so nothing large cascades. */
export async function eraseSomeRows(db: Db, learnerId: number): Promise<Erased> {
  const tables = await learnerTables(db);
  const hashes: string[] = [];
  const emptied = new Map<string, boolean>();
  async function emptyAll(some: LearnerTable[]): Promise<boolean> {
    for (const table of some) {
      if (emptied.has(table.name)) continue;
      // So that tables which refer to each other do not wait for each other.
      emptied.set(table.name, true);
      const children = tables.filter(({ foreignKeys }) => foreignKeys.some(({ parent }) => parent === table.name));
      const erased = (await emptyAll(children)) ? await eraseSomeOf(db, table, learnerId) : { hashes: [], done: false };
      hashes.push(...erased.hashes);
      emptied.set(table.name, erased.done);
    }
    return some.every(({ name }) => emptied.get(name));
  }
  emptied.set('Learner', true);
  return { done: await emptyAll(tables), hashes };
}

/** Drops what is still to be answered or sent in private chats. The keys of events stay, so repeats are still dropped. */
export async function eraseWaiting(db: Db, chatIds: number[], now: Date): Promise<string[]> {
  const [erased] = await db.$queryRawUnsafe<Pick<Erased, 'hashes'>[]>(
    `WITH replies AS (DELETE FROM "Outbox" WHERE "chatId" = ANY($1::int[]) AND "settledAt" IS NULL RETURNING reply),
    gone AS (
      SELECT reply::text AS text FROM replies
      UNION ALL SELECT event::text FROM "Inbox" WHERE "chatId" = ANY($1::int[]) AND event IS NOT NULL)
    SELECT ${HASHES_OF_GONE} AS hashes`,
    chatIds,
  );
  await db.$executeRaw`
    UPDATE "Inbox" SET event = NULL, "handledAt" = coalesce("handledAt", ${now})
    WHERE "chatId" = ANY(${chatIds}::int[]) AND event IS NOT NULL`;
  return erased?.hashes ?? [];
}

/** Deletes the jobs, waiting or done, that name her as their learner, teacher or sender. A class's own jobs stay until they are done. */
export async function eraseJobs(
  db: Db,
  learnerId: number,
  accounts: { platform: string; userId: string }[],
): Promise<void> {
  const senders = accounts.map(({ platform, userId }) => ({ platform, sender: { id: userId } }));
  const marks = [{ learnerId }, { teacherId: learnerId }, ...senders].map((data) => JSON.stringify({ data }));
  await db.$executeRaw`
    DELETE FROM pgboss.job
    WHERE name LIKE 'jobs%' AND data @> ANY(${marks}::text[]::jsonb[]) 
      AND (data->'data'->'classId' IS NULL OR state >= 'completed')`;
}

/** Deletes the recordings of these hashes that no other chat has been sent. One that is wanted again is made again. */
export async function eraseRecordings(db: Db, hashes: string[]): Promise<void> {
  const unused = new Set(hashes);
  for await (const stretch of pageRangesOf(db, '"Outbox"')) {
    const sql = `SELECT jsonb_path_query(reply, '$.attachments[*].blob') #>> '{}' AS hash FROM "Outbox" t WHERE ${stretch}`;
    for (const { hash } of await db.$queryRawUnsafe<{ hash: string }[]>(sql)) unused.delete(hash);
  }
  for await (const stretch of pageRangesOf(db, '"Made"'))
    await db.$executeRawUnsafe(`DELETE FROM "Made" t WHERE ${stretch} AND value->>'blob' = ANY($1::text[])`, [
      ...unused,
    ]);
}

/** Deletes the chats of which only the address is left: a stranger's, or that of someone forgotten. Needs a transaction. */
export async function eraseEmptyChats(tx: Db): Promise<void> {
  const empty = { inbox: { none: {} }, outbox: { none: {} }, homeOf: { none: {} }, place: null, gathering: null };
  const ids = (await tx.chat.findMany({ where: empty, select: { id: true }, take: 5000 })).map(({ id }) => id);
  // Locked and then looked at again, or an event that arrives at this moment would go with its chat.
  await tx.$queryRaw`SELECT id FROM "Chat" WHERE id = ANY(${ids}::int[]) FOR UPDATE`;
  await tx.chat.deleteMany({ where: { id: { in: ids }, ...empty } });
}
