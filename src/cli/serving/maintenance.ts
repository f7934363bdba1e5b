import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { StoreSettings } from '../../store/connect.ts';
import { DAY_MS, HOUR_MS, msBetween } from '../../support/clock.ts';
import { SetupError } from '../../support/errors.ts';
import { errorFields } from '../../support/log.ts';
import type { JobContext } from '../../tutor/core/context.ts';

/** The first run is delayed, so that messages sent while the bot was down are answered first. */
const START_DELAY_MS = 15_000;
const KEEP_FILES_DAYS = 30;

export interface Maintenance {
  /** Does now what is due. It never rejects. */
  catchUp(): Promise<void>;
  /** Gives up a backup that is under way. */
  stop(): Promise<void>;
}

/** The terminal saves each reply's files in a folder with the reply's number. */
async function pruneTerminalFiles(dataDir: string, now: Date): Promise<void> {
  const folder = join(dataDir, 'files');
  for (const name of await readdir(folder).catch(() => [])) {
    const saved = /^\d+$/.test(name) && (await stat(join(folder, name)).catch(() => null));
    if (saved && msBetween(saved.mtime, now) > KEEP_FILES_DAYS * DAY_MS)
      await rm(join(folder, name), { recursive: true, force: true });
  }
}

/** Backs up and tidies, soon after the start and then hourly: a fixed time would miss a bot that is seldom on. */
export function startMaintenance(
  { store, clock, log }: Pick<JobContext, 'store' | 'clock' | 'log'>,
  settings: StoreSettings,
  tidy: () => Promise<void>,
): Maintenance {
  const stopping = new AbortController();
  const { signal } = stopping;

  async function backUp(): Promise<void> {
    const { dailyBackupIsDue, keepBackup } = await import('../../store/backup/automatic.ts');
    if (!(await dailyBackupIsDue(store.db, settings, clock()))) return;
    log.info({ path: await keepBackup(store, settings, 'daily', { now: clock(), signal }) }, 'backed up');
  }

  const report =
    (message: string) =>
    (error: unknown): void => {
      if (!signal.aborted)
        log.error(error instanceof SetupError ? { reason: error.message } : errorFields(error), message);
    };

  let running = Promise.resolve();
  function catchUp(): Promise<void> {
    if (store.isGuest) return running;
    running = running
      .then(() => pruneTerminalFiles(settings.dataDir, clock()).catch(report('old files could not be deleted')))
      .then(() => backUp().catch(report('the daily backup failed, and is tried again within an hour')))
      .then(() => (signal.aborted ? undefined : tidy()));
    return running;
  }

  async function runHourly(): Promise<void> {
    for (let ms = START_DELAY_MS; await sleep(ms, true, { signal, ref: false }).catch(() => false); ms = HOUR_MS)
      await catchUp();
  }
  void runHourly();

  return {
    catchUp,
    stop() {
      stopping.abort();
      return running;
    },
  };
}
