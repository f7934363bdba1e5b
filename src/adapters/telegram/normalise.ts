import type { CallbackQuery, Chat, ChatMemberUpdated, Message, Update, User } from 'grammy/types';
import type { Content, Incoming } from '../../messages/incoming.ts';
import { addressOf } from './address.ts';
import { pressOf } from './buttons.ts';
import type { Bot } from './connect.ts';
import { watchTexts } from './edits.ts';

const COMMAND = /^(\/\w+)(?:@(\w+))?(?=\s|$)/;

/** All else that a person can send. A message with none of these, and no text or document, is a service message. */
const UNSUPPORTED = [
  ['sticker', ['sticker']],
  ['voice', ['voice', 'audio']],
  ['image', ['photo', 'live_photo']],
  ['other', ['animation', 'video', 'video_note', 'story', 'paid_media', 'rich_message']],
  ['other', ['contact', 'location', 'venue', 'poll', 'checklist', 'dice', 'game']],
] as const;

interface Happening {
  /** Tells it from an earlier update with the same id, since those start anew after an idle week. */
  mark: string | number;
  chat: Chat;
  address: string;
  from: User;
  content: Content;
}

function isForBot(text: string, bot: Bot): boolean {
  const command = COMMAND.exec(text);
  return command !== null && (command[2] ?? bot.username).toLowerCase() === bot.username.toLowerCase();
}

function contentOf(message: Message): Content | null {
  if (message.text !== undefined) return { kind: 'text', text: message.text.replace(COMMAND, '$1') };
  // Before documents, because a GIF comes as both.
  const unsupported = UNSUPPORTED.find(([, fields]) => fields.some((field) => message[field]));
  if (unsupported) return { kind: 'unsupported', what: unsupported[0] };
  if (!message.document) return null;
  const {
    file_id: ref,
    file_name: name = 'file',
    mime_type: mime = null,
    file_size: sizeBytes = null,
  } = message.document;
  return { kind: 'file', file: { name, mime, sizeBytes, ref } };
}

function fromPress({ id, from, message, data }: CallbackQuery): Happening | null {
  const content = pressOf(data);
  return message && content ? { mark: id, chat: message.chat, address: addressOf(message), from, content } : null;
}

function fromMembership({ chat, from, date, new_chat_member: member }: ChatMemberUpdated): Happening | null {
  if (chat.type !== 'private' || member.status !== 'kicked') return null;
  return { mark: date, chat, address: String(chat.id), from, content: { kind: 'closed' } };
}

/** The function gives `null` for an update that is not for the tutor. It must see each update once, in order. */
export function createNormaliser(bot: Bot): (update: Update) => Incoming | null {
  const textChanged = watchTexts();

  function fromMessage(message: Message, edited: boolean): Happening | null {
    const { chat, from, message_id: mark } = message;
    // With `sender_chat`, a channel or an anonymous administrator speaks, and `from` is a stand-in that all share.
    if (!from || message.sender_chat) return null;
    if (chat.type !== 'private' && !isForBot(message.text ?? '', bot)) return null;
    const content = contentOf(message);
    if (!content) return null;
    const happening = { mark, chat, address: addressOf(message), from, content };
    const changed = content.kind === 'text' && textChanged(`${chat.id}:${mark}`, content.text);
    if (!edited) return happening;
    return changed ? { ...happening, content: { ...content, edited } } : null;
  }

  function happeningOf(update: Update): Happening | null {
    if (update.message) return fromMessage(update.message, false);
    if (update.edited_message) return fromMessage(update.edited_message, true);
    if (update.callback_query) return fromPress(update.callback_query);
    return update.my_chat_member ? fromMembership(update.my_chat_member) : null;
  }

  return (update) => {
    const happening = happeningOf(update);
    if (!happening || happening.from.is_bot || happening.chat.type === 'channel') return null;
    const { mark, chat, address, from, content } = happening;
    return {
      id: `${bot.id}:${update.update_id}:${mark}`,
      address,
      group: chat.type !== 'private',
      sender: {
        id: String(from.id),
        name: from.first_name || null,
        language: from.language_code || null,
        timeZone: null,
      },
      content,
    };
  };
}
