import { setTimeout as sleep } from 'node:timers/promises';
import { errorFields, type Log } from '../../support/log.ts';
import { CallError } from './client.ts';
import type { Timing } from './timing.ts';

/** Ends early, and quietly, on the signal. */
export async function pause(ms: number, signal: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal }).catch(() => {});
}

/** Doubles with each failure in a row, unless Telegram asks for longer. */
export function retryDelayMs(error: unknown, failures: number, timing: Timing): number {
  const askedMs = error instanceof CallError ? (error.retryAfterMs ?? 0) : 0;
  return Math.max(askedMs, Math.min(timing.firstRetryMs * 2 ** (failures - 1), timing.longestRetryMs));
}

export function failureFields(error: unknown): Parameters<Log['warn']>[0] {
  return error instanceof CallError ? { reason: error.message } : errorFields(error);
}
