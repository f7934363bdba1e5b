import { createLog } from '../../support/log.ts';
import { configuredAdapters } from '../platforms.ts';
import type { App } from '../serving/app.ts';
import { serveHealth } from '../serving/health.ts';
import { serve } from '../serving/serve.ts';
import type { Settings } from '../settings/settings.ts';
import { serveImports } from '../wiring/articles.ts';

/** Runs the configured platforms, or the terminal chat when there are none. */
export async function start(settings: Settings): Promise<void> {
  const adapters = await configuredAdapters(settings);
  if (adapters.length === 0) return (await import('./chat.ts')).chat(settings, {});

  const { TERTULIA_HEALTH_HOST: host, TERTULIA_HEALTH_PORT: port } = settings;
  const log = createLog(settings.TERTULIA_LOG_LEVEL ?? 'info');
  const metrics = port ? (await import('../serving/metrics.ts')).createMetrics() : undefined;

  async function run(app: App): Promise<void> {
    if (port && metrics) await serveHealth(host, port, app, metrics);
    await serveImports(settings, app.jobContext);
    const model = app.jobContext.services.model ? 'on' : 'none: guided mode';
    const platforms = adapters.map(({ platform }) => platform).join(', ');
    log.info({ platforms, store: settings.DATABASE_URL ? 'PostgreSQL' : settings.TERTULIA_DATA_DIR, model }, 'running');
    await app.failure;
  }
  await serve(settings, log, adapters, run, {
    observer: metrics,
    messagesPerMinute: settings.TERTULIA_MESSAGES_PER_MINUTE,
  });
}
