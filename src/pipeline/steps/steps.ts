import type { Item } from '../item.ts';
import { activities } from './activities.ts';
import { extract } from './extract.ts';
import { review } from './review.ts';
import { index } from './search-words.ts';
import type { Step, StepContext } from './step.ts';
import { tag } from './tag.ts';

/** The pipeline, in order. */
const STEPS: Step[] = [extract, tag, review, index, activities];

/** The sum of all versions. It only grows, so old and new processes on one store never undo each other's work. */
export function revision(): number {
  const versions = STEPS.flatMap(({ version }) => (typeof version === 'number' ? { version } : Object.values(version)));
  return versions.reduce((sum, { version }) => sum + version, 0);
}

const versionFor = ({ version }: Step, { format }: Item): number =>
  typeof version === 'number' ? version : version[format].version;

/** The first step that the item has not been through in its present version, and all after it. */
export function dueSteps(item: Item): Step[] {
  const first = STEPS.findIndex((step) => (item.versions[step.name] ?? 0) < versionFor(step, item));
  return first < 0 ? [] : STEPS.slice(first);
}

export async function runSteps(start: Item, steps: Step[], context: StepContext): Promise<Item> {
  let item = start;
  for (const step of steps) {
    item = { ...item, ...(await step.run(item, context)) };
    item.versions = { ...item.versions, [step.name]: versionFor(step, item) };
  }
  return item;
}
