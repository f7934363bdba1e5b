import { folded, wordsIn } from '../words.ts';
import { type Comparison, type Edit, type Range, textIn } from './edits.ts';

/** Marks the gap in a fill-in-the-blank sentence. */
export const GAP = '___';

export interface GapExercise {
  /** The corrected sentence, with a gap. */
  sentence: string;
  answer: string;
  /** What she had there; empty if she left something out. */
  mistake: string;
}

/** Words that she should have left out leave nothing to fill in, so the gap takes in the word beside them. */
function widened({ from, to }: Edit, { original, corrected }: Comparison, language: string): Edit {
  if (to.end > to.start) return { from, to };
  const withNeighbour = (text: string, range: Range): Range => {
    const words = wordsIn(text, language);
    const before = words.findLast(({ end }) => end <= range.start);
    const after = words.find(({ start }) => start >= range.end);
    const empty = range.start === range.end;
    if (before) return { start: before.start, end: empty ? before.end : range.end };
    return { start: range.start, end: after?.end ?? range.end };
  };
  return { from: withNeighbour(original, from), to: withNeighbour(corrected, to) };
}

function sentenceAround(text: string, { start, end }: Range, language: string): Range {
  const sentences = new Intl.Segmenter(language, { granularity: 'sentence' }).segment(text);
  const last = sentences.containing(Math.max(start, end - 1));
  return { start: sentences.containing(start)?.index ?? 0, end: last ? last.index + last.segment.length : text.length };
}

/** Turns the edit that matters most, a changed word before a changed accent, into a gap in her own sentence. */
export function gapFrom(comparison: Comparison, language: string): GapExercise | null {
  const { original, corrected, edits } = comparison;
  const plain = (text: string, range: Range): string => folded(textIn(text, range), language);
  const edit = edits.find(({ from, to }) => plain(original, from) !== plain(corrected, to)) ?? edits[0];
  if (!edit) return null;
  const { from, to } = widened(edit, comparison, language);
  if (to.start === to.end) return null;
  const around = sentenceAround(corrected, to, language);
  return {
    sentence: (corrected.slice(around.start, to.start) + GAP + corrected.slice(to.end, around.end)).trim(),
    answer: textIn(corrected, to),
    mistake: textIn(original, from),
  };
}
