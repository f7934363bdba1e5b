import {
  CollectStrategy,
  EncryptionSettings,
  HistoryVisibility,
  KeysClaimRequest,
  RequestType,
  RoomId,
} from '@matrix-org/matrix-sdk-crypto-wasm';
import type { Room } from '../rooms/rooms.ts';
import { type Keys, ONE_TIME_KEY, userIds } from './keys.ts';

const CLAIM_TIMEOUT_MS = 10_000;

const VISIBILITIES = new Map<unknown, HistoryVisibility>([
  ['joined', HistoryVisibility.Joined],
  ['invited', HistoryVisibility.Invited],
  ['world_readable', HistoryVisibility.WorldReadable],
]);

function positive(value: unknown): bigint | null {
  return typeof value === 'number' && Number.isSafeInteger(value) && value > 0 ? BigInt(value) : null;
}

function settingsOf({ encryption, historyVisibility }: Room): EncryptionSettings {
  const settings = new EncryptionSettings();
  const periodMs = positive(encryption?.rotation_period_ms);
  if (periodMs) settings.rotationPeriod = periodMs * 1000n;
  settings.rotationPeriodMessages = positive(encryption?.rotation_period_msgs) ?? settings.rotationPeriodMessages;
  settings.historyVisibility = VISIBILITIES.get(historyVisibility) ?? HistoryVisibility.Shared;
  // A learner who never verified her devices still gets her lessons.
  settings.sharingStrategy = CollectStrategy.allDevices();
  return settings;
}

/**
 * Encrypts messages for a room's members.
 *
 * A store restored from a backup looks like any other, but its sessions have gone on since, and clients drop what is
 * encrypted with a step already used. So each run sends only over sessions that it began itself.
 */
export class RoomEncryption {
  readonly #renewedRooms = new Set<string>();
  readonly #renewedUsers = new Set<string>();
  readonly #keys: Keys;
  readonly #botId: string;

  constructor(keys: Keys, botId: string) {
    this.#keys = keys;
    this.#botId = botId;
  }

  async encrypt(roomId: string, room: Room, message: object): Promise<object> {
    const { machine } = this.#keys;
    const encrypted = await this.#keys.exclusively(async () => {
      await this.#shareRoomKey(roomId, room);
      return machine.encryptRoomEvent(new RoomId(roomId), 'm.room.message', JSON.stringify(message));
    });
    await this.#keys.commit();
    return JSON.parse(encrypted);
  }

  async #shareRoomKey(roomId: string, room: Room): Promise<void> {
    const keys = this.#keys;
    const others = [...room.others].filter(([, { joined }]) => joined || room.historyVisibility !== 'joined');
    const readers = [this.#botId, ...others.map(([userId]) => userId)];
    await keys.machine.updateTrackedUsers(userIds(readers));
    await keys.sendOutgoing(RequestType.KeysQuery);
    await this.#renewDeviceSessions(readers.filter((id) => id !== this.#botId && !this.#renewedUsers.has(id)));
    await keys.claimMissingSessions(readers);
    if (!this.#renewedRooms.has(roomId)) await keys.machine.invalidateGroupSession(new RoomId(roomId));
    this.#renewedRooms.add(roomId);
    for (const request of await keys.machine.shareRoomKey(new RoomId(roomId), userIds(readers), settingsOf(room))) {
      await keys.send(request);
    }
  }

  /** The library starts a session for every key that a claim brings, and sends over the newest. */
  async #renewDeviceSessions(users: string[]): Promise<void> {
    if (users.length === 0) return;
    const wanted: Record<string, Record<string, string>> = {};
    for (const userId of userIds(users)) {
      const name = userId.toString();
      const devices = await this.#keys.machine.getUserDevices(userId);
      wanted[name] = Object.fromEntries(devices.keys().map((deviceId) => [deviceId.toString(), ONE_TIME_KEY]));
    }
    const body = JSON.stringify({ one_time_keys: wanted, timeout: CLAIM_TIMEOUT_MS });
    await this.#keys.send(new KeysClaimRequest('renewal', body));
    for (const userId of users) this.#renewedUsers.add(userId);
  }
}
