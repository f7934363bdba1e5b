import { SetupError } from '../../support/errors.ts';
import type { SavedValues } from '../platform.ts';
import { apiPath, createClient } from './client.ts';
import { asSetupError, findHomeserver, logIn, loginName, type SavedLogin, signedOut } from './login.ts';
import type { MatrixSettings, PasswordLogin } from './settings.ts';
import { openVault, type Vault } from './vault.ts';

/** The values that are of no use without the store key. */
export const SEALED_NAMES = /^(vault|login)\/|^account\/[^/]+\/(keys\/|cross-signing$|waiting$)/;

/** Null where none has been made yet. It stores nothing. */
async function savedVault(saved: SavedValues, storeKey: string | null): Promise<Vault | null> {
  if (!saved.has('vault/salt')) return null;
  const host = { load: async (name: string) => saved.get(name) ?? null, receive: async () => {} };
  // Without a key the start would make a new one, which fits no better.
  return openVault(host, storeKey ?? 'none');
}

export function keyFits(saved: SavedValues, storeKey: string | null): Promise<boolean> {
  return savedVault(saved, storeKey).then(
    () => true,
    () => false,
  );
}

async function userOfToken(root: string, token: string): Promise<string> {
  if (!/^[!-~]+$/.test(token)) throw signedOut({ accessToken: token });
  const { user_id: userId, device_id: deviceId } = await createClient(root, token).getWhoAmI();
  if (deviceId) return userId;
  throw new SetupError('MATRIX_ACCESS_TOKEN has no device, which encryption needs. Use the token of a normal login.');
}

/** Homeservers allow few logins, and each makes a device: the bot's own is used if it can be, and a new one is removed. */
async function userOfPassword(root: string, login: PasswordLogin, vault: Vault | null): Promise<string> {
  const saved = await vault?.load<SavedLogin>(loginName(root, login));
  const known = saved && (await userOfToken(root, saved.accessToken).catch(() => null));
  if (known) return known;
  const { accessToken } = await logIn(root, login);
  return userOfToken(root, accessToken).finally(() =>
    createClient(root, accessToken).doRequest('POST', apiPath('logout'), null, {}),
  );
}

/** Resolves to the bot's user id, or throws what the start would. It does not sync, so a running bot is not disturbed. */
export async function checkMatrix(
  { homeserverUrl, login }: Omit<MatrixSettings, 'storeKey'>,
  saved: SavedValues,
  storeKey: string | null,
): Promise<string> {
  const vault = await savedVault(saved, storeKey);
  try {
    const root = await findHomeserver(homeserverUrl);
    return await ('accessToken' in login ? userOfToken(root, login.accessToken) : userOfPassword(root, login, vault));
  } catch (error) {
    throw asSetupError(error, { homeserverUrl, login, storeKey: '' });
  }
}
