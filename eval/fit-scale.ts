import type { Features } from '../src/language/tags/level/features.ts';
import { logistic, type Scale, standardised } from '../src/language/tags/level/scale.ts';

export interface Example {
  features: Features;
  /** The level's index, from 0. */
  level: number;
}

const LEVEL_COUNT = 6;
const STEPS = 1500;
const STEP_SIZE = 0.3;
const MOMENTUM = 0.9;
/** The weight of the L2 penalty beside the summed log loss. */
const PENALTY = 1;

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Fits an ordinal logistic regression (all thresholds) by gradient descent. */
export function fitScale(examples: Example[]): Scale {
  const columns = Object.keys(examples[0]?.features ?? {}).map((name) => {
    const values = examples.map(({ features }) => features[name] ?? 0);
    const centre = mean(values);
    return { name, mean: centre, deviation: Math.sqrt(mean(values.map((value) => (value - centre) ** 2))) || 1 };
  });
  const rows = examples.map(({ features, level }) => ({
    level,
    values: columns.map((column) => standardised(features[column.name] ?? 0, column)),
  }));

  // The weights, and after them the cuts.
  let parameters = new Array<number>(columns.length + LEVEL_COUNT - 1).fill(0);
  let velocity = parameters;
  for (let step = 0; step < STEPS; step++) {
    const cuts = parameters.slice(columns.length);
    const gradient = parameters.map((value, at) => (at < columns.length ? PENALTY * value : 0));
    for (const { values, level } of rows) {
      const score = values.reduce((sum, value, at) => sum + value * (parameters[at] ?? 0), 0);
      const errors = cuts.map((cut, at) => logistic(score - cut) - Number(level > at));
      const total = errors.reduce((sum, error) => sum + error);
      for (let at = 0; at < gradient.length; at++) {
        const slope = at < columns.length ? total * (values[at] ?? 0) : -(errors[at - columns.length] ?? 0);
        gradient[at] = (gradient[at] ?? 0) + slope;
      }
    }
    velocity = velocity.map((speed, at) => MOMENTUM * speed - (STEP_SIZE * (gradient[at] ?? 0)) / rows.length);
    parameters = parameters.map((value, at) => value + (velocity[at] ?? 0));
  }
  return {
    features: Object.fromEntries(
      columns.map(({ name, ...spread }, at) => [name, { ...spread, weight: parameters[at] ?? 0 }]),
    ),
    cuts: parameters.slice(columns.length),
  };
}
