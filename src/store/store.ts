import { codeOf, SetupError } from '../support/errors.ts';
import type { Log } from '../support/log.ts';
import { holdsData } from './catalogue.ts';
import { type Connection, connect, type StoreSettings } from './connect.ts';
import { migrate, migrationState } from './migrate.ts';
import { openQueues, type Queues } from './queue.ts';

export interface Store extends Omit<Connection, 'queueOptions'> {
  queues: Queues;
}

async function backUpBeforeUpgrade(engine: Connection, settings: StoreSettings, log: Log): Promise<void> {
  const { keepBackup } = await import('./backup/automatic.ts');
  const path = await keepBackup(engine, settings, 'before-upgrade', { now: new Date() }).catch((error: unknown) => {
    const cause =
      error instanceof SetupError
        ? error.message
        : `Check the data folder and its disk (${codeOf(error) ?? 'unknown error'}).`;
    throw new SetupError(`The store has not been upgraded, since it could not be backed up first. ${cause}`);
  });
  log.info({ path }, 'backed up before the upgrade');
}

async function upgrade(engine: Connection, settings: StoreSettings, log: Log): Promise<void> {
  const { applied, pending } = await migrationState(engine.db);
  if (pending.length === 0) return;
  if (engine.isGuest) {
    throw new SetupError(
      'The Tertulia that has the store open is an older release, or is still starting. Start it again, or wait a moment.',
    );
  }
  if (!settings.databaseUrl && applied.length > 0 && (await holdsData(engine.db)))
    await backUpBeforeUpgrade(engine, settings, log);
  await migrate(engine);
}

/** Opens the store and brings it up to date. With `besideBot`, an embedded store may be one that a process has open. */
export async function openStore(settings: StoreSettings, log: Log, options?: { besideBot: boolean }): Promise<Store> {
  const engine = await connect(settings, log, options);
  try {
    await upgrade(engine, settings, log);
    const queues = await openQueues(engine, log);
    return {
      ...engine,
      queues,
      async close() {
        await queues.close();
        await engine.close();
      },
    };
  } catch (error) {
    await engine.close();
    throw error;
  }
}
