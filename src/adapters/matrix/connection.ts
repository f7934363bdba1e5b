import type { PlatformHost } from '../../messages/adapter.ts';
import { establishIdentity } from './crypto/identity.ts';
import { Keys } from './crypto/keys.ts';
import { RoomEncryption } from './crypto/room-encryption.ts';
import { loginName, type MatrixSettings, openSession, rootOf, type SavedLogin } from './login.ts';
import { RoomMaker } from './rooms/room-maker.ts';
import { type RoomAccess, Rooms } from './rooms/rooms.ts';
import { openSecretStore, type SecretStore } from './secret-store.ts';

/** A signed-in device with its keys: what receiving and sending share. */
export interface Connection extends RoomAccess {
  secretStore: SecretStore;
  maker: RoomMaker;
  keys: Keys;
  encryption: RoomEncryption;
}

export async function connect(settings: MatrixSettings, host: PlatformHost): Promise<Connection> {
  const secretStore = await openSecretStore(host, settings.storeKey);
  const session = await openSession(settings, secretStore);
  const keys = await Keys.open(session, host, secretStore);
  await keys.closeIfFails(establishIdentity({ keys, session, secretStore, login: settings.login, log: host.log }));
  const rooms = new Rooms(session.client, session.userId);
  const maker = new RoomMaker({ session, rooms }, host);
  return { session, secretStore, rooms, maker, keys, encryption: new RoomEncryption(keys, session.userId) };
}

/**
 * For a process that does not hold the platform. It uses the login that the holder saved last, never signs in, which
 * would make a new device, and stores nothing.
 */
export function createRoomAccess(settings: MatrixSettings, { load }: PlatformHost): () => Promise<RoomAccess> {
  const { homeserverUrl, login, storeKey } = settings;
  const tooEarly = (): Promise<never> => Promise.reject(new Error('No process has signed in to Matrix yet'));
  let secretStore: SecretStore | undefined;
  let last: RoomAccess | undefined;
  return async () => {
    secretStore ??= await openSecretStore({ load, receive: tooEarly }, storeKey);
    const saved =
      'accessToken' in login ? login : await secretStore.load<SavedLogin>(loginName(rootOf(homeserverUrl), login));
    if (!saved) return tooEarly();
    if (last?.session.client.accessToken !== saved.accessToken.trim()) {
      const session = await openSession({ ...settings, login: saved }, secretStore);
      last = { session, rooms: new Rooms(session.client, session.userId) };
    }
    return last;
  };
}
