import { setFlagsFromString } from 'node:v8';

/** The others move or read data in bulk, for which optimised WebAssembly pays. */
const LIGHT_COMMANDS = ['start', 'chat', 'doctor', 'usage', 'library', 'lesson'];

/**
 * V8 recompiles busy WebAssembly in the background. For Prisma's query compiler, which runs once for each shape of
 * query, that costs 65 MB for good and seconds of a core at each start, and gains nothing.
 */
export function spareTheOptimiser(command: string): void {
  if (LIGHT_COMMANDS.includes(command)) setFlagsFromString('--liftoff-only');
}
