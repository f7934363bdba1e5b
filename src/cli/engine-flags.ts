import { setFlagsFromString } from 'node:v8';

/**
 * V8 recompiles busy WebAssembly in the background. For Prisma's query compiler, which runs once for each shape of
 * query, that costs 65 MB for good and seconds of a core at each start, and gains nothing.
 */
export function spareTheOptimiser(): void {
  setFlagsFromString('--liftoff-only');
}
