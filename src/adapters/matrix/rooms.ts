import type { Client } from './client.ts';
import { nullIfRefused } from './errors.ts';
import { isPresent, type RoomEvent, roomEvents, type SyncResponse } from './events.ts';
import { storable } from './text.ts';

interface Member {
  name: string | null;
  joined: boolean;
}

export interface Room {
  botJoined: boolean;
  /** Everyone but the bot who has joined or is invited. */
  others: Map<string, Member>;
  /** False for a space, which is no place to talk, however few its members. */
  isChat: boolean;
  /** The content of `m.room.encryption`, where there is one. */
  encryption: RoomEvent['content'] | null;
  historyVisibility: unknown;
}

function toMember({ displayname, membership }: RoomEvent['content']): Member {
  return { name: typeof displayname === 'string' ? storable(displayname) : null, joined: membership === 'join' };
}

function toRoom(state: RoomEvent[], botId: string): Room {
  const setting = (type: string): RoomEvent['content'] | undefined =>
    state.find((event) => event.type === type && event.state_key === '')?.content;
  const others = new Map<string, Member>();
  for (const { type, state_key, content } of state) {
    if (type === 'm.room.member' && state_key && isPresent(content.membership))
      others.set(state_key, toMember(content));
  }
  const botJoined = others.get(botId)?.joined ?? false;
  others.delete(botId);
  return {
    botJoined,
    others,
    isChat: setting('m.room.create')?.type !== 'm.space',
    encryption: setting('m.room.encryption') ?? null,
    historyVisibility: setting('m.room.history_visibility')?.history_visibility,
  };
}

/** The current state of rooms, fetched on first use and again after a sync has shown a change. */
export class Rooms {
  readonly #known = new Map<string, Promise<Room | null>>();
  readonly #client: Client;
  readonly #botId: string;

  constructor(client: Client, botId: string) {
    this.#client = client;
    this.#botId = botId;
  }

  /** Null for a room that the bot may not look into. */
  get(roomId: string): Promise<Room | null> {
    const known = this.#known.get(roomId);
    if (known) return known;
    const room = this.#client
      .getRoomState(roomId)
      .then((state) => toRoom(roomEvents.parse(state), this.#botId), nullIfRefused);
    this.#known.set(roomId, room);
    room.catch(() => this.#known.delete(roomId));
    return room;
  }

  forgetChanged({ join, leave }: SyncResponse['rooms']): void {
    for (const [roomId, { state, timeline }] of Object.entries({ ...join, ...leave })) {
      const changed = [...state.events, ...timeline.events].some((event) => event.state_key !== undefined);
      if (changed || timeline.limited || roomId in leave) this.#known.delete(roomId);
    }
  }
}
