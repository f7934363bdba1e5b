import type { ChatMember, MaybeInaccessibleMessage } from 'grammy/types';
import type { Places } from '../../messages/places.ts';
import { CallError, type Client } from './client.ts';

export interface Target {
  chat_id: number;
  message_thread_id?: number;
}

/** The chat's id, and in a forum `chat/topic`. Replies in other groups have thread ids too, which cannot be sent to. */
export function addressOf(message: MaybeInaccessibleMessage): string {
  const inTopic = message.chat.type !== 'private' && 'is_topic_message' in message && message.is_topic_message;
  return inTopic ? `${message.chat.id}/${message.message_thread_id}` : String(message.chat.id);
}

export function targetOf(address: string): Target {
  const [chat, topic] = address.split('/');
  return { chat_id: Number(chat), message_thread_id: topic ? Number(topic) : undefined };
}

export const isMember = (member: ChatMember): boolean =>
  member.status === 'restricted' ? member.is_member : !['left', 'kicked'].includes(member.status);

function nullIfRefused(error: unknown): null {
  if (error instanceof CallError && (error.status === 400 || error.status === 403)) return null;
  throw error;
}

export function createPlaces({ api }: Client): Places {
  return {
    async administratorsOf(address) {
      const members = await api.getChatAdministrators(targetOf(address).chat_id).catch(nullIfRefused);
      return (members ?? []).filter(({ user }) => !user.is_bot).map(({ user }) => String(user.id));
    },

    // Telegram gives bots no list of members.
    membersOf: async () => [],

    async hasMember(address, userId) {
      const member = await api.getChatMember(targetOf(address).chat_id, Number(userId)).catch(nullIfRefused);
      return member !== null && isMember(member);
    },

    async linkTo(address) {
      const { chat_id: chatId } = targetOf(address);
      const chat = await api.getChat(chatId).catch(nullIfRefused);
      if (chat?.username) return `https://t.me/${chat.username}`;
      // Exporting revokes the link that the bot had, so it is done only when there is none.
      return chat?.invite_link ?? api.exportChatInviteLink(chatId).catch(nullIfRefused);
    },

    // The chat has her id. Until she has written there, what is sent to it is refused as unreachable.
    chatWith: async (userId) => userId,
  };
}
