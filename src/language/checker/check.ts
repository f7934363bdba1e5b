import { applyEdits, type Range, type TextEdit } from '../corrections/edits.ts';
import type { ErrorTag } from '../corrections/error-tags.ts';
import { judgeCorrection } from '../corrections/judge.ts';

/** A longer text is `unchecked`. It is a little more than a chat message can hold. */
export const MAX_CHECKED_CHARS = 5_000;

export interface Finding extends TextEdit {
  /** For an operator, and in English. A learner is told the `tag`, in her own language. */
  reason: string;
}

export interface Check {
  corrected: string;
  /** Only a model says `correct`. The offline checker misses too much, so finding nothing gives `unchecked`. */
  verdict: 'correct' | 'minor' | 'error' | 'unchecked';
  edits: Finding[];
}

export interface Checker {
  /** Never rejects: what cannot be checked is `unchecked`. */
  check(text: string, language: string): Promise<Check>;
  /** Whether a spelling dictionary of the language has this lower-case word. False if there is none, or it fails. */
  knows(word: string, language: string): Promise<boolean>;
}

/** In the order of the text. Of two that touch the same words, the one listed first stays. */
export function withoutOverlaps(findings: readonly Finding[]): Finding[] {
  const kept: Finding[] = [];
  for (const finding of findings) {
    if (finding.from === finding.to) continue;
    if (kept.every(({ start, end }) => finding.start > end || finding.end < start)) kept.push(finding);
  }
  return kept.sort((a, b) => a.start - b.start);
}

interface Suggestion extends Range {
  to: string;
  tag: ErrorTag | null | undefined;
  reason: string;
}

/** Filters a suggestion of Harper or LanguageTool through `judgeCorrection`, as a model's correction is. */
export function verifiedFindings(suggestion: Suggestion, text: string, language: string): Finding[] {
  const { start, end, to, tag, reason } = suggestion;
  const [edit, ...more] = judgeCorrection({
    original: text,
    corrected: applyEdits(text, [suggestion]),
    language,
    tag,
  }).edits;
  if (!edit) return [];
  // A suggestion that falls into several edits is right only as a whole.
  return [
    more.length === 0
      ? { ...edit, reason }
      : { start, end, from: text.slice(start, end), to, tag: tag ?? edit.tag, reason },
  ];
}
