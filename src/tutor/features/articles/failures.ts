import { z } from 'zod';
import { MAX_FILE_BYTES, megabytes } from '../../../content/files/limits.ts';
import { type Failure, SourceError } from '../../../content/readers/failure.ts';
import { FileTooLarge } from '../../../messages/adapter.ts';
import type { Line } from '../../../messages/reply.ts';
import { errorFields, type Log } from '../../../support/log.ts';
import type { Turn } from '../../core/turn.ts';

/** A failure as it waits in an internal event: its code, and the values that its wording may name. */
export const troubleSchema = z.object({ code: z.string() }).catchall(z.union([z.string(), z.number()]));
export type ImportFailure = z.infer<typeof troubleSchema>;

const troubleOf = (failure: Failure): ImportFailure =>
  failure.code === 'too_large' ? { code: failure.code, size: megabytes(failure.limitBytes) } : failure;

export const FILE_TOO_LARGE = troubleOf({ code: 'too_large', limitBytes: MAX_FILE_BYTES });

/** For a `catch`: bad input becomes a value, and a fault of ours is thrown on. */
export function asTrouble(error: unknown): ImportFailure {
  if (error instanceof SourceError) return troubleOf(error.failure);
  throw error;
}

/** For where someone is waiting, or one bad page must not stop the rest: a fault of ours is logged, and told too. */
export function asAnyTrouble(error: unknown, log: Log): ImportFailure {
  if (error instanceof SourceError) return troubleOf(error.failure);
  if (error instanceof FileTooLarge) return FILE_TOO_LARGE;
  log.error(errorFields(error), 'import failed');
  return { code: 'fault' };
}

export const troubleLine = (turn: Turn, { code, ...values }: ImportFailure): Line =>
  turn.t(`source-${code.replaceAll('_', '-')}`, values);
