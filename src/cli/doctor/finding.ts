import { codeOf } from '../../support/errors.ts';
import type { Log } from '../../support/log.ts';
import { fault, type Verdict } from '../../support/verdict.ts';
import { expectedFault } from '../faults.ts';

/** One line of the report. */
export interface Finding extends Verdict {
  subject: string;
}

/** Never rejects. Only an expected failure's words are shown, since others may quote a secret. */
export async function examine(subject: string, check: () => Promise<Verdict | Verdict[]>): Promise<Finding[]> {
  const verdicts = await check().catch(
    (error: unknown) =>
      expectedFault(error)?.split('\n').map(fault) ??
      fault(`It could not be checked (${codeOf(error) ?? (error instanceof Error ? error.name : 'unknown error')}).`),
  );
  return [verdicts].flat().map((verdict) => ({ subject, ...verdict }));
}

/** A log that collects what a part of the bot would have told the operator. */
export function forwardWarnings(onWarning: Log['warn']): Log {
  return { debug: () => {}, info: () => {}, warn: onWarning, error: onWarning };
}
