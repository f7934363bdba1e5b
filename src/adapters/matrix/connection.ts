import type { AdapterHost } from '../../messages/adapter.ts';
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

export async function connect(settings: MatrixSettings, host: AdapterHost): Promise<Connection> {
  const vault = await openVault(host, settings.storeKey);
  const session = await openSession(settings, vault);
  const keys = await Keys.open(session, host, vault);
  await establishIdentity({ keys, session, vault, login: settings.login, log: host.log });
  const rooms = new Rooms(session.client, session.userId);
  const maker = new RoomMaker({ session, rooms }, host);
  return { session, vault, rooms, maker, keys, encryption: new RoomEncryption(keys, session.userId) };
}
