import { existsSync } from 'node:fs';
import { readStoreKey } from '../../store/backup/store-key.ts';
import { tableExists } from '../../store/catalogue.ts';
import { connectAlone, storeFolder } from '../../store/connect.ts';
import type { Db } from '../../store/engine.ts';
import { SetupError } from '../../support/errors.ts';
import { createLog } from '../../support/log.ts';
import { plainFault } from '../faults.ts';
import type { Settings } from '../settings/settings.ts';
import { storeSettings } from '../store.ts';

export type PlatformValues = Map<string, string>;

/** The vault's own values and the saved logins, without the many pages of encryption keys. */
export async function savedMatrixLogin(db: Db): Promise<PlatformValues> {
  if (!(await tableExists(db, '"PlatformValue"'))) return new Map();
  const OR = ['vault/', 'login/'].map((startsWith) => ({ key: { startsWith } }));
  const rows = await db.platformValue.findMany({ where: { platform: 'matrix', OR } });
  return new Map(rows.map(({ key, value }) => [key, value]));
}

export async function presentStoreKey(settings: Settings): Promise<string | null> {
  return settings.MATRIX_STORE_KEY ?? readStoreKey(settings.TERTULIA_DATA_DIR);
}

/** Deletes what a lost store key encrypted. Learners and rooms stay, and so does the point from which the bot answers. */
export async function resetMatrixKeys(settings: Settings): Promise<void> {
  const { keyFits, SEALED_NAMES } = await import('../../adapters/matrix/check.ts');
  const { keepBackup } = await import('../../store/backup/automatic.ts');
  const store = storeSettings(settings);
  const nothingLost = new SetupError('No saved Matrix keys are locked away, so nothing was changed.');
  if (!store.databaseUrl && !existsSync(storeFolder(store.dataDir))) throw nothingLost;
  const engine = await connectAlone(store, createLog(settings.TERTULIA_LOG_LEVEL ?? 'warn'));
  try {
    if (await keyFits(await savedMatrixLogin(engine.db), await presentStoreKey(settings))) throw nothingLost;
    const kept = await keepBackup(engine, store, 'before-reset', { now: new Date() });
    await engine.db.$executeRaw`DELETE FROM "PlatformValue" WHERE platform = 'matrix' AND key ~ ${SEALED_NAMES.source}`;
    const next = settings.MATRIX_ACCESS_TOKEN
      ? 'Set a new MATRIX_ACCESS_TOKEN before you start: clients distrust a device whose keys have changed.'
      : 'The next start signs in as a new device.';
    process.stdout.write(`The Matrix keys were given up; the store as it was is in ${kept}.\n${next}\n`);
  } catch (error) {
    throw plainFault(error, 'The keys were not reset');
  } finally {
    await engine.close();
  }
}
