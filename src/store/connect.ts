import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '../support/errors.ts';
import type { Log } from '../support/log.ts';
import { sharedStoreUrl } from './embedded/sharing.ts';
import type { Db, Engine } from './engine.ts';

export interface StoreSettings {
  databaseUrl?: string;
  dataDir: string;
  /** The setting's value. Without it, backups take the key from the data folder. */
  matrixStoreKey?: string;
  /** How many are kept; 0 for none. */
  dailyBackups?: number;
  /** With it, every backup is encrypted. */
  backupPassphrase?: string;
}

export interface Connection extends Engine {
  /** The store is the embedded one of another process. */
  isGuest: boolean;
}

export const storeFolder = (dataDir: string): string => join(dataDir, 'store');
export const restoreFolder = (dataDir: string): string => join(dataDir, 'restoring');

const LEAVING_MS = 500;

async function openServer(url: string, log: Log, guest = false): Promise<Engine> {
  return (await import('./server/engine.ts')).openServer(url, log, { guest });
}

/** Opens the database as it is, migrating nothing. With `besideBot`, also an embedded one that a process has open. */
export async function connect(
  { databaseUrl, dataDir }: StoreSettings,
  log: Log,
  { besideBot = false } = {},
): Promise<Connection> {
  const url = databaseUrl ?? (besideBot ? await sharedStoreUrl(dataDir) : null);
  if (url) return { ...(await openServer(url, log, !databaseUrl)), isGuest: !databaseUrl };
  if (existsSync(restoreFolder(dataDir)) && !existsSync(storeFolder(dataDir))) {
    throw new SetupError(
      `A restore into ${dataDir} has not finished. If it was cut short, run "tertulia restore" again.`,
    );
  }
  return { ...(await (await import('./embedded/engine.ts')).openEmbedded(dataDir)), isGuest: false };
}

async function isInUse(db: Db): Promise<boolean> {
  const others = await db.$queryRaw<unknown[]>`
    SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'tertulia'`;
  return others.length > 0;
}

/** For work that a running bot would undo or be confused by. */
export async function connectExclusively(settings: StoreSettings, log: Log): Promise<Engine> {
  const { databaseUrl: url, dataDir } = settings;
  if (!url) {
    if (await sharedStoreUrl(dataDir)) throw stillRunning(dataDir);
    return connect(settings, log);
  }
  // Under another name, so that its own connections are not taken for a bot's.
  const engine = await openServer(`${url}${url.includes('?') ? '&' : '?'}application_name=tertulia-alone`, log);
  if (!(await isInUse(engine.db)) || !(await sleep(LEAVING_MS).then(() => isInUse(engine.db)))) return engine;
  await engine.close();
  throw stillRunning('the database in DATABASE_URL');
}

export function stillRunning(where: string): SetupError {
  return new SetupError(`Tertulia is running on ${where}. Stop it first. Nothing was changed.`);
}
