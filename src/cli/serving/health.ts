import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { codeOf, SetupError } from '../../support/errors.ts';
import type { App } from './app.ts';
import type { Metrics } from './metrics.ts';

async function tellHealth({ jobContext: { store } }: App, response: ServerResponse): Promise<void> {
  const ok = await store.db.$queryRaw`SELECT 1`.then(Boolean, () => false);
  response.writeHead(ok ? 200 : 503, { 'content-type': 'application/json' }).end(JSON.stringify({ ok }));
}

/** `GET /health` is 200 while the store answers, and 503 otherwise. `GET /metrics` is for Prometheus. */
export async function serveHealth(host: string, port: number, app: App, metrics: Metrics): Promise<void> {
  const server = createServer(async ({ url = '' }, response) => {
    const [path] = url.split('?');
    if (path === '/health') await tellHealth(app, response);
    else if (path !== '/metrics') response.writeHead(404).end();
    else response.writeHead(200, { 'content-type': metrics.contentType }).end(await metrics.report(app));
  }).unref();
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    throw new SetupError(
      `Port ${port} cannot be used on ${host} (${codeOf(error)}). Name another in TERTULIA_HEALTH_PORT, or mend TERTULIA_HEALTH_HOST.`,
    );
  });
}
