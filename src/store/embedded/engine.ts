import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { fromPglite } from 'pg-boss';
import { codeOf, messageOf, SetupError } from '../../support/errors.ts';
import { alone } from '../alone.ts';
import type { Engine } from '../engine.ts';
import { connectPrisma } from './client.ts';
import { lockFolder } from './folder-lock.ts';
import { diskIsFull, isNearlyFull, watchForPanic } from './panic.ts';
import { shareStore } from './sharing.ts';
import { vacuumChanged } from './vacuum.ts';

/** PostgreSQL's cache is the bot's own memory here, and one large file fills it. The system's cache stands behind it. */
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
    ...alone(),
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
