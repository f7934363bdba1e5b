import { collectGarbage } from './v8.ts';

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
