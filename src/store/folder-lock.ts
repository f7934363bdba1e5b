import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpath, rm } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf } from '../support/errors.ts';

const MAX_SOCKET_PATH_BYTES = 100;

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

async function answers(path: string): Promise<boolean> {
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

/**
 * Takes the folder for this process, or gives null when another has it. The lock is a listening socket, which the
 * system frees the moment its process dies: a process id or a timestamp would go stale, or lie inside a container.
 */
export async function lockFolder(folder: string): Promise<(() => void) | null> {
  const real = await realpath(folder);
  const name = `tertulia-${createHash('sha256').update(real).digest('hex').slice(0, 16)}`;
  const inFolder = join(real, 'lock');
  const file = Buffer.byteLength(inFolder) <= MAX_SOCKET_PATH_BYTES ? inFolder : join(tmpdir(), name);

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
