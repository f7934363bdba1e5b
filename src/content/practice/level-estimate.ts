import { LEVELS, type Level } from '../../language/levels.ts';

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
