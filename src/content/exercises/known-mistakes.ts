import { caseless, folded, inCaseOf, unitsIn } from '../../language/words.ts';
import type { Gloss } from '../fields.ts';

export interface KnownMistake {
  wrong: string;
  right: string;
  why: Gloss;
}

function mendOne(text: string, { wrong, right }: KnownMistake, language: string): string {
  const plain = (words: string): string => folded(words, language);
  // She may have dropped an accent as well, unless the accent is the mistake.
  const spellings = (word: string): string[] => [
    caseless(word, language),
    ...(plain(wrong) === plain(right) ? [] : [plain(word)]),
  ];
  const wanted = unitsIn(wrong).map((unit) => spellings(unit.text));
  const units = unitsIn(text);
  for (const [at, first] of units.entries()) {
    const run = units.slice(at, at + wanted.length);
    const last = run[wanted.length - 1];
    if (!last || run.some((unit, index) => !wanted[index]?.includes(caseless(unit.text, language)))) continue;
    if (/[,.;:!?]/.test(text.slice(first.start, last.end)) && !/[,.;:!?]/.test(wrong)) continue;
    const mended = /^\p{Lu}/u.test(first.text) ? inCaseOf(first.text, right) : right;
    return text.slice(0, first.start) + mended + text.slice(last.end);
  }
  return text;
}

/** Mends the mistakes that a course foresees, and gives the reason for each. */
export function mendKnownMistakes(
  text: string,
  mistakes: readonly KnownMistake[],
  language: string,
): { mended: string; reasons: Gloss[] } {
  let mended = text;
  const reasons: Gloss[] = [];
  for (const mistake of mistakes) {
    const next = mendOne(mended, mistake, language);
    if (next !== mended) reasons.push(mistake.why);
    mended = next;
  }
  return { mended, reasons };
}
