import { mkdir, readdir, rm, statfs } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { DAY_MS, HOUR_MS, msBetween } from '../../support/clock.ts';
import { SetupError } from '../../support/errors.ts';
import { holdsData } from '../catalogue.ts';
import type { StoreSettings } from '../connect.ts';
import { PIECES_TABLE } from '../dictionaries.ts';
import type { Db, Engine } from '../engine.ts';
import { writeBackup } from './dump.ts';
import { DRAFT_ENDING } from './write-file.ts';

const DEFAULT_DAILY_BACKUPS = 7;
const OTHERS_KEPT = 3;
const NAME = /^(daily|before-(?:upgrade|restore|reset))-(\d{4}-\d\d-\d\d)T(\d\d)(\d\d)(\d\d)Z\.backup$/;
const MEGABYTE = 2 ** 20;
/** What the store needs to go on writing its log. */
const SPARE_BYTES = 64 * MEGABYTE;

type BackupReason = 'daily' | 'before-upgrade' | 'before-restore' | 'before-reset';
type Source = Pick<Engine, 'db' | 'transaction'>;

export interface KeptBackup {
  path: string;
  reason: string;
  madeAt: Date;
}

const backupsFolder = (dataDir: string): string => join(dataDir, 'backups');
export const stampOf = (time: Date): string => time.toISOString().replace(/:|\.\d+/g, '');

/** The backups that Tertulia made by itself, newest first. Other files in their folder are ignored. */
export async function keptBackups(dataDir: string): Promise<KeptBackup[]> {
  const names = await readdir(backupsFolder(dataDir)).catch(() => []);
  return names
    .flatMap((name) => {
      const [, reason, day, ...time] = NAME.exec(name) ?? [];
      return reason
        ? [{ path: join(backupsFolder(dataDir), name), reason, madeAt: new Date(`${day}T${time.join(':')}Z`) }]
        : [];
    })
    .sort((a, b) => msBetween(a.madeAt, b.madeAt));
}

export async function freeBytes(folder: string): Promise<number> {
  const { bavail, bsize } = await statfs(folder);
  return bavail * bsize;
}

/** A backup that filled the disk would stop the bot that it is meant to protect. */
async function requireRoom(db: Db, folder: string): Promise<void> {
  const [tables] = await db.$queryRaw<{ bytes: number }[]>`
    SELECT coalesce(sum(pg_table_size(oid)), 0)::float8 AS bytes FROM pg_class
    WHERE relnamespace = current_schema()::text::regnamespace AND relkind = 'r' AND relname::text <> ${PIECES_TABLE}`;
  const needed = 1.5 * (tables?.bytes ?? 0) + SPARE_BYTES;
  if ((await freeBytes(folder)) < needed)
    throw new SetupError(
      `A backup needs ${Math.ceil(needed / MEGABYTE)} MB free in ${folder}. Make room on that disk.`,
    );
}

/**
 * Makes a backup in the data folder, and only then deletes the oldest of its kind, save one in use. Resolves to its
 * path.
 */
export async function keepBackup(
  source: Source,
  settings: StoreSettings,
  reason: BackupReason,
  { inUse, ...moment }: { now: Date; signal?: AbortSignal; inUse?: string },
): Promise<string> {
  const folder = backupsFolder(settings.dataDir);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  for (const name of await readdir(folder)) {
    const leftByKill = name.endsWith(DRAFT_ENDING) && NAME.test(name.split('.', 2).join('.'));
    if (leftByKill) await rm(join(folder, name), { force: true });
  }
  await requireRoom(source.db, folder);
  const path = join(folder, `${reason}-${stampOf(moment.now)}.backup`);
  await writeBackup(source, settings, path, moment);

  const kept = reason === 'daily' ? (settings.dailyBackups ?? DEFAULT_DAILY_BACKUPS) : OTHERS_KEPT;
  const others = (await keptBackups(settings.dataDir)).filter(
    (each) => each.reason === reason && ![path, inUse ?? ''].some((spared) => basename(spared) === basename(each.path)),
  );
  for (const old of others.slice(kept - 1)) await rm(old.path, { force: true });
  return path;
}

export async function dailyBackupIsDue(
  db: Db,
  { dataDir, databaseUrl, dailyBackups }: StoreSettings,
  now: Date,
): Promise<boolean> {
  if (databaseUrl || dailyBackups === 0) return false;
  // A day less half an hour, since this runs hourly and would else drift later each day. The distance is absolute, so
  // that a backup dated ahead by a wrong clock does not put off the others.
  const recent = (await keptBackups(dataDir)).some(
    ({ reason, madeAt }) => reason === 'daily' && Math.abs(msBetween(madeAt, now)) < DAY_MS - HOUR_MS / 2,
  );
  // Backups of an empty store would push out those of the store that was lost.
  return !recent && (await holdsData(db));
}
