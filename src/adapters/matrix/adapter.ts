import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Adapter, PlatformHost } from '../../messages/adapter.ts';
import { abortedByAny } from '../../support/signals.ts';
import { type Connection, connect, createRoomAccess } from './connection.ts';
import { retryWhileTransient } from './errors.ts';
import { targetOf } from './events.ts';
import { asSetupError, type MatrixSettings, signedOut } from './login.ts';
import { download } from './media/media.ts';
import { createBuilder, createPlaces } from './places.ts';
import { Receiver } from './receiving/receiver.ts';
import type { RoomAccess } from './rooms/rooms.ts';
import { keepTyping, prepareSends } from './sending/send.ts';

const KEY_WAIT_MS = 30_000;
/**
 * A sync step that hangs on the homeserver is not waited for any longer. That is safe: once stopped, it stores
 * nothing.
 */
const STOP_WAIT_MS = 3000;

export function createMatrixAdapter(settings: MatrixSettings): Adapter {
  const stopping = new AbortController();
  /** Only the process that holds the platform has the keys. */
  let connection: Connection | null = null;
  let roomAccess: (() => Promise<RoomAccess>) | null = null;
  let receiving = Promise.resolve();

  function connected(): Connection {
    if (!connection) throw new Error('This process does not hold Matrix');
    return connection;
  }

  async function anyConnection(): Promise<RoomAccess> {
    return connection || !roomAccess ? connected() : roomAccess();
  }

  async function startReceiving(host: PlatformHost, lost: AbortSignal): Promise<void> {
    const ended = abortedByAny(stopping.signal, lost);
    // Each pending invitation adds a listener, and Node warns above ten.
    setMaxListeners(0, ended);
    try {
      const { opened, receiver } = await retryWhileTransient(ended, host.log, async () => {
        const opened = await connect(settings, host);
        const receiver = new Receiver(opened, host, ended, settings.keyWaitMs ?? KEY_WAIT_MS);
        await opened.keys.closeIfFails(receiver.open());
        return { opened, receiver };
      });
      lost.throwIfAborted();
      connection = opened;
      lost.addEventListener('abort', () => {
        connection = null;
      });
      receiving = receiver.run().catch(() => host.fail(signedOut(settings.login)));
      host.log.info({ user: opened.session.userId, device: opened.session.deviceId }, 'Matrix is on');
    } catch (error) {
      throw asSetupError(error, settings);
    }
  }

  return {
    platform: 'matrix',
    sendsFromOneProcess: true,

    start(host) {
      roomAccess = createRoomAccess(settings, host);
      return host.hold(startReceiving);
    },

    async stop() {
      stopping.abort();
      await Promise.race([receiving, sleep(STOP_WAIT_MS, undefined, { ref: false })]);
    },

    prepare: (delivery) => prepareSends(connected, delivery),
    showTyping: (address) => (connection ? keepTyping(connection.session.client, targetOf(address).roomId) : () => {}),
    download: async (file, maxBytes) => download(connected().session.client, file, maxBytes),
    places: createPlaces(connected, anyConnection),
    builder: createBuilder(connected),
  };
}
