export type Style = 'bold' | 'italic' | 'strike' | 'code';

/** Text is always literal: adapters escape it and never read markup in it. */
export type Span =
  | string
  | { style: Style; text: string }
  | { link: string; text: string }
  /** A chat command without its prefix, such as `add el gato = the cat`. Each adapter adds the prefix its users type. */
  | { command: string };

/** An empty line separates paragraphs. A span may hold line breaks of its own. */
export type Line = Span[];

export interface Attachment {
  /** `voice` is MP3 or Ogg/Opus, `image` is PNG or JPEG; anything else is a `file`. */
  kind: 'voice' | 'image' | 'file';
  name: string;
  mime: string;
  bytes: Uint8Array;
}

/** What the tutor says, described once for every platform. Attachments come first, then the text with its choices. */
export interface Reply {
  lines: Line[];
  /** Rows of labels. */
  choices: string[][];
  attachments: Attachment[];
  /** It is a post in a shared place, and its choices lead each reader to her own chat with the bot. */
  leadsToOwnChat?: true;
}

export const bold = (text: string): Span => ({ style: 'bold', text });
export const italic = (text: string): Span => ({ style: 'italic', text });
export const strike = (text: string): Span => ({ style: 'strike', text });
export const command = (text: string): Span => ({ command: text });
