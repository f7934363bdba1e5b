import { setImmediate } from 'node:timers/promises';
import { quoted } from './catalogue.ts';
import type { Db } from './engine.ts';

const ROWS_AT_ONCE = 1000;

/** Deletes the rows whose time in that column, which must lead an index, is before the limit. Chats go on between batches. */
export async function deleteBefore(db: Db, table: string, column: string, limit: Date): Promise<void> {
  const old = `${quoted(column)} < $1::timestamptz`;
  const sql = `DELETE FROM ${quoted(table)} WHERE ${old} AND ctid = ANY(ARRAY(
    SELECT ctid FROM ${quoted(table)} WHERE ${old} ORDER BY ${quoted(column)} LIMIT ${ROWS_AT_ONCE}))`;
  while ((await db.$executeRawUnsafe(sql, limit.toISOString())) === ROWS_AT_ONCE) await setImmediate();
}
