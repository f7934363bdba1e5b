import type { Format } from '../../content/readers/read-source.ts';
import type { Source } from '../../content/readers/source.ts';
import type { PipelineContext } from '../context.ts';
import type { Item } from '../item.ts';

export interface StepContext extends Pick<PipelineContext, 'model' | 'tools'> {
  source(): Promise<Source>;
}

export interface Step {
  /** Stored with each item, so it must never change. */
  name: string;
  /** Raise it when the same input would give a better result: stored items then go through it, and all that follows it, again. */
  version: number | Record<Format, { version: number }>;
  run(item: Item, context: StepContext): Partial<Item> | Promise<Partial<Item>>;
}
