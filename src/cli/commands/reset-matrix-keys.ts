import { existsSync } from 'node:fs';
import { matrix } from '../../adapters/matrix/platform.ts';
import { readStoreKey } from '../../store/backup/store-key.ts';
import { connectExclusively, storeFolder } from '../../store/connect.ts';
import { loadValuesUnder } from '../../store/platform-values.ts';
import { SetupError } from '../../support/errors.ts';
import { asSetupError } from '../faults.ts';
import { commandLog, type Settings } from '../settings/settings.ts';
import { storeSettings } from '../store.ts';

/**
 * Deletes what a lost store key encrypted. Learners and rooms stay, and so does the point from which the bot
 * answers.
 */
export async function resetMatrixKeys(settings: Settings): Promise<void> {
  const { keyFits, SEALED_NAMES } = await import('../../adapters/matrix/check.ts');
  const { keepBackup } = await import('../../store/backup/automatic.ts');
  const store = storeSettings(settings);
  const nothingLost = new SetupError('No saved Matrix keys are locked away, so nothing was changed.');
  if (!store.databaseUrl && !existsSync(storeFolder(store.dataDir))) throw nothingLost;
  const engine = await connectExclusively(store, commandLog(settings));
  try {
    const saved = await loadValuesUnder(engine.db, matrix.name, matrix.checkedValues);
    if (await keyFits(saved, settings.MATRIX_STORE_KEY ?? (await readStoreKey(store.dataDir)))) throw nothingLost;
    const kept = await keepBackup(engine, store, 'before-reset', { now: new Date() });
    await engine.db.$executeRaw`DELETE FROM "PlatformValue" WHERE platform = 'matrix' AND key ~ ${SEALED_NAMES.source}`;
    const next = settings.MATRIX_ACCESS_TOKEN
      ? 'Set a new MATRIX_ACCESS_TOKEN before you start: clients distrust a device whose keys have changed.'
      : 'The next start signs in as a new device.';
    process.stdout.write(`The Matrix keys were given up; the store as it was is in ${kept}.\n${next}\n`);
  } catch (error) {
    throw asSetupError(error, 'The keys were not reset');
  } finally {
    await engine.close();
  }
}
