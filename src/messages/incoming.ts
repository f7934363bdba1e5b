import type { PlaceInfo, PlaceNews } from './places.ts';

/** A file that stays on the platform until the tutor asks the adapter for it. */
export interface RemoteFile {
  name: string;
  mime: string | null;
  sizeBytes: number | null;
  /** Whatever the adapter needs to download it. */
  ref: string;
}

/** Something that she said, as against a recording that she sent. */
export interface VoiceMessage {
  file: RemoteFile;
  /** Its length, where the platform tells. */
  seconds: number | null;
}

/**
 * A reply is named by our own id where the platform carries it back, and otherwise by the platform's. A
 * post whose choice was carried into another chat is named by the key of its delivery.
 */
export type ReplyRef = { id: number } | { messageId: string } | { key: string };

/** The message that a text is a reply to, as far as the platform tells. */
export interface RepliedTo {
  /** The platform's id, if the message is in the same chat. */
  messageId?: string;
  /** What it says, if it is not the bot's own message in this chat: a forwarded post, or a quote from a channel. */
  text?: string;
}

export type Content =
  /** `pick` is set where choices are numbered and the text is a bare number: the index that it would choose. */
  | { kind: 'text'; text: string; pick?: number; edited?: boolean }
  /** `index` counts through a reply's choices from 0, row by row. */
  | { kind: 'press'; reply: ReplyRef; index: number }
  /** A document, a photo or a recording. */
  | { kind: 'file'; file: RemoteFile; caption?: string }
  | ({ kind: 'voice' } & VoiceMessage)
  /** `voice` and `image` are such messages with no file to fetch. */
  | { kind: 'unsupported'; what: 'sticker' | 'voice' | 'image' | 'encrypted' | 'other' }
  /** The chat was opened without a message: an accepted invitation, or a terminal that starts. */
  | { kind: 'opened' }
  /** She blocked the bot or left the room. Whatever she sends later makes the chat reachable again. */
  | { kind: 'closed' }
  | ({ kind: 'news' } & PlaceNews);

export interface Sender {
  id: string;
  name: string | null;
  /** The language of her client, as a BCP 47 tag, where the platform tells. */
  language: string | null;
  /** Her IANA time zone, where the platform tells. */
  timeZone: string | null;
  /** The platform hides who it is, so `id` is nobody's. */
  anonymous?: true;
}

/** One platform event, in the only form that the tutor sees. */
export interface Incoming {
  /** The platform's id for the event. A repeat is dropped. */
  id: string;
  /** Where replies go. Only the adapter can read it. */
  address: string;
  /** In a shared place, adapters pass on only text, presses and news. */
  group: boolean;
  /** The shared place. In a thread or a forum topic, its address is not the event's. */
  place?: PlaceInfo;
  /** In a shared place, a text that names the bot or replies to it. */
  addressed?: true;
  repliedTo?: RepliedTo;
  sender: Sender;
  content: Content;
}
