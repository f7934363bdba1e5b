import { type Change, changesBetween, isMove } from '../corrections/align.ts';
import { lookRelated, tagOf } from '../corrections/classify.ts';
import { type Range, type TextEdit, textIn } from '../corrections/edits.ts';
import { ERROR_TAGS, type ErrorTag, isSlip } from '../corrections/error-tags.ts';
import { withoutHarmless } from '../corrections/harmless.ts';
import { areFormsOfOneVerb } from '../lexemes.ts';
import { bareWords, caseless, caselessWords, isUnspaced, splitWords, type WordAt } from '../words.ts';

/** Her text and its correction. */
export interface CorrectedText {
  original: string;
  corrected: string;
  language: string;
  /** Those that count as her mistakes. */
  edits: readonly TextEdit[];
}

/** What the proposer of a correction says of its main mistake. */
export interface Reason {
  explanation: string | null;
  tag?: ErrorTag | null;
}

/** One thing to learn from a correction. It may be half of an edit, or two edits that move a word. */
export interface Fault {
  /** Where it is in the corrected text. For words too many, it marks a place. */
  range: Range;
  from: string;
  to: string;
  tag: ErrorTag;
  isMove: boolean;
  edit: TextEdit;
}

export const gravityOrder = (a: ErrorTag, b: ErrorTag): number => ERROR_TAGS.indexOf(a) - ERROR_TAGS.indexOf(b);

/** Letters alone do not tell a regular verb's forms from any other change. */
export function tagOfEdit({ tag, from, to }: Pick<TextEdit, 'tag' | 'from' | 'to'>, language: string): ErrorTag {
  return (tag === 'other' || tag === 'word-choice') && areFormsOfOneVerb(from, to, language) ? 'verb-form' : tag;
}

/** The text's stretch `within`, with other words in the place of `range`. */
export function withWords(text: string, within: Range, range: Range, words: string): string {
  const [before, after] = [text.slice(within.start, range.start), text.slice(range.end, within.end)];
  const space = range.start === range.end && !isUnspaced(words) ? ' ' : '';
  return [before, words, after].join(space).replace(/\s+/g, ' ').trim();
}

/** "für meine" for "auf meinen" is two mistakes side by side. */
function wordByWord(change: Change, language: string): Change[] {
  const { removed, added } = change;
  if (added.length < 2 || removed.length !== added.length || isMove(change, language)) return [change];
  const key = ({ text }: WordAt): string => caseless(text, language);
  const pairs = added.map((to, at) => ({ from: removed[at] ?? to, to }));
  if (!pairs.some(({ from, to }) => lookRelated(key(from), key(to), language))) return [change];
  return pairs.map(({ from, to }) => ({ from, to, removed: [from], added: [to] }));
}

/** Whether what one takes away the other brings. Without spaces the words' bounds shift too, so characters are compared. */
function makeOneMove(a: Fault, b: Fault, corrected: string, language: string): boolean {
  const sorted = (text: string): string => splitWords(caseless(text, language)).sort().join();
  const areHalves = isUnspaced(corrected) || (a.to === '' && b.from === '') || (a.from === '' && b.to === '');
  const isOneSentence = !/[.!?。！？\n]/.test(corrected.slice(a.range.end, b.range.start));
  return areHalves && isOneSentence && sorted(`${a.from} ${b.from}`) === sorted(`${a.to} ${b.to}`);
}

/** Takes them in the order of the text. Words that go in one place and come in another, however far off, are one fault. */
function withFarMoves(faults: Fault[], corrected: string, language: string): Fault[] {
  const [first, ...rest] = faults;
  if (!first) return [];
  const second = rest.find((other) => !first.isMove && !other.isMove && makeOneMove(first, other, corrected, language));
  const others = withFarMoves(
    rest.filter((other) => other !== second),
    corrected,
    language,
  );
  if (!second) return [first, ...others];
  const range = { start: first.range.start, end: second.range.end };
  const parts = [first.from, corrected.slice(first.range.end, second.range.start).trim(), second.from];
  const from = parts.join(isUnspaced(corrected) ? '' : ' ').trim();
  const to = textIn(corrected, range).trimEnd();
  const trimmed = { start: range.start, end: range.start + to.length };
  return [{ range: trimmed, from, to, tag: 'word-order', isMove: true, edit: first.edit }, ...others];
}

/** The gravest first. */
export function faultsIn({ original, corrected, language, edits }: CorrectedText): Fault[] {
  const changes = changesBetween(original, corrected, language).flatMap((change) =>
    withoutHarmless(change, original, corrected, language),
  );
  const faults = changes.flatMap((whole) => {
    const touches = ({ start, end }: Range): boolean =>
      whole.removed.length > 0
        ? start < whole.from.end && end > whole.from.start
        : !/[\p{L}\p{N}]/u.test(original.slice(Math.min(end, whole.from.start), Math.max(start, whole.from.start)));
    const edit = edits.find(touches);
    if (!edit) return [];
    return wordByWord(whole, language).map((change): Fault => {
      const [from, to] = [textIn(original, change.from), textIn(corrected, change.to)];
      const [removed, added] = [caselessWords(change.removed, language), caselessWords(change.added, language)];
      const tag = change === whole ? edit.tag : tagOfEdit({ from, to, tag: tagOf(removed, added, language) }, language);
      const { start, end } = change.to;
      return { range: { start, end }, from, to, tag, isMove: isMove(change, language), edit };
    });
  });
  return withFarMoves(faults, corrected, language).sort((a, b) => gravityOrder(a.tag, b.tag));
}

/** A proposer's tag, and what the letters of such a mistake make it look like. */
const LOOKS_LIKE: Partial<Record<ErrorTag, ErrorTag[]>> = { tense: ['verb-form'], agreement: ['article'] };

/**
 * Those of several mistakes that a reason is about: the ones whose words it names, or else the only one of its kind.
 * None if that cannot be told.
 */
export function explainedAmong<Mistake extends Pick<Fault, 'from' | 'to' | 'tag'>>(
  mistakes: readonly Mistake[],
  { explanation, tag }: Reason,
  language: string,
): Mistake[] {
  if (mistakes.length < 2) return [...mistakes];
  const spaced = (text: string): string => ` ${bareWords(caseless(text, language))} `;
  const said = spaced(explanation ?? '');
  const naming = (words: string): number => {
    if (words.trim() === '' || !said.includes(spaced(words))) return 0;
    // So short a word may be one of the explanation's own: "a", "in".
    return /^[a-z]{1,2}$/i.test(words.trim()) ? 1 : 2;
  };
  const isOfKind = (own: ErrorTag): boolean => !!tag && (own === tag || !!LOOKS_LIKE[tag]?.includes(own));
  const ofKind = mistakes.filter((mistake) => isOfKind(mistake.tag));
  const scores = mistakes.map(
    (each) => 2 * naming(each.to) + naming(each.from) + (ofKind.length === 1 && ofKind[0] === each ? 2.5 : 0),
  );
  const best = Math.max(...scores);
  return best < 2 ? [] : mistakes.filter((_, at) => scores[at] === best);
}

/** Takes them with the gravest first. The explained ones move to the front, unless they are mere slips. */
export function explainedFirst<Mistake extends Pick<Fault, 'tag'>>(all: Mistake[], explained: Mistake[]): Mistake[] {
  const leads = (mistake: Mistake): number => Number(explained.includes(mistake) && !isSlip(mistake.tag));
  return all.toSorted((a, b) => leads(b) - leads(a));
}
