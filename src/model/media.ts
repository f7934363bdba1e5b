import type { Log } from '../support/log.ts';
import { CAUSES, type Fault } from './faults.ts';
import type { Outcome } from './model.ts';
import { cleanText } from './text.ts';
import type { FinishedCall } from './usage/meter.ts';

export interface Media {
  bytes: Uint8Array;
  mime: string;
}

/** The outcome of a transcription or an image reading. A fault is logged, with `advice` in place of the usual one. */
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

export const OVER_BUDGET: Outcome<string> = { ok: false, failure: 'unavailable' };

export function finishedCall(result: Outcome<string>): FinishedCall<Outcome<string>> {
  return { result, outcome: result.ok ? 'ok' : result.failure };
}
