import { existsSync } from 'node:fs';
import { mkdir, rename, rm, statfs } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { PGlite } from '@electric-sql/pglite';
import { fromPglite } from 'pg-boss';
import { codeOf, messageOf, SetupError } from '../../support/errors.ts';
import { type Engine, singleProcess } from '../engine.ts';
import { connectPrisma } from './client.ts';
import { lockFolder } from './folder-lock.ts';
import { shareStore } from './sharing.ts';

const DISK_FULL = '53100';
/** Less than one file of PostgreSQL's log. */
const LEAST_FREE_BYTES = 16 * 1024 * 1024;

function diskIsFull(folder: string): SetupError {
  return new SetupError(
    `The disk that holds ${folder} is full. Nothing that was acknowledged is lost: make room, and start again.`,
  );
}

async function isNearlyFull(folder: string): Promise<boolean> {
  const { bavail, bsize } = await statfs(folder).catch(() => ({ bavail: LEAST_FREE_BYTES, bsize: 1 }));
  return bavail * bsize < LEAST_FREE_BYTES;
}

/**
 * PostgreSQL panics when it cannot write its log, and a server then restarts. PGlite instead spins for ever in the next
 * query. This refuses all further queries, and resolves to the reason for which the process must end.
 */
function watchForPanic(pglite: PGlite, folder: string): Promise<Error> {
  return new Promise((resolve) => {
    let panic: Error | undefined;
    for (const method of ['execProtocol', 'execProtocolStream'] as const) {
      const exec = pglite[method].bind(pglite) as (...args: unknown[]) => Promise<never>;
      pglite[method] = async (...args) => {
        if (panic) throw panic;
        return exec(...args).catch((error: unknown) => {
          if (error instanceof Error && 'severity' in error && error.severity === 'PANIC') {
            panic = error;
            const stopped = new SetupError(
              `The store in ${folder} has stopped (${error.message}). Check its disk, and start again.`,
            );
            resolve(codeOf(error) === DISK_FULL ? diskIsFull(folder) : stopped);
          }
          throw error;
        });
      };
    }
  });
}

/**
 * Stands in for a server's autovacuum, and like it takes only the tables of which a tenth has changed. The counts of
 * changes do not outlast a kill, so a table that has grown as much counts too.
 */
async function vacuumChanged(pglite: PGlite): Promise<void> {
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

/**
 * Small buffers: here they are the bot's own memory, one large file fills them, and the system caches the files
 * anyway.
 */
const START_PARAMS = [...PGlite.defaultStartParams, '-c', 'shared_buffers=32MB'];

async function takeFolder(dataDir: string): Promise<() => void> {
  const release = await mkdir(dataDir, { recursive: true, mode: 0o700 })
    .then(() => lockFolder(dataDir))
    .catch((error: unknown) => {
      throw new SetupError(
        `The data folder ${dataDir} cannot be written to (${codeOf(error) ?? messageOf(error)}). ` +
          'Mend its permissions, or name another folder in TERTULIA_DATA_DIR.',
      );
    });
  if (release) return release;
  throw new SetupError(
    `Another Tertulia process is using the data folder ${dataDir}. Stop it first, name another folder in ` +
      'TERTULIA_DATA_DIR, or set DATABASE_URL to share a PostgreSQL server.',
  );
}

/** Made aside and then moved, so that a first start that is cut short leaves no half-made store. */
async function create(folder: string): Promise<void> {
  const draft = `${folder}.new`;
  await rm(draft, { recursive: true, force: true });
  await (await PGlite.create(draft)).close();
  await rename(draft, folder);
}

async function open(folder: string): Promise<PGlite> {
  if (!existsSync(folder)) await create(folder);
  const unreadable = (cause: string): SetupError =>
    new SetupError(
      `The store in ${folder} cannot be read (${cause}). It has not been replaced. Put back a backup with ` +
        '"tertulia restore FILE" (daily ones are in the folder "backups" beside it), ' +
        'or move it away to start with an empty store.',
    );
  // Without this file PGlite would take the folder for a new one, and write an empty database over it.
  if (!existsSync(join(folder, 'PG_VERSION'))) throw unreadable('its file PG_VERSION is missing');
  return PGlite.create(folder, { startParams: START_PARAMS }).catch(async () => {
    if (await isNearlyFull(folder)) throw diskIsFull(folder);
    throw unreadable('its files are damaged');
  });
}

export async function openEmbedded(dataDir: string): Promise<Engine> {
  const release = await takeFolder(dataDir);
  const pglite = await open(join(dataDir, 'store')).catch((error: unknown) => {
    release();
    throw error;
  });
  let hasFailed = false;
  const failure = watchForPanic(pglite, dataDir).finally(() => {
    hasFailed = true;
  });
  const prisma = connectPrisma(pglite);
  const stopSharing = await shareStore(pglite, dataDir);
  return {
    ...prisma,
    failure,
    runScript: async (sql) => void (await pglite.exec(sql)),
    ...singleProcess(),
    vacuum: () => vacuumChanged(pglite),
    queueOptions: { db: fromPglite(pglite), backend: 'pglite' },
    async close() {
      await stopSharing();
      await prisma.db.$disconnect();
      if (!hasFailed) await pglite.close();
      release();
    },
  };
}
