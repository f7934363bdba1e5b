import type { Db } from '../engine.ts';
import { type LearnerTable, quoted, quotedList } from './tables.ts';

export type Row = Record<string, unknown>;

const PAGE_ROWS = 1000;

/** A file is given by its size, and a search index not at all. */
function selection({ columns }: LearnerTable): string {
  return columns
    .filter(({ type }) => type !== 'tsvector')
    .map(({ name, type }) => (type === 'bytea' ? `length(${quoted(name)}) AS ${quoted(name)}` : quoted(name)))
    .join(', ');
}

/** Her rows in one table, a short query at a time, so that the embedded store answers other chats in between. */
export async function* pagesOfRows(db: Db, table: LearnerTable, learnerId: number): AsyncGenerator<Row[]> {
  const [name, key] = [quoted(table.name), quotedList(table.primaryKey)];
  const afterLast = `AND (${key}) > (SELECT ${key} FROM json_populate_record(NULL::${name}, $2::text::json))`;
  let last: string[] = [];
  for (;;) {
    const [page] = await db.$queryRawUnsafe<{ json: string | null }[]>(
      `SELECT json_agg(page.* ORDER BY ${key})::text AS json FROM (
        SELECT ${selection(table)} FROM ${name} WHERE (${table.condition}) ${last.length > 0 ? afterLast : ''}
        ORDER BY ${key} LIMIT ${PAGE_ROWS}) page`,
      learnerId,
      ...last,
    );
    const rows: Row[] = JSON.parse(page?.json ?? '[]');
    last = [JSON.stringify(rows.at(-1) ?? {}, table.primaryKey)];
    if (rows.length > 0) yield rows;
    if (rows.length < PAGE_ROWS) return;
  }
}
