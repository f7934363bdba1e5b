import type { MaybeInaccessibleMessage } from 'grammy/types';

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
