import { z } from 'zod';
import { wholeNumber } from './fields.ts';

/** Whoever has a copy of a backup can guess at its passphrase without limit. */
const LEAST_PASSPHRASE_CHARACTERS = 12;

export const backupFields = {
  TERTULIA_DAILY_BACKUPS: wholeNumber(0, 365).optional(),
  TERTULIA_BACKUP_PASSPHRASE: z
    .string()
    .min(LEAST_PASSPHRASE_CHARACTERS, {
      error: `must have at least ${LEAST_PASSPHRASE_CHARACTERS} characters. Take five random words, say`,
    })
    .optional(),
};
