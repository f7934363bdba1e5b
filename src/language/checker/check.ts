import type { TextEdit } from '../corrections/text-edit.ts';

/** A longer text is `unchecked`. It is a little more than a chat message can hold. */
export const MAX_CHECKED_CHARS = 5_000;

export interface Finding extends TextEdit {
  /** For an operator, and in English. A learner is told the `tag`, in her own language. */
  reason: string;
}

export interface Check {
  corrected: string;
  /** Only a model says `correct`: that spelling and rules find no fault proves little. */
  verdict: 'correct' | 'minor' | 'error' | 'unchecked';
  edits: Finding[];
}

export interface Checker {
  /** Never rejects: what cannot be checked is `unchecked`. */
  check(text: string, language: string): Promise<Check>;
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
