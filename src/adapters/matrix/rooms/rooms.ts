import type { PlaceKind } from '../../../messages/places.ts';
import type { Client } from '../client.ts';
import { nullIfRefused } from '../errors.ts';
import { isPresent, type RoomEvent, roomEvents, type SyncResponse } from '../events.ts';
import { cleanText } from '../text.ts';
import { isAdministrator } from './power.ts';

/** In the creation event of a shared room that the bot made, the key of its plan. */
export const PLAN_KEY = 'tertulia.plan';

interface Member {
  name: string | null;
  joined: boolean;
}

export interface Room {
  botJoined: boolean;
  /** Everyone but the bot who has joined or is invited. */
  others: Map<string, Member>;
  /** False for a space, and for a room that others can walk into: neither is private, however few its members. */
  isChat: boolean;
  kind: PlaceKind;
  title: string;
  /** The content of `m.room.create`, with who sent it. */
  creation: RoomEvent['content'];
  creator: string;
  /** The room that has replaced it in an upgrade. */
  successor: string | null;
  administrators: string[];
  /** The content of `m.room.encryption`, where there is one. */
  encryption: RoomEvent['content'] | null;
  historyVisibility: unknown;
}

function toMember({ displayname, membership }: RoomEvent['content']): Member {
  return { name: typeof displayname === 'string' ? cleanText(displayname) : null, joined: membership === 'join' };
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
  const create = state.find(({ type }) => type === 'm.room.create');
  const isSpace = create?.content.type === 'm.space';
  const { name } = setting('m.room.name') ?? {};
  const { replacement_room: successor } = setting('m.room.tombstone') ?? {};
  const joined = [...others].flatMap(([userId, member]) => (member.joined ? [userId] : []));
  return {
    botJoined,
    others,
    isChat:
      !isSpace && (setting('m.room.join_rules')?.join_rule ?? 'invite') === 'invite' && !create?.content[PLAN_KEY],
    kind: isSpace ? 'space' : 'group',
    title: typeof name === 'string' ? cleanText(name) : '',
    creation: create?.content ?? {},
    creator: create?.sender ?? '',
    successor: typeof successor === 'string' ? successor : null,
    administrators: joined.filter((userId) => isAdministrator(userId, create, setting('m.room.power_levels'))),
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

  /** For what must not wait for a sync, such as who has power. */
  getFresh(roomId: string): Promise<Room | null> {
    this.#known.delete(roomId);
    return this.get(roomId);
  }

  forgetChanged({ join, leave }: SyncResponse['rooms']): void {
    for (const [roomId, { state, timeline }] of Object.entries({ ...join, ...leave })) {
      const changed = [...state.events, ...timeline.events].some((event) => event.state_key !== undefined);
      if (changed || timeline.limited || roomId in leave) this.#known.delete(roomId);
    }
  }
}
