import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { openStore } from '../../src/store/store.ts';
import { recordingLog } from '../support/host.ts';
import { createDatabase } from '../support/servers/postgres.ts';

const FIELDS = 'SFATAL\0C57P01\0Mterminating connection due to administrator command\0\0';
const SHUTDOWN = Buffer.from(`E\0\0\0${String.fromCharCode(FIELDS.length + 4)}${FIELDS}`);
const endsReady = (chunk) => chunk.subarray(-6).toString() === 'Z\0\0\0\x05I';

test('a server that shuts down as a connection is lent fails the transaction, and nothing else', async () => {
  const url = new URL(await createDatabase());
  const port = Number(url.port);
  let isShuttingDown = false;
  const proxy = createServer((client) => {
    const [server, isDoomed] = [connect(port, '127.0.0.1'), isShuttingDown];
    for (const socket of [client, server]) socket.on('error', () => {});
    client.pipe(server);
    server.on('end', () => client.end());
    server.on('data', (chunk) =>
      isDoomed && endsReady(chunk) ? client.end(Buffer.concat([chunk, SHUTDOWN])) : client.write(chunk),
    );
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  url.port = proxy.address().port;
  const store = await openStore({ databaseUrl: url.href, dataDir: '' }, recordingLog());
  const uncaught = [];
  const note = (error) => uncaught.push(error.message);
  process.on('uncaughtException', note);
  onTestFinished(async () => {
    process.off('uncaughtException', note);
    await store.close();
    proxy.close();
  });

  // More at once than the pool has open.
  const burst = () =>
    Promise.allSettled([1, 2, 3, 4, 5].map(() => store.transaction((tx) => tx.$executeRaw`SELECT pg_sleep(0.1)`)));
  isShuttingDown = true;
  expect((await burst()).map(({ status }) => status)).toContain('rejected');
  expect(uncaught).toEqual([]);
  isShuttingDown = false;
  expect((await burst()).map(({ status }) => status)).not.toContain('rejected');
});
