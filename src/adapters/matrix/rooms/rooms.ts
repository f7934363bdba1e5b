import { z } from 'zod';
import type { PlaceKind } from '../../../messages/places.ts';
import type { Client } from '../client.ts';
import { nullIfRefused } from '../errors.ts';
import { cleanText, isPresent, type RoomEvent, roomEvents, type SyncResponse } from '../events.ts';
import type { Session } from '../login.ts';

/** What clients call a moderator. */
const ADMINISTRATOR_LEVEL = 50;

/** Old room versions allow a level written as a string. */
const level = z.coerce.number().catch(0);
const levelsSchema = z.object({ users: z.record(z.string(), level).catch({}), users_default: level.default(0) });

/** From room version 12, creators have more power than any level gives, and are not listed among the levels. */
export const creatorsHavePower = (roomVersion: unknown): boolean => Number(roomVersion) >= 12;

function isAdministrator(userId: string, create: RoomEvent | undefined, levels: unknown): boolean {
  const { room_version: version, additional_creators: more } = create?.content ?? {};
  const isCreator = create?.sender === userId;
  if (creatorsHavePower(version) && (isCreator || (Array.isArray(more) && more.includes(userId)))) return true;
  const { data } = levelsSchema.safeParse(levels);
  return data ? (data.users[userId] ?? data.users_default) >= ADMINISTRATOR_LEVEL : isCreator;
}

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

/** Enough to look at rooms and make them. It needs no encryption keys, so any process can have it. */
export interface RoomAccess {
  session: Session;
  rooms: Rooms;
}
