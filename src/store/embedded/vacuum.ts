import { setImmediate } from 'node:timers/promises';
import type { PGlite } from '@electric-sql/pglite';

/**
 * Stands in for a server's autovacuum, and like it takes only the tables of which a tenth has changed. The counts of
 * changes do not outlast a kill, so a table that has grown as much counts too.
 */
export async function vacuumChanged(pglite: PGlite): Promise<void> {
  await pglite.exec('SELECT pg_stat_force_next_flush()');
  const { rows } = await pglite.query<{ name: string }>(`
    SELECT c.oid::regclass::text AS name FROM pg_stat_user_tables s JOIN pg_class c ON c.oid = s.relid
    WHERE c.relkind = 'r' AND c.relpersistence <> 't' AND (
      greatest(s.n_dead_tup, s.n_mod_since_analyze) > 50 + 0.1 * c.reltuples
      OR pg_relation_size(c.oid) / current_setting('block_size')::int > 8 + 1.1 * c.relpages
      OR age(c.relfrozenxid) > 100000000)`);
  for (const { name } of rows) {
    await pglite.exec(`VACUUM (ANALYZE) ${name}`);
    await setImmediate();
  }
}
