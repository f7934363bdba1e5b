import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, SetupError } from '../../support/errors.ts';
import type { Log } from '../../support/log.ts';
import { expectedFault } from '../faults.ts';

/** One line of the report. Only a fault fails the command. */
export interface Finding {
  status: 'ok' | 'off' | 'warning' | 'fault';
  subject: string;
  text: string;
}

export type Verdict = Omit<Finding, 'subject'>;

export const ok = (text: string): Verdict => ({ status: 'ok', text });
export const off = (text: string): Verdict => ({ status: 'off', text });
export const warning = (text: string): Verdict => ({ status: 'warning', text });
export const fault = (text: string): Verdict => ({ status: 'fault', text });

/** Never rejects. Only an expected failure's words are shown, since others may quote a secret. */
export async function examine(subject: string, check: () => Promise<Verdict | Verdict[]>): Promise<Finding[]> {
  const verdicts = await check().catch(
    (error: unknown) =>
      expectedFault(error)?.split('\n').map(fault) ??
      fault(`It could not be checked (${codeOf(error) ?? (error instanceof Error ? error.name : 'unknown error')}).`),
  );
  return [verdicts].flat().map((verdict) => ({ subject, ...verdict }));
}

export async function within<T>(seconds: number, remedy: string, work: Promise<T>): Promise<T> {
  const tooLate = sleep(seconds * 1000, undefined, { ref: false }).then(() => {
    throw new SetupError(`No answer within ${seconds} seconds. ${remedy}`);
  });
  return Promise.race([work, tooLate]);
}

/** A log that collects what a part of the bot would have told the operator. */
export function complaintsTo(hear: Log['warn']): Log {
  return { debug: () => {}, info: () => {}, warn: hear, error: hear };
}
