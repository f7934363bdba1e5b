import type { Range } from '../corrections/edits.ts';
import type { ErrorTag } from '../corrections/error-tags.ts';
import { judgeCorrection } from '../corrections/judge.ts';
import { applyEdits } from '../corrections/text-edit.ts';
import type { Finding } from './check.ts';

interface Suggestion extends Range {
  to: string;
  tag: ErrorTag | null | undefined;
  reason: string;
}

/** Another tool's suggestion counts only if it passes the same judgement as a model's. */
export function vet(suggestion: Suggestion, text: string, language: string): Finding[] {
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
