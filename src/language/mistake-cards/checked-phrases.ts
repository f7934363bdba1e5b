import type { Checker } from '../checker/check.ts';
import { applyEdits, compareTexts, type Range, textIn } from '../corrections/edits.ts';
import { wordsIn } from '../words.ts';
import { type CorrectedText, type Fault, faultsIn, withWords } from './faults.ts';

/** The most words beside a mistake that a rule is taken to need. */
const MAX_NEIGHBOURS = 4;
/** Each costs up to fifteen checks. */
const MAX_FAULTS = 2;

/** The runs of words around a fault, the shortest first. None crosses a punctuation mark. */
function runsAround({ range, from, to, isMove }: Fault, text: string, language: string): Range[] {
  const words = wordsIn(text, language);
  const before = words.filter(({ end }) => end <= range.start).reverse();
  const after = words.filter(({ start }) => start >= range.end);
  const least = to === '' ? 2 : from === '' && !isMove ? 1 : 0;
  const runs: Range[] = [];
  for (let count = least; count <= MAX_NEIGHBOURS; count++) {
    for (let left = 0; left <= count; left++) {
      const start = left === 0 ? range.start : before[left - 1]?.start;
      const end = left === count ? range.end : after[count - left - 1]?.end;
      if (start === undefined || end === undefined || /[.,;:!?()"“”\n]/.test(text.slice(start, end))) continue;
      // The mark that opens a question is part of what makes "donde" wrong.
      runs.push({ start: count > 0 && text[start - 1] === '¿' ? start - 1 : start, end });
    }
  }
  return runs;
}

/**
 * What the offline checker can answer for: around each mistake, the fewest words from which it arrives at the same
 * correction and finds nothing else. Of the rest of her sentence it knows nothing.
 */
export async function checkedPhrases(checker: Checker, correction: CorrectedText): Promise<string[]> {
  const { corrected, language } = correction;
  const phrases: string[] = [];
  for (const fault of faultsIn(correction).slice(0, MAX_FAULTS)) {
    for (const run of runsAround(fault, corrected, language)) {
      const [wrong, right] = [withWords(corrected, run, fault.range, fault.from), textIn(corrected, run).trim()];
      const { edits } = await checker.check(wrong, language);
      if (edits.some(({ tag }) => tag === 'spelling')) continue;
      if (compareTexts(applyEdits(wrong, edits), right, language).edits.length > 0) continue;
      phrases.push(right);
      break;
    }
  }
  return phrases;
}
