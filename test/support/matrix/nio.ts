import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { provided } from '../servers/process.ts';
import { homeserverUrl } from './account.ts';

/** One Python process that plays any number of matrix-nio clients: encryption that shares no code with the adapter's. */
export function startNio() {
  const script = fileURLToPath(new URL('nio_clients.py', import.meta.url));
  const child = spawn(provided('TERTULIA_TEST_PYTHON'), [script], { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const pending = new Map();
  let lastId = 0;
  createInterface(child.stdout).on('line', (line) => {
    const answer = JSON.parse(line);
    pending.get(answer.id)(answer);
    pending.delete(answer.id);
  });

  async function ask(device, method, ...args) {
    const id = ++lastId;
    const answered = new Promise((resolve) => pending.set(id, resolve));
    child.stdin.write(`${JSON.stringify({ id, device, method, args })}\n`);
    const { result, error } = await Promise.race([answered, exited.then(() => ({ error: 'it has ended' }))]);
    if (error) throw new Error(`matrix-nio, ${method}: ${error}`);
    return result;
  }

  return {
    async client({ id, deviceId, token }) {
      const call = (method, ...args) => ask(deviceId, method, ...args);
      await call('open', homeserverUrl(), id, deviceId, token);
      return {
        encrypted: true,
        poll: (timeoutMs) => call('poll', timeoutMs),
        send: (roomId, type, content) => call('send', roomId, type, content),
        upload: async (bytes) => ({ file: await call('upload', Buffer.from(bytes).toString('base64')) }),
        download: async ({ file }) => new Uint8Array(Buffer.from(await call('download', file), 'base64')),
        /** Starts a new room key and keeps it back, as a slow federation would, until `releaseKeys`. */
        holdKeys: (roomId) => call('hold_keys', roomId),
        releaseKeys: () => call('release_keys'),
        rotateKey: (roomId) => call('rotate_key', roomId),
      };
    },
    async close() {
      child.stdin.end();
      await exited;
    },
  };
}
