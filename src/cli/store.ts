import { join } from 'node:path';
import { Dictionaries } from '../pipeline/dictionaries/dictionaries.ts';
import type { StoreSettings } from '../store/connect.ts';
import { sharedStoreUrl } from '../store/embedded/sharing.ts';
import { openStore, type Store } from '../store/store.ts';
import { SetupError } from '../support/errors.ts';
import type { Log } from '../support/log.ts';
import type { Services } from '../tutor/core/services.ts';
import { requireDataFolder } from './data-folder.ts';
import type { Settings } from './settings/settings.ts';

export function storeSettings(settings: Settings): StoreSettings {
  return {
    databaseUrl: settings.DATABASE_URL,
    dataDir: settings.TERTULIA_DATA_DIR,
    matrixStoreKey: settings.MATRIX_STORE_KEY,
    dailyBackups: settings.TERTULIA_DAILY_BACKUPS,
    backupPassphrase: settings.TERTULIA_BACKUP_PASSPHRASE,
  };
}

export function dictionaryServices(
  settings: Settings,
  { db }: Pick<Store, 'db'>,
  log: Log,
): Pick<Services, 'dictionaries' | 'dictionaryImports'> {
  const { TERTULIA_DICTIONARY_PACKS_URL: packsUrl, TERTULIA_ALLOW_PRIVATE_ADDRESSES: allowPrivate } = settings;
  return {
    dictionaries: new Dictionaries(db, join(settings.TERTULIA_DATA_DIR, 'dictionaries'), log),
    dictionaryImports: { packsUrl, allowPrivate },
  };
}

/** Runs the work and closes the store. */
export async function closing<T>(
  store: Pick<Store, 'isGuest' | 'close'>,
  settings: Settings,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!store.isGuest || (await sharedStoreUrl(settings.TERTULIA_DATA_DIR))) throw error;
    throw new SetupError('The Tertulia that had the store open has stopped. What was done is saved: run this again.');
  } finally {
    await store.close();
  }
}

/** Opens the store for some work. Unless told otherwise, it joins a bot that has the embedded store open. */
export async function withStore<T>(
  settings: Settings,
  log: Log,
  work: (store: Store) => Promise<T>,
  options = { besideBot: true },
): Promise<T> {
  if (!settings.DATABASE_URL) requireDataFolder(settings.TERTULIA_DATA_DIR);
  const store = await openStore(storeSettings(settings), log, options);
  return closing(store, settings, () => work(store));
}
