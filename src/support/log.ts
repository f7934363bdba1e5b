import { pino } from 'pino';
import { codeOf } from './errors.ts';

type Fields = Record<string, string | number | boolean | null | undefined>;

/** Fields are flat on purpose: a whole error, request or message would carry tokens and learners' text with it. */
export type Log = Record<'debug' | 'info' | 'warn' | 'error', (fields: Fields, message: string) => void>;

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

/** No pattern matches a double quote or a backslash, so a redacted log line is still valid JSON. */
const SECRET_SHAPES = [
  // A Telegram token after the bot's id, also as it stands in a URL.
  /(?<=\d{5}(?::|%3A))[\w-]{30,}/gi,
  /(?<=:\/\/[^\s"\\/:]{0,200}:)[^\s"\\/]+(?=@)/g,
  /(?<=\bBearer |[?&](?:access_token|api_key|key|password|token)=)[^\s"\\&]+/gi,
  // Matrix access and refresh tokens, and the keys of model providers.
  /\b(?:syt_|syr_|mat_|mct_|sk-|gsk_)[\w-]{16,}/g,
];

/** Redacts secrets that reach the log by mistake. */
export function withoutSecrets(text: string): string {
  return SECRET_SHAPES.reduce((rest, shape) => rest.replace(shape, '[secret]'), text);
}

/** JSON lines on standard error, which leaves standard output to the chat and to `--json`. */
export function createLog(level: (typeof LOG_LEVELS)[number]): Log {
  const hooks = { streamWrite: withoutSecrets };
  return pino({ level, base: null, timestamp: pino.stdTimeFunctions.isoTime, hooks }, process.stderr);
}

/** Says what failed and where, without the error's message: drivers and SDKs quote queries, bodies and URLs there. */
export function errorFields(error: unknown): Fields {
  if (!(error instanceof Error)) return { error: typeof error };
  // If the message was changed later, the old one is still in the stack. So only lines that end in a file position count.
  const frames =
    (error.stack ?? '').replace(error.message, '').match(/(?<=^ {4}at ).+\.[cm]?[jt]s:\d+:\d+\)?$/gm) ?? [];
  return { error: error.name, code: codeOf(error), at: frames.slice(0, 4).join(' < ') };
}

const REPEAT_AFTER_MS = 10_000;

/** Warns at most every ten seconds and logs the rest as debug, since an outage repeats one warning for every chat. */
export function warnSparingly(log: Log): Log['warn'] {
  let warnedAt = Number.NEGATIVE_INFINITY;
  return (fields, message) => {
    if (performance.now() - warnedAt < REPEAT_AFTER_MS) return log.debug(fields, message);
    warnedAt = performance.now();
    log.warn(fields, message);
  };
}
