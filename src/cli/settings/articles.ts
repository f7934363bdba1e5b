import { z } from 'zod';
import { flag, wholeNumber } from './fields.ts';

export const articleFields = {
  TERTULIA_ALLOW_PRIVATE_ADDRESSES: flag,
  TERTULIA_IMPORT_PORT: wholeNumber(1, 65_535).optional(),
  TERTULIA_IMPORT_HOST: z.string().default('127.0.0.1'),
  TERTULIA_IMPORT_TOKEN: z
    .string()
    .regex(/^[!-~]{16,}$/, {
      error: 'must be 16 or more letters, digits or signs. Make one with "openssl rand -hex 24"',
    })
    .optional(),
};
