import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { Update } from 'grammy/types';
import { codeOf, SetupError } from '../../../support/errors.ts';
import { type Log, warnSparingly } from '../../../support/log.ts';
import { readChunks } from '../../../support/read-body.ts';
import { isSecret } from '../../../support/secrets.ts';
import { pause } from '../../../support/signals.ts';
import { jsonIn } from '../../../support/text.ts';
import { CallError, type Client, failureFields, retryDelayMs, type Timing } from '../client.ts';
import { cannotConnect } from '../setup-errors.ts';
import { eventsOf, type Intake, UPDATE_KINDS } from './intake.ts';

export interface Webhook {
  /** Where Telegram posts: the operator's proxy, which ends TLS and passes on to any of the processes. */
  url: string;
  host: string;
  port: number;
  secret?: string;
}

const MAX_UPDATE_BYTES = 1024 * 1024;
const REGISTER_ATTEMPTS = 4;

/** Null for a body that is too long, or no update. */
async function readUpdate(request: IncomingMessage): Promise<Update | null> {
  const body = await readChunks(request, MAX_UPDATE_BYTES);
  const update = body && (jsonIn(body.toString()) as Update | undefined);
  return update && Number.isInteger(update.update_id) ? update : null;
}

/** Telegram posts an update again until it gets a 200, which is given only once the update is stored. */
async function statusFor(intake: Intake, secret: string, request: IncomingMessage, warn: Log['warn']): Promise<number> {
  const given = String(request.headers['x-telegram-bot-api-secret-token'] ?? '');
  if (!isSecret(given, secret)) return 401;
  if (request.method !== 'POST') return 405;
  try {
    const update = await readUpdate(request);
    if (!update) return 400;
    const events = eventsOf(intake, update);
    if (events.length > 0) await intake.host.receive(events);
    return 200;
  } catch (error) {
    warn(failureFields(error), 'Cannot store a Telegram update; Telegram will post it again');
    return 503;
  }
}

async function register(
  client: Client,
  url: string,
  secret: string,
  timing: Timing,
  stopped: AbortSignal,
): Promise<void> {
  for (let attempt = 1; !stopped.aborted; attempt++) {
    try {
      await client.api.setWebhook(url, { secret_token: secret, allowed_updates: UPDATE_KINDS });
      return;
    } catch (error) {
      if (!(error instanceof CallError)) throw error;
      if (error.status === 400) {
        throw new SetupError(
          `Telegram refused TELEGRAM_WEBHOOK_URL (${error.message}). It takes a public https:// address on port 443, 80, 88 or 8443.`,
        );
      }
      // Processes that start together get a 429.
      if (attempt === REGISTER_ATTEMPTS) throw cannotConnect(client, error);
      await pause(retryDelayMs(error, attempt, timing), stopped);
    }
  }
}

/**
 * Listens, and tells Telegram where to post. `closed` resolves after the stop, when the last update has been stored.
 */
export async function serveWebhook(
  intake: Intake,
  webhook: Webhook,
  timing: Timing,
  stopped: AbortSignal,
): Promise<{ closed: Promise<unknown> }> {
  // Derived from the token, so that all processes share it without a setting.
  const secret = webhook.secret ?? createHmac('sha256', intake.client.token).update('webhook').digest('hex');
  const warn = warnSparingly(intake.host.log);
  const server = createServer({ requestTimeout: timing.callMs }, async (request, response) => {
    const status = await statusFor(intake, secret, request, warn);
    response.writeHead(status, status === 200 && !stopped.aborted ? {} : { connection: 'close' }).end();
  });
  await once(server.listen({ port: webhook.port, host: webhook.host, signal: stopped }), 'listening').catch((error) => {
    throw new SetupError(
      `${webhook.host}:${webhook.port} cannot be listened on (${codeOf(error)}). Give each process on a machine a ` +
        'TELEGRAM_WEBHOOK_PORT of its own, and check TELEGRAM_WEBHOOK_HOST.',
    );
  });
  const closed = once(server, 'close');
  await register(intake.client, webhook.url, secret, timing, stopped).catch((error: unknown) => {
    server.close();
    throw error;
  });
  return { closed };
}
