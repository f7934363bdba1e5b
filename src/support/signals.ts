/** Like `AbortSignal.any`, whose result Node 20 may collect as garbage before it fires. */
export function abortedByAny(...signals: AbortSignal[]): AbortSignal {
  const joint = new AbortController();
  for (const signal of signals) {
    if (signal.aborted) joint.abort();
    signal.addEventListener('abort', () => joint.abort(), { signal: joint.signal });
  }
  return joint.signal;
}
