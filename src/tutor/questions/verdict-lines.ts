import type { Recall } from '../../language/answers/recall.ts';
import { compareTexts, textIn } from '../../language/corrections/edits.ts';
import { GAP } from '../../language/corrections/gap.ts';
import { isUnspaced } from '../../language/words.ts';
import { bold, type Line, strike } from '../../messages/reply.ts';
import type { Turn } from '../core/turn.ts';
import type { Part } from '../core/wording/compose.ts';

/** The corrected text, with what she wrote struck out before each change and the change in bold. */
export function diffLine(original: string, corrected: string, language: string): Line {
  const space = isUnspaced(corrected) ? '' : ' ';
  const line: Line = [];
  let at = 0;
  for (const { from, to } of compareTexts(original, corrected, language).edits) {
    const [removed, added] = [textIn(original, from), textIn(corrected, to)];
    const atEnd = !added && !/[\p{L}\p{N}]/u.test(corrected.slice(to.start));
    line.push(corrected.slice(at, to.start));
    if (removed) line.push(...(atEnd ? [space, strike(removed)] : [strike(removed), space]));
    if (added) line.push(bold(added));
    at = to.end;
  }
  return [...line, corrected.slice(at)].filter((span) => span !== '');
}

/** A near miss with the right spelling. A diff passes over capitals and punctuation, which may be all that differs. */
export function closeLine(turn: Turn, text: string, mended: string): Line {
  const diff = diffLine(text, mended, turn.study.language);
  return turn.t('verdict-close', { diff: diff.every((span) => typeof span === 'string') ? bold(mended) : diff });
}

/** A sentence with the answer standing out in its gap. */
export function filledGap(sentence: string, answer: string): Line {
  const at = sentence.indexOf(GAP);
  return [sentence.slice(0, at), bold(answer), sentence.slice(at + GAP.length)].filter((span) => span !== '');
}

/** For a word or a card. The text is null if she did not know. */
export function verdictLine(turn: Turn, grade: Recall, text: string | null, answer: Part): Line {
  if (text === null) return turn.t('verdict-it-is', { answer });
  if (grade.verdict === 'close') return closeLine(turn, text, grade.mended);
  if (grade.verdict === 'right' && grade.alternative) return turn.t('verdict-also-right', { answer });
  return turn.t(`verdict-${grade.verdict}`, { answer });
}

/** "(2/5) ", unless it is the only one. */
export const counter = (number: number, total: number): string => (total > 1 ? `(${number}/${total}) ` : '');
