import { randomBytes, randomUUID } from 'node:crypto';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, startServer } from './process.ts';
import { installPython } from './python.ts';

const UNLIMITED = { per_second: 10_000, burst_count: 10_000 };
const unlimited = (...names) => Object.fromEntries(names.map((name) => [name, UNLIMITED]));

/** A closed server: it listens on loopback, and neither federates nor asks a key server. */
function configuration(port, secret) {
  return {
    server_name: 'tertulia.test',
    listeners: [{ port, bind_addresses: ['127.0.0.1'], type: 'http', resources: [{ names: ['client'] }] }],
    database: { name: 'sqlite3', args: { database: ':memory:' } },
    media_store_path: 'media',
    max_upload_size: '5M',
    log_config: 'log.json',
    signing_key: `ed25519 test ${randomBytes(32).toString('base64').replace('=', '')}`,
    macaroon_secret_key: randomUUID(),
    registration_shared_secret: secret,
    report_stats: false,
    trusted_key_servers: [],
    federation_domain_whitelist: [],
    bcrypt_rounds: 4,
    ...unlimited('rc_message', 'rc_registration', 'rc_room_creation', 'rc_joins_per_room'),
    rc_login: unlimited('address', 'account', 'failed_attempts'),
    rc_joins: unlimited('local', 'remote'),
    rc_invites: unlimited('per_room', 'per_user', 'per_issuer'),
  };
}

const LOGGING = {
  version: 1,
  handlers: { console: { class: 'logging.StreamHandler' } },
  root: { level: 'WARNING', handlers: ['console'] },
};

/** `changes` replace settings, such as rate limits. */
export async function startSynapse(changes = {}) {
  const python = await installPython();
  const folder = mkdtempSync(join(tmpdir(), 'tertulia-synapse-'));
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const secret = randomUUID();
  writeFileSync(join(folder, 'homeserver.json'), JSON.stringify({ ...configuration(port, secret), ...changes }));
  writeFileSync(join(folder, 'log.json'), JSON.stringify(LOGGING));
  const stop = await startServer({
    name: 'Synapse',
    folder,
    command: python,
    args: ['-m', 'synapse.app.homeserver', '--config-path', 'homeserver.json'],
    probe: async () => (await fetch(`${url}/_matrix/client/versions`)).json(),
  });
  const env = { TERTULIA_TEST_SYNAPSE_URL: url, TERTULIA_TEST_SYNAPSE_SECRET: secret, TERTULIA_TEST_PYTHON: python };
  return { env, stop };
}
