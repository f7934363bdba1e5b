import { createHmac, randomUUID } from 'node:crypto';
import { provided } from '../servers/process.ts';

export const homeserverUrl = () => provided('TERTULIA_TEST_SYNAPSE_URL');

async function request(token, method, path, body) {
  const response = await fetch(homeserverUrl() + (path.startsWith('/') ? path : `/_matrix/client/v3/${path}`), {
    method,
    headers: token ? { authorization: `Bearer ${token}` } : {},
    body: body instanceof Uint8Array ? body : JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${await response.text()}`);
  return response;
}

function signedIn(credentials, { user_id: id, access_token: token, device_id: deviceId }) {
  return {
    ...credentials,
    id,
    token,
    deviceId,
    /** A path without a leading slash is one of the client API. */
    call: async (method, path, body) => (await request(token, method, path, body)).json(),
    bytes: async (path) => new Uint8Array(await (await request(token, 'GET', path)).arrayBuffer()),
  };
}

/** A new account on the test Synapse, signed in on one device. */
export async function register(name, { admin = false } = {}) {
  const path = '/_synapse/admin/v1/register';
  const credentials = { username: `u${randomUUID().slice(0, 13)}`, password: randomUUID() };
  const { nonce } = await (await request(null, 'GET', path)).json();
  const mac = createHmac('sha1', provided('TERTULIA_TEST_SYNAPSE_SECRET'))
    .update([nonce, credentials.username, credentials.password, admin ? 'admin' : 'notadmin'].join('\0'))
    .digest('hex');
  const response = await request(null, 'POST', path, { ...credentials, nonce, mac, admin, displayname: name });
  return signedIn(credentials, await response.json());
}

/** The same account on another device. */
export async function logIn({ username, password }) {
  const body = { type: 'm.login.password', identifier: { type: 'm.id.user', user: username }, password };
  return signedIn({ username, password }, await (await request(null, 'POST', 'login', body)).json());
}
