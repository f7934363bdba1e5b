import { setImmediate } from 'node:timers/promises';
import type { Db } from './engine.ts';

export interface Column {
  name: string;
  /** As SQL writes it. */
  type: string;
}

export interface Table {
  name: string;
  columns: Column[];
}

/** Half a megabyte of rows: little enough that a chat which waits for the embedded store does not notice. */
const PAGES_AT_ONCE = 64;

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** The tables that hold data, as the database itself lists them, so that a new one cannot be forgotten. */
export function dataTables(db: Db): Promise<Table[]> {
  return db.$queryRaw<Table[]>`
    SELECT c.relname::text AS name,
      jsonb_agg(jsonb_build_object('name', a.attname, 'type', format_type(a.atttypid, a.atttypmod)) ORDER BY a.attnum) AS columns
    FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace JOIN pg_attribute a ON a.attrelid = c.oid
    WHERE n.nspname = current_schema() AND c.relkind = 'r' AND c.relname <> '_Migration'
      AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
    GROUP BY c.relname ORDER BY c.relname`;
}

export async function tableExists(db: Db, table: string): Promise<boolean> {
  const [row] = await db.$queryRaw<{ found: boolean }[]>`SELECT to_regclass(${table}) IS NOT NULL AS found`;
  return row?.found === true;
}

/** Conditions on the rows of the table, named `t`, that each take a short range of it and together take all. */
export async function* pageRangesOf(db: Db, table: string): AsyncGenerator<string> {
  const [size] = await db.$queryRaw<{ pages: number }[]>`
    SELECT (pg_relation_size(${table}::text::regclass) / current_setting('block_size')::int)::int AS pages`;
  for (let page = 0; page < (size?.pages ?? 0); page += PAGES_AT_ONCE) {
    yield `t.ctid >= '(${page},0)' AND t.ctid < '(${page + PAGES_AT_ONCE},0)'`;
    // PGlite answers without leaving the event loop's turn, which would keep every message and timer waiting.
    await setImmediate();
  }
}

export async function holdsData(db: Db): Promise<boolean> {
  const probes = (await dataTables(db)).map(({ name }) => `(SELECT 1 FROM ${quoted(name)} LIMIT 1)`);
  return probes.length > 0 && (await db.$queryRawUnsafe<unknown[]>(probes.join(' UNION ALL '))).length > 0;
}

const ROWS_AT_ONCE = 1000;

/**
 * Deletes the rows whose time in that column, which must lead an index, is before the limit. Chats go on between
 * batches.
 */
export async function deleteBefore(db: Db, table: string, column: string, limit: Date): Promise<void> {
  const old = `${quoted(column)} < $1::timestamptz`;
  const sql = `DELETE FROM ${quoted(table)} WHERE ${old} AND ctid = ANY(ARRAY(
    SELECT ctid FROM ${quoted(table)} WHERE ${old} ORDER BY ${quoted(column)} LIMIT ${ROWS_AT_ONCE}))`;
  while ((await db.$executeRawUnsafe(sql, limit.toISOString())) === ROWS_AT_ONCE) await setImmediate();
}
