import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { buffer } from 'node:stream/consumers';

const HANG_MS = 2500;

/** What each service's 429 looks like. */
const TOO_MANY = {
  telegram: {
    ok: false,
    error_code: 429,
    description: 'Too Many Requests: retry after 1',
    parameters: { retry_after: 1 },
  },
  matrix: { errcode: 'M_LIMIT_EXCEEDED', error: 'Too Many Requests', retry_after_ms: 700 },
  model: { error: { message: 'Rate limit reached.', type: 'requests', code: 'rate_limit_exceeded' } },
};

/**
 * Stands between the bot and a local service. While `rate` is above 0, that share of requests meets a fault: a 429, a
 * 502, no answer, or an answer that is lost after the request has taken effect.
 */
export async function startFaultyProxy(service, target, random, { rewrite = (url) => url, onTaken = () => {} } = {}) {
  const proxy = { url: '', rate: 0, counts: { limited: 0, broken: 0, silent: 0, lost: 0 } };
  const http = createServer({ keepAliveTimeout: 0 }, async (incoming, response) => {
    const body = await buffer(incoming).catch(() => null);
    if (!body) return;
    const faults = Object.keys(proxy.counts);
    const fault = random() < proxy.rate ? faults[Math.floor(random() * faults.length)] : null;
    if (fault) proxy.counts[fault]++;
    if (fault === 'limited')
      return response.writeHead(429, { 'content-type': 'application/json' }).end(JSON.stringify(TOO_MANY[service]));
    if (fault === 'broken') return response.writeHead(502, { 'content-type': 'text/html' }).end('<h1>Bad Gateway</h1>');
    // One in ten is left to the bot's own time-out.
    if (fault === 'silent') return random() < 0.1 || setTimeout(() => response.destroy(), HANG_MS).unref();

    const { method, headers } = incoming;
    const onward = request(new URL(rewrite(incoming.url), target), { method, headers }, async (answer) => {
      const bytes = await buffer(answer).catch(() => null);
      if (bytes) onTaken(incoming.url, bytes, { lost: fault !== null });
      if (fault || !bytes) response.destroy();
      else response.writeHead(answer.statusCode, answer.headers).end(bytes);
    });
    onward.on('error', () => response.destroy()).end(body);
    // A long poll must end with the process that made it.
    response.on('close', () => /getUpdates|\/sync/.test(incoming.url) && !response.writableEnded && onward.destroy());
  });
  await once(http.listen(0, '127.0.0.1'), 'listening');
  proxy.url = `http://127.0.0.1:${http.address().port}`;
  proxy.close = () => http.close().closeAllConnections();
  return proxy;
}
