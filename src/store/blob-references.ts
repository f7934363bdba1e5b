import { dataTables, pageRangesOf, quoted } from './catalogue.ts';
import type { Db } from './engine.ts';

export const HASH_PATTERN = '[0-9a-f]{64}';

const JOB_STATES = { waiting: "t.state < 'active'", unfinished: "t.state < 'completed'" };
export type JobsThatCount = keyof typeof JOB_STATES;

interface Holder {
  table: string;
  /** The columns that may name a blob, as one text. */
  text: string;
}

/** A blob is referred to by its hash: anywhere in a JSON column or a job, or in a column with "blob" in its name. */
async function holders(db: Db): Promise<Holder[]> {
  return (await dataTables(db)).flatMap(({ name, columns }) => {
    const holding = columns.filter((column) => column.type.startsWith('json') || /blob/i.test(column.name));
    const text = `concat_ws(' ', ${holding.map((column) => `t.${quoted(column.name)}`).join(', ')})`;
    return holding.length > 0 ? [{ table: quoted(name), text }] : [];
  });
}

const hashesWhere = ({ table, text }: Holder, condition: string): string =>
  `SELECT DISTINCT (regexp_matches(${text}, '${HASH_PATTERN}', 'g'))[1] AS hash FROM ${table} t WHERE ${condition}`;

/**
 * Those of the hashes that no row refers to. Tables are read a range at a time while turns go on, so a reference may
 * move to where the search has already been: one last statement looks at every row that was written meanwhile.
 */
export async function unreferenced(db: Db, hashes: string[], jobs: JobsThatCount): Promise<Set<string>> {
  const left = new Set(hashes);
  async function strikeOut(sql: string, ...values: unknown[]): Promise<void> {
    for (const { hash } of await db.$queryRawUnsafe<{ hash: string }[]>(sql, ...values)) left.delete(hash);
  }

  const [start] = await db.$queryRaw<
    { xid: string }[]
  >`SELECT pg_snapshot_xmin(pg_current_snapshot())::xid::text AS xid`;
  const all = await holders(db);
  for (const holder of all) {
    for await (const range of pageRangesOf(db, holder.table)) {
      if (left.size === 0) return left;
      await strikeOut(hashesWhere(holder, range));
    }
  }
  const lately = all.map((holder) => hashesWhere(holder, 'age(t.xmin) <= age($1::text::xid)'));
  const queued = hashesWhere({ table: 'pgboss.job', text: 't.data::text' }, JOB_STATES[jobs]);
  await strikeOut([...lately, queued].join(' UNION '), start?.xid);
  return left;
}
