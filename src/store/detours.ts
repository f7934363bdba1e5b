import type { Db } from './engine.ts';
import type { Store } from './store.ts';

/**
 * Gives the result of slow work, such as a model call, to code that runs inside a transaction. The first time that a
 * key is asked for, the transaction is rolled back, the work is done with nothing open, and the code runs again from
 * the start with the result at hand. So that code must not catch what this throws, nor have effects outside the store.
 */
export interface Detour {
  <T>(key: string, work: () => Promise<T>): T;
  /** Reads something that may change meanwhile, and gives the first reading in every later run. */
  once<T>(key: string, read: () => T): T;
}

const MAX_DETOURS = 12;

class DetourNeeded extends Error {
  constructor(
    readonly key: string,
    readonly work: () => Promise<unknown>,
  ) {
    super('leaving the transaction');
  }
}

/**
 * Runs the code in one transaction that sees its own writes and is never open during a network call.
 * State that changed during a detour is read afresh, and a key that changed with it is worked out again.
 */
export async function transactionWithDetours<T>(
  store: Pick<Store, 'transaction'>,
  code: (tx: Db, detour: Detour) => Promise<T>,
  onDetour: () => void,
): Promise<T> {
  const results = new Map<string, unknown>();
  const readings = new Map<string, unknown>();
  const detour = <Result>(key: string, work: () => Promise<Result>): Result => {
    if (results.has(key)) return results.get(key) as Result;
    throw new DetourNeeded(key, work);
  };
  detour.once = <Value>(key: string, read: () => Value): Value => {
    if (!readings.has(key)) readings.set(key, read());
    return readings.get(key) as Value;
  };
  for (;;) {
    try {
      return await store.transaction((tx) => code(tx, detour));
    } catch (error) {
      if (!(error instanceof DetourNeeded) || results.size >= MAX_DETOURS) throw error;
      onDetour();
      results.set(error.key, await error.work());
    }
  }
}
