import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Adapter, PlatformHost } from '../../messages/adapter.ts';
import { abortedByAny } from '../../support/signals.ts';
import { targetOf } from './address.ts';
import { type Connection, connect, createVisitor, type Visit } from './connection.ts';
import { despitePassingFaults } from './errors.ts';
import { asSetupError, signedOut } from './login.ts';
import { download } from './media/media.ts';
import { Receiver } from './receiving/receiver.ts';
import { createBuilder, createPlaces } from './rooms/places.ts';
import { prepareSends } from './sending/send.ts';
import { keepTyping } from './sending/typing.ts';
import type { MatrixSettings } from './settings.ts';

const KEY_WAIT_MS = 30_000;
/** A sync step that hangs on the homeserver is left behind: once stopped, it stores nothing. */
const STOP_WAIT_MS = 3000;

export function createMatrixAdapter(settings: MatrixSettings): Adapter {
  const stopping = new AbortController();
  /** Only the process that holds the platform has the keys. */
  let connection: Connection | null = null;
  let visit: (() => Promise<Visit>) | null = null;
  let receiving = Promise.resolve();

  function connected(): Connection {
    if (!connection) throw new Error('This process does not hold Matrix');
    return connection;
  }

  async function anyConnection(): Promise<Visit> {
    return connection || !visit ? connected() : visit();
  }

  async function takeUp(host: PlatformHost, lost: AbortSignal): Promise<void> {
    const ended = abortedByAny(stopping.signal, lost);
    // Each invitation that waits for its turn listens.
    setMaxListeners(0, ended);
    try {
      const { opened, receiver } = await despitePassingFaults(ended, host.log, async () => {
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
      visit = createVisitor(settings, host);
      return host.hold(takeUp);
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
