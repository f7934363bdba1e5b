import { SlidingWindows } from '../support/sliding-windows.ts';
import type { Claim, Engine } from './engine.ts';

const SOLE_CLAIM: Claim = { lost: new AbortController().signal, confirm: () => Promise.resolve() };

/** Claims and limits for a process that has nobody to share its chats with. */
export function alone(): Pick<Engine, 'ifUnclaimed' | 'takeSlot'> {
  const windows = new SlidingWindows();
  return {
    ifUnclaimed: (_name, work) => work(SOLE_CLAIM).then(() => true),
    takeSlot: async (name, limit) => windows.take(name, limit),
  };
}
