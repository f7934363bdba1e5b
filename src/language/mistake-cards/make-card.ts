import { baseLanguage } from '../codes.ts';
import { lookRelated } from '../corrections/classify.ts';
import { type Range, type TextEdit, textIn } from '../corrections/edits.ts';
import { GAP } from '../corrections/gap.ts';
import { commonWords, stopWords } from '../lexicon/word-lists.ts';
import { sentenceRanges } from '../sentences.ts';
import { bareWords, caseless, caselessWords, folded, isUnspaced, tilesOf, type WordAt, wordsIn } from '../words.ts';
import { type CardText, HIDDEN_LETTER, hasEnoughClues, holdsWords, TILE_BREAK, withoutMisspelt } from './clues.ts';
import {
  type CorrectedText,
  explainedAmong,
  explainedFirst,
  type Fault,
  faultsIn,
  type Reason,
  withWords,
} from './faults.ts';
import { isOnlyQuoted } from './quoting.ts';

/** A sentence or phrase that somebody answers for: a model, a course's author, or a rule of the checker. */
export interface CheckedText {
  text: string;
  /** What it means, or the task that it fulfils, in her language. */
  meaning?: string | undefined;
}

export interface Mistake extends CorrectedText, Reason {
  native: string;
  /** The edits that she was shown, if not all. She is drilled on no other. */
  shown?: readonly TextEdit[];
  /** A card shows nothing but these. The correction is among them only if all of it was checked. */
  checked: readonly CheckedText[];
}

interface Sides extends Pick<CardText, 'front' | 'back'> {
  kind: 'gap' | 'order' | 'spelling';
  mistake: string;
}

export interface MistakeCard extends Sides {
  meaning: string | null;
  fault: Fault;
  /** Whether the proposer's reason is about this fault. */
  isExplained: boolean;
}

const MAX_GAP_WORDS = 4;
const MAX_WORDS_BESIDE_GAP = 20;
/** A longer sentence is cut down to the clause with the mistake, or to the words around it. */
const EASY_TILES = 8;
const MAX_TILES = 12;

/** Words in the wrong order, and words too many, leave nothing to put in a gap. */
const isToOrder = ({ isMove, to }: Fault): boolean => isMove || to === '';

/** Where a fault falls in a checked text. */
interface Place {
  text: string;
  meaning: string | null;
  range: Range;
  /** The words of its sentence on either side, the nearest first. */
  before: WordAt[];
  after: WordAt[];
  sentence: Range;
  /** Whether her own sentence goes on beyond it. */
  cut: { start: boolean; end: boolean };
  /** How many words beside the fault are hers too. */
  shared: number;
}

/** With `isOne`, a text of several sentences counts as one. */
function surroundings(
  text: string,
  range: Range,
  language: string,
  isOne = false,
): Pick<Place, 'before' | 'after' | 'sentence'> {
  const sentences = isOne ? [] : sentenceRanges(text);
  const sentence = {
    start: sentences.findLast(({ start }) => start <= range.start)?.start ?? 0,
    end: sentences.find(({ end }) => end >= range.end)?.end ?? text.length,
  };
  const words = wordsIn(text, language);
  return {
    sentence,
    before: words.filter(({ start, end }) => start >= sentence.start && end <= range.start).reverse(),
    after: words.filter(({ start, end }) => start >= range.end && end <= sentence.end),
  };
}

function rangesOf({ to }: Fault, text: string, language: string): Range[] {
  const words = wordsIn(text, language);
  if (to === '')
    return [...words.map(({ start }) => start), words.at(-1)?.end ?? 0].map((at) => ({ start: at, end: at }));
  const wanted = caseless(to, language);
  return words.flatMap(({ start }) => {
    const range = { start, end: start + to.length };
    return words.some(({ end }) => end === range.end) && caseless(textIn(text, range), language) === wanted
      ? [range]
      : [];
  });
}

/** The places in checked texts where she could have made the same mistake, those most like her sentence first. */
function placesOf(fault: Fault, { corrected, checked, language }: Mistake): Place[] {
  const hers = surroundings(corrected, fault.range, language);
  const inCommon = (words: WordAt[], others: WordAt[]): number => {
    const keys = caselessWords(others, language);
    const at = caselessWords(words, language).findIndex((key, index) => key !== keys[index]);
    return at === -1 ? words.length : at;
  };
  const wordsOf = (text: string): string => bareWords(caseless(text, language));
  const meaningOf = (text: string): string | undefined =>
    checked.find((other) => other.meaning && wordsOf(other.text) === wordsOf(text))?.meaning;
  const places = checked.flatMap(({ text }) =>
    (text === corrected ? [fault.range] : rangesOf(fault, text, language)).flatMap((range): Place[] => {
      const meaning = meaningOf(text);
      // A meaning is that of the whole text, so a gap card shows all of it.
      const own = surroundings(text, range, language, !!meaning && !isToOrder(fault));
      const [left, right] = [inCommon(own.before, hers.before), inCommon(own.after, hers.after)];
      const isPartOfHers = left === own.before.length && right === own.after.length;
      // In another sentence, what made her word wrong may be missing, unless the meaning makes up for it.
      const fits = fault.to === '' ? left > 0 && right > 0 : left + right > 0;
      if ((!isPartOfHers && !(fits && meaning)) || textIn(text, own.sentence).includes('_')) return [];
      const cut = { start: isPartOfHers && left < hers.before.length, end: isPartOfHers && right < hers.after.length };
      return [{ text, meaning: meaning ?? null, range, ...own, cut, shared: left + right }];
    }),
  );
  // Her own sentence comes first, and a sentence with a meaning before a phrase that shares one word more.
  const all = hers.before.length + hers.after.length;
  const size = ({ text, shared, meaning }: Place): number =>
    text === corrected ? all + 2 : shared + (meaning ? 1.5 : 0);
  return places.sort((a, b) => size(b) - size(a));
}

/** The sentence around the gap, as far as it can be shown without the answer. */
function gapSides({ text, range, before, after, sentence, cut }: Place, fault: Fault, language: string): Sides | null {
  const back = textIn(text, range);
  if (!/\p{L}/u.test(back) || wordsIn(back, language).length > MAX_GAP_WORDS) return null;
  const harmless = (words: WordAt[]): WordAt[] => {
    const near = words.slice(0, MAX_WORDS_BESIDE_GAP);
    const upTo = ({ start, end }: WordAt): string =>
      start < range.start ? text.slice(start, range.start) : text.slice(range.end, end);
    const first = near.findIndex((word) => holdsWords(upTo(word), back, language));
    return first === -1 ? near : near.slice(0, first);
  };
  const [left, right] = [harmless(before), harmless(after)];
  const [isCutLeft, isCutRight] = [cut.start || left.length < before.length, cut.end || right.length < after.length];
  const opening = text.slice(isCutLeft ? (left.at(-1)?.start ?? range.start) : sentence.start, range.start);
  const ending = text.slice(range.end, isCutRight ? (right.at(-1)?.end ?? range.end) : sentence.end);
  const front = `${isCutLeft ? '… ' : ''}${opening}${GAP}${ending}${isCutRight ? ' …' : ''}`.trim();
  if (left.length + right.length === 0 || holdsWords(front, back, language)) return null;
  return { kind: 'gap', front, back, mistake: fault.from };
}

/** A word with nothing checked around it is asked by its own letters, if they fit no other common word. */
function spellingSides({ text, range }: Place, { from }: Fault, language: string): Sides | null {
  const base = baseLanguage(language);
  const word = textIn(text, range);
  const back = caseless(word, language);
  const mayBeName = word !== word.toLowerCase() && !stopWords(base).has(back);
  if (mayBeName || !/^\p{L}{4,}$/u.test(back) || isUnspaced(back)) return null;
  // Letters too many at its end leave none to hide.
  if (
    from === '' ||
    caseless(from, language).startsWith(back) ||
    !lookRelated(caseless(from, language), back, language)
  )
    return null;
  const isClear = (letters: string): boolean => {
    if (!letters.includes(HIDDEN_LETTER) || letters.split(HIDDEN_LETTER).length - 1 > back.length / 2) return false;
    const pattern = new RegExp(`^${letters.replaceAll(HIDDEN_LETTER, '.')}$`, 'u');
    const known = [back, from].map((each) => folded(each, language));
    return ![...commonWords(base).keys()].some((other) => pattern.test(other) && !known.includes(folded(other)));
  };
  const front = [true, false].map((withVowels) => withoutMisspelt(back, from, language, withVowels)).find(isClear);
  return front ? { kind: 'spelling', front, back, mistake: from } : null;
}

function stretchToOrder({ text, range, before, after, sentence }: Place, language: string): Range | undefined {
  const around = (left: WordAt[], right: WordAt[]): Range => ({
    start: left.at(-1)?.start ?? range.start,
    end: right.at(-1)?.end ?? range.end,
  });
  const isInClause = ({ start, end }: WordAt): boolean =>
    !/[,;:，、()]/.test(start < range.start ? text.slice(start, range.start) : text.slice(range.end, end));
  const [left, right] = [before.filter(isInClause), after.filter(isInClause)];
  const fits = (stretch: Range, most: number): boolean => {
    const { length } = tilesOf(textIn(text, stretch), language);
    return length >= 2 && length <= most;
  };
  if (fits(sentence, EASY_TILES)) return sentence;
  const shorter = [around(left, right), ...[3, 1].map((count) => around(left.slice(0, count), right.slice(0, count)))];
  return shorter.find((stretch) => fits(stretch, MAX_TILES));
}

function orderSides(place: Place, { from, to }: Fault, language: string): Sides | null {
  const stretch = stretchToOrder(place, language);
  if (!stretch) return null;
  const back = textIn(place.text, stretch).trim();
  const mistake = withWords(place.text, stretch, place.range, from);
  const spare = to === '' ? tilesOf(from, language) : [];
  if (spare.length > 2) return null;
  // A capital would tell which word comes first.
  const uncapitalised = (word: string): string => (/^I\b/.test(word) ? word : caseless(word, language));
  const [first = '', ...rest] = tilesOf(back, language);
  const tiles = [uncapitalised(first), ...rest, ...spare.map(uncapitalised)].sort(new Intl.Collator(language).compare);
  const front = [tiles, tiles.toReversed()]
    .map((order) => order.join(TILE_BREAK))
    .find((words) => !holdsWords(words, back, language));
  return front ? { kind: 'order', front, back, mistake } : null;
}

function sidesAt(place: Place, fault: Fault, language: string): Sides | null {
  if (isToOrder(fault)) return orderSides(place, fault, language);
  const gap = gapSides(place, fault, language);
  if (!gap) return spellingSides(place, fault, language);
  return hasEnoughClues({ ...gap, meaning: place.meaning }, language) ? gap : null;
}

/**
 * The card for one of her mistakes, or null if no fair one can be made. All its words come from a checked text; nothing
 * on its front or among its clues holds the answer; and a gap has both words beside it and a clue.
 */
export function cardFromMistake(mistake: Mistake): MistakeCard | null {
  const { original, language, native, edits, shown = edits } = mistake;
  const faults = faultsIn(mistake);
  const explained = explainedAmong(faults, mistake, language);
  for (const fault of explainedFirst(faults, explained)) {
    if (!shown.includes(fault.edit) || isOnlyQuoted(original, fault.edit, language, native)) continue;
    for (const place of placesOf(fault, mistake)) {
      const sides = sidesAt(place, fault, language);
      if (sides) return { ...sides, meaning: place.meaning, fault, isExplained: explained.includes(fault) };
    }
  }
  return null;
}
