import type { Log } from '../support/log.ts';
import { CAUSES, type Fault } from './faults.ts';
import type { Outcome } from './model.ts';
import { cleanText } from './text.ts';

export interface Media {
  bytes: Uint8Array;
  mime: string;
}

/** Ends a call that turns media into text. `advice` replaces what would be said of a chat task. */
export function outcomeOf(
  result: string | Fault,
  call: { task: string; model: string },
  advice: Partial<Record<Fault['cause'], string>>,
  log: Log,
): Outcome<string> {
  if (typeof result === 'string') return { ok: true, answer: cleanText(result).trim() };
  const { cause, status, code } = result;
  const remedy = cause === 'timeout' ? 'The model did not answer in time.' : (advice[cause] ?? CAUSES[cause].advice);
  log.warn({ ...call, outcome: cause, status, code }, remedy);
  return { ok: false, failure: CAUSES[cause].failure };
}
