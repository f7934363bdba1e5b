import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { writeBackup } from '../../store/backup/dump.ts';
import { isBackupFile } from '../../store/backup/read-file.ts';
import { connect, storeFolder } from '../../store/connect.ts';
import { migrationState } from '../../store/migrate.ts';
import { messageOf, SetupError } from '../../support/errors.ts';
import { describeCounts, printable } from '../console/text.ts';
import { requireDataFolder } from '../data-folder.ts';
import { asSetupError } from '../faults.ts';
import { commandLog, type Settings } from '../settings/settings.ts';
import { closing, storeSettings } from '../store.ts';

/** Refuses to overwrite anything but a backup, since the name may be mistyped. A nightly script replaces one. */
async function checkTarget(path: string, passphrase?: string): Promise<void> {
  if (!existsSync(dirname(path)))
    throw new SetupError(`There is no folder ${printable(dirname(path))}. Make it first.`);
  const found = await stat(path).catch(() => null);
  if (found?.isDirectory())
    throw new SetupError(`${printable(path)} is a folder. Name a file in it, such as tertulia.backup.`);
  if (!found || (found.isFile() && found.size === 0)) return;
  const isBackup =
    found.isFile() &&
    (await isBackupFile({ path, passphrase }).catch((error: unknown) => {
      throw new SetupError(
        `${printable(messageOf(error))} It was not replaced. Mend the setting, or name another file.`,
      );
    }));
  if (!isBackup) throw new SetupError(`${printable(path)} exists and is not a backup. Name another file.`);
}

export async function backup(settings: Settings, file: string): Promise<void> {
  const path = resolve(file);
  const store = storeSettings(settings);
  const noStore = new SetupError(
    store.databaseUrl
      ? 'The database in DATABASE_URL holds no store to back up. Check that it is the one that the bot uses.'
      : `There is no store in ${store.dataDir}. Run this with the bot's TERTULIA_DATA_DIR or DATABASE_URL.`,
  );
  if (!store.databaseUrl) requireDataFolder(store.dataDir);
  if (!store.databaseUrl && !existsSync(storeFolder(store.dataDir))) throw noStore;
  await checkTarget(path, store.backupPassphrase);

  const stopping = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stopping.abort());
  const engine = await connect(store, commandLog(settings), { besideBot: true });
  const counts = await closing(engine, settings, async () => {
    if ((await migrationState(engine.db)).applied.length === 0) throw noStore;
    return writeBackup(engine, store, path, { now: new Date(), signal: stopping.signal });
  }).catch((error: unknown) => {
    throw stopping.signal.aborted
      ? new SetupError('Stopped. No backup was made.')
      : asSetupError(error, `${printable(path)} was not written`);
  });
  const megabytes = Math.max(0.1, (await stat(path)).size / 2 ** 20).toFixed(1);
  const details = `${megabytes} MB${store.backupPassphrase ? ', encrypted' : ''}`;
  process.stdout.write(`Backed up ${describeCounts(counts)} to ${printable(path)} (${details}).\n`);
}
