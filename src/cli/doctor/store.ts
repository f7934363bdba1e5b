import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { SavedValues } from '../../adapters/platform.ts';
import { PLATFORMS } from '../../adapters/registry.ts';
import { freeBytes, keptBackups } from '../../store/backup/automatic.ts';
import { isBackupFile, isEncrypted } from '../../store/backup/read-file.ts';
import { dataTables, pageRangesOf, quoted } from '../../store/catalogue.ts';
import { connect, restoreFolder, type StoreSettings, storeFolder } from '../../store/connect.ts';
import type { Db } from '../../store/engine.ts';
import { migrationState } from '../../store/migrate.ts';
import { loadValuesUnder } from '../../store/platform-values.ts';
import { DAY_MS, HOUR_MS, msBetween } from '../../support/clock.ts';
import { createLog } from '../../support/log.ts';
import { fault, off, ok, type Verdict, warning } from '../../support/verdict.ts';
import { counted } from '../console/text.ts';
import { nearestExisting, requireDataFolder } from '../data-folder.ts';
import { checkDictionaries } from './dictionaries.ts';
import { examine, type Finding } from './finding.ts';

const MEGABYTE = 2 ** 20;
const LEAST_FREE_MB = 100;
const LOW_FREE_MB = 1024;

export async function checkDataFolder(dataDir: string): Promise<Verdict> {
  requireDataFolder(dataDir);
  const freeMb = Math.floor((await freeBytes(nearestExisting(dataDir))) / MEGABYTE);
  if (freeMb >= LOW_FREE_MB) return ok(`${dataDir}, with ${(freeMb / 1024).toFixed(1)} GB free.`);
  return (freeMb < LEAST_FREE_MB ? fault : warning)(`${dataDir} has only ${freeMb} MB free. Make room on that disk.`);
}

export async function checkBackups({ databaseUrl, dataDir, dailyBackups }: StoreSettings, now: Date): Promise<Verdict> {
  const own = 'Run "tertulia backup FILE" on a schedule of your own.';
  if (databaseUrl) return off(`PostgreSQL is not backed up by Tertulia itself. ${own}`);
  if (dailyBackups === 0) return off(`TERTULIA_DAILY_BACKUPS is 0. ${own}`);
  const [last] = await keptBackups(dataDir);
  if (!last) return off('None yet. One is made on each day that Tertulia runs with data in its store.');
  const ageMs = Math.max(0, msBetween(last.madeAt, now));
  if (ageMs < HOUR_MS) return ok(`The last is under an hour old: ${last.path}`);
  if (ageMs < 2 * DAY_MS) return ok(`The last is ${counted(Math.round(ageMs / HOUR_MS), 'hour')} old: ${last.path}`);
  return warning(
    `The last is ${Math.floor(ageMs / DAY_MS)} days old: ${last.path}. If the bot has run since, its log says why. "tertulia backup FILE" makes one now.`,
  );
}

/** Setting a passphrase leaves the backups that were made before as they are, so those are looked at too. */
export async function checkBackupEncryption({ dataDir, backupPassphrase }: StoreSettings): Promise<Verdict> {
  const kept = (await keptBackups(dataDir)).map(({ path }) => path);
  const encrypted = await Promise.all(kept.map(isEncrypted));
  const plain = kept.filter((_path, at) => !encrypted[at]);
  if (!backupPassphrase) {
    return encrypted[0]
      ? warning('The last was encrypted, but the next will not be. Set TERTULIA_BACKUP_PASSPHRASE again.')
      : off('They are not encrypted. Set TERTULIA_BACKUP_PASSPHRASE to encrypt them.');
  }
  const newest = kept[encrypted.indexOf(true)];
  if (newest && !(await isBackupFile({ path: newest, passphrase: backupPassphrase }).catch(() => false)))
    return warning(
      `New ones are encrypted, but TERTULIA_BACKUP_PASSPHRASE does not open ${newest}. Keep the passphrase that it was made with.`,
    );
  if (plain[0])
    return warning(
      `New ones are encrypted, but ${dirname(plain[0])} still holds ${counted(plain.length, 'plain backup')}, to delete when you can do without.`,
    );
  return ok('They are encrypted. Keep a copy of TERTULIA_BACKUP_PASSPHRASE elsewhere: nothing else opens them.');
}

async function describe(db: Db, kind: string): Promise<Verdict[]> {
  const [{ version, mayCreate }] = await db.$queryRaw<[{ version: number; mayCreate: boolean | null }]>`
    SELECT current_setting('server_version_num')::int / 10000 AS version,
      has_schema_privilege(current_schema(), 'CREATE') AND has_database_privilege(current_database(), 'CREATE') AS "mayCreate"`;
  if (version < 15) return [fault(`The server is PostgreSQL ${version}. Upgrade it to 15 or later.`)];
  const { applied, pending } = await migrationState(db);
  if (pending.length > 0 && !mayCreate)
    return [fault('The user in DATABASE_URL may not create tables. Make that user the owner of the database.')];
  if (applied.length === 0) return [ok(`${kind}, empty until the first start.`)];
  const upgrade = pending.length > 0 ? ' The next start upgrades it.' : '';
  return [ok(`${kind}, with ${counted(await db.learner.count(), 'learner')}.${upgrade}`)];
}

/** A damaged page shows only when it is read. */
async function readEveryTable(db: Db): Promise<void> {
  for (const { name } of await dataTables(db)) {
    for await (const range of pageRangesOf(db, quoted(name)))
      await db.$queryRawUnsafe(`SELECT count(*) FROM ${quoted(name)} t WHERE ${range}`);
  }
}

/** Neither makes nor upgrades the store. It also checks the dictionaries, and reads what each platform's check needs. */
export async function checkStore(
  settings: StoreSettings,
  packsUrl: string | null,
): Promise<{ findings: Finding[]; saved: Map<string, SavedValues> }> {
  const { databaseUrl, dataDir } = settings;
  const saved = new Map<string, SavedValues>();
  let dictionaries: Finding[] = [];
  const findings = await examine('Store', async () => {
    if (!databaseUrl) requireDataFolder(dataDir);
    if (!databaseUrl && ![storeFolder(dataDir), restoreFolder(dataDir)].some(existsSync))
      return ok('Embedded. The first start makes it.');
    const engine = await connect(settings, createLog('silent'), { besideBot: true });
    try {
      const kind = databaseUrl ? 'PostgreSQL' : `Embedded${engine.isGuest ? ' and in use' : ''}`;
      const verdicts = await describe(engine.db, kind);
      if (!databaseUrl) await readEveryTable(engine.db);
      for (const { name, checkedValues } of PLATFORMS)
        saved.set(name, await loadValuesUnder(engine.db, name, checkedValues));
      dictionaries = await examine('Dictionaries', () => checkDictionaries(engine.db, packsUrl));
      return verdicts;
    } finally {
      await engine.close();
    }
  });
  return { findings: [...findings, ...dictionaries], saved };
}
