import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from './errors.ts';

/** The result of one of the doctor's checks. Only a fault fails the command. */
export interface Verdict {
  status: 'ok' | 'off' | 'warning' | 'fault';
  text: string;
}

export const ok = (text: string): Verdict => ({ status: 'ok', text });

export const off = (text: string): Verdict => ({ status: 'off', text });

export const warning = (text: string): Verdict => ({ status: 'warning', text });

export const fault = (text: string): Verdict => ({ status: 'fault', text });

/** Ends a check that takes longer, with the remedy as its fault. */
export async function within<T>(seconds: number, remedy: string, work: Promise<T>): Promise<T> {
  const tooLate = sleep(seconds * 1000, undefined, { ref: false }).then(() => {
    throw new SetupError(`No answer within ${seconds} seconds. ${remedy}`);
  });
  return Promise.race([work, tooLate]);
}
