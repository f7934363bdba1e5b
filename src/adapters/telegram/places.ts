import type { Places } from '../../messages/places.ts';
import { targetOf } from './address.ts';
import { CallError, type Client } from './client.ts';
import { isIn } from './receiving/news.ts';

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
      return member !== null && isIn(member);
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
