import { PLATFORMS } from '../../adapters/registry.ts';
import { createLog } from '../../support/log.ts';
import type { JobContext } from '../../tutor/core/context.ts';
import { keyFileIn } from '../data-folder.ts';
import type { App } from '../serving/app.ts';
import { serveHealth } from '../serving/health.ts';
import { serve } from '../serving/serve.ts';
import type { Settings } from '../settings/settings.ts';

async function serveImports(settings: Settings, jobContext: JobContext): Promise<void> {
  const { TERTULIA_IMPORT_PORT: port, TERTULIA_IMPORT_HOST: host, TERTULIA_IMPORT_TOKEN: token } = settings;
  if (port && token) await (await import('../library/endpoint.ts')).serveEndpoint(jobContext, { port, host, token });
}

/** Runs the configured platforms, or the terminal chat when there are none. */
export async function start(settings: Settings): Promise<void> {
  const keyFile = keyFileIn(settings.TERTULIA_DATA_DIR);
  const created = await Promise.all(PLATFORMS.map((platform) => platform.createAdapter(settings, keyFile)));
  const adapters = created.filter((adapter) => adapter !== null);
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
