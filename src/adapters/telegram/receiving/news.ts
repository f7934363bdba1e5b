import type { ChatMemberUpdated, Message, User } from 'grammy/types';
import type { PlaceNews } from '../../../messages/places.ts';
import { isMember } from '../places.ts';

interface Item {
  news: PlaceNews;
  /** Who did it, or who joined or left. */
  from: User | undefined;
}

/** What a service message tells of its group. The bot's own coming and going is told by a membership update. */
export function newsInMessage(message: Message): Item[] {
  const { from, migrate_from_chat_id: formerId, new_chat_members: joined = [], left_chat_member: left } = message;
  if (formerId) return [{ news: { what: 'added', formerly: String(formerId) }, from }];
  if (message.new_chat_title) return [{ news: { what: 'changed' }, from }];
  const what = left ? 'left' : 'joined';
  return (left ? [left] : joined).filter((user) => !user.is_bot).map((user) => ({ news: { what }, from: user }));
}

/** Large groups have no service messages for members, but a bot that is an administrator gets these updates. */
export function newsInMembership(update: ChatMemberUpdated, botId: number): Item[] {
  const { from, old_chat_member: before, new_chat_member: after } = update;
  if (isMember(before) === isMember(after)) return isMember(after) ? [{ news: { what: 'changed' }, from }] : [];
  if (after.user.id === botId) return [{ news: { what: isMember(after) ? 'added' : 'removed' }, from }];
  if (after.user.is_bot || update.chat.type === 'channel') return [];
  return [{ news: { what: isMember(after) ? 'joined' : 'left' }, from: after.user }];
}
