import { setTimeout as sleep } from 'node:timers/promises';
import type { Adapter } from '../messages/adapter.ts';
import { openStore } from '../store/store.ts';
import type { Log } from '../support/log.ts';
import { type App, startApp } from './app.ts';
import { createServices } from './services.ts';
import type { Settings } from './settings.ts';

/** A turn that takes longer to finish is left in the inbox, and is answered after the next start. */
const DRAIN_MS = 8000;

function signalled(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => resolve());
  });
}

/** Runs the tutor on these platforms until `session` ends, a signal comes, or a platform fails for good. */
export async function serve(
  settings: Settings,
  log: Log,
  adapters: Adapter[],
  session: (app: App) => Promise<void>,
): Promise<void> {
  const store = await openStore({ databaseUrl: settings.DATABASE_URL, dataDir: settings.TERTULIA_DATA_DIR }, log);
  try {
    const services = await createServices(settings, store, log);
    const app = await startApp({ store, services, adapters, clock: () => new Date(), log });
    try {
      const failure = await Promise.race([signalled(), session(app), app.failure]);
      if (failure) throw failure;
    } finally {
      await Promise.race([app.stop(), sleep(DRAIN_MS, undefined, { ref: false })]);
    }
  } finally {
    await store.close();
  }
}
