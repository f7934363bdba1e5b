import { baseLanguage } from '../codes.ts';
import { lookRelated, tagOf } from '../corrections/classify.ts';
import { GAP } from '../corrections/gap.ts';
import { areFormsOfOneVerb } from '../lexemes.ts';
import { rootFromTables } from '../lexicon/dictionary-form.ts';
import { caseless, folded, isUnspaced, splitWords } from '../words.ts';

/** What is stored of a card that was made from a mistake. */
export interface CardText {
  kind: string;
  front: string;
  back: string;
  /** What she had in the place of the back; empty if she left it out. */
  mistake: string | null;
  meaning: string | null;
}

/** What is shown with the front. None of it holds the answer. */
export interface Clues {
  meaning?: string;
  wrote?: string;
  verb?: string;
  wordClass?: 'article' | 'definite-article' | 'indefinite-article' | 'preposition';
  /** The answer with a dot for each letter that she has to find. */
  letters?: string;
}

/** Parts the words of an order card. */
export const TILE_BREAK = ' / ';
export const HIDDEN_LETTER = '·';

/** The right text that a card teaches. */
export const rightText = ({ front, back }: Pick<CardText, 'front' | 'back'>): string =>
  front.includes(GAP) ? front.replace(GAP, () => back) : back;

const plainWords = (text: string, language: string): string[] =>
  splitWords(folded(text, language).replaceAll("'", ' '));

/** Whether the text has these words in a row, whatever their capitals, accents and spaces. */
export function holdsWords(text: string, words: string, language: string): boolean {
  const [all, wanted] = [plainWords(text, language), plainWords(words, language).join('')];
  return all.some((_, start) => {
    let run = '';
    for (let at = start; at < all.length && run.length < wanted.length; at++) run += all[at];
    return run === wanted;
  });
}

const lettersOf = (word: string): string[] => word.normalize('NFC').match(/\P{M}\p{M}*/gu) ?? [];
/** An apostrophe is hidden like a letter, since it is often the point of the card. */
const hidden = (letter: string): string => (/[\p{L}\p{N}'’]/u.test(letter) ? HIDDEN_LETTER : letter);

/** The first half of each word, as in a C-test. */
function firstHalves(answer: string): string {
  return answer.replace(/\S+/g, (word) => {
    const letters = lettersOf(word);
    const isShown = (letter: string, at: number): boolean =>
      at < Math.floor(letters.length / 2) && !/['’]/.test(letter);
    return letters.map((letter, at) => (isShown(letter, at) ? letter : hidden(letter))).join('');
  });
}

/** The word without the letters that she got wrong. `withVowels` hides its inner vowels too, so as not to point at them. */
export function withoutMisspelt(word: string, mistake: string, language: string, withVowels: boolean): string {
  const letters = lettersOf(word);
  const [right, hers] = [letters, lettersOf(mistake)].map((each) => each.map((letter) => caseless(letter, language)));
  if (!right || !hers) return word;
  const first = right.findIndex((letter, at) => letter !== hers[at]);
  const last = right.findLastIndex((letter, at) => letter !== hers[at + hers.length - right.length]);
  const isWrong = (at: number): boolean => {
    if (first === -1) return at === right.length - 1;
    if (right.length === hers.length) return right[at] !== hers[at];
    return at >= Math.min(first, last) && at <= Math.max(first, last);
  };
  const isInnerVowel = (at: number): boolean =>
    at > 0 && at < right.length - 1 && /[aeiouаеиоуыэюяαεηιουω]/.test(folded(right[at] ?? '', language));
  return letters
    .map((letter, at) => (isWrong(at) || (withVowels && isInnerVowel(at)) ? hidden(letter) : letter))
    .join('');
}

const INDEFINITE = /^(?:an?$|u[nm]|ein|des$)/;

function wordClassOf(word: string, isMissing: boolean, language: string): Clues['wordClass'] {
  const base = baseLanguage(language);
  const tag = tagOf([], [word], language);
  // As often as not, "to" marks an infinitive.
  if (tag === 'preposition') return base === 'en' && word === 'to' ? undefined : tag;
  if (tag !== 'article') return undefined;
  if (!isMissing) return tag;
  const isIndefinite = INDEFINITE.test(word) && !['pt a', 'de des'].includes(`${base} ${word}`);
  return isIndefinite ? 'indefinite-article' : 'definite-article';
}

function gapClues(answer: string, mistake: string, isShown: boolean, language: string): Clues {
  const [right, hers] = [caseless(answer, language), caseless(mistake, language)];
  const wordClass = wordClassOf(right, !isShown, language);
  if (wordClass) return { wordClass };
  if (mistake !== '' && plainWords(hers, language).join('') === plainWords(right, language).join('')) {
    const letters = withoutMisspelt(answer, mistake, language, true);
    return { letters: holdsWords(letters, answer, language) ? firstHalves(answer) : letters };
  }
  if (areFormsOfOneVerb(hers, right, language)) {
    const verb = rootFromTables(right, language);
    if (verb && ![right, hers].some((form) => holdsWords(verb, form, language))) return { verb };
  }
  const isOneWord = isUnspaced(right) || !/\s/.test(right + hers);
  const isOtherForm = isShown && isOneWord && lookRelated(hers, right, language);
  return isOtherForm ? {} : { letters: firstHalves(answer) };
}

/** They are worked out when the card is asked, so that they follow her edits, and serve a card of any age. */
export function cluesFor({ kind, back, mistake, meaning }: CardText, language: string): Clues {
  if (mistake === null) return {};
  const clues: Clues = meaning && !holdsWords(meaning, back, language) ? { meaning } : {};
  if (kind === 'order') return clues;
  const tells =
    holdsWords(mistake, back, language) || back.split(/\s+/).some((word) => holdsWords(mistake, word, language));
  if (mistake !== '' && !tells) clues.wrote = mistake;
  if (kind !== 'gap') return clues;
  const { letters, ...others } = gapClues(back, mistake, 'wrote' in clues, language);
  const helps = letters && /[\p{L}\p{N}]/u.test(letters) && !holdsWords(letters, back, language);
  return { ...clues, ...others, ...(helps && { letters }) };
}

/** The front with those clues that need no wording, for another program to ask: "Yo ___ … (ser; ≠ es)". */
export function frontWithClues(card: CardText, language: string): string {
  const { meaning, verb, letters, wrote } = cluesFor(card, language);
  const clues = [meaning, verb, letters, wrote && `≠ ${wrote}`].filter(Boolean);
  return clues.length > 0 ? `${card.front} (${clues.join('; ')})` : card.front;
}

const MAX_LITTLE_WORD_LETTERS = 3;

/** Whether a gap's clues lead to its answer. Her old word does so alone only if it is akin to it, or both are little words. */
export function hasEnoughClues(card: CardText, language: string): boolean {
  const { wrote, ...others } = cluesFor(card, language);
  if (Object.keys(others).length > 0) return true;
  if (wrote === undefined) return false;
  const areLittle = [wrote, card.back].every((word) => lettersOf(word).length <= MAX_LITTLE_WORD_LETTERS);
  return areLittle || lookRelated(caseless(wrote, language), caseless(card.back, language), language);
}

/** How many of an order card's words are not needed. */
export const spareWords = ({ front, back }: Pick<CardText, 'front' | 'back'>): number =>
  Math.max(0, splitWords(front).length - splitWords(back).length);

/** Whether she has put an order card's words in a way that is neither its answer nor her old mistake. It may be right. */
export function isOtherOrder(text: string, { front, back, mistake }: CardText, language: string): boolean {
  const [typed, left] = [plainWords(text, language), plainWords(front, language)];
  if ([back, mistake ?? ''].some((known) => plainWords(known, language).join() === typed.join())) return false;
  const take = (word: string): boolean => left.includes(word) && left.splice(left.indexOf(word), 1).length > 0;
  return typed.length === plainWords(back, language).length && typed.every(take);
}
