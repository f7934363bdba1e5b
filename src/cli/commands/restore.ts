import { resolve } from 'node:path';
import { addCommand } from '../../pipeline/dictionaries/packs.ts';
import { restoreBackup } from '../../store/backup/restore.ts';
import { describeCounts, printable } from '../console/text.ts';
import { requireDataFolder } from '../data-folder.ts';
import { asSetupError } from '../faults.ts';
import { commandLog, type Settings } from '../settings/settings.ts';
import { storeSettings } from '../store.ts';

export async function restore(settings: Settings, file: string, { replace = false }): Promise<void> {
  requireDataFolder(settings.TERTULIA_DATA_DIR);
  const log = commandLog(settings);
  const options = { settings: storeSettings(settings), log, replace, now: new Date() };
  const { header, counts, kept, leftOut, dictionaries } = await restoreBackup(resolve(file), options).catch(
    (error: unknown) => {
      throw asSetupError(error, 'The backup was not restored');
    },
  );
  const { MATRIX_STORE_KEY: key, DATABASE_URL: url, TERTULIA_DATA_DIR: dataDir } = settings;
  const madeAt = `${header.madeAt.slice(0, 16).replace('T', ' ')} UTC`;
  const lines = [
    `Restored ${describeCounts(counts)}, as of ${madeAt}, into ${url ? 'the database in DATABASE_URL' : dataDir}.`,
    ...kept.map((path) => `What it replaced is kept in ${path}.`),
    ...leftOut.map((table) => `The table ${table} is not Tertulia's, and was left out.`),
  ];
  if (key && header.matrixStoreKey && key !== header.matrixStoreKey)
    lines.push(
      `MATRIX_STORE_KEY is not the backup's key. Unset it before you start: the right one is in matrix.key in ${dataDir}.`,
    );
  if (dictionaries.length > 0) {
    const commands = new Set(dictionaries.map((dictionary) => `  ${addCommand(dictionary, dictionary.source)}`));
    lines.push('A backup holds no dictionaries. To have them again, run:', ...commands);
  }
  process.stdout.write(`${lines.map(printable).join('\n')}\n`);
}
