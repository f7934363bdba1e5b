import type { Model } from '../../model/model.ts';
import type { Speech } from '../../model/speech/speech.ts';

/** What writes, speaks and judges language. */
export interface ModelServices {
  /** Null when none is set. */
  model: Model | null;
  speech: Speech;
}
