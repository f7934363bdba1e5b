import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SetupError } from '../../support/errors.ts';
import type { Log } from '../../support/log.ts';
import { holdsData } from '../catalogue.ts';
import {
  connect,
  connectExclusively,
  restoreFolder,
  type StoreSettings,
  stillRunning,
  storeFolder,
} from '../connect.ts';
import { lockFolder } from '../embedded/folder-lock.ts';
import type { Engine } from '../engine.ts';
import { appliedMigrations, knownMigrations, migrationState } from '../migrate.ts';
import { openQueues } from '../queue.ts';
import { keepBackup, stampOf } from './automatic.ts';
import type { Header } from './format.ts';
import { type Loaded, loadBackup } from './load.ts';
import { type Backup, verifyBackup } from './read-file.ts';
import { readStoreKey, STORE_KEY_FILE } from './store-key.ts';
import { flush } from './write-file.ts';

interface RestoreOptions {
  settings: StoreSettings;
  log: Log;
  /** Whether a store that holds data may be replaced. */
  replace: boolean;
  now: Date;
}

export interface Restored extends Loaded {
  header: Header;
  /** Where what was replaced is now. */
  kept: string[];
}

type Outcome = Omit<Restored, 'header'>;

const notEmpty = (): SetupError =>
  new SetupError(
    'The store already holds data. Add --replace to put the backup in its place; what is there now is kept.',
  );

async function loadInto(engine: Engine, backup: Backup, { log, now }: RestoreOptions): Promise<Loaded> {
  const queues = await openQueues(engine, log);
  return loadBackup(engine, queues, backup, now).finally(() => queues.close());
}

/** Moves these out of the way, into one new folder. Gives that folder, if there was anything to move. */
async function setAside(names: string[], { settings: { dataDir }, now }: RestoreOptions): Promise<string[]> {
  const present = names.filter((name) => existsSync(join(dataDir, name)));
  if (present.length === 0) return [];
  const folder = await mkdtemp(join(dataDir, `replaced-${stampOf(now)}-`));
  for (const name of present) await rename(join(dataDir, name), join(folder, name));
  return [folder];
}

/**
 * Writes the backup's key beside the new store, and names the files that are to take their place in the data folder.
 */
async function stageKey(
  { header: { matrixStoreKey: key } }: Backup,
  { settings: { dataDir } }: RestoreOptions,
): Promise<string[]> {
  await rm(restoreFolder(dataDir), { recursive: true, force: true });
  await mkdir(restoreFolder(dataDir), { recursive: true, mode: 0o700 });
  if (!key || key === (await readStoreKey(dataDir))) return [];
  await writeFile(join(restoreFolder(dataDir), STORE_KEY_FILE), key, { mode: 0o600, flush: true });
  return [STORE_KEY_FILE];
}

async function putInPlace(names: string[], options: RestoreOptions): Promise<string[]> {
  const { dataDir } = options.settings;
  const kept = await setAside(names, options);
  for (const name of names) await rename(join(restoreFolder(dataDir), name), join(dataDir, name));
  await flush(dataDir);
  return kept;
}

async function restoreServer(backup: Backup, options: RestoreOptions): Promise<Outcome> {
  const { settings, log, replace, now } = options;
  const engine = await connectExclusively(settings, log);
  try {
    const { applied } = await migrationState(engine.db);
    const occupied = applied.length > 0 && (await holdsData(engine.db));
    if (occupied && !replace) throw notEmpty();
    const kept = occupied ? [await keepBackup(engine, settings, 'before-restore', { now, inUse: backup.path })] : [];
    const key = await stageKey(backup, options);
    const loaded = await loadInto(engine, backup, options);
    return { ...loaded, kept: [...kept, ...(await putInPlace(key, options))] };
  } finally {
    await engine.close();
    await rm(restoreFolder(settings.dataDir), { recursive: true, force: true }).catch(() => {});
  }
}

/** False too for a store that cannot be read, so that restoring over a damaged one needs no `--replace`. */
async function embeddedHoldsData({ settings, log }: RestoreOptions): Promise<boolean> {
  const engine = existsSync(storeFolder(settings.dataDir)) ? await connect(settings, log).catch(() => null) : null;
  const occupied = await (engine && holdsData(engine.db).catch(() => false));
  await engine?.close().catch(() => {});
  return occupied === true;
}

async function buildAside(backup: Backup, options: RestoreOptions): Promise<Loaded> {
  const aside = restoreFolder(options.settings.dataDir);
  const engine = await connect({ dataDir: aside }, options.log);
  let loaded: Loaded;
  try {
    loaded = await loadInto(engine, backup, options);
    // Prisma's PGlite adapter reports success when COMMIT itself fails.
    if ((await appliedMigrations(engine.db)).length === 0)
      throw new SetupError('The new store could not be written. Check that the disk has room. Nothing was changed.');
  } finally {
    await engine.close();
  }
  // PGlite does not sync to disk.
  for (const name of await readdir(aside, { recursive: true })) await flush(join(aside, name));
  return loaded;
}

async function restoreEmbedded(backup: Backup, options: RestoreOptions): Promise<Outcome> {
  const { dataDir } = options.settings;
  if (!options.replace && (await embeddedHoldsData(options))) throw notEmpty();
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const release = await lockFolder(dataDir);
  if (!release) throw stillRunning(dataDir);
  const discard = (): Promise<void> => rm(restoreFolder(dataDir), { recursive: true, force: true });
  try {
    const key = await stageKey(backup, options);
    const loaded = await buildAside(backup, options).catch(async (error: unknown) => {
      await discard();
      throw error;
    });
    // Should this be cut short, the folder that is left stops a start from making an empty store.
    const kept = await putInPlace([...key, 'store'], options);
    await discard();
    return { ...loaded, kept };
  } finally {
    release();
  }
}

/** Puts a backup in the store's place. Until it has all been read and loaded, nothing changes. */
export async function restoreBackup(path: string, options: RestoreOptions): Promise<Restored> {
  const backup = await verifyBackup(path, await knownMigrations(), options.settings.backupPassphrase);
  const restore = options.settings.databaseUrl ? restoreServer : restoreEmbedded;
  return { header: backup.header, ...(await restore(backup, options)) };
}
