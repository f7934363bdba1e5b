import { createLog } from '../../support/log.ts';
import { serveHealth } from '../health.ts';
import { configuredAdapters } from '../platforms.ts';
import { serve } from '../serve.ts';
import type { Settings } from '../settings.ts';
import { serveImports } from '../wiring/articles.ts';
import { chat } from './chat.ts';

/** Runs the configured platforms, or the terminal chat when there are none. */
export async function start(settings: Settings): Promise<void> {
  const adapters = await configuredAdapters(settings);
  if (adapters.length === 0) return chat(settings, {});

  const log = createLog(settings.TERTULIA_LOG_LEVEL ?? 'info');
  await serve(settings, log, adapters, async (app) => {
    if (settings.TERTULIA_HEALTH_PORT) await serveHealth(settings.TERTULIA_HEALTH_PORT, app.workshop.store);
    await serveImports(settings, app.workshop);
    const model = app.workshop.services.model ? 'on' : 'none: guided mode';
    const platforms = adapters.map(({ platform }) => platform).join(', ');
    log.info({ platforms, store: settings.DATABASE_URL ? 'PostgreSQL' : settings.TERTULIA_DATA_DIR, model }, 'running');
    await app.failure;
  });
}
