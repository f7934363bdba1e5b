import { collectGarbageAfter } from '../../support/v8.ts';
import { quoted } from '../catalogue.ts';
import type { Db } from '../engine.ts';
import { type LearnerTable, quotedList } from './tables.ts';

export type Row = Record<string, unknown>;

const FIRST_PAGE_ROWS = 50;
const PAGE_ROWS = 1000;
const PAGE_BYTES = 2 ** 19;

/** A file is given by its size, and a search index not at all. */
function selection({ columns }: LearnerTable): string {
  return columns
    .filter(({ type }) => type !== 'tsvector')
    .map(({ name, type }) => (type === 'bytea' ? `length(${quoted(name)}) AS ${quoted(name)}` : quoted(name)))
    .join(', ');
}

/**
 * Her rows in one table, a short query at a time, so that the embedded store answers other chats in between. A page
 * ends with the row that fills it, and the next asks for no more than twice as many rows.
 */
export async function* pagesOfRows(db: Db, table: LearnerTable, learnerId: number): AsyncGenerator<Row[]> {
  const [name, key] = [quoted(table.name), quotedList(table.primaryKey)];
  const afterLast = `AND (${key}) > (SELECT ${key} FROM json_populate_record(NULL::${name}, $2::text::json))`;
  let last: string[] = [];
  for (let limit = FIRST_PAGE_ROWS; ; ) {
    const [page] = await db.$queryRawUnsafe<{ json: string | null; isLast: boolean }[]>(
      `SELECT json_agg(row ORDER BY place) FILTER (WHERE before < ${PAGE_BYTES})::text AS json,
        count(*) < ${limit} AND coalesce(max(before), 0) < ${PAGE_BYTES} AS "isLast"
      FROM (
        SELECT row, row_number() OVER keyed AS place, sum(octet_length(row::text)) OVER keyed - octet_length(row::text) AS before
        FROM (
          SELECT ${key}, to_json(page.*) AS row FROM (
            SELECT ${selection(table)} FROM ${name} WHERE (${table.condition}) ${last.length > 0 ? afterLast : ''}
            ORDER BY ${key} LIMIT ${limit}) page OFFSET 0) written
        WINDOW keyed AS (ORDER BY ${key})) sized`,
      learnerId,
      ...last,
    );
    const rows: Row[] = JSON.parse(page?.json ?? '[]');
    last = [JSON.stringify(rows.at(-1) ?? {}, table.primaryKey)];
    if (rows.length > 0) yield rows;
    if (page?.isLast !== false) return;
    collectGarbageAfter(page.json?.length ?? 0);
    limit = Math.min(2 * rows.length, PAGE_ROWS);
  }
}
