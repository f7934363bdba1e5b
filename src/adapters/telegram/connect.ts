import type { LanguageCode } from 'grammy/types';
import { z } from 'zod';
import type { PlatformHost } from '../../messages/adapter.ts';
import type { Log } from '../../support/log.ts';
import { pause } from '../../support/signals.ts';
import {
  apiSignal,
  CallError,
  type Client,
  createClient,
  failureFields,
  foreignAnswer,
  retryDelayMs,
  TELEGRAM_ROOT,
  TIMING,
  type Timing,
} from './client.ts';
import { cannotConnect, checkSettings, webhookIsSet } from './setup-errors.ts';

const botSchema = z.object({ id: z.number(), username: z.string() });

export type Bot = z.infer<typeof botSchema>;

/**
 * An answer that is not the Bot API's is transient too: Telegram's front servers answer with an HTML page when it is
 * down.
 */
function isTransient({ status }: CallError): boolean {
  return typeof status === 'string' || status === 429 || status >= 500;
}

async function identify(client: Client, timing: Timing, log: Log, signal: AbortSignal): Promise<Bot> {
  let failure: CallError | undefined;
  for (let attempt = 1; ; attempt++) {
    try {
      const bot = botSchema.safeParse(await client.api.getMe(apiSignal(signal))).data;
      if (!bot) throw foreignAnswer();
      return bot;
    } catch (error) {
      if (!(error instanceof CallError)) throw error;
      // The attempt was aborted, so the one before it tells the real cause.
      if (signal.aborted) throw cannotConnect(client, failure ?? error);
      if (!isTransient(error)) throw cannotConnect(client, error);
      if (!failure) log.warn({ reason: error.message }, 'Cannot reach Telegram; trying again for a few seconds');
      failure = error;
      await pause(retryDelayMs(error, attempt, timing), signal);
    }
  }
}

/** Finds out which bot this is and, if it is to poll, that it can. Resolves to `null` if it was stopped meanwhile. */
export async function connect(
  client: Client,
  timing: Timing,
  log: Log,
  stopped: AbortSignal,
  { polls }: { polls: boolean },
): Promise<Bot | null> {
  checkSettings(client);
  const deadline = new AbortController();
  const giveUp = (): void => deadline.abort();
  const timer = setTimeout(giveUp, timing.startMs);
  stopped.addEventListener('abort', giveUp);
  try {
    const bot = await identify(client, timing, log, deadline.signal);
    // Should this call fail, the first poll finds the webhook.
    const webhook = polls ? await client.api.getWebhookInfo(apiSignal(deadline.signal)).catch(() => null) : null;
    if (webhook?.url) throw webhookIsSet(client);
    return stopped.aborted ? null : bot;
  } catch (error) {
    if (stopped.aborted) return null;
    throw error;
  } finally {
    clearTimeout(timer);
    stopped.removeEventListener('abort', giveUp);
  }
}

/** Never rejects: the commands work without their menu. */
export async function publishMenus({ api }: Client, { menus, log }: PlatformHost, stopped: AbortSignal): Promise<void> {
  for (const [index, { language, commands }] of menus.entries()) {
    // Telegram takes no region, and shows the menu without a language to everyone who has none of her own.
    const code = index === 0 ? undefined : (language.split('-')[0] as LanguageCode);
    const entries = commands.map(({ name, description }) => ({ command: name, description }));
    try {
      await api.setMyCommands(entries, { language_code: code }, apiSignal(stopped));
    } catch (error) {
      if (stopped.aborted) return;
      log.warn({ ...failureFields(error), language }, 'Could not set the Telegram command menu');
    }
  }
}

const CHECK_CALL_MS = 8000;

export interface TelegramState {
  username: string;
  /** Telegram holds updates that it has failed to post to the webhook. */
  webhookFails: boolean;
}

/** Throws what the start would. It asks for no updates, which would cut off a running bot. */
export async function checkTelegram(settings: {
  token: string;
  apiRoot?: string;
  polls: boolean;
}): Promise<TelegramState> {
  const root = (settings.apiRoot ?? TELEGRAM_ROOT).replace(/\/+$/, '');
  const client = createClient(settings.token, root, { ...TIMING, callMs: CHECK_CALL_MS });
  checkSettings(client);
  try {
    const { username } = await client.api.getMe();
    if (typeof username !== 'string') throw foreignAnswer();
    const webhook = await client.api.getWebhookInfo();
    if (settings.polls && webhook.url) throw webhookIsSet(client);
    return { username, webhookFails: Boolean(webhook.url && webhook.last_error_date && webhook.pending_update_count) };
  } catch (error) {
    throw error instanceof CallError ? cannotConnect(client, error) : error;
  }
}
