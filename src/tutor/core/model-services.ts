import type { Checker } from '../../language/checker/check.ts';
import type { SharedModel } from '../../model/model.ts';
import type { Speech } from '../../model/speech/speech.ts';
import type { Ledger } from '../../model/usage/ledger.ts';
import type { ReadImage, Transcribe } from '../../model/usage/metered-media.ts';

/** What writes, speaks and judges language. */
export interface ModelServices {
  /** Null when none is set. */
  model: SharedModel | null;
  speech: Speech;
  /** Null without a transcription model. */
  transcribe: Transcribe | null;
  /** Null without a model. */
  readImage: ReadImage | null;
  checker: Checker;
  /** The budgets and the call log, through which all of the above spend. */
  ledger: Ledger;
}
