import pLimit from 'p-limit';
import type { PlatformHost } from '../../../messages/adapter.ts';
import { apiPath } from '../client.ts';
import { isRefusal, rateLimitMs } from '../errors.ts';
import type { Room, RoomAccess } from './rooms.ts';

/** Saved in place of a room's id from just before it is asked for until the answer is known. */
const ASKED = 'asked';

interface RoomRequest {
  key: string;
  /** Whether a room that the bot is in is this one. */
  matches(room: Room): boolean;
  /** The body of Matrix's `createRoom`. */
  options(): Promise<object>;
}

/** Makes each room once. Matrix has no transaction id for that, so a request whose answer was lost is looked for. */
export class RoomMaker {
  readonly #oneAtATime = pLimit(1);
  readonly #connection: RoomAccess;
  readonly #host: PlatformHost;

  constructor(connection: RoomAccess, host: PlatformHost) {
    this.#connection = connection;
    this.#host = host;
  }

  make(order: RoomRequest): Promise<string> {
    return this.#oneAtATime(async () => {
      const name = `${this.#connection.session.userId}/made/${order.key}`;
      const save = (value: string | null): Promise<void> => this.#host.receive([], { [name]: value });
      const roomId = (await this.#find(order, await this.#host.load(name))) ?? (await this.#create(order, save));
      // A sync may have shown the room half made, before anyone was invited, and it would count as empty.
      await this.#connection.rooms.getFresh(roomId);
      await save(roomId);
      return roomId;
    });
  }

  async #find({ matches }: RoomRequest, saved: string | null): Promise<string | null> {
    if (!saved) return null;
    const { session, rooms } = this.#connection;
    for (const roomId of saved === ASKED ? await session.client.getJoinedRooms() : [saved]) {
      const room = await rooms.get(roomId);
      if (room?.botJoined && room.creator === session.userId && matches(room)) return roomId;
    }
    return null;
  }

  async #create({ options }: RoomRequest, save: (value: string | null) => Promise<void>): Promise<string> {
    const body = await options();
    await save(ASKED);
    try {
      return (await this.#connection.session.client.doRequest('POST', apiPath('createRoom'), null, body)).room_id;
    } catch (error) {
      if (isRefusal(error) || rateLimitMs(error) !== null) await save(null);
      throw error;
    }
  }
}
