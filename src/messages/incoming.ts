/** A file that stays on the platform until the tutor asks the adapter for it. */
export interface RemoteFile {
  name: string;
  mime: string | null;
  sizeBytes: number | null;
  /** Whatever the adapter needs to download it. */
  ref: string;
}

/** A reply is named by our own id where the platform carries it back, and otherwise by the platform's. */
export type ReplyRef = { id: number } | { messageId: string };

export type Content =
  /** `pick` is set where choices are numbered and the text is a bare number: the index that it would choose. */
  | { kind: 'text'; text: string; pick?: number; edited?: boolean }
  /** `index` counts through a reply's choices from 0, row by row. */
  | { kind: 'press'; reply: ReplyRef; index: number }
  | { kind: 'file'; file: RemoteFile }
  | { kind: 'unsupported'; what: 'sticker' | 'voice' | 'image' | 'encrypted' | 'other' }
  /** The chat was opened without a message: an accepted invitation, or a terminal that starts. */
  | { kind: 'opened' }
  /** She blocked the bot or left the room. Whatever she sends later makes the chat reachable again. */
  | { kind: 'closed' };

export interface Sender {
  id: string;
  name: string | null;
  /** The language of her client, as a BCP 47 tag, where the platform tells. */
  language: string | null;
  /** Her IANA time zone, where the platform tells. */
  timeZone: string | null;
}

/** One platform event, in the only form that the tutor sees. */
export interface Incoming {
  /** The platform's id for the event. A repeat is dropped. */
  id: string;
  /** Where replies go. Only the adapter can read it. */
  address: string;
  /** In a group, adapters pass on only the commands that are meant for the bot. */
  group: boolean;
  sender: Sender;
  content: Content;
}
