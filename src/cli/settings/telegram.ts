import { z } from 'zod';
import { httpUrl, wholeNumber } from './fields.ts';

export const telegramFields = {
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
