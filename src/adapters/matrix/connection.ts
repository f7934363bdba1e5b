import type { PlatformHost } from '../../messages/adapter.ts';
import { establishIdentity } from './crypto/identity.ts';
import { Keys } from './crypto/keys.ts';
import { RoomEncryption } from './crypto/room-encryption.ts';
import { openSession, type Session } from './login.ts';
import { RoomMaker } from './room-maker.ts';
import { Rooms } from './rooms.ts';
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
  await establishIdentity({ keys, session, vault, login: settings.login, log: host.log });
  const rooms = new Rooms(session.client, session.userId);
  const maker = new RoomMaker({ session, rooms }, host);
  return { session, vault, rooms, maker, keys, encryption: new RoomEncryption(keys, session.userId) };
}

/** Enough to look at rooms, for a process that does not hold the keys. */
export type Visit = Pick<Connection, 'session' | 'rooms'>;

/** Uses the login that the holder has saved, and stores nothing. */
export async function visit(settings: MatrixSettings, { load }: PlatformHost): Promise<Visit> {
  const receive = (): Promise<void> => Promise.reject(new Error('no process has signed in to Matrix yet'));
  const session = await openSession(settings, await openVault({ load, receive }, settings.storeKey));
  return { session, rooms: new Rooms(session.client, session.userId) };
}
