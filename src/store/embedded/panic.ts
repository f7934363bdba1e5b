import { statfs } from 'node:fs/promises';
import type { PGlite } from '@electric-sql/pglite';
import { codeOf, SetupError } from '../../support/errors.ts';

const DISK_FULL = '53100';
/** Less than one file of PostgreSQL's log. */
const LEAST_FREE_BYTES = 16 * 1024 * 1024;

export function diskIsFull(folder: string): SetupError {
  return new SetupError(
    `The disk that holds ${folder} is full. Nothing that was acknowledged is lost: make room, and start again.`,
  );
}

export async function isNearlyFull(folder: string): Promise<boolean> {
  const { bavail, bsize } = await statfs(folder).catch(() => ({ bavail: LEAST_FREE_BYTES, bsize: 1 }));
  return bavail * bsize < LEAST_FREE_BYTES;
}

/**
 * PostgreSQL panics when it cannot write its log, and a server then restarts. PGlite instead spins for ever in the next
 * query. This refuses all further queries, and resolves to the reason for which the process must end.
 */
export function watchForPanic(pglite: PGlite, folder: string): Promise<Error> {
  return new Promise((resolve) => {
    let panic: Error | undefined;
    for (const method of ['execProtocol', 'execProtocolStream'] as const) {
      const exec = pglite[method].bind(pglite) as (...args: unknown[]) => Promise<never>;
      pglite[method] = async (...args) => {
        if (panic) throw panic;
        return exec(...args).catch((error: unknown) => {
          if (error instanceof Error && 'severity' in error && error.severity === 'PANIC') {
            panic = error;
            const stopped = new SetupError(
              `The store in ${folder} has stopped (${error.message}). Check its disk, and start again.`,
            );
            resolve(codeOf(error) === DISK_FULL ? diskIsFull(folder) : stopped);
          }
          throw error;
        });
      };
    }
  });
}
