import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { MatrixSettings } from '../adapters/matrix/settings.ts';
import type { Adapter } from '../messages/adapter.ts';
import { STORE_KEY_FILE } from '../store/backup/store-key.ts';
import { codeOf } from '../support/errors.ts';
import { requireDataFolder } from './data-folder.ts';
import type { Settings } from './settings/settings.ts';

/** Kept outside the database, so that a copy of the database alone does not give away the Matrix keys. */
async function matrixStoreKey({ MATRIX_STORE_KEY: given, TERTULIA_DATA_DIR: dataDir }: Settings): Promise<string> {
  if (given) return given;
  const path = join(dataDir, STORE_KEY_FILE);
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
}

async function telegram(settings: Settings): Promise<Adapter | null> {
  const { TELEGRAM_BOT_TOKEN: token, TELEGRAM_API_ROOT: apiRoot, TELEGRAM_SENDS_PER_SECOND: sendsPerSecond } = settings;
  if (!token) return null;
  const { TELEGRAM_WEBHOOK_URL: url, TELEGRAM_WEBHOOK_HOST: host, TELEGRAM_WEBHOOK_PORT: port } = settings;
  const webhook = url ? { url, host, port, secret: settings.TELEGRAM_WEBHOOK_SECRET } : undefined;
  const { createTelegramAdapter } = await import('../adapters/telegram/adapter.ts');
  return createTelegramAdapter({ token, apiRoot, webhook, sendsPerSecond });
}

export function matrixLogin(settings: Settings): MatrixSettings['login'] {
  const { MATRIX_ACCESS_TOKEN: accessToken, MATRIX_USER: user = '', MATRIX_PASSWORD: password = '' } = settings;
  return accessToken ? { accessToken } : { user, password };
}

async function matrix(settings: Settings): Promise<Adapter | null> {
  const { MATRIX_HOMESERVER_URL: homeserverUrl } = settings;
  if (!homeserverUrl) return null;
  const { createMatrixAdapter } = await import('../adapters/matrix/adapter.ts');
  return createMatrixAdapter({ homeserverUrl, login: matrixLogin(settings), storeKey: await matrixStoreKey(settings) });
}

/** Each gives its adapter if the settings turn it on, and loads its SDK only then. */
const PLATFORMS = [telegram, matrix];

export async function configuredAdapters(settings: Settings): Promise<Adapter[]> {
  const adapters = await Promise.all(PLATFORMS.map((create) => create(settings)));
  return adapters.filter((adapter) => adapter !== null);
}
