import { openStore } from '../../store/store.ts';
import { createLog } from '../../support/log.ts';
import type { Workshop } from '../../tutor/core/feature.ts';
import { createServices } from '../services.ts';
import type { Settings } from '../settings.ts';

/** The store and the services, for a command that runs no platform. */
export async function withWorkshop<T>(settings: Settings, work: (workshop: Workshop) => Promise<T>): Promise<T> {
  const log = createLog(settings.TERTULIA_LOG_LEVEL ?? 'warn');
  const store = await openStore({ databaseUrl: settings.DATABASE_URL, dataDir: settings.TERTULIA_DATA_DIR }, log);
  try {
    return await work({
      store,
      services: await createServices(settings, store, log),
      adapters: new Map(),
      log,
      clock: () => new Date(),
    });
  } finally {
    await store.close();
  }
}
