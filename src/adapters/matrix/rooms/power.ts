import { z } from 'zod';
import type { RoomEvent } from '../events.ts';

/** What clients call a moderator. */
const ADMINISTRATOR_LEVEL = 50;

/** Old room versions allow a level written as a string. */
const level = z.coerce.number().catch(0);
const levelsSchema = z.object({ users: z.record(z.string(), level).catch({}), users_default: level.default(0) });

/** From room version 12, creators have more power than any level gives, and are not listed among the levels. */
export const creatorsHavePower = (roomVersion: unknown): boolean => Number(roomVersion) >= 12;

export function isAdministrator(userId: string, create: RoomEvent | undefined, levels: unknown): boolean {
  const { room_version: version, additional_creators: more } = create?.content ?? {};
  const isCreator = create?.sender === userId;
  if (creatorsHavePower(version) && (isCreator || (Array.isArray(more) && more.includes(userId)))) return true;
  const { data } = levelsSchema.safeParse(levels);
  return data ? (data.users[userId] ?? data.users_default) >= ADMINISTRATOR_LEVEL : isCreator;
}
