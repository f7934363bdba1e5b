import { createHash } from 'node:crypto';
import { headword } from '../../content/text/find-words/find-words.ts';
import { caseless } from '../../content/text/words.ts';
import type { Card } from '../../store/generated/client.ts';
import { storable } from '../../store/json.ts';
import type { Turn } from '../core/turn.ts';

type NewCard = Pick<Card, 'kind' | 'front' | 'back'> &
  Partial<Pick<Card, 'accept' | 'note' | 'sentence' | 'mistake' | 'tag' | 'word'>>;

/** An index refuses a long text, and no word is this long. */
const MAX_WORD_CHARACTERS = 200;

export interface Saved {
  card: Card;
  isNew: boolean;
}

/** The form under which cards and results name a word: "gato" for "El gato". It does not undo inflection. */
export function wordKey(entry: string, language: string): string {
  return storable(caseless(headword(entry, language), language))
    .trim()
    .slice(0, MAX_WORD_CHARACTERS);
}

/** `identity` is what makes a card the same as one that she already has. */
export function cardKey(kind: string, identity: string, language: string): string {
  const essence =
    caseless(identity, language)
      .replace(/[\s.,;:!?¿¡]+/g, ' ')
      .trim() || identity;
  return `${kind}:${createHash('sha1').update(essence).digest('base64url')}`;
}

/** A new card is due at once. */
export async function saveCard(
  { db, learner, study: { language }, now }: Turn,
  identity: string,
  fields: NewCard,
): Promise<Saved> {
  const key = { learnerId: learner.id, language, key: cardKey(fields.kind, identity, language) };
  const known = await db.card.findUnique({ where: { learnerId_language_key: key } });
  if (known) return { card: known, isNew: false };
  const texts = { front: storable(fields.front), back: storable(fields.back) };
  return {
    card: await db.card.create({ data: { ...key, ...fields, ...texts, dueAt: now, createdAt: now } }),
    isNew: true,
  };
}

export function saveWordCard(
  turn: Turn,
  word: string,
  meaning: string,
  extras: Pick<NewCard, 'accept' | 'note'> = {},
): Promise<Saved> {
  return saveCard(turn, word, {
    kind: 'word',
    front: meaning,
    back: word,
    word: wordKey(word, turn.study.language),
    ...extras,
  });
}

/** For a word whose meaning is not known: the sentence that she met it in asks for it. */
export function saveSentenceCard(turn: Turn, word: string, gapped: string, form: string): Promise<Saved> {
  return saveCard(turn, word, { kind: 'gap', front: gapped, back: form, word: wordKey(word, turn.study.language) });
}
