import { createHash } from 'node:crypto';
import {
  type CardKind,
  captionOf,
  MAX_CARD_REVIEWS,
  type PastReview,
  type Side,
  type Skipped,
} from '../../../content/decks/deck.ts';
import type { StudyCard } from '../../../content/decks/study.ts';
import type { List } from '../../../support/spool.ts';
import { startOf } from '../../../support/text.ts';
import { cardKey, keyAmong, type Sides } from '../../memory/cards.ts';
import { noteKeyOfId, noteKeyOfText } from '../../memory/siblings.ts';

/** A deck's card with the key that it will have among hers. */
export interface Entry extends StudyCard {
  key: string;
  /** The key of its two sides, under which release 0.1 stored the later of two words that differ only by case. */
  formerKey?: string | undefined;
  noteKey: string | null;
  /** How many of its siblings the deck has before it. */
  siblingsBefore: number;
  fingerprint: string;
  reviews: PastReview[];
}

const SHOWN_CHARACTERS = 30;

const essenceOf = ({ text, media }: Side): string => [text, ...media].join(' ');

export const sidesOf = ({ front, back }: StudyCard): Sides => ({ front: front.text, back: back.text });

function keyOf(kind: CardKind, { front, back }: StudyCard, language: string): string {
  if (kind === 'word') return cardKey(kind, back.text, language);
  if (kind === 'gap') return cardKey(kind, `${front.text} ${back.text}`, language);
  return cardKey(kind, `${essenceOf(front)} → ${essenceOf(back)}`, language);
}

function noteKeyOf({ noteId, kind, front, back }: StudyCard): string | null {
  if (noteId !== undefined) return noteKeyOfId(noteId);
  // The same words ask something else beside another picture or sound.
  return front.media.length > 0 ? null : noteKeyOfText({ kind, front: front.text, back: back.text });
}

/** All that is held of an entry until its batch comes: a deck's cards together may be too large for memory. */
interface Keyed extends Pick<Entry, 'kind' | 'key' | 'formerKey' | 'noteKey' | 'siblingsBefore'> {
  /** Its place among the deck's cards. */
  at: number;
  /** The places of the cards that give it their history. */
  twins: number[] | undefined;
  keepsOrigin: boolean;
}

const digestOf = (text: string): string => createHash('sha1').update(text).digest('base64url');

/**
 * Keys a deck's cards, in order. A word that comes again with another meaning keeps its two sides, and a card that
 * comes again unchanged gives its history to the first.
 */
export class Entries {
  readonly skipped: Skipped[];
  readonly #cards: List<StudyCard>;
  readonly #language: string;
  readonly #list: Keyed[] = [];
  readonly #byKey = new Map<string, Keyed>();
  readonly #origins = new Set<string>();
  readonly #cardsByNote = new Map<string | null, number>();

  constructor({ cards, skipped }: { cards: List<StudyCard>; skipped: Skipped[] }, language: string) {
    this.skipped = [...skipped];
    this.#cards = cards;
    this.#language = language;
  }

  get length(): number {
    return this.#list.length;
  }

  /** Keys the deck's card at that place. */
  add(at: number): void {
    const card = this.#cardAt(at);
    const { front, back, own, reviews = [] } = card;
    const plainKey = own?.key ?? keyOf(card.kind, card, this.#language);
    const isTaken = !own && card.kind === 'word' && this.#byKey.has(plainKey);
    const firstKey = isTaken ? keyAmong((key) => this.#sidesAt(key), sidesOf(card), this.#language) : plainKey;
    const first = card.kind === 'word' && this.#sidesAt(firstKey);
    const kind = first && first.front !== front.text ? 'deck' : card.kind;
    const key = own || kind === card.kind ? firstKey : keyOf(kind, card, this.#language);
    const formerKey = kind === 'word' && key !== plainKey ? keyOf('deck', card, this.#language) : undefined;
    const twin = this.#byKey.get(key);
    if (twin) {
      twin.twins ??= [];
      if (reviews.length > 0) twin.twins.push(at);
      const start = startOf(captionOf(back).replaceAll('\n', ' '), SHOWN_CHARACTERS);
      // Copied, since a slice keeps the whole text in memory.
      this.skipped.push({ reason: 'duplicate', where: Buffer.from(start).toString() });
      return;
    }
    // A list's "guid" column may not be unique, and must not make one row overwrite another.
    const origin = card.origin && digestOf(card.origin);
    const keepsOrigin = !!origin && !this.#origins.has(origin);
    const noteKey = noteKeyOf(card);
    const siblingsBefore = this.#cardsByNote.get(noteKey) ?? 0;
    if (noteKey) this.#cardsByNote.set(noteKey, siblingsBefore + 1);
    const keyed = { at, kind, key, formerKey, noteKey, siblingsBefore, twins: undefined, keepsOrigin };
    if (origin) this.#origins.add(origin);
    this.#byKey.set(key, keyed);
    this.#list.push(keyed);
  }

  *from(start: number): Generator<Entry> {
    for (let keyed = this.#list[start]; keyed; keyed = this.#list[++start]) yield this.#entryOf(keyed);
  }

  #entryOf({ at, twins, keepsOrigin, ...keys }: Keyed): Entry {
    const { kind, formerKey } = keys;
    const card = this.#cardAt(at);
    const reviews = [...(card.reviews ?? [])];
    for (const twin of twins ?? [])
      if (reviews.length < MAX_CARD_REVIEWS) reviews.push(...(this.#cardAt(twin).reviews ?? []));
    reviews.sort((a, b) => a.atMs - b.atMs);
    // An unchanged note keeps the fingerprint that it was stored with.
    const fingerprint = digestOf(JSON.stringify([formerKey ? 'deck' : kind, card.front, card.back, card.note]));
    return { ...card, ...keys, fingerprint, reviews, origin: keepsOrigin ? card.origin : undefined };
  }

  #sidesAt(key: string): Sides | undefined {
    const keyed = this.#byKey.get(key);
    return keyed && sidesOf(this.#cardAt(keyed.at));
  }

  #cardAt(at: number): StudyCard {
    const card = this.#cards.at(at);
    if (!card) throw new Error(`The deck has no card ${at}.`);
    return card;
  }
}
