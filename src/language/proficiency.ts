import { type ErrorTag, isSlip } from './corrections/error-tags.ts';
import { LEVELS, type Level } from './levels.ts';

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

/** The model's score, held within what the mistakes that are really there allow. */
export function boundedScore(proposed: number, { words, faults, rewritten, offTask }: Evidence): number {
  const weight = faults.reduce((sum, tag) => sum + (isSlip(tag) ? SLIP_WEIGHT : 1), 0);
  const perHundred = (count: number): number => (100 * count) / Math.max(words, LEAST_WORDS);
  const floor = FAULTLESS_FLOOR - MOST_COST * perHundred(weight + REWRITE_WEIGHT * rewritten);
  const ceiling = (weight > 0 ? FAULTY_CEILING : 100) - LEAST_COST * perHundred(weight);
  return Math.round(Math.max(0, Math.min(Math.max(proposed, floor), ceiling, offTask ? OFF_TASK_CEILING : 100)));
}

/** The score of someone whose level fits her, and how far from it a score speaks for a whole level up or down. */
const FITTING_SCORE = 70;
const POINTS_PER_LEVEL = 30;
/** The share of the way that one result moves the estimate. */
const PACE = 0.06;
/** A shorter answer shows less, and counts for less. */
const FULL_ANSWER_WORDS = 8;
const LEVELS_APART_TO_OFFER = 0.6;

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** From 0 (A1) to 5 (C2). Work that was set at one level can only speak for the levels next to it. */
export function nextEstimate(estimate: number | null, level: Level, score: number, words: number): number {
  const rank = LEVELS.indexOf(level);
  const near = (value: number): number => clamp(clamp(value, rank - 1, rank + 1), 0, LEVELS.length - 1);
  const from = near(estimate ?? rank);
  const shown = near(rank + (score - FITTING_SCORE) / POINTS_PER_LEVEL);
  return from + (shown - from) * PACE * Math.min(1, words / FULL_ANSWER_WORDS);
}

/** The level above or below, once the estimate is clearly nearer to it. */
export function betterLevel(estimate: number | null, level: Level): Level | null {
  const rank = LEVELS.indexOf(level);
  const apart = (estimate ?? rank) - rank;
  return Math.abs(apart) < LEVELS_APART_TO_OFFER ? null : (LEVELS[rank + Math.sign(apart)] ?? null);
}
