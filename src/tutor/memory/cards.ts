import { createHash } from 'node:crypto';
import { differByCase, spellingOf, wordKey } from '../../language/same-word.ts';
import { caseless } from '../../language/words.ts';
import { bold, type Line } from '../../messages/reply.ts';
import type { Card } from '../../store/generated/client.ts';
import { storable } from '../../support/text.ts';
import type { Turn } from '../core/turn.ts';
import { compose } from '../core/wording/compose.ts';
import { noteKeyOfText } from './siblings.ts';

export type Sides = Pick<Card, 'front' | 'back'>;
type NewCard = Pick<Card, 'kind' | 'front' | 'back'> &
  Partial<Pick<Card, 'accept' | 'note' | 'sentence' | 'mistake' | 'meaning' | 'tag' | 'word'>>;

export interface Saved {
  card: Card;
  isNew: boolean;
  /** For a new card: the one that she has for the same letters with other capitals. */
  twin?: Card;
}

const hashedKey = (kind: string, essence: string): string =>
  `${kind}:${createHash('sha1').update(essence).digest('base64url')}`;

/** `identity` is what makes a card the same as one that she already has. Letter case is no part of it. */
export function cardKey(kind: string, identity: string, language: string): string {
  const essence = caseless(identity, language)
    .replace(/[\s.,;:!?¿¡]+/g, ' ')
    .trim();
  return hashedKey(kind, essence || identity);
}

/**
 * The keys that a word's card may have. The first is its `cardKey`. Of two words that differ only by case, the one that
 * came later has a key with its spelling in it: the second is this spelling's, and the rest are the other usual ones'.
 */
export function wordCardKeys(word: string, language: string): [plain: string, spelled: string, ...others: string[]] {
  const [plain, spelling] = [cardKey('word', word, language), spellingOf(word, language)];
  const lower = caseless(spelling, language);
  const keyFor = (each: string): string => hashedKey('word', `${plain}:${each}`);
  const others = [lower, lower.replace(/^./u, (first) => first.toUpperCase())].filter((each) => each !== spelling);
  return [plain, keyFor(spelling), ...others.map(keyFor)];
}

/** The key of the card that this word is among those that `cardAt` finds, or else the free key that it would get. */
export function keyAmong(
  cardAt: (key: string) => Sides | undefined,
  { back: word, front: meaning }: Sides,
  language: string,
): string {
  const keys = wordCardKeys(word, language);
  const [plain, spelled] = keys;
  const isSame = (key: string): boolean => {
    const card = cardAt(key);
    return card !== undefined && !differByCase({ word, meaning }, { word: card.back, meaning: card.front }, language);
  };
  if (cardAt(spelled)) return spelled;
  return keys.find(isSame) ?? (cardAt(plain) ? spelled : plain);
}

/** Her card for a word with this meaning, if she has one, and the key that it has or would get. */
export async function findWordCard(
  { db, learner, study: { language } }: Turn,
  sides: Sides,
  exceptId?: number,
): Promise<{ key: string; card: Card | undefined; twin: Card | undefined }> {
  const where = { learnerId: learner.id, language, key: { in: wordCardKeys(sides.back, language) } };
  const cards = await db.card.findMany({ where });
  const cardAt = (key: string): Card | undefined => cards.find((card) => card.key === key && card.id !== exceptId);
  const key = keyAmong(cardAt, sides, language);
  return { key, card: cardAt(key), twin: cards.find((card) => card.key !== key) };
}

/** A new card is due at once. */
async function createCard(
  { db, learner, study: { language }, now }: Turn,
  key: string,
  fields: NewCard,
): Promise<Saved> {
  const texts = { front: storable(fields.front), back: storable(fields.back) };
  const noteKey = fields.kind === 'word' ? noteKeyOfText({ ...fields, ...texts }) : null;
  const data = { learnerId: learner.id, language, key, noteKey, ...fields, ...texts, dueAt: now, createdAt: now };
  return { card: await db.card.create({ data }), isNew: true };
}

export async function saveCard(turn: Turn, identity: string, fields: NewCard): Promise<Saved> {
  const { language } = turn.study;
  const key = cardKey(fields.kind, identity, language);
  const where = { learnerId_language_key: { learnerId: turn.learner.id, language, key } };
  const card = await turn.db.card.findUnique({ where });
  return card ? { card, isNew: false } : createCard(turn, key, fields);
}

export async function saveWordCard(
  turn: Turn,
  word: string,
  meaning: string,
  extras: Pick<NewCard, 'accept' | 'note'> = {},
): Promise<Saved> {
  const sides = { front: meaning, back: word };
  const { key, card, twin } = await findWordCard(turn, sides);
  if (card) return { card, isNew: false };
  const fields: NewCard = { kind: 'word', ...sides, word: wordKey(word, turn.study.language), ...extras };
  return { ...(await createCard(turn, key, fields)), twin };
}

/** The capital may be a slip, so she is told that it has made a second card. */
export function twinLine(turn: Turn, twin: Card | undefined): Line | undefined {
  return twin && turn.t('add-twin', { card: compose(bold(twin.back), ' = ', twin.front) });
}

/** For a word whose meaning is not known: the sentence that she met it in asks for it. */
export function saveSentenceCard(turn: Turn, word: string, gapped: string, form: string): Promise<Saved> {
  return saveCard(turn, word, { kind: 'gap', front: gapped, back: form, word: wordKey(word, turn.study.language) });
}
