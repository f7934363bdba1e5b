import { randomBytes } from 'node:crypto';
import { accessSync, constants, existsSync, readdirSync, statSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { KeyFile } from '../adapters/platform.ts';
import { readStoreKey, STORE_KEY_FILE } from '../store/backup/store-key.ts';
import { storeFolder } from '../store/connect.ts';
import { codeOf, SetupError } from '../support/errors.ts';

const { R_OK, W_OK, X_OK } = constants;

export const nearestExisting = (path: string): string =>
  existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));

function isDenied(path: string, mode: number): boolean {
  try {
    accessSync(path, mode);
    return false;
  } catch (error) {
    // A running bot may have deleted it since it was listed.
    return codeOf(error) !== 'ENOENT';
  }
}

function firstDeniedIn(folder: string): string | undefined {
  if (isDenied(folder, R_OK | W_OK | X_OK)) return folder;
  for (const entry of existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
    const path = join(folder, entry.name);
    const denied = entry.isDirectory() ? firstDeniedIn(path) : isDenied(path, R_OK | W_OK) && path;
    if (denied) return denied;
  }
  return undefined;
}

/**
 * Names a file that this user may not write to, as after a run under sudo. The store would call it locked or
 * damaged.
 */
export function requireDataFolder(dataDir: string): void {
  const folder = nearestExisting(dataDir);
  if (!statSync(folder).isDirectory())
    throw new SetupError(`${folder} is a file, where the data folder should be. Name a folder in TERTULIA_DATA_DIR.`);
  const denied = isDenied(folder, W_OK | X_OK) ? folder : firstDeniedIn(storeFolder(dataDir));
  if (denied) {
    throw new SetupError(
      `This user may not write to ${denied}. Run Tertulia as the owner of ${dataDir}, give this user that folder ` +
        'and all in it, or name another in TERTULIA_DATA_DIR.',
    );
  }
}

/**
 * The key is kept outside the database, so that a copy of the database alone does not give away a platform's
 * secrets.
 */
export function keyFileIn(dataDir: string): KeyFile {
  const path = join(dataDir, STORE_KEY_FILE);
  return {
    read: () => readStoreKey(dataDir),
    async readOrCreate() {
      if (!existsSync(path)) {
        requireDataFolder(dataDir);
        await mkdir(dataDir, { recursive: true, mode: 0o700 });
        const key = randomBytes(32).toString('base64url');
        await writeFile(path, key, { flag: 'wx', mode: 0o600, flush: true }).catch((error: unknown) => {
          // A process that started at the same moment has made it.
          if (codeOf(error) !== 'EEXIST') throw error;
        });
      }
      return (await readFile(path, 'utf8')).trim();
    },
  };
}
