import { pino } from 'pino';
import { codeOf } from './errors.ts';

type Fields = Record<string, string | number | boolean | null | undefined>;

/** Fields are flat on purpose: a whole error, request or message would carry tokens and learners' text with it. */
export type Log = Record<'debug' | 'info' | 'warn' | 'error', (fields: Fields, message: string) => void>;

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

/** JSON lines on standard error, which leaves standard output to the chat and to `--json`. */
export function createLog(level: (typeof LOG_LEVELS)[number]): Log {
  return pino({ level, base: null, timestamp: pino.stdTimeFunctions.isoTime }, process.stderr);
}

/** Says what failed and where, without the error's message: drivers and SDKs quote queries, bodies and URLs there. */
export function errorFields(error: unknown): Fields {
  if (!(error instanceof Error)) return { error: typeof error };
  const frames = (error.stack ?? '').replace(error.message, '').match(/(?<=^ {4}at ).+$/gm) ?? [];
  return { error: error.name, code: codeOf(error), at: frames.slice(0, 4).join(' < ') };
}
