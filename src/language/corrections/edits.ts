import { diffArrays } from 'diff';
import { caselessWords, type WordAt, wordsIn } from '../words.ts';
import { type ErrorTag, isSlip } from './error-tags.ts';

export interface Range {
  start: number;
  end: number;
}

/** A run of her words and what replaces it. Either may be empty, and then marks a place. */
interface Edit {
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

/** Where two lists of words differ: `removed` words from `read` in the first, for `added` from `written` in the second. */
type Run = Record<'read' | 'removed' | 'written' | 'added', number>;

export function changedRuns(before: string[], after: string[], areAlike?: (a: string, b: string) => boolean): Run[] {
  const runs: Run[] = [];
  let run = { read: 0, removed: 0, written: 0, added: 0 };
  for (const part of diffArrays(before, after, { comparator: areAlike })) {
    if (part.removed) run.removed += part.count;
    else if (part.added) run.added += part.count;
    else {
      runs.push(run);
      const [read, written] = [run.read + run.removed + part.count, run.written + run.added + part.count];
      run = { read, removed: 0, written, added: 0 };
    }
  }
  return [...runs, run].filter(({ removed, added }) => removed + added > 0);
}

/** Finds the words that really differ. Letter case and punctuation are chat habits, and are never edits. */
export function compareTexts(original: string, corrected: string, language: string): Comparison {
  const [before, after] = [wordsIn(original, language), wordsIn(corrected, language)];
  const runs = changedRuns(caselessWords(before, language), caselessWords(after, language));
  const edits = runs.map(({ read, removed, written, added }) => ({
    from: rangeOf(before, read, removed),
    to: rangeOf(after, written, added),
  }));
  const changed = runs.reduce((sum, { removed, added }) => sum + removed + added, 0);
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
