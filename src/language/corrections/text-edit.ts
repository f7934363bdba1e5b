import type { Range } from './edits.ts';
import { type ErrorTag, isSlip } from './error-tags.ts';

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
