import { matrixLogin } from '../platforms.ts';
import type { Settings } from '../settings/settings.ts';
import { off, ok, type Verdict, warning, within } from './finding.ts';
import { type PlatformValues, presentStoreKey } from './matrix-keys.ts';

const MATRIX_SECONDS = 10;

export async function checkTelegram(settings: Settings): Promise<Verdict> {
  const { TELEGRAM_BOT_TOKEN: token, TELEGRAM_API_ROOT: apiRoot, TELEGRAM_WEBHOOK_URL: webhook } = settings;
  if (!token) return off('Set TELEGRAM_BOT_TOKEN to turn it on.');
  const check = await import('../../adapters/telegram/check.ts');
  const { username, webhookFails } = await check.checkTelegram({ token, apiRoot, polls: !webhook });
  return webhookFails
    ? warning(
        `@${username} has messages that Telegram could not deliver. Check that the bot runs, and that TELEGRAM_WEBHOOK_URL leads to it.`,
      )
    : ok(`@${username}, by ${webhook ? 'webhook' : 'polling'}.`);
}

export async function checkMatrix(settings: Settings, saved: PlatformValues): Promise<Verdict> {
  const { MATRIX_HOMESERVER_URL: homeserverUrl } = settings;
  if (!homeserverUrl) return off('Set MATRIX_HOMESERVER_URL and a login to turn it on.');
  const check = await import('../../adapters/matrix/check.ts');
  const account = { homeserverUrl, login: matrixLogin(settings) };
  const user = check.checkMatrix(account, saved, await presentStoreKey(settings));
  return ok(`${await within(MATRIX_SECONDS, 'Check MATRIX_HOMESERVER_URL and the network.', user)} can sign in.`);
}
