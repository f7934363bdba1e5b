import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const START_MS = 120_000;
const STOP_MS = 10_000;

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs a server in its own folder until `probe` resolves. Resolves to a function that ends it and removes the folder. */
export async function startServer({ name, folder, command, args, owner = {}, probe, stopSignal = 'SIGTERM' }) {
  const logFile = join(folder, 'output.log');
  const output = openSync(logFile, 'a');
  const child = spawn(command, args, { cwd: folder, stdio: ['ignore', output, output], ...owner });
  closeSync(output);
  await once(child, 'spawn');
  const exited = once(child, 'exit');
  const interrupt = () => child.kill(stopSignal);
  process.once('exit', interrupt);

  async function stop({ signal = stopSignal, keepFolder = false } = {}) {
    process.off('exit', interrupt);
    child.kill(signal);
    const force = setTimeout(() => child.kill('SIGKILL'), STOP_MS);
    await exited;
    clearTimeout(force);
    if (!keepFolder) rmSync(folder, { recursive: true, force: true });
  }

  const deadline = Date.now() + START_MS;
  while (child.exitCode === null && child.signalCode === null && Date.now() < deadline) {
    try {
      await probe();
      return stop;
    } catch {
      await sleep(200);
    }
  }
  const log = readFileSync(logFile, 'utf8').slice(-3000);
  await stop();
  throw new Error(`${name} did not start:\n${log}`);
}

/** What the global set-up left in the environment for the tests. */
export function provided(name) {
  const value = process.env[name];
  if (!value) throw new Error('This test needs real servers: put it in test/servers and use `npm run test:servers`.');
  return value;
}
