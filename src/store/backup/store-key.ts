import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, SetupError } from '../../support/errors.ts';

export const STORE_KEY_FILE = 'matrix.key';

/** The secret that the Matrix keys are encrypted with, if the data folder has one. */
export async function readStoreKey(dataDir: string): Promise<string | null> {
  const path = join(dataDir, STORE_KEY_FILE);
  try {
    return (await readFile(path, 'utf8')).trim() || null;
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '')) return null;
    throw new SetupError(`${path} cannot be read (${codeOf(error)}). Run this as the bot's own user.`);
  }
}
