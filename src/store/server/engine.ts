import { PrismaPg } from '@prisma/adapter-pg';
import pLimit from 'p-limit';
import pg from 'pg';
import { codeOf, messageOf, SetupError } from '../../support/errors.ts';
import { errorFields, type Log } from '../../support/log.ts';
import type { Limit } from '../../support/sliding-windows.ts';
import { CLIENT_OPTIONS, type Engine, singleProcess, statementNamer } from '../engine.ts';
import { PrismaClient } from '../generated/client.ts';
import { Claims } from './claims.ts';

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

async function takeShared(pool: pg.Pool, name: string, { count, ms }: Limit): Promise<number> {
  const { rows } = await pool.query<{ wait: number }>({ name: 'take', text: TAKE, values: [name, count, ms] });
  return Math.min(rows[0]?.wait ?? ms, ms);
}

const CONNECTIONS = 10;
/** Leaves connections for marking a send: while that waits, a crash would repeat the message. */
const TRANSACTIONS_AT_ONCE = 6;

/**
 * A pool takes its listener off a connection as it lends it, and Prisma and pg-boss add theirs a moment later. If the
 * server's notice of a shutdown is read in between, it would end the process. The borrower's query fails by itself.
 */
class PooledClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    this.on('error', () => {});
  }
}

function remedyFor(error: unknown): string {
  const cause = `${codeOf(error)} ${messageOf(error)}`;
  if (/^3D000/.test(cause)) return 'Create that database, or name another.';
  if (/^28|password/.test(cause)) return 'Check the user name and password in it.';
  if (/SSL|certificate|ENOENT/.test(cause)) return 'Check sslmode and sslrootcert in it.';
  return 'Check that it is running at that address, or unset DATABASE_URL to use the embedded store.';
}

/** A `guest` of another process's embedded store shares that one's only session, and so must leave no trace in it. */
export async function openServer(url: string, log: Log, { guest = false } = {}): Promise<Engine> {
  const connection = {
    connectionString: url,
    connectionTimeoutMillis: 10_000,
    application_name: 'tertulia',
    keepAlive: true,
  };
  const pooled = { ...connection, Client: PooledClient };
  // A process that freezes inside a turn must not keep its learner's row locked.
  const pool = new pg.Pool({
    ...pooled,
    max: CONNECTIONS,
    idleTimeoutMillis: 60_000,
    idle_in_transaction_session_timeout: 20_000,
  });
  // Only at debug level, since `Claims` logs a lost server once.
  pool.on('error', (error) => log.debug(errorFields(error), 'an idle database connection was lost'));
  const claims = new Claims(connection, log);

  try {
    await (guest ? pool.query('SELECT 1') : claims.open());
  } catch (error) {
    await pool.end();
    throw new SetupError(
      `The PostgreSQL server in DATABASE_URL cannot be used (${messageOf(error) || codeOf(error)}). ${remedyFor(error)}`,
    );
  }

  const db = new PrismaClient({
    adapter: new PrismaPg(pool, guest ? {} : { statementNameGenerator: statementNamer() }),
    ...CLIENT_OPTIONS,
  });
  const inTurn = pLimit(TRANSACTIONS_AT_ONCE);
  return {
    db,
    transaction: (work) => inTurn(() => db.$transaction(work)),
    runScript: async (sql) => void (await pool.query(sql)),
    ifUnclaimed: (name, work) => claims.ifUnclaimed(name, work),
    takeSlot: (name, limit) => takeShared(pool, name, limit),
    ...(guest && singleProcess()),
    // The server's autovacuum does it.
    vacuum: () => Promise.resolve(),
    queueOptions: { ...pooled, max: 3 },
    async close() {
      await db.$disconnect();
      await Promise.all([pool.end(), claims.close()]);
    },
  };
}
