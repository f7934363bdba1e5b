import type { Transcriber } from '../../model/transcription.ts';
import type { Vision } from '../../model/vision.ts';

/** Raw bytes and what came with them. Keep all of it, and the source can be read again without the network. */
export interface Source {
  bytes: Uint8Array;
  /** The file's name, without its folder. */
  name?: string;
  url?: string;
  contentType?: string;
  /** Known from elsewhere, as for a video or an episode. It counts for more than the one that is read. */
  title?: string;
  /** The language to expect. It helps with code pages, OCR and transcription. */
  language?: string;
}

/** What readers may call on. One that lacks what it needs fails with `needs_program` or `needs_model`. */
export interface Tools {
  transcriber?: Transcriber | null;
  vision?: Vision | null;
}

export interface Article {
  kind: 'article';
  title: string;
  /** Plain text, with an empty line between paragraphs. */
  text: string;
  /** Canonical, to tell whether it is known already. */
  url: string | null;
  /** What the source says of itself, which may be wrong. */
  language: string | null;
  published: Date | null;
  warnings: string[];
}

export interface FeedItem {
  title: string;
  url: string | null;
  published: Date | null;
  /** An episode's audio, or another attached file. */
  enclosure: { url: string; contentType: string | null } | null;
}

export interface Feed {
  kind: 'feed';
  title: string;
  language: string | null;
  /** In the feed's own order. */
  items: FeedItem[];
  warnings: string[];
}
