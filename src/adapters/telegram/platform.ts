import { z } from 'zod';
import { httpUrl, wholeNumber } from '../../support/settings.ts';
import { off, ok, warning } from '../../support/verdict.ts';
import type { Platform } from '../platform.ts';

const fields = {
  TELEGRAM_BOT_TOKEN: z
    .string()
    .regex(/^\d+:[\w-]+$/, { error: 'is not a bot token. Copy it whole from @BotFather; it looks like 123456:ABC-def' })
    .optional(),
  TELEGRAM_API_ROOT: httpUrl('http://localhost:8081'),
  TELEGRAM_SENDS_PER_SECOND: wholeNumber(0, 1000).default(30),
  TELEGRAM_WEBHOOK_URL: httpUrl('https://bot.example.org/telegram'),
  TELEGRAM_WEBHOOK_HOST: z.string().default('127.0.0.1'),
  TELEGRAM_WEBHOOK_PORT: wholeNumber(1, 65_535).default(8088),
  TELEGRAM_WEBHOOK_SECRET: z
    .string()
    .regex(/^[\w-]{16,256}$/, { error: 'must be 16 to 256 letters, digits, "_" or "-", or be unset' })
    .optional(),
};

export const telegram: Platform<typeof fields> = {
  name: 'telegram',
  title: 'Telegram',
  fields,
  userIds: { pattern: /^[1-9]\d{0,18}$/, hint: 'Telegram ids such as 123456789 (not @names: /access tells yours)' },

  listeners: ({ TELEGRAM_WEBHOOK_URL: url, TELEGRAM_WEBHOOK_HOST: host, TELEGRAM_WEBHOOK_PORT: port }) =>
    url ? [{ prefix: 'TELEGRAM_WEBHOOK', host, port }] : [],

  async createAdapter(settings) {
    const {
      TELEGRAM_BOT_TOKEN: token,
      TELEGRAM_API_ROOT: apiRoot,
      TELEGRAM_SENDS_PER_SECOND: sendsPerSecond,
    } = settings;
    if (!token) return null;
    const { TELEGRAM_WEBHOOK_URL: url, TELEGRAM_WEBHOOK_HOST: host, TELEGRAM_WEBHOOK_PORT: port } = settings;
    const webhook = url ? { url, host, port, secret: settings.TELEGRAM_WEBHOOK_SECRET } : undefined;
    const { createTelegramAdapter } = await import('./adapter.ts');
    return createTelegramAdapter({ token, apiRoot, webhook, sendsPerSecond });
  },

  async check({ TELEGRAM_BOT_TOKEN: token, TELEGRAM_API_ROOT: apiRoot, TELEGRAM_WEBHOOK_URL: webhook }) {
    if (!token) return off('Set TELEGRAM_BOT_TOKEN to turn it on.');
    const { checkTelegram } = await import('./connect.ts');
    const { username, webhookFails } = await checkTelegram({ token, apiRoot, polls: !webhook });
    return webhookFails
      ? warning(
          `@${username} has messages that Telegram could not deliver. Check that the bot runs, and that TELEGRAM_WEBHOOK_URL leads to it.`,
        )
      : ok(`@${username}, by ${webhook ? 'webhook' : 'polling'}.`);
  },
};
