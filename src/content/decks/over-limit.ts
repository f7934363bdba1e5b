import { OverLimitError } from '../sandbox/sandbox.ts';
import type { DeckReading } from './read-deck.ts';

/** For a `catch` on one of the sandbox's deck jobs: a file that is stopped at a limit is a fault like any other. */
export function asDeckFault(error: unknown): DeckReading<never> {
  if (error instanceof OverLimitError) return { fault: { code: 'too-complex' } };
  throw error;
}
