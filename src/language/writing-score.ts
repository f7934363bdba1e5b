import { type ErrorTag, isSlip } from './corrections/error-tags.ts';

/** What code has found in a text. */
export interface Evidence {
  words: number;
  /** One for each edit. */
  faults: ErrorTag[];
  /** Sentences that the model rewrote rather than mended: they may or may not have been right. */
  rewritten: number;
  offTask: boolean;
}

const SLIP_WEIGHT = 0.3;
const REWRITE_WEIGHT = 2;
/** In a shorter text, one mistake would be most of the score. */
const LEAST_WORDS = 8;
const FAULTLESS_FLOOR = 80;
const FAULTY_CEILING = 97;
const OFF_TASK_CEILING = 40;
/** Points lost for each mistake in a hundred words. */
const LEAST_COST = 1.5;
const MOST_COST = 3;

/** The model's score, clamped to a range that follows from the verified mistakes, since models score inconsistently. */
export function boundedScore(proposed: number, { words, faults, rewritten, offTask }: Evidence): number {
  const weight = faults.reduce((sum, tag) => sum + (isSlip(tag) ? SLIP_WEIGHT : 1), 0);
  const perHundred = (count: number): number => (100 * count) / Math.max(words, LEAST_WORDS);
  const floor = FAULTLESS_FLOOR - MOST_COST * perHundred(weight + REWRITE_WEIGHT * rewritten);
  const ceiling = (weight > 0 ? FAULTY_CEILING : 100) - LEAST_COST * perHundred(weight);
  return Math.round(Math.max(0, Math.min(Math.max(proposed, floor), ceiling, offTask ? OFF_TASK_CEILING : 100)));
}
