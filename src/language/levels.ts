export const LEVELS = ['A1', 'A2', 'B1', 'B2', 'C1', 'C2'] as const;

export type Level = (typeof LEVELS)[number];

/** The usual score of a learner at the right level, and how many points from it suggest one level up or down. */
const FITTING_SCORE = 70;
const POINTS_PER_LEVEL = 30;
/** The share of the way that one result moves the estimate. */
const PACE = 0.06;
/** A shorter answer shows less, and counts for less. */
const FULL_ANSWER_WORDS = 8;
const LEVELS_APART_TO_OFFER = 0.6;

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** From 0 (A1) to 5 (C2). It stays within one level of the work's own, since the work shows no more. */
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
