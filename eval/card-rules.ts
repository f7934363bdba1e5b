/**
 * The three rules that a mistake's card must keep, as checks on what the learner sees. They use none of the product's
 * code, so that a fault in its handling of words cannot hide itself.
 */

export interface SeenCard {
  kind: string;
  front: string;
  answer: string;
  /** The mistake that it reminds her of. */
  wrote?: string | undefined;
  /** Whatever else stands under the front. */
  hints: string[];
}

const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[^\P{L}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+|\p{N}+/gu;

const exactWords = (text: string): string[] => text.normalize('NFC').toLowerCase().match(WORD) ?? [];
const looseWords = (text: string): string[] => exactWords(text.normalize('NFD').replace(/[\u0300-\u036f]/g, ''));
const holds = (words: string[], run: string[]): boolean => ` ${words.join(' ')} `.includes(` ${run.join(' ')} `);

export const taughtBy = ({ front, answer }: SeenCard): string =>
  front.includes('___') ? front.replace('___', () => answer) : answer;

/** Whether what it teaches is, word for word, part of one of these texts. */
export const isPartOf = (card: SeenCard, rightTexts: string[]): boolean =>
  rightTexts.some((text) => holds(exactWords(text), exactWords(taughtBy(card))));

/** Whether it shows as right a word of hers that none of the editors left standing. */
export function keepsMistake(card: SeenCard, written: string, rightTexts: string[]): boolean {
  const [hers, kept] = [exactWords(written), rightTexts.flatMap(exactWords)];
  return exactWords(taughtBy(card)).some((word) => hers.includes(word) && !kept.includes(word));
}

export function givesAnswerAway({ kind, front, answer, wrote = '', hints }: SeenCard): boolean {
  const wanted = looseWords(answer);
  if ([front, wrote, ...hints].some((text) => holds(looseWords(text), wanted))) return true;
  if (wrote !== '' && looseWords(wrote).join('') === wanted.join('')) return true;
  if (kind !== 'order') return false;
  const tiles = front.split(' / ');
  const [first = '', ...rest] = answer.match(/[\p{L}\p{N}'’-]+/gu) ?? [];
  const isMarkedFirst = /^(?!I\b)\p{Lu}/u.test(first) && tiles.includes(first) && !rest.includes(first);
  return isMarkedFirst || tiles.some((tile) => /^[¿¡]|[.!?。]$/.test(tile));
}

/** Whether her old word leads to the right one: it starts alike, shares half its letters, or both are little words. */
function pointsTo(wrote: string, answer: string): boolean {
  const [hers, right] = [looseWords(wrote).join(''), looseWords(answer).join('')];
  const shared = [...right].filter((letter) => hers.includes(letter)).length;
  return (
    hers.slice(0, 2) === right.slice(0, 2) || shared * 2 >= right.length || Math.max(hers.length, right.length) <= 3
  );
}

export function saysTooLittle({ kind, front, answer, wrote, hints }: SeenCard): boolean {
  if (kind === 'order') return !looseWords(answer).every((word) => looseWords(front).includes(word));
  if (kind === 'spelling') return looseWords(front).join('').length * 2 < answer.length;
  if (looseWords(front).length === 0) return true;
  return !hints.some((hint) => looseWords(hint).length > 0) && !(wrote && pointsTo(wrote, answer));
}
