import { setTimeout as sleep } from 'node:timers/promises';

/** Like `AbortSignal.any`, whose result Node 20 may collect as garbage before it fires. */
export function abortedByAny(...signals: AbortSignal[]): AbortSignal {
  const joint = new AbortController();
  for (const signal of signals) {
    if (signal.aborted) joint.abort();
    signal.addEventListener('abort', () => joint.abort(), { signal: joint.signal });
  }
  return joint.signal;
}

/** Ends early, and quietly, on the signal. */
export async function pause(ms: number, signal: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal }).catch(() => {});
}
