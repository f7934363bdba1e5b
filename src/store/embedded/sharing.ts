import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { lstat, mkdir, rm } from 'node:fs/promises';
import { createServer, type Socket } from 'node:net';
import { dirname } from 'node:path';
import type { PGlite } from '@electric-sql/pglite';
import { answers, socketPath } from './folder-lock.ts';
import { serveGuest } from './guest-session.ts';

/** PostgreSQL's clients are given a folder and a port, and make the socket's name from them. */
const PORT = 5432;
const pathFor = (dataDir: string): Promise<string> => socketPath(dataDir, 'socket', `.s.PGSQL.${PORT}`);

/** The socket asks for no password: only its folder's permissions keep other users out. */
async function isPrivate(folder: string): Promise<boolean> {
  const found = await lstat(folder);
  return found.isDirectory() && (found.mode & 0o077) === 0 && [found.uid, 0].includes(process.getuid?.() ?? -1);
}

/**
 * Lets other commands use the embedded store that this process has open, as if it were a server. Resolves to the way
 * to stop. Where there can be no such socket, as on Windows, they find the folder locked.
 */
export async function shareStore(pglite: PGlite, dataDir: string): Promise<() => Promise<void>> {
  const guests = new Map<Socket, Promise<void>>();
  const server = createServer((socket) => {
    const leave = (): void => void guests.delete(socket.destroy());
    guests.set(
      socket,
      serveGuest(
        pglite,
        socket.on('error', () => {}),
      ).then(leave, leave),
    );
  }).unref();

  async function listen(): Promise<string | null> {
    const path = await pathFor(dataDir);
    await rm(dirname(path), { recursive: true, force: true });
    await mkdir(dirname(path), { mode: 0o700 });
    if (!(await isPrivate(dirname(path)))) return null;
    await once(server.listen(path), 'listening');
    return path;
  }
  const path = await listen().catch(() => null);

  return async () => {
    server.close();
    for (const socket of guests.keys()) socket.destroy();
    await Promise.all(guests.values());
    if (path) await rm(dirname(path), { recursive: true, force: true });
  };
}

/** The address of the embedded store, if a running process has it open and shares it with this user. */
export async function sharedStoreUrl(dataDir: string): Promise<string | null> {
  if (!existsSync(dataDir)) return null;
  const path = await pathFor(dataDir);
  if (!existsSync(path) || !(await isPrivate(dirname(path))) || !(await answers(path))) return null;
  const query = new URLSearchParams({ host: dirname(path), port: String(PORT), sslmode: 'disable' });
  return `postgresql://postgres@localhost/postgres?${query}`;
}
