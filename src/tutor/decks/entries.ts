import { createHash } from 'node:crypto';
import { type CardKind, captionOf, type PastReview, type Side, type Skipped } from '../../content/decks/deck.ts';
import type { StudyDeck } from '../../content/decks/read-deck.ts';
import type { StudyCard } from '../../content/decks/study.ts';
import { cardKey } from '../review/cards.ts';

/** A deck's card with the key that it will have among hers. */
export interface Entry extends StudyCard {
  key: string;
  fingerprint: string;
  reviews: PastReview[];
}

const SHOWN_CHARACTERS = 30;

const essenceOf = ({ text, media }: Side): string => [text, ...media].join(' ');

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
    const first = this.#byKey.get(own?.key ?? keyOf(card.kind, card, this.#language));
    const kind = first && card.kind === 'word' && first.front.text !== front.text ? 'deck' : card.kind;
    const key = own?.key ?? keyOf(kind, card, this.#language);
    const twin = this.#byKey.get(key);
    if (twin) {
      twin.reviews = [...twin.reviews, ...reviews].sort((a, b) => a.atMs - b.atMs);
      this.skipped.push({
        reason: 'duplicate',
        where: captionOf(back).replaceAll('\n', ' ').slice(0, SHOWN_CHARACTERS),
      });
      return;
    }
    const fingerprint = createHash('sha1')
      .update(JSON.stringify([kind, front, back, note]))
      .digest('base64url');
    // A list's "guid" column may not be unique, and must not make one row overwrite another.
    const entry = {
      ...card,
      kind,
      key,
      fingerprint,
      reviews,
      origin: origin && !this.#origins.has(origin) ? origin : undefined,
    };
    if (origin) this.#origins.add(origin);
    this.#byKey.set(key, entry);
    this.list.push(entry);
  }
}
