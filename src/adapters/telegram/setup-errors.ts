import { SetupError } from '../../support/errors.ts';
import { type CallError, type Client, TELEGRAM_ROOT } from './client.ts';

// No message quotes the token or the whole root: people paste the one into the other.

const TOKEN_REMEDY = 'Send /token to @BotFather in Telegram and copy the whole token into it.';
const ROOT_REMEDY =
  "Set it to the server's address without /bot and the token, such as http://localhost:8081, or remove it to use Telegram's own.";

export function checkSettings({ token, root }: Client): void {
  if (!/^\d+:[\w-]+$/.test(token)) {
    throw new SetupError(`TELEGRAM_BOT_TOKEN is not a bot token, which looks like 123456:ABC-def. ${TOKEN_REMEDY}`);
  }
  if (!/^https?:\/\/[^?#\s]+$/.test(root) || !URL.canParse(root)) {
    throw new SetupError(`TELEGRAM_API_ROOT is not a plain http:// or https:// address. ${ROOT_REMEDY}`);
  }
}

export function tokenRefused(): SetupError {
  return new SetupError(`Telegram refused TELEGRAM_BOT_TOKEN: it is mistyped or was revoked. ${TOKEN_REMEDY}`);
}

export function webhookIsSet({ root }: Client): SetupError {
  const shownRoot = root === TELEGRAM_ROOT ? root : '<TELEGRAM_API_ROOT>';
  return new SetupError(
    'The bot of TELEGRAM_BOT_TOKEN has a webhook, so Telegram sends its messages to another service. ' +
      `If that is this bot, set TELEGRAM_WEBHOOK_URL. If not, use another bot, or remove the webhook by opening ${shownRoot}/bot<TELEGRAM_BOT_TOKEN>/deleteWebhook`,
  );
}

export function anotherPoller(): SetupError {
  return new SetupError(
    'Another program is receiving with the same TELEGRAM_BOT_TOKEN, and Telegram allows only one. ' +
      'Stop it, or cut it off by sending /revoke to @BotFather and setting the new token.',
  );
}

export function cannotConnect({ root }: Client, { status, message }: CallError): SetupError {
  if (status === 401) return tokenRefused();
  if (root === TELEGRAM_ROOT) {
    // Telegram's answer to a token that it cannot even parse.
    if (status === 404) return tokenRefused();
    return new SetupError(
      `Cannot reach Telegram (${message}). Check this machine's network and start again. ` +
        'Where Telegram is blocked, set TELEGRAM_API_ROOT to a Bot API server that can be reached.',
    );
  }
  const server = `TELEGRAM_API_ROOT (${new URL(root).host})`;
  return status === 'foreign' || status === 404
    ? new SetupError(`${server} does not answer as a Bot API server. ${ROOT_REMEDY}`)
    : new SetupError(`Cannot use ${server}: ${message}. Check the address and that the server is up, and start again.`);
}
