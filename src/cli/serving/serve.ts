import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isTerminal } from '../../adapters/terminal/place.ts';
import type { Adapter } from '../../messages/adapter.ts';
import { lockFolder } from '../../store/embedded/folder-lock.ts';
import type { Store } from '../../store/store.ts';
import { SetupError } from '../../support/errors.ts';
import type { Log } from '../../support/log.ts';
import { createServices } from '../services.ts';
import type { Settings } from '../settings/settings.ts';
import { storeSettings, withStore } from '../store.ts';
import { type App, type AppParts, startApp } from './app.ts';
import { startMaintenance } from './maintenance.ts';

/** A turn that takes longer to finish is left in the inbox, and is answered after the next start. */
const DRAIN_MS = 8000;

function signalled(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => resolve());
  });
}

/** Two chats as one user would take each other's replies. The locks end with the process. */
async function lockTerminals(dataDir: string, platforms: string[]): Promise<void> {
  for (const platform of platforms) {
    await mkdir(join(dataDir, platform), { recursive: true });
    if (!(await lockFolder(join(dataDir, platform))))
      throw new SetupError(
        'Another Tertulia process is chatting as this user. End that chat, or run "tertulia chat --user NAME".',
      );
  }
}

/** Runs the tutor on these platforms until `session` ends, a signal comes, or a platform fails for good. */
export async function serve(
  settings: Settings,
  log: Log,
  adapters: Adapter[],
  session: (app: App) => Promise<void>,
  options: Pick<AppParts, 'observer' | 'messagesPerMinute'> = {},
): Promise<void> {
  const terminals = adapters.map(({ platform }) => platform).filter(isTerminal);

  async function run(store: Store): Promise<void> {
    if (!settings.DATABASE_URL) await lockTerminals(settings.TERTULIA_DATA_DIR, terminals);
    const services = await createServices(settings, store, log);
    const app = await startApp({ store, services, adapters, clock: () => new Date(), log, ...options });
    const maintenance = startMaintenance(app.jobContext, storeSettings(settings), app.tidy);
    try {
      // Maintenance runs as the session ends, since a short chat is over before its first timed run.
      const failure = await Promise.race([signalled(), session(app).then(maintenance.catchUp), app.failure]);
      if (failure) throw failure;
    } finally {
      await Promise.race([Promise.all([maintenance.stop(), app.stop()]), sleep(DRAIN_MS, undefined, { ref: false })]);
    }
  }
  // A guest of the embedded store takes no claims, and so must not poll a platform beside its host.
  await withStore(settings, log, run, { besideBot: terminals.length === adapters.length });
}
