import type { Tools } from '../content/readers/source.ts';
import type { Model } from '../model/model.ts';
import type { Store } from '../store/store.ts';

/** What one run of the pipeline works with. The model's calls are already charged to whoever asked for it. */
export interface PipelineContext {
  store: Pick<Store, 'db' | 'transaction'>;
  model: Model | null;
  tools: Tools;
  allowPrivate: boolean;
  now: Date;
}
