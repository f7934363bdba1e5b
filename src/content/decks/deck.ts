/** One face of a card: text that reads on a phone, and the names of its pictures and sounds. */
export interface Side {
  text: string;
  media: string[];
}

export interface PastReview {
  atMs: number;
  /** 1 Again, 2 Hard, 3 Good, 4 Easy. */
  grade: number;
}

export type CardKind = 'word' | 'gap' | 'deck';

/** A card as its file has it. */
export interface FileCard {
  front: Side;
  back: Side;
  /** What further columns say. */
  note?: string;
  /** Names the card across versions of its note. */
  origin?: string;
  /** Names its note, if that has other cards too. */
  noteId?: string;
  editedAtMs?: number;
  /** Cards of one template or sheet have their word on the same side. */
  group: string;
  /** The texts that its cloze deletions hide. */
  hidden?: string[];
  /** Its note has a card that asks the other way round. */
  mirrored?: boolean;
  /** For a card that Tertulia exported: what it was there. */
  own?: { kind: CardKind; key: string };
  suspended?: boolean;
  /** Oldest first. */
  reviews?: PastReview[];
}

export const SKIP_REASONS = ['one-side', 'empty', 'duplicate'] as const;
export type SkipReason = (typeof SKIP_REASONS)[number];

export interface Skipped {
  reason: SkipReason;
  /** The row's number, or the start of the card's text. */
  where: string;
}

/** Shapes to draw over a picture, as SVG elements in a square of side 1. */
export interface Masked {
  picture: string;
  masks: string;
}

interface Column {
  name: string | null;
  example: string;
}

export interface DeckFile {
  title: string | null;
  /** As many as the file has, whether or not they can be used. */
  notes: number;
  reviews: number;
  cards: FileCard[];
  skipped: Skipped[];
  media: Map<string, Uint8Array | Masked>;
  /** For a list: its columns, the two that the sides come from, and whether the first is named after her language. */
  table?: { columns: Column[]; chosen: [number, number]; wordIsNamed: boolean };
  guessedEncoding?: string | null;
  /** With `takesLoneWords`: what the rows that were skipped for having one side say, and their numbers. */
  lone?: { text: string; where: string }[];
}

/** For each group of cards that are words with their meanings, the side that has the word. */
export type WordSides = Record<string, 'front' | 'back'>;

/** What is known of the learner, and what she has chosen in the preview. */
export interface DeckOptions {
  language?: string | undefined;
  native?: string | undefined;
  /** The columns of the word and of its meaning, from 0. */
  columns?: [number, number] | undefined;
  /** The word is on the other side than it seems to be. */
  swapped?: boolean | undefined;
  /** Whether pairs become word cards. By default they do, unless neither side is in her language. */
  asWords?: boolean | undefined;
  /** There is a dictionary, so a list of words without any meanings is a list too. */
  takesLoneWords?: boolean | undefined;
  /** The cards that she has accepted for lone words, each listed as `text`. */
  meanings?: { text: string; word: string; meaning: string }[] | undefined;
  /** As her preview had them. They are then not worked out again. */
  wordSides?: WordSides | undefined;
}

export const mediaNamesOf = (cards: Iterable<Pick<FileCard, 'front' | 'back'>>): Set<string> =>
  new Set(Array.from(cards, ({ front, back }) => [...front.media, ...back.media]).flat());

export const countMedia = ({ media }: Pick<DeckFile, 'media'>): number =>
  [...media.values()].filter((file) => !('masks' in file)).length;

export const isPictureName = (name: string): boolean => /\.(png|jpe?g|gif|webp|svg|bmp|avif)$/i.test(name);

/** A side's text, or the names of its files if it has nothing else. */
export const captionOf = ({ text, media }: Side): string =>
  text || media.map((name) => `${isPictureName(name) ? '🖼' : '🔊'} ${name}`).join('\n');

export const MAX_DECK_CARDS = 100_000;
/** A card's history is replayed at once. This is an answer a day for 27 years. */
export const MAX_CARD_REVIEWS = 10_000;

export type DeckFault =
  | { code: 'damaged' | 'too-complex' | 'no-columns' | 'other-spreadsheet' }
  | { code: 'too-large' | 'unpacks-too-large'; size: string }
  | { code: 'too-many'; limit: number }
  | { code: 'open-quote'; line: number };

export class DeckError extends Error {
  constructor(readonly fault: DeckFault) {
    super(describeDeckFault(fault));
  }
}

export function refuseManyCards(count: number): void {
  if (count > MAX_DECK_CARDS) throw new DeckError({ code: 'too-many', limit: MAX_DECK_CARDS });
}

export function describeDeckFault(fault: DeckFault): string {
  switch (fault.code) {
    case 'damaged':
      return 'The file is damaged or cut short, or is not what its name says. Export it again.';
    case 'too-complex':
      return 'The file cannot be read within the limits on time and memory. Export it in parts.';
    case 'no-columns':
      return 'No list was found in the file. Each row needs two columns: a word and its meaning.';
    case 'other-spreadsheet':
      return 'This kind of spreadsheet cannot be read. Save it as XLSX without a password, or as CSV.';
    case 'too-large':
      return `The file is too large: the limit is ${fault.size}. Export it in parts, or without media.`;
    case 'unpacks-too-large':
      return `The file is too large: it unpacks to more than ${fault.size}. Export it in parts, or without media.`;
    case 'too-many':
      return `The file is too large: it has more than ${fault.limit} cards. Export it in parts.`;
    case 'open-quote':
      return `A quotation mark opens a cell near line ${fault.line} and never closes. Close it or remove it.`;
  }
}
