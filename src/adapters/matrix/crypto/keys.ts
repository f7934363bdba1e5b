import {
  DeviceId,
  DeviceLists,
  initAsync,
  type KeysClaimRequest,
  type KeysQueryRequest,
  type KeysUploadRequest,
  OlmMachine,
  RequestType,
  type SignatureUploadRequest,
  ToDeviceRequest,
  UserId,
} from '@matrix-org/matrix-sdk-crypto-wasm';
import pLimit from 'p-limit';
import type { PlatformHost } from '../../../messages/adapter.ts';
import type { Incoming } from '../../../messages/incoming.ts';
import { apiPath, silentLogger } from '../client.ts';
import { statusOf } from '../errors.ts';
import type { SyncResponse } from '../events.ts';
import type { Session } from '../login.ts';
import type { SecretStore, Values } from '../secret-store.ts';
import { type CryptoStore, openCryptoStore } from './store.ts';

type KeyRequest = KeysUploadRequest | KeysQueryRequest | KeysClaimRequest | SignatureUploadRequest | ToDeviceRequest;

const KEY_PATHS: Partial<Record<RequestType, string[]>> = {
  [RequestType.KeysUpload]: ['upload'],
  [RequestType.KeysQuery]: ['query'],
  [RequestType.KeysClaim]: ['claim'],
  [RequestType.SignatureUpload]: ['signatures', 'upload'],
};

export const ONE_TIME_KEY = 'signed_curve25519';

/** The library consumes the ids that it is given, so every call needs new ones. */
export function userIds(ids: string[]): UserId[] {
  return ids.flatMap((id) => {
    try {
      return [new UserId(id)];
    } catch {
      // Old rooms have members whose ids are no longer valid.
      return [];
    }
  });
}

/**
 * The device's encryption state. It is saved with the sync token, which lets the homeserver drop the keys that it has
 * delivered, and before any request that it makes, so that after a crash no key is forgotten or used twice.
 */
export class Keys {
  readonly machine: OlmMachine;
  /** Runs one exchange of keys with the homeserver at a time, as the library demands. */
  readonly exclusively = pLimit(1);
  /** Keeps saves in order, and out of the middle of a sync, where a message is used up before its key is stored. */
  readonly #stateLock = pLimit(1);
  readonly #store: CryptoStore;
  readonly #session: Session;
  readonly #host: PlatformHost;
  #maintenanceQueued = false;

  static async open(session: Session, host: PlatformHost, secretStore: SecretStore): Promise<Keys> {
    const { userId, deviceId, scope } = session;
    await initAsync();
    const store = await openCryptoStore(secretStore, `${scope}/keys/${encodeURIComponent(deviceId)}`);
    const machine = await OlmMachine.initFromStore(
      new UserId(userId),
      new DeviceId(deviceId),
      store.handle,
      silentLogger,
    );
    // Requests for missing room keys go only to the account's other devices, so they would not help.
    machine.roomKeyRequestsEnabled = false;
    return new Keys(machine, store, session, host);
  }

  private constructor(machine: OlmMachine, store: CryptoStore, session: Session, host: PlatformHost) {
    this.machine = machine;
    this.#store = store;
    this.#session = session;
    this.#host = host;
  }

  /** A start may be tried again without end, and each try would leave a copy of all keys in memory. */
  async closeIfFails(start: Promise<void>): Promise<void> {
    try {
      await start;
    } catch (error) {
      this.machine.close();
      await this.#store.close();
      throw error;
    }
  }

  /** Stores the events and values in one transaction with whatever has changed in the keys. */
  commit(events: Incoming[] = [], values: Values = {}): Promise<void> {
    return this.#stateLock(() =>
      this.#store.save(async (changes) => {
        const all = { ...changes, ...values };
        if (events.length > 0 || Object.keys(all).length > 0) await this.#host.receive(events, all);
      }),
    );
  }

  async receive(sync: SyncResponse): Promise<void> {
    const fallbackKeys = sync.device_unused_fallback_key_types;
    await this.#stateLock(() =>
      this.machine.receiveSyncChanges(
        JSON.stringify(sync.to_device.events),
        new DeviceLists(userIds(sync.device_lists.changed), userIds(sync.device_lists.left)),
        new Map(Object.entries(sync.device_one_time_keys_count)),
        fallbackKeys && new Set(fallbackKeys),
      ),
    );
  }

  /** Makes the requests that the library has ready: new one-time keys, changed device lists, repairs of sessions. */
  async maintain(): Promise<void> {
    if (this.#maintenanceQueued) return;
    this.#maintenanceQueued = true;
    await this.exclusively(async () => {
      this.#maintenanceQueued = false;
      await this.claimMissingSessions([]);
      await this.sendOutgoing();
    });
  }

  async sendOutgoing(only?: RequestType): Promise<void> {
    for (const request of await this.machine.outgoingRequests()) {
      const known = request.type === RequestType.ToDevice || request.type in KEY_PATHS;
      if (known && (only === undefined || request.type === only)) await this.send(request as KeyRequest);
    }
  }

  async claimMissingSessions(users: string[]): Promise<void> {
    const claim = await this.machine.getMissingSessions(userIds(users));
    if (claim) await this.send(claim);
  }

  async send(request: KeyRequest): Promise<void> {
    await this.commit();
    const answer = await this.#perform(request).catch(async (error: unknown) => {
      // After a restore, the homeserver has one-time keys under the ids that the library now counts up to again.
      if (request.type !== RequestType.KeysUpload || statusOf(error) !== 400) throw error;
      await this.discardPublishedKeys();
      return this.#perform(request);
    });
    if (request.id) await this.machine.markRequestAsSent(request.id, request.type, JSON.stringify(answer));
  }

  /**
   * Messages sent with a one-time key whose secret half is lost cannot be decrypted. Only claiming deletes such
   * keys.
   */
  async discardPublishedKeys(): Promise<void> {
    const { client, userId, deviceId } = this.#session;
    const { one_time_key_counts: counts } = await client.doRequest('POST', apiPath('keys', 'upload'), null, {});
    for (let left = counts?.[ONE_TIME_KEY] ?? 0; left > 0; left--) {
      const claim = { one_time_keys: { [userId]: { [deviceId]: ONE_TIME_KEY } } };
      await client.doRequest('POST', apiPath('keys', 'claim'), null, claim);
    }
  }

  #perform(request: KeyRequest): Promise<unknown> {
    const { client } = this.#session;
    const body = JSON.parse(request.body);
    return request instanceof ToDeviceRequest
      ? client.doRequest('PUT', apiPath('sendToDevice', request.event_type, request.txn_id), null, body)
      : client.doRequest('POST', apiPath('keys', ...(KEY_PATHS[request.type] ?? [])), null, body);
  }
}
