import { PrismaPg } from '@prisma/adapter-pg';
import pLimit from 'p-limit';
import pg from 'pg';
import { codeOf, messageOf, SetupError } from '../support/errors.ts';
import { errorFields, type Log } from '../support/log.ts';
import { type Engine, TRANSACTION_LIMITS } from './engine.ts';
import { PrismaClient } from './generated/client.ts';

const REMEDIES: Record<string, string> = {
  '28P01': 'Check the user name and password in it.',
  '28000': 'Check the user name and password in it.',
  '3D000': 'Create that database, or name another.',
};

/** Advisory locks on one connection of their own, which the server frees when this process dies. */
function advisoryLocks(pool: pg.Pool): Engine['ifUnclaimed'] {
  const oneAtATime = pLimit(1);
  const call = (fn: string, name: string): Promise<boolean> =>
    oneAtATime(async () => {
      const { rows } = await pool.query<{ ok: boolean }>(`SELECT ${fn}(hashtextextended($1, 0)) AS ok`, [name]);
      return rows[0]?.ok === true;
    });
  return async (name, work) => {
    if (!(await call('pg_try_advisory_lock', name))) return;
    try {
      await work();
    } finally {
      await call('pg_advisory_unlock', name);
    }
  };
}

export async function openServer(url: string, log: Log): Promise<Engine> {
  const connection = { connectionString: url, connectionTimeoutMillis: 10_000, application_name: 'tertulia' };
  const pool = new pg.Pool({ ...connection, max: 10 });
  const lockPool = new pg.Pool({ ...connection, max: 1, idleTimeoutMillis: 0 });
  for (const each of [pool, lockPool])
    each.on('error', (error) => log.warn(errorFields(error), 'database connection lost'));

  try {
    await pool.query('SELECT 1');
  } catch (error) {
    await pool.end();
    const code = codeOf(error) ?? '';
    throw new SetupError(
      `The PostgreSQL server in DATABASE_URL cannot be used (${messageOf(error) || code}). ` +
        (REMEDIES[code] ??
          'Check that it is running at that address, or unset DATABASE_URL to use the embedded store.'),
    );
  }

  const db = new PrismaClient({ adapter: new PrismaPg(pool), transactionOptions: TRANSACTION_LIMITS });
  return {
    db,
    transaction: (work) => db.$transaction(work),
    runScript: async (sql) => void (await pool.query(sql)),
    ifUnclaimed: advisoryLocks(lockPool),
    // The server's autovacuum does it.
    vacuum: () => Promise.resolve(),
    queueOptions: { ...connection, max: 3 },
    async close() {
      await db.$disconnect();
      await Promise.all([pool.end(), lockPool.end()]);
    },
  };
}
