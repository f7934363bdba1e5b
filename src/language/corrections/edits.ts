import { diffArrays } from 'diff';
import { caseless, type WordAt, wordsIn } from '../words.ts';
import { type ErrorTag, isSlip } from './error-tags.ts';

export interface Range {
  start: number;
  end: number;
}

/** A run of her words and what replaces it. Either may be empty, and then marks a place. */
export interface Edit {
  from: Range;
  to: Range;
}

export interface Comparison {
  original: string;
  corrected: string;
  edits: Edit[];
  /** The share of the words of both texts that differ, from 0 to 1. */
  changed: number;
}

export const textIn = (text: string, { start, end }: Range): string => text.slice(start, end);

function rangeOf(words: WordAt[], first: number, count: number): Range {
  const start = words[first]?.start ?? words.at(-1)?.end ?? 0;
  return { start, end: count > 0 ? (words[first + count - 1]?.end ?? start) : start };
}

/** Finds the words that really differ. Letter case and punctuation are chat habits, and are never edits. */
export function compareTexts(original: string, corrected: string, language: string): Comparison {
  const [before, after] = [wordsIn(original, language), wordsIn(corrected, language)];
  const keys = (words: WordAt[]): string[] => words.map(({ text }) => caseless(text, language));
  const edits: Edit[] = [];
  let [read, written, removed, added, changed] = [0, 0, 0, 0, 0];
  const closeEdit = (): void => {
    if (removed + added > 0) edits.push({ from: rangeOf(before, read, removed), to: rangeOf(after, written, added) });
    [read, written, changed] = [read + removed, written + added, changed + removed + added];
    [removed, added] = [0, 0];
  };
  for (const part of diffArrays(keys(before), keys(after))) {
    if (part.removed) removed += part.count;
    else if (part.added) added += part.count;
    else {
      closeEdit();
      [read, written] = [read + part.count, written + part.count];
    }
  }
  closeEdit();
  return { original, corrected, edits, changed: changed / Math.max(1, before.length + after.length) };
}

/** Her text from `start` to `end`, in UTF-16 code units, is `from` and becomes `to`. Spaces are part of both. */
export interface TextEdit extends Range {
  from: string;
  to: string;
  tag: ErrorTag;
}

/** Takes edits that do not overlap, in the order of the text. */
export function applyEdits(text: string, edits: readonly (Range & { to: string })[]): string {
  return edits.reduceRight((result, { start, end, to }) => result.slice(0, start) + to + result.slice(end), text);
}

export function severityOf(edits: readonly TextEdit[]): 'minor' | 'error' {
  return edits.every(({ tag }) => isSlip(tag)) ? 'minor' : 'error';
}
