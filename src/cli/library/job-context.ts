import { createLog } from '../../support/log.ts';
import type { JobContext } from '../../tutor/core/context.ts';
import { createServices } from '../services.ts';
import type { Settings } from '../settings/settings.ts';
import { withStore } from '../store.ts';

/** The store and the services, for a command that runs no platform. */
export function withJobContext<T>(settings: Settings, work: (jobContext: JobContext) => Promise<T>): Promise<T> {
  const log = createLog(settings.TERTULIA_LOG_LEVEL ?? 'warn');
  return withStore(settings, log, async (store) => {
    const services = await createServices(settings, store, log);
    return work({ store, services, adapters: new Map(), log, clock: () => new Date() }).finally(() =>
      services.ledger.written(),
    );
  });
}
