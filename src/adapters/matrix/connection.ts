import type { PlatformHost } from '../../messages/adapter.ts';
import { establishIdentity } from './crypto/identity.ts';
import { Keys } from './crypto/keys.ts';
import { RoomEncryption } from './crypto/room-encryption.ts';
import { loginName, openSession, rootOf, type SavedLogin, type Session } from './login.ts';
import { RoomMaker } from './rooms/room-maker.ts';
import { Rooms } from './rooms/rooms.ts';
import type { MatrixSettings } from './settings.ts';
import { openVault, type Vault } from './vault.ts';

/** A signed-in device with its keys: what receiving and sending share. */
export interface Connection {
  session: Session;
  vault: Vault;
  rooms: Rooms;
  maker: RoomMaker;
  keys: Keys;
  encryption: RoomEncryption;
}

export async function connect(settings: MatrixSettings, host: PlatformHost): Promise<Connection> {
  const vault = await openVault(host, settings.storeKey);
  const session = await openSession(settings, vault);
  const keys = await Keys.open(session, host, vault);
  await keys.closeIfFails(establishIdentity({ keys, session, vault, login: settings.login, log: host.log }));
  const rooms = new Rooms(session.client, session.userId);
  const maker = new RoomMaker({ session, rooms }, host);
  return { session, vault, rooms, maker, keys, encryption: new RoomEncryption(keys, session.userId) };
}

/** Enough to look at rooms, for a process that does not hold the keys. */
export type Visit = Pick<Connection, 'session' | 'rooms'>;

/** Uses the login that the holder has saved last. It never signs in, which would make a device, and stores nothing. */
export function createVisitor(settings: MatrixSettings, { load }: PlatformHost): () => Promise<Visit> {
  const { homeserverUrl, login, storeKey } = settings;
  const tooEarly = (): Promise<never> => Promise.reject(new Error('No process has signed in to Matrix yet'));
  let vault: Vault | undefined;
  let last: Visit | undefined;
  return async () => {
    vault ??= await openVault({ load, receive: tooEarly }, storeKey);
    const saved =
      'accessToken' in login ? login : await vault.load<SavedLogin>(loginName(rootOf(homeserverUrl), login));
    if (!saved) return tooEarly();
    if (last?.session.client.accessToken !== saved.accessToken.trim()) {
      const session = await openSession({ ...settings, login: saved }, vault);
      last = { session, rooms: new Rooms(session.client, session.userId) };
    }
    return last;
  };
}
