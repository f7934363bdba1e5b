import type { Db } from '../engine.ts';

const ROWS_AT_ONCE = 250;

interface Reference {
  table: string;
  column: string;
  /** For each unique index that holds the column, its other columns. Names come quoted from the catalogue. */
  uniqueWith: string[][];
}

function referencesToLearner(db: Db, exceptTables: string[]): Promise<Reference[]> {
  return db.$queryRaw<Reference[]>`
    SELECT c.conrelid::regclass::text AS "table", quote_ident(a.attname) AS "column",
      (SELECT coalesce(jsonb_agg((
          SELECT coalesce(jsonb_agg(quote_ident(o.attname)), '[]') FROM pg_attribute o
          WHERE o.attrelid = i.indrelid AND o.attnum = ANY(i.indkey) AND o.attnum <> a.attnum)), '[]')
        FROM pg_index i WHERE i.indrelid = c.conrelid AND i.indisunique AND a.attnum = ANY(i.indkey)) AS "uniqueWith"
    FROM pg_constraint c JOIN pg_attribute a ON a.attrelid = c.conrelid AND a.attnum = c.conkey[1]
      JOIN pg_class t ON t.oid = c.conrelid
    WHERE c.contype = 'f' AND c.confrelid = '"Learner"'::regclass AND t.relname <> ALL(${exceptTables}::text[])`;
}

/**
 * Gives some of one learner's rows to another, in every table that refers to learners, so that a new table cannot be
 * forgotten. A row of which the other already has the like, by a unique index, stays. True once no others are left.
 */
export async function reassignSomeRows(db: Db, fromId: number, toId: number, exceptTables: string[]): Promise<boolean> {
  let done = true;
  for (const { table, column, uniqueWith } of await referencesToLearner(db, exceptTables)) {
    const noTwin = uniqueWith.map((columns) => {
      const same = columns.map((name) => ` AND twin.${name} = moved.${name}`).join('');
      return ` AND NOT EXISTS (SELECT 1 FROM ${table} twin WHERE twin.${column} = $2${same} OFFSET 0)`;
    });
    const some = `SELECT ctid FROM ${table} moved WHERE moved.${column} = $1${noTwin.join('')} LIMIT ${ROWS_AT_ONCE}`;
    const [counts] = await db.$queryRawUnsafe<{ done: boolean }[]>(
      `WITH found AS (${some}),
        changed AS (UPDATE ${table} SET ${column} = $2 WHERE ctid = ANY(ARRAY(SELECT ctid FROM found)) RETURNING 1)
      SELECT count(*) < ${ROWS_AT_ONCE} AND count(*) = (SELECT count(*) FROM changed) AS done FROM found`,
      fromId,
      toId,
    );
    done &&= counts?.done === true;
  }
  return done;
}

/** Has the jobs and internal events that wait for one learner done for another. */
export async function redirectWork(db: Db, fromId: number, toId: number): Promise<void> {
  for (const field of ['learnerId', 'teacherId']) {
    await db.$executeRaw`
      UPDATE pgboss.job SET data = jsonb_set(data, ARRAY['data', ${field}::text], to_jsonb(${toId}::int))
      WHERE name LIKE 'jobs%' AND state < 'completed' AND data->'data'->${field}::text = to_jsonb(${fromId}::int)`;
  }
  // A turn that has begun holds its event and waits for the learner, whom this transaction holds.
  await db.$executeRaw`
    UPDATE "Inbox" SET event = jsonb_set(event, '{learnerId}', to_jsonb(${toId}::int)) WHERE id IN (
      SELECT id FROM "Inbox"
      WHERE "handledAt" IS NULL AND event @> jsonb_build_object('kind', 'errand', 'learnerId', ${fromId}::int)
      FOR UPDATE SKIP LOCKED)`;
}

/** What the columns of a table hold when nobody has set them, for those where that is not null. */
export async function columnDefaults(db: Db, table: string): Promise<Record<string, unknown>> {
  const columns = await db.$queryRaw<{ selection: string }[]>`
    SELECT pg_get_expr(d.adbin, d.adrelid) || ' AS ' || quote_ident(a.attname) AS selection
    FROM pg_attrdef d JOIN pg_attribute a ON (a.attrelid, a.attnum) = (d.adrelid, d.adnum)
    WHERE d.adrelid = quote_ident(${table})::regclass AND pg_get_expr(d.adbin, d.adrelid) NOT LIKE 'nextval%'`;
  if (columns.length === 0) return {};
  const sql = `SELECT ${columns.map(({ selection }) => selection).join(', ')}`;
  return (await db.$queryRawUnsafe<Record<string, unknown>[]>(sql))[0] ?? {};
}
