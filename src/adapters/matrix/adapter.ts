import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Adapter } from '../../messages/adapter.ts';
import { targetOf } from './address.ts';
import { type Connection, connect } from './connection.ts';
import { asSetupError, signedOut } from './login.ts';
import { download } from './media.ts';
import { createBuilder, createPlaces } from './places.ts';
import { Receiver } from './receiver.ts';
import { prepareSends } from './send.ts';
import type { MatrixSettings } from './settings.ts';
import { keepTyping } from './typing.ts';

const KEY_WAIT_MS = 30_000;
/** A sync step that hangs on the homeserver is left behind: once stopped, it stores nothing. */
const STOP_WAIT_MS = 3000;

export function createMatrixAdapter(settings: MatrixSettings): Adapter {
  const stopping = new AbortController();
  // Each invitation that waits for its turn listens.
  setMaxListeners(0, stopping.signal);
  let connection: Connection | null = null;
  let receiving = Promise.resolve();

  function connected(): Connection {
    if (!connection) throw new Error('The Matrix adapter has not started');
    return connection;
  }

  return {
    platform: 'matrix',

    async start(host) {
      try {
        connection = await connect(settings, host);
        const receiver = new Receiver(connection, host, stopping.signal, settings.keyWaitMs ?? KEY_WAIT_MS);
        await receiver.open();
        receiving = receiver.run().catch(() => host.fail(signedOut(settings.login)));
        host.log.info({ user: connection.session.userId, device: connection.session.deviceId }, 'Matrix is on');
      } catch (error) {
        throw asSetupError(error, settings);
      }
    },

    async stop() {
      stopping.abort();
      await Promise.race([receiving, sleep(STOP_WAIT_MS, undefined, { ref: false })]);
    },

    prepare: (delivery) => prepareSends(connected, delivery),
    showTyping: (address) => (connection ? keepTyping(connection.session.client, targetOf(address).roomId) : () => {}),
    download: async (file, maxBytes) => download(connected().session.client, file, maxBytes),
    places: createPlaces(connected),
    builder: createBuilder(connected),
  };
}
