import { MEGABYTE, megabytes } from '../files/limits.ts';
import { DictionaryError } from './dictionary-error.ts';

/** The largest public packs, English and Finnish, are somewhat over 100 MB. */
export const MAX_DICTIONARY_BYTES = 500 * MEGABYTE;
/** A Yomitan pack unpacks to about twenty times its size, and only one of its banks is held at a time. */
export const MAX_YOMITAN_BYTES = 10_000 * MEGABYTE;
/** For one bank, and for each file of a StarDict dictionary: these are read whole. */
export const MAX_PART_BYTES = 400 * MEGABYTE;
/** A StarDict archive is unpacked to disk. */
export const MAX_STARDICT_BYTES = 1000 * MEGABYTE;

export function refusePast(limitBytes: number, bytes: number, what: string): void {
  if (bytes <= limitBytes) return;
  throw new DictionaryError(
    'too-large',
    `The dictionary is too large: ${what} more than ${megabytes(limitBytes)}.`,
    'Take a smaller one.',
  );
}
