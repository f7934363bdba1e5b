import { createHash, randomUUID } from 'node:crypto';
import { MatrixError } from 'matrix-bot-sdk';
import { z } from 'zod';
import { SetupError } from '../../support/errors.ts';
import { apiPath, type Client, createClient } from './client.ts';
import { nullIfRefused, rateLimitMs, reasonOf, statusOf } from './errors.ts';
import type { SecretStore } from './secret-store.ts';

export interface PasswordLogin {
  user: string;
  password: string;
}

export interface MatrixSettings {
  homeserverUrl: string;
  login: { accessToken: string } | PasswordLogin;
  /** The secret that the saved access token and encryption keys are encrypted with. */
  storeKey: string;
  /** How long an encrypted message waits for its key before its sender is told that it cannot be read. */
  keyWaitMs?: number;
}

const MARKER_TYPE = 'tertulia.account';
const PROBE_TIMEOUT_MS = 15_000;

export interface Session {
  client: Client;
  userId: string;
  deviceId: string;
  /** Starts the name of every value that belongs to this account. */
  scope: string;
}

export interface SavedLogin {
  accessToken: string;
  deviceId: string;
}

function digest(...parts: string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 24);
}

export function rootOf(setting: string): string {
  const url = URL.canParse(setting) ? new URL(setting) : null;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new SetupError('MATRIX_HOMESERVER_URL must be a web address such as https://matrix.example.org.');
  }
  return `${url.origin}${url.pathname}`.replace(/\/+$/, '');
}

export async function findHomeserver(setting: string): Promise<string> {
  const root = rootOf(setting);
  try {
    const answer = await createClient(root).doRequest('GET', '/_matrix/client/versions', null, null, PROBE_TIMEOUT_MS);
    z.object({ versions: z.array(z.string()) }).parse(answer);
    return root;
  } catch (error) {
    throw new SetupError(
      `No Matrix homeserver answers at ${root} (${reasonOf(error)}). Check that it is running and that ` +
        'MATRIX_HOMESERVER_URL is its client address, which Element shows under Settings, Help & About.',
      { cause: error },
    );
  }
}

export function passwordAuth({ user, password }: PasswordLogin): object {
  return { type: 'm.login.password', identifier: { type: 'm.id.user', user }, password };
}

export async function logIn(root: string, login: PasswordLogin, deviceId?: string): Promise<SavedLogin> {
  const body = { ...passwordAuth(login), device_id: deviceId, initial_device_display_name: 'Tertulia' };
  try {
    const answer = await createClient(root).doRequest('POST', apiPath('login'), null, body);
    return { accessToken: answer.access_token, deviceId: answer.device_id };
  } catch (error) {
    if (![400, 401, 403, 404].includes(statusOf(error) ?? 0)) throw error;
    throw new SetupError(
      `The homeserver refused MATRIX_USER and MATRIX_PASSWORD (${reasonOf(error)}). Check both by signing in with a ` +
        'Matrix client. If the homeserver has no password login, set MATRIX_ACCESS_TOKEN instead.',
    );
  }
}

export const loginName = (root: string, { user }: PasswordLogin): string => `login/${digest(root, user)}`;

/**
 * Every login makes a device, so its token is kept. It is saved under the homeserver's address, so no other server
 * is sent it.
 */
async function tokenFor(root: string, login: PasswordLogin, secretStore: SecretStore): Promise<string> {
  const name = loginName(root, login);
  const saved = await secretStore.load<SavedLogin>(name);
  let deviceId: string | undefined;
  if (saved) {
    try {
      await createClient(root, saved.accessToken).getWhoAmI();
      return saved.accessToken;
    } catch (error) {
      if (!(error instanceof MatrixError) || error.statusCode !== 401) throw error;
      // After a soft logout the homeserver still has the device and its public keys.
      if ('soft_logout' in error.body && error.body.soft_logout) deviceId = saved.deviceId;
    }
  }
  const fresh = await logIn(root, login, deviceId);
  await secretStore.save(name, fresh);
  return fresh.accessToken;
}

/**
 * Neither the address nor the user id tells accounts apart: a homeserver can move, and a new one can take an old one's
 * name. A random marker in the account's own data does.
 */
async function scopeOf(client: Client, userId: string): Promise<string> {
  const found = await client.getAccountData<{ id?: string }>(MARKER_TYPE).catch(nullIfRefused);
  const id = found?.id ?? randomUUID();
  if (!found?.id) await client.setAccountData(MARKER_TYPE, { id });
  return `account/${digest(userId, id)}`;
}

export function signedOut(login: MatrixSettings['login']): SetupError {
  return new SetupError(
    'accessToken' in login
      ? 'The homeserver does not accept MATRIX_ACCESS_TOKEN: it is mistyped, expired or signed out. Set a new one, ' +
          'or use MATRIX_USER and MATRIX_PASSWORD instead.'
      : "The bot's Matrix device was signed out. Start again to sign in with MATRIX_USER and MATRIX_PASSWORD.",
  );
}

/** Words a request that failed during the start for the operator. Other errors stay as they are. */
export function asSetupError(error: unknown, { login }: MatrixSettings): unknown {
  if (statusOf(error) === 401) return signedOut(login);
  const waitMs = rateLimitMs(error);
  if (waitMs !== null) {
    return new SetupError(`The Matrix homeserver limits the bot. Start again in ${Math.ceil(waitMs / 1000)} seconds.`);
  }
  if (!(error instanceof MatrixError)) return error;
  return new SetupError(
    `The homeserver at MATRIX_HOMESERVER_URL failed a request (${reasonOf(error)}). See its log, then start again.`,
  );
}

/** Asks the homeserver whose token this is. */
export async function identify(
  root: string,
  token: string,
  login: MatrixSettings['login'],
): Promise<Omit<Session, 'scope'>> {
  // Given any other character, fetch would throw an error that quotes the token.
  if (!/^[!-~]+$/.test(token)) throw signedOut(login);
  const client = createClient(root, token);
  const { user_id: userId, device_id: deviceId } = await client.getWhoAmI();
  if (deviceId) return { client, userId, deviceId };
  throw new SetupError('MATRIX_ACCESS_TOKEN has no device, which encryption needs. Use the token of a normal login.');
}

export async function openSession(
  { homeserverUrl, login }: MatrixSettings,
  secretStore: SecretStore,
): Promise<Session> {
  const root = await findHomeserver(homeserverUrl);
  const token = 'accessToken' in login ? login.accessToken.trim() : await tokenFor(root, login, secretStore);
  const device = await identify(root, token, login);
  return { ...device, scope: await scopeOf(device.client, device.userId) };
}
