import { randomBytes } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Adapter } from '../messages/adapter.ts';
import { codeOf, SetupError } from '../support/errors.ts';
import type { Settings } from './settings.ts';

/** Kept outside the database, so that a copy of the database alone does not give away the Matrix keys. */
async function matrixStoreKey({ MATRIX_STORE_KEY: given, TERTULIA_DATA_DIR: dataDir }: Settings): Promise<string> {
  if (given) return given;
  const path = join(dataDir, 'matrix.key');
  try {
    await mkdir(dataDir, { recursive: true, mode: 0o700 });
    await writeFile(path, randomBytes(32).toString('base64url'), { flag: 'wx', mode: 0o600, flush: true });
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') {
      throw new SetupError(
        `${path} cannot be written (${codeOf(error)}). Mend TERTULIA_DATA_DIR, or set MATRIX_STORE_KEY.`,
      );
    }
  }
  return (await readFile(path, 'utf8')).trim();
}

async function telegram({ TELEGRAM_BOT_TOKEN: token, TELEGRAM_API_ROOT: apiRoot }: Settings): Promise<Adapter | null> {
  return token ? (await import('../adapters/telegram/adapter.ts')).createTelegramAdapter({ token, apiRoot }) : null;
}

async function matrix(settings: Settings): Promise<Adapter | null> {
  const { MATRIX_HOMESERVER_URL: homeserverUrl, MATRIX_ACCESS_TOKEN: accessToken } = settings;
  if (!homeserverUrl) return null;
  const login = accessToken
    ? { accessToken }
    : { user: settings.MATRIX_USER ?? '', password: settings.MATRIX_PASSWORD ?? '' };
  const { createMatrixAdapter } = await import('../adapters/matrix/adapter.ts');
  return createMatrixAdapter({ homeserverUrl, login, storeKey: await matrixStoreKey(settings) });
}

/** Each gives its adapter if the settings turn it on, and loads its SDK only then. */
const PLATFORMS = [telegram, matrix];

export async function configuredAdapters(settings: Settings): Promise<Adapter[]> {
  const adapters = await Promise.all(PLATFORMS.map((create) => create(settings)));
  return adapters.filter((adapter) => adapter !== null);
}
