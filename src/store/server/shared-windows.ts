import type pg from 'pg';
import type { Limit } from '../../support/sliding-windows.ts';

/**
 * `SlidingWindows.take` for all processes at once, on the server's clock. A count that a crash of the server loses
 * does no harm, so the statement does not wait for the disk.
 */
const TAKE = `
  WITH clock AS (
    SELECT extract(epoch FROM clock_timestamp())::float8 * 1000 AS now, set_config('synchronous_commit', 'off', true)
  ), taken AS (
    INSERT INTO "SendWindow" AS w (name, ends) SELECT $1, ARRAY[now + $3] FROM clock
    ON CONFLICT (name) DO UPDATE
      SET ends = ARRAY(SELECT e FROM unnest(w.ends || excluded.ends) e, clock WHERE e > now ORDER BY e)
      WHERE (SELECT count(*) FROM unnest(w.ends) e, clock WHERE e > now) < $2
    RETURNING 0::float8 AS wait
  )
  SELECT coalesce(
    (SELECT wait FROM taken),
    greatest(1, (SELECT ends[cardinality(ends) + 1 - $2::int] - now FROM "SendWindow", clock WHERE name = $1))
  ) AS wait`;

export async function takeShared(pool: pg.Pool, name: string, { count, ms }: Limit): Promise<number> {
  const { rows } = await pool.query<{ wait: number }>({ name: 'take', text: TAKE, values: [name, count, ms] });
  return Math.min(rows[0]?.wait ?? ms, ms);
}
