import { z } from 'zod';
import { megabytes } from '../../content/files/limits.ts';
import { type Failure, SourceError } from '../../content/readers/failure.ts';
import type { Line } from '../../messages/reply.ts';
import type { Turn } from '../core/turn.ts';

/** A failure as it waits in an errand: its code, and the values that its wording may name. */
export const troubleSchema = z.object({ code: z.string() }).catchall(z.union([z.string(), z.number()]));
export type Trouble = z.infer<typeof troubleSchema>;

export const troubleOf = (failure: Failure): Trouble =>
  failure.code === 'too_large' ? { code: failure.code, size: megabytes(failure.limitBytes) } : failure;

/** For a `catch`: bad input becomes a value, and a fault of ours is thrown on. */
export function asTrouble(error: unknown): Trouble {
  if (error instanceof SourceError) return troubleOf(error.failure);
  throw error;
}

export const troubleLine = (turn: Turn, { code, ...values }: Trouble): Line =>
  turn.t(`source-${code.replaceAll('_', '-')}`, values);
