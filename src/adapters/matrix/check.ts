import type { SavedValues } from '../platform.ts';
import { apiPath, createClient } from './client.ts';
import {
  asSetupError,
  findHomeserver,
  identify,
  logIn,
  loginName,
  type MatrixSettings,
  type PasswordLogin,
  type SavedLogin,
} from './login.ts';
import { openSecretStore, type SecretStore } from './secret-store.ts';

/** The values that are of no use without the store key. */
export const SEALED_NAMES = /^(vault|login)\/|^account\/[^/]+\/(keys\/|cross-signing$|waiting$)/;

/** Null if nothing has been saved yet. It stores nothing. */
async function savedSecretStore(saved: SavedValues, storeKey: string | null): Promise<SecretStore | null> {
  if (!saved.has('vault/salt')) return null;
  const host = { load: async (name: string) => saved.get(name) ?? null, receive: async () => {} };
  // With no key, a start would make a new one and fail to decrypt, so any wrong key gives the same fault.
  return openSecretStore(host, storeKey ?? 'none');
}

export function keyFits(saved: SavedValues, storeKey: string | null): Promise<boolean> {
  return savedSecretStore(saved, storeKey).then(
    () => true,
    () => false,
  );
}

const userOfToken = async (root: string, accessToken: string): Promise<string> =>
  (await identify(root, accessToken, { accessToken })).userId;

/**
 * Homeservers allow few logins, and each makes a device: the bot's own is used if it can be, and a new one is
 * removed.
 */
async function userOfPassword(root: string, login: PasswordLogin, secretStore: SecretStore | null): Promise<string> {
  const saved = await secretStore?.load<SavedLogin>(loginName(root, login));
  const known = saved && (await userOfToken(root, saved.accessToken).catch(() => null));
  if (known) return known;
  const { accessToken } = await logIn(root, login);
  return userOfToken(root, accessToken).finally(() =>
    createClient(root, accessToken).doRequest('POST', apiPath('logout'), null, {}),
  );
}

/**
 * Resolves to the bot's user id, or throws what the start would. It does not sync, so a running bot is not
 * disturbed.
 */
export async function checkMatrix(
  { homeserverUrl, login }: Omit<MatrixSettings, 'storeKey'>,
  saved: SavedValues,
  storeKey: string | null,
): Promise<string> {
  const secretStore = await savedSecretStore(saved, storeKey);
  try {
    const root = await findHomeserver(homeserverUrl);
    return await ('accessToken' in login
      ? userOfToken(root, login.accessToken)
      : userOfPassword(root, login, secretStore));
  } catch (error) {
    throw asSetupError(error, { homeserverUrl, login, storeKey: '' });
  }
}
