import { createHash } from 'node:crypto';
import type { CallbackQuery, Chat, ChatMemberUpdated, Document, Message, Update, User } from 'grammy/types';
import type { Content, Incoming, RemoteFile, RepliedTo, Sender } from '../../../messages/incoming.ts';
import type { PlaceInfo, PlaceNews } from '../../../messages/places.ts';
import { pressByLink, pressOf } from '../buttons.ts';
import type { Bot } from '../connect.ts';
import { addressOf, isMember } from '../places.ts';

interface Item {
  news: PlaceNews;
  /** Who did it, or who joined or left. */
  from: User | undefined;
}

/** What a service message tells of its group. The bot's own coming and going is told by a membership update. */
function newsInMessage(message: Message): Item[] {
  const { from, migrate_from_chat_id: formerId, new_chat_members: joined = [], left_chat_member: left } = message;
  if (formerId) return [{ news: { what: 'added', formerly: String(formerId) }, from }];
  if (message.new_chat_title) return [{ news: { what: 'changed' }, from }];
  const what = left ? 'left' : 'joined';
  return (left ? [left] : joined).filter((user) => !user.is_bot).map((user) => ({ news: { what }, from: user }));
}

/** Large groups have no service messages for members, but a bot that is an administrator gets these updates. */
function newsInMembership(update: ChatMemberUpdated, botId: number): Item[] {
  const { from, old_chat_member: before, new_chat_member: after } = update;
  if (isMember(before) === isMember(after)) return isMember(after) ? [{ news: { what: 'changed' }, from }] : [];
  if (after.user.id === botId) return [{ news: { what: isMember(after) ? 'added' : 'removed' }, from }];
  if (after.user.is_bot || update.chat.type === 'channel') return [];
  return [{ news: { what: isMember(after) ? 'joined' : 'left' }, from: after.user }];
}

const REMEMBERED_MESSAGES = 10_000;

/**
 * Telegram also reports an edit when a message gets a link preview or a reaction, and never says what it was before.
 * The function notes a message's text and tells whether it differs from the last seen; an unknown message does.
 */
function watchTexts(): (messageKey: string, text: string) => boolean {
  const digests = new Map<string, string>();
  return (messageKey, text) => {
    const digest = createHash('sha256').update(text).digest('base64');
    const changed = digests.get(messageKey) !== digest;
    digests.set(messageKey, digest);
    if (digests.size > REMEMBERED_MESSAGES) digests.delete(digests.keys().next().value ?? '');
    return changed;
  };
}

const COMMAND = /^(\/\w+)(?:@(\w+))?(?=\s|$)/;

/** All else that a person can send. A message with none of these, and no text or file, is a service message. */
const UNSUPPORTED = [
  ['sticker', ['sticker']],
  ['other', ['animation', 'live_photo', 'video', 'video_note', 'story', 'paid_media', 'rich_message']],
  ['other', ['contact', 'location', 'venue', 'poll', 'checklist', 'dice', 'game']],
] as const;

interface UpdateEvent {
  /** Makes the event's id unique, since Telegram's update ids start anew after an idle week. */
  mark: string | number;
  chat: Chat;
  address: string;
  from: User | undefined;
  content: Content;
  addressed?: boolean;
  repliedTo?: RepliedTo | undefined;
}

const toContent = (news: PlaceNews): Content => ({ kind: 'news', ...news });

/** Every message in a forum topic counts as a reply to the one that opened the topic. */
function isAddressed({ text = '', reply_to_message: answered }: Message, bot: Bot): boolean {
  const repliesToBot = answered?.from?.id === bot.id && !answered.forum_topic_created;
  return repliesToBot || new RegExp(`@${bot.username}\\b`, 'i').test(text);
}

/** In a group only the id is passed on, so that what others have said is not stored. */
function repliedToIn({ chat, quote, reply_to_message: answered }: Message, bot: Bot): RepliedTo | undefined {
  if (answered?.from?.id === bot.id) return { messageId: String(answered.message_id) };
  const text = answered ? answered.forward_origin && (answered.text ?? answered.caption) : quote?.text;
  return text && chat.type === 'private' ? { text } : undefined;
}

function fileOf({ file_id, file_name, mime_type, file_size }: Document, name: string, mime: string | null): RemoteFile {
  return { name: file_name ?? name, mime: mime_type ?? mime, sizeBytes: file_size ?? null, ref: file_id };
}

function attachedTo({ document, audio, photo }: Message): RemoteFile | undefined {
  // A photo comes in several sizes, and only the largest keeps small print legible.
  const largest = photo?.toSorted((a, b) => a.width - b.width).at(-1);
  if (largest) return fileOf(largest, 'photo.jpg', 'image/jpeg');
  return audio ? fileOf(audio, 'audio.mp3', 'audio/mpeg') : document && fileOf(document, 'file', null);
}

function contentOf(message: Message): Content | null {
  if (message.text !== undefined)
    return pressByLink(message.text) ?? { kind: 'text', text: message.text.replace(COMMAND, '$1') };
  // Before documents, because a GIF comes as both.
  const unsupported = UNSUPPORTED.find(([, fields]) => fields.some((field) => message[field]));
  if (unsupported) return { kind: 'unsupported', what: unsupported[0] };
  const { voice, caption } = message;
  if (voice) return { kind: 'voice', file: fileOf(voice, 'voice.ogg', 'audio/ogg'), seconds: voice.duration };
  const file = attachedTo(message);
  return file ? { kind: 'file', file, ...(caption ? { caption } : {}) } : null;
}

function fromPress({ id, from, message, data }: CallbackQuery): UpdateEvent[] {
  const content = pressOf(data);
  return message && content ? [{ mark: id, chat: message.chat, address: addressOf(message), from, content }] : [];
}

function fromMembership(update: ChatMemberUpdated, bot: Bot): UpdateEvent[] {
  const { chat, date: mark, new_chat_member: member } = update;
  const where = { mark, chat, address: String(chat.id) };
  if (chat.type !== 'private')
    return newsInMembership(update, bot.id).map(({ from, news }) => ({ ...where, from, content: toContent(news) }));
  return member.status === 'kicked' ? [{ ...where, from: update.from, content: { kind: 'closed' } }] : [];
}

function fromGroupMessage(message: Message, bot: Bot): UpdateEvent[] {
  const { chat, from, text, message_id: mark, sender_chat: speaker } = message;
  if (text === undefined) {
    return newsInMessage(message).map(({ from, news }, index) => ({
      mark: `${mark}.${index}`,
      chat,
      address: String(chat.id),
      from,
      content: toContent(news),
    }));
  }
  // With `sender_chat`, `from` is a stand-in that all share. The group speaking in itself is an anonymous
  // administrator.
  if (speaker ? speaker.id !== chat.id : from?.is_bot) return [];
  const [command, , named = bot.username] = COMMAND.exec(text) ?? [];
  if (named.toLowerCase() !== bot.username.toLowerCase()) return [];
  const addressed = command ? command.includes('@') : isAddressed(message, bot);
  const content = { kind: 'text', text: text.replace(COMMAND, '$1') } as const;
  return [
    {
      mark,
      chat,
      address: addressOf(message),
      from: speaker ? undefined : from,
      content,
      addressed,
      repliedTo: repliedToIn(message, bot),
    },
  ];
}

function senderOf(from: User | undefined): Sender {
  if (!from || from.is_bot) return { id: '', name: null, language: null, timeZone: null, anonymous: true };
  return { id: String(from.id), name: from.first_name || null, language: from.language_code || null, timeZone: null };
}

function placeOf({ id, type, title = '' }: Chat): PlaceInfo {
  return { address: String(id), kind: type === 'channel' ? 'channel' : 'group', title };
}

/** The function gives the events that an update holds for the tutor. It must see each update once, in order. */
export function createNormaliser(bot: Bot): (update: Update) => Incoming[] {
  const textChanged = watchTexts();

  function fromMessage(message: Message, edited: boolean): UpdateEvent[] {
    const { chat, from, message_id: mark } = message;
    if (chat.type !== 'private') return edited ? [] : fromGroupMessage(message, bot);
    const content = contentOf(message);
    if (!content || !from || from.is_bot) return [];
    const event = { mark, chat, address: addressOf(message), from, content, repliedTo: repliedToIn(message, bot) };
    const changed = content.kind === 'text' && textChanged(`${chat.id}:${mark}`, content.text);
    if (!edited) return [event];
    return changed ? [{ ...event, content: { ...content, edited } }] : [];
  }

  function updateEventsOf(update: Update): UpdateEvent[] {
    if (update.message) return fromMessage(update.message, false);
    if (update.edited_message) return fromMessage(update.edited_message, true);
    if (update.callback_query) return fromPress(update.callback_query);
    const membership = update.my_chat_member ?? update.chat_member;
    return membership ? fromMembership(membership, bot) : [];
  }

  return (update) =>
    updateEventsOf(update).map(({ mark, chat, address, from, content, addressed, repliedTo }) => ({
      id: `${bot.id}:${update.update_id}:${mark}`,
      address,
      group: chat.type !== 'private',
      ...(chat.type === 'private' ? {} : { place: placeOf(chat) }),
      ...(addressed ? { addressed } : {}),
      ...(repliedTo ? { repliedTo } : {}),
      sender: senderOf(from),
      content,
    }));
}
