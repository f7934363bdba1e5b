import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

// Every V8 flag that Tertulia sets while it runs is set here.

/**
 * V8 recompiles busy WebAssembly in the background. For Prisma's query compiler, which runs once for each shape of
 * query, that costs 65 MB for good and seconds of a core at each start, and gains nothing.
 */
export function disableWasmOptimiser(): void {
  setFlagsFromString('--liftoff-only');
}

function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
}

let smallHeapUsers = 0;

/** V8 lets its heap grow fourfold between collections. While this work runs, it grows by half. */
export async function withSmallHeap<T>(work: () => Promise<T>): Promise<T> {
  if (smallHeapUsers++ === 0) {
    setFlagsFromString('--heap-growing-percent=50');
    // The heap's limit is set at each collection, so the old one would hold until the next.
    collectGarbage();
  }
  try {
    return await work();
  } finally {
    if (--smallHeapUsers === 0) setFlagsFromString('--heap-growing-percent=0');
  }
}

const COLLECT_EVERY_BYTES = 8 * 2 ** 20;
let bytesSinceCollection = 0;

/**
 * Counts bytes that have been copied, and collects garbage every few megabytes. Left alone, V8 lets the copies of a
 * file, from its download to its pieces in the store, pile up to ten times its size.
 */
export function collectGarbageAfter(copiedBytes: number): void {
  bytesSinceCollection += copiedBytes;
  if (bytesSinceCollection < COLLECT_EVERY_BYTES) return;
  bytesSinceCollection = 0;
  collectGarbage();
}
