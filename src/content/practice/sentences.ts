import type { Range } from '../../language/corrections/edits.ts';

/** Learners often leave capitals out, so unlike Unicode's rules this needs none. "Sr." and "J." end nothing. */
const BREAK = /(?<=[.!?…؟।]["'”’»)]?)(?<!(?<!\p{L})(?:\p{Lu}|Mrs?|Ms|Dra?|Sra?|St)\.)\s+|(?<=[。！？])\s*|\s*\n\s*/gu;

/** Where the sentences of a learner's text are. What lies between them is white space or has no letters. */
export function sentenceRanges(text: string): Range[] {
  const breaks = [...text.matchAll(BREAK)].map(({ 0: gap, index }) => ({ start: index, end: index + gap.length }));
  return [{ start: 0, end: 0 }, ...breaks]
    .map(({ end }, at) => ({ start: end, end: breaks[at]?.start ?? text.length }))
    .filter(({ start, end }) => /\p{L}/u.test(text.slice(start, end)));
}
