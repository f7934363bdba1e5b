import type { Builder, PlacePlan, Places } from '../../messages/places.ts';
import { apiPath } from './client.ts';
import type { Connection } from './connection.ts';
import { throwAsSendError } from './errors.ts';
import { creatorsHavePower, PLAN_KEY, type Room, type RoomAccess } from './rooms/rooms.ts';

const ENCRYPTION = { type: 'm.room.encryption', state_key: '', content: { algorithm: 'm.megolm.v1.aes-sha2' } };
const FULL_POWER = 100;
/** Where creators have power of their own, only they may upgrade a room. */
const UPGRADE_POWER = 150;
const MODERATOR_POWER = 50;
/** Reactions are how readers choose. The list replaces the homeserver's, so it repeats the guard on power levels. */
const CHANNEL_EVENTS = { 'm.reaction': 0, 'm.room.power_levels': FULL_POWER };

const serverOf = ({ session }: RoomAccess): string => session.userId.slice(session.userId.indexOf(':') + 1);

export function createPlaces(connected: () => Connection, roomAccess: () => Promise<RoomAccess>): Places {
  const roomAt = async (roomId: string): Promise<Room | null> => (await roomAccess()).rooms.getFresh(roomId);
  return {
    async administratorsOf(roomId) {
      const room = await roomAt(roomId);
      return room?.botJoined ? room.administrators : [];
    },

    async membersOf(roomId) {
      const room = await roomAt(roomId);
      return [...(room?.others ?? [])].flatMap(([id, { name, joined }]) => (joined ? [{ id, name }] : []));
    },

    hasMember: async (roomId, userId) => (await roomAt(roomId))?.others.get(userId)?.joined === true,

    linkTo: async (roomId) => `https://matrix.to/#/${roomId}?via=${serverOf(await roomAccess())}`,

    chatWith: (userId) =>
      connected()
        .maker.make({
          key: userId,
          matches: ({ isChat, others }) => isChat && others.size === 1 && others.has(userId),
          options: async () => ({
            preset: 'trusted_private_chat',
            is_direct: true,
            invite: [userId],
            initial_state: [ENCRYPTION],
          }),
        })
        .catch(throwAsSendError),
  };
}

async function optionsFor({ session }: Connection, plan: PlacePlan): Promise<object> {
  const { key, kind, title, description, administrators } = plan;
  const { capabilities } = await session.client.doRequest('GET', apiPath('capabilities'));
  const version = capabilities?.['m.room_versions']?.default;
  const powerful = creatorsHavePower(version) ? administrators : [...administrators, session.userId];
  return {
    name: title,
    topic: description,
    room_version: version,
    preset: kind === 'space' ? 'public_chat' : 'private_chat',
    creation_content: { [PLAN_KEY]: key, ...(kind === 'space' ? { type: 'm.space' } : {}) },
    // Only groups are encrypted: someone who joins later gets no keys to earlier messages,
    // and must be able to read announcements.
    initial_state: kind === 'group' ? [ENCRYPTION] : [],
    // Synapse lets one person be invited only five times in a row. From the space she can enter its rooms.
    invite: kind === 'space' ? administrators : [],
    power_level_content_override: {
      users: Object.fromEntries(powerful.map((userId) => [userId, FULL_POWER])),
      ...(kind === 'group' ? {} : { events_default: MODERATOR_POWER }),
      ...(kind === 'channel'
        ? { events: { ...CHANNEL_EVENTS, 'm.room.tombstone': creatorsHavePower(version) ? UPGRADE_POWER : FULL_POWER } }
        : {}),
    },
  };
}

export function createBuilder(connected: () => Connection): Builder {
  return {
    build: (plan) =>
      connected()
        .maker.make({
          key: plan.key,
          matches: ({ creation }) => creation[PLAN_KEY] === plan.key,
          options: () => optionsFor(connected(), plan),
        })
        .catch(throwAsSendError),

    async putInSpace(roomId, spaceId) {
      const { client } = connected().session;
      const via = [serverOf(connected())];
      const allow = [{ type: 'm.room_membership', room_id: spaceId }];
      const settings: [room: string, type: string, key: string, content: object][] = [
        [spaceId, 'm.space.child', roomId, { via, suggested: true }],
        [roomId, 'm.room.join_rules', '', { join_rule: 'restricted', allow }],
      ];
      for (const [room, type, key, content] of settings)
        await client.sendStateEvent(room, type, key, content).catch(throwAsSendError);
    },
  };
}
