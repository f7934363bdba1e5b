import { z } from 'zod';
import type { Content } from '../../../messages/incoming.ts';
import { numberedText } from '../../numbered.ts';
import { cleanText, eventId, type RoomEvent } from '../events.ts';

/** What an event says, and what must hold for it to count. */
interface Reading {
  content: Content;
  /** The event that it edits or reacts to, and who must have sent that one. */
  target?: { eventId: string; sentBy: 'sender' | 'bot' };
}

function lenient<T extends z.ZodType>(schema: T): z.ZodCatch<z.ZodOptional<T>> {
  return schema.optional().catch(undefined);
}

const text = z.string().transform(cleanText);

const durationMs = lenient(z.number().nonnegative());

const message = z.object({
  msgtype: z.string(),
  body: text.catch(''),
  filename: lenient(text),
  url: lenient(z.string()),
  file: lenient(z.looseObject({ url: z.string() })),
  info: lenient(z.object({ mimetype: lenient(text), size: lenient(z.int().nonnegative()), duration: durationMs })),
  'org.matrix.msc3245.voice': lenient(z.object({})),
  'org.matrix.msc1767.audio': lenient(z.object({ duration: durationMs })),
});

const relation = z
  .object({
    rel_type: lenient(z.string()),
    event_id: lenient(eventId),
    key: lenient(z.string()),
    'm.in_reply_to': z.unknown().optional(),
    is_falling_back: lenient(z.boolean()),
  })
  .catch({});

type Relation = z.infer<typeof relation>;

const POLLS = ['m.poll.start', 'org.matrix.msc3381.poll.start'];
const REPLY_FALLBACK = /^> (?:\* )?<@[^\n]*\n(?:>[^\n]*\n)*\n?/;

function readMedia(data: z.infer<typeof message>): Content | null {
  const source = data.file ?? (data.url && { url: data.url });
  if (!source) return null;
  const { body, filename, info } = data;
  const { mimetype: mime = null, size: sizeBytes = null } = info ?? {};
  const file = { name: filename || body, mime, sizeBytes, ref: JSON.stringify(source) };
  if (data.msgtype === 'm.audio' && data['org.matrix.msc3245.voice']) {
    const ms = info?.duration ?? data['org.matrix.msc1767.audio']?.duration;
    return { kind: 'voice', file, seconds: ms === undefined ? null : Math.round(ms / 1000) };
  }
  // The body is a caption when the file has another name.
  return { kind: 'file', file, ...(body && body !== file.name ? { caption: body } : {}) };
}

function readMessage(fields: unknown, isReply: boolean): Content | null {
  const { data } = message.safeParse(fields);
  switch (data?.msgtype) {
    // A redacted message has no type, and notices are what bots say to each other.
    case undefined:
    case 'm.notice':
    case 'm.server_notice':
    case 'm.key.verification.request':
      return null;
    case 'm.text':
    case 'm.emote':
      return numberedText(isReply ? data.body.replace(REPLY_FALLBACK, '') : data.body);
    case 'm.file':
      return readMedia(data) ?? { kind: 'unsupported', what: 'other' };
    case 'm.image':
      return readMedia(data) ?? { kind: 'unsupported', what: 'image' };
    case 'm.audio':
      return readMedia(data) ?? { kind: 'unsupported', what: 'voice' };
    default:
      return { kind: 'unsupported', what: 'other' };
  }
}

function readEdit(newContent: unknown, { event_id }: Relation): Reading | null {
  const content = readMessage(newContent, false);
  if (content?.kind !== 'text' || !event_id) return null;
  return { content: { ...content, edited: true }, target: { eventId: event_id, sentBy: 'sender' } };
}

function readReaction({ rel_type, event_id, key = '' }: Relation): Reading | null {
  const index = key.startsWith('🔟') ? 9 : numberedText(key).pick;
  if (rel_type !== 'm.annotation' || !event_id || index === undefined) return null;
  return {
    content: { kind: 'press', reply: { messageId: event_id }, index },
    target: { eventId: event_id, sentBy: 'bot' },
  };
}

/** The event that this one is a reply to. In a thread, a message that replies to none names the latest as a fallback. */
export function repliedEventOf({ content }: Pick<RoomEvent, 'content'>): string | undefined {
  const related = relation.parse(content['m.relates_to']);
  return related.is_falling_back ? undefined : relation.parse(related['m.in_reply_to']).event_id;
}

/** Null for an event that asks for no answer. */
export function readEvent({ type, content: fields }: Pick<RoomEvent, 'type' | 'content'>): Reading | null {
  const related = relation.parse(fields['m.relates_to']);
  if (type === 'm.reaction') return readReaction(related);
  if (type === 'm.sticker' && fields.body !== undefined) return { content: { kind: 'unsupported', what: 'sticker' } };
  if (POLLS.includes(type)) return { content: { kind: 'unsupported', what: 'other' } };
  if (type !== 'm.room.message') return null;
  if (related.rel_type === 'm.replace') return readEdit(fields['m.new_content'], related);
  const content = readMessage(fields, related['m.in_reply_to'] !== undefined);
  return content && { content };
}
