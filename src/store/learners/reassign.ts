import type { Db } from '../engine.ts';

interface Reference {
  table: string;
  column: string;
  /** For each unique index that holds the column, its other columns. Names come quoted from the catalogue. */
  uniqueWith: string[][];
}

function referencesToLearner(db: Db): Promise<Reference[]> {
  return db.$queryRaw<Reference[]>`
    SELECT c.conrelid::regclass::text AS "table", quote_ident(a.attname) AS "column",
      (SELECT coalesce(jsonb_agg((
          SELECT coalesce(jsonb_agg(quote_ident(o.attname)), '[]') FROM pg_attribute o
          WHERE o.attrelid = i.indrelid AND o.attnum = ANY(i.indkey) AND o.attnum <> a.attnum)), '[]')
        FROM pg_index i WHERE i.indrelid = c.conrelid AND i.indisunique AND a.attnum = ANY(i.indkey)) AS "uniqueWith"
    FROM pg_constraint c JOIN pg_attribute a ON a.attrelid = c.conrelid AND a.attnum = c.conkey[1]
    WHERE c.contype = 'f' AND c.confrelid = '"Learner"'::regclass`;
}

/**
 * Gives one learner's rows to another, in every table that refers to learners, so that a new table cannot be forgotten.
 * A row of which the other already has the like, by a unique index, stays where it is.
 */
export async function reassignRows(db: Db, fromId: number, toId: number): Promise<void> {
  for (const { table, column, uniqueWith } of await referencesToLearner(db)) {
    const noTwin = uniqueWith.map((columns) => {
      const same = columns.map((name) => ` AND twin.${name} = moved.${name}`).join('');
      return ` AND NOT EXISTS (SELECT 1 FROM ${table} twin WHERE twin.${column} = $2${same})`;
    });
    await db.$executeRawUnsafe(
      `UPDATE ${table} moved SET ${column} = $2 WHERE moved.${column} = $1${noTwin.join('')}`,
      fromId,
      toId,
    );
  }
}
