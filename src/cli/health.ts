import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Store } from '../store/store.ts';
import { codeOf, SetupError } from '../support/errors.ts';

/** `GET /health` on loopback: 200 while the store answers, and 503 otherwise. */
export async function serveHealth(port: number, store: Store): Promise<void> {
  const server = createServer(async (request, response) => {
    if (request.url !== '/health') return response.writeHead(404).end();
    const ok = await store.db.$queryRaw`SELECT 1`.then(Boolean, () => false);
    return response.writeHead(ok ? 200 : 503, { 'content-type': 'application/json' }).end(JSON.stringify({ ok }));
  }).unref();
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: unknown) => {
    throw new SetupError(`Port ${port} cannot be used (${codeOf(error)}). Name another in TERTULIA_HEALTH_PORT.`);
  });
}
