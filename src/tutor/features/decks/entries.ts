import { createHash } from 'node:crypto';
import { type CardKind, captionOf, type PastReview, type Side, type Skipped } from '../../../content/decks/deck.ts';
import type { StudyDeck } from '../../../content/decks/read-deck.ts';
import type { StudyCard } from '../../../content/decks/study.ts';
import { startOf } from '../../../support/text.ts';
import { cardKey, keyAmong, type Sides } from '../../memory/cards.ts';

/** A deck's card with the key that it will have among hers. */
export interface Entry extends StudyCard {
  key: string;
  /** The key of its two sides, under which release 0.1 stored the later of two words that differ only by case. */
  formerKey?: string | undefined;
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

/**
 * Keys a deck's cards, in order. A word that comes again with another meaning keeps its two sides, and a card that
 * comes again unchanged gives its history to the first.
 */
export class Entries {
  readonly list: Entry[] = [];
  readonly skipped: Skipped[];
  readonly #language: string;
  readonly #byKey = new Map<string, Entry>();
  readonly #origins = new Set<string>();

  constructor(deck: StudyDeck, language: string) {
    this.skipped = [...deck.skipped];
    this.#language = language;
  }

  add(card: StudyCard): void {
    const { front, back, note, own, origin, reviews = [] } = card;
    const plainKey = own?.key ?? keyOf(card.kind, card, this.#language);
    const firstKey = !own && card.kind === 'word' && this.#byKey.has(plainKey) ? this.#wordKeyOf(card) : plainKey;
    const first = this.#byKey.get(firstKey);
    const kind = first && card.kind === 'word' && first.front.text !== front.text ? 'deck' : card.kind;
    const key = own || kind === card.kind ? firstKey : keyOf(kind, card, this.#language);
    const formerKey = kind === 'word' && key !== plainKey ? keyOf('deck', card, this.#language) : undefined;
    const twin = this.#byKey.get(key);
    if (twin) {
      twin.reviews = [...twin.reviews, ...reviews].sort((a, b) => a.atMs - b.atMs);
      this.skipped.push({
        reason: 'duplicate',
        where: startOf(captionOf(back).replaceAll('\n', ' '), SHOWN_CHARACTERS),
      });
      return;
    }
    // An unchanged note keeps the fingerprint that it was stored with.
    const fingerprint = createHash('sha1')
      .update(JSON.stringify([formerKey ? 'deck' : kind, front, back, note]))
      .digest('base64url');
    // A list's "guid" column may not be unique, and must not make one row overwrite another.
    const entry = {
      ...card,
      kind,
      key,
      formerKey,
      fingerprint,
      reviews,
      origin: origin && !this.#origins.has(origin) ? origin : undefined,
    };
    if (origin) this.#origins.add(origin);
    this.#byKey.set(key, entry);
    this.list.push(entry);
  }

  #wordKeyOf(card: StudyCard): string {
    const sidesAt = (key: string): Sides | undefined => {
      const entry = this.#byKey.get(key);
      return entry && sidesOf(entry);
    };
    return keyAmong(sidesAt, sidesOf(card), this.#language);
  }
}
