import type { Features } from './features.ts';

/** An ordinal logistic regression: a weighted sum of features, cut into levels. */
export interface Scale {
  features: Record<string, { mean: number; deviation: number; weight: number }>;
  /** The score at which each level gives way to the next. */
  cuts: number[];
}

/** Features are clamped, so that one outlier cannot decide the level. */
const MAX_DEVIATIONS = 3.5;

export const logistic = (value: number): number => 1 / (1 + Math.exp(-value));

export function standardised(value: number, { mean, deviation }: { mean: number; deviation: number }): number {
  return Math.max(-MAX_DEVIATIONS, Math.min(MAX_DEVIATIONS, (value - mean) / deviation));
}

/** The level's index, the chance that it is the right one, and a finer measure on which A1 is near 1. */
export function levelOnScale(features: Features, scale: Scale): { index: number; chance: number; difficulty: number } {
  const { cuts } = scale;
  const score = Object.entries(scale.features).reduce(
    (sum, [name, feature]) => sum + feature.weight * standardised(features[name] ?? feature.mean, feature),
    0,
  );
  const index = cuts.filter((cut) => score > cut).length;
  const chance = logistic((cuts[index] ?? Infinity) - score) - logistic((cuts[index - 1] ?? -Infinity) - score);
  const first = cuts[0] ?? 0;
  const step = ((cuts.at(-1) ?? 0) - first) / (cuts.length - 1);
  return { index, chance, difficulty: 1.5 + (score - first) / step };
}
