import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chownSync, existsSync, mkdtempSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { freePort, provided, startServer } from './process.ts';

const run = promisify(execFile);
const DEBIAN_ROOT = '/usr/lib/postgresql';

async function findBinaries() {
  const configured = await run('pg_config', ['--bindir']).then(
    ({ stdout }) => [stdout.trim()],
    () => [],
  );
  const versions = existsSync(DEBIAN_ROOT) ? readdirSync(DEBIAN_ROOT).sort((a, b) => b - a) : [];
  const folders = [...configured, ...versions.map((version) => join(DEBIAN_ROOT, version, 'bin'))];
  const found = folders.find((folder) => existsSync(join(folder, 'initdb')) && existsSync(join(folder, 'postgres')));
  if (found) return found;
  throw new Error(
    'The PostgreSQL server programs were not found. Install them (`apt-get install postgresql`), or put their pg_config on PATH.',
  );
}

/** PostgreSQL refuses to run as root. */
async function unprivilegedOwner() {
  if (process.getuid?.() !== 0) return {};
  const id = async (flag) => Number((await run('id', [flag, 'nobody'])).stdout);
  return { uid: await id('-u'), gid: await id('-g') };
}

async function execute(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query(sql);
  } finally {
    await client.end();
  }
}

export async function startPostgres() {
  const binaries = await findBinaries();
  const owner = await unprivilegedOwner();
  const folder = mkdtempSync(join(tmpdir(), 'tertulia-postgres-'));
  if (owner.uid) chownSync(folder, owner.uid, owner.gid);
  const initdb = ['-D', 'data', '-U', 'tertulia', '--auth=trust', '--encoding=UTF8', '--locale=C', '--no-sync'];
  await run(join(binaries, 'initdb'), initdb, { cwd: folder, ...owner });

  const port = await freePort();
  const url = `postgresql://tertulia@127.0.0.1:${port}/postgres`;
  const settings = ['listen_addresses=127.0.0.1', `port=${port}`, 'unix_socket_directories=', 'max_connections=300'];
  const server = {
    name: 'PostgreSQL',
    folder,
    owner,
    command: join(binaries, 'postgres'),
    args: ['-D', 'data', ...settings.flatMap((setting) => ['-c', setting])],
    probe: () => execute(url, 'SELECT 1'),
    // SIGTERM would wait for every client to leave.
    stopSignal: 'SIGINT',
  };
  let stop = await startServer(server);
  return {
    env: { TERTULIA_TEST_POSTGRES_URL: url },
    stop: () => stop(),
    /** SIGINT is a clean shutdown, and SIGQUIT a crash. */
    async restart(signal) {
      await stop({ signal, keepFolder: true });
      stop = await startServer(server);
    },
  };
}

/** The URL of a new, empty database. */
export async function createDatabase(server = provided('TERTULIA_TEST_POSTGRES_URL')): Promise<string> {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await execute(server, `CREATE DATABASE ${name}`);
  return new URL(name, server).href;
}
