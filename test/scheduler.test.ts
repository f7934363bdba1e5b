import { expect, onTestFinished, test, vi } from 'vitest';
import { startScheduler } from '../src/scheduler/scheduler.ts';
import { recordingLog } from './support/host.ts';

test.each([
  ['Europe/Madrid', '2027-10-31T00:58:30Z'],
  ['America/New_York', '2027-11-07T05:58:30Z'],
])('on a host in %s, the tick goes on in the hour that repeats', async (zone, start) => {
  vi.stubEnv('TZ', zone);
  vi.useFakeTimers({ now: new Date(start) });
  onTestFinished(() => vi.useRealTimers());
  const minutes = new Set();
  // A tick looks at the platforms first. With no store, the rest of it fails and is logged.
  const adapters = { keys: () => minutes.add(new Date().getUTCMinutes()) && [] };
  const scheduler = await startScheduler({ adapters, clock: () => new Date(), log: recordingLog() });
  for (let timers = 0; timers < 20 && minutes.size < 6; timers++) await vi.advanceTimersToNextTimerAsync();
  await scheduler.stop();
  expect([...minutes]).toEqual([58, 59, 0, 1, 2, 3]);
});
