import { CallError, createClient, foreignAnswer, TELEGRAM_ROOT } from './client.ts';
import { cannotConnect, checkSettings, webhookIsSet } from './setup-errors.ts';
import { TIMING } from './timing.ts';

const CALL_MS = 8000;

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
  const client = createClient(settings.token, root, { ...TIMING, callMs: CALL_MS });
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
