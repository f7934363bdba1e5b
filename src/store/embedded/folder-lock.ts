import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpath, rm } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf } from '../../support/errors.ts';

const MAX_SOCKET_PATH_BYTES = 100;

const nameOf = (realPath: string): string =>
  `tertulia-${createHash('sha256').update(realPath).digest('hex').slice(0, 16)}`;

async function listen(address: string): Promise<Server | null> {
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen(address), 'listening');
    return server;
  } catch (error) {
    if (codeOf(error) === 'EADDRINUSE') return null;
    throw error;
  }
}

export async function answers(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    return !['ECONNREFUSED', 'ENOENT'].includes(codeOf(error) ?? '');
  } finally {
    socket.destroy();
  }
}

/** A socket file outlives a killed process, but then nobody answers on it. */
async function listenOnFile(path: string): Promise<Server | null> {
  if (await answers(path)) return null;
  await rm(path, { force: true });
  return listen(path);
}

/** A path for a socket: in the folder, or among the temporary files where that would be longer than the system takes. */
export async function socketPath(folder: string, file: string, inside = ''): Promise<string> {
  const real = await realpath(folder);
  const fits = Buffer.byteLength(join(real, file, inside)) <= MAX_SOCKET_PATH_BYTES;
  return join(fits ? join(real, file) : join(tmpdir(), `${nameOf(real)}-${file}`), inside);
}

/**
 * Takes the folder for this process, or gives null when another has it. The lock is a listening socket, which the
 * system frees the moment its process dies: a process id or a timestamp would go stale, or lie inside a container.
 */
export async function lockFolder(folder: string): Promise<(() => void) | null> {
  const name = nameOf(await realpath(folder));
  const file = await socketPath(folder, 'lock');

  // A nameless socket settles a race between two starts; the file is what containers that share a volume can see.
  const claims = [
    ...(process.platform === 'linux' ? [() => listen(`\0${name}`)] : []),
    () => (process.platform === 'win32' ? listen(`\\\\.\\pipe\\${name}`) : listenOnFile(file)),
  ];
  const held: Server[] = [];
  const release = (): void => {
    for (const server of held) server.close();
  };
  for (const claim of claims) {
    const server = await claim();
    if (!server) {
      release();
      return null;
    }
    held.push(server);
  }
  return release;
}
