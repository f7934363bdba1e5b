import { wholeNumber } from './fields.ts';

export const backupFields = {
  TERTULIA_DAILY_BACKUPS: wholeNumber(0, 365).optional(),
};
