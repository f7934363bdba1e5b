import { setTimeout as sleep } from 'node:timers/promises';
import { MatrixError } from 'matrix-bot-sdk';
import { SendError } from '../../messages/adapter.ts';
import { codeOf } from '../../support/errors.ts';
import { errorFields, type Log } from '../../support/log.ts';
import { NOT_MATRIX } from './client.ts';

const DEFAULT_WAIT_MS = 5000;
const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 8000;
const START_ATTEMPTS = 8;

export function statusOf(error: unknown): number | null {
  return error instanceof MatrixError ? error.statusCode : null;
}

/** The homeserver itself said no, and would say so again. A proxy's error page during a restart does not count. */
export function isRefusal(error: unknown): error is MatrixError {
  if (!(error instanceof MatrixError)) return false;
  return error.statusCode === 413 || (error.errcode !== NOT_MATRIX && [400, 403, 404].includes(error.statusCode));
}

/** For `catch`: turns a refusal into null and throws anything else again. */
export function nullIfRefused(error: unknown): null {
  if (isRefusal(error)) return null;
  throw error;
}

export function rateLimitMs(error: unknown): number | null {
  return error instanceof MatrixError && error.statusCode === 429 ? (error.retryAfterMs ?? DEFAULT_WAIT_MS) : null;
}

export function retryDelayMs(error: unknown, failures: number): number {
  return rateLimitMs(error) ?? Math.min(FIRST_RETRY_MS * 2 ** failures, LONGEST_RETRY_MS);
}

/** Whether the homeserver is only busy or restarting. */
function isTransient(error: unknown): boolean {
  const status = statusOf(error);
  if (status !== null) return status >= 500 || (rateLimitMs(error) ?? Infinity) <= LONGEST_RETRY_MS;
  if (!(error instanceof Error)) return false;
  return (
    error.name === 'TimeoutError' ||
    ['ECONNRESET', 'UND_ERR_SOCKET'].includes(codeOf(error) ?? '') ||
    isTransient(error.cause)
  );
}

export async function retryWhileTransient<T>(signal: AbortSignal, log: Log, start: () => Promise<T>): Promise<T> {
  for (let failures = 0; ; failures++) {
    try {
      return await start();
    } catch (error) {
      if (failures + 1 === START_ATTEMPTS || !isTransient(error)) throw error;
      log.warn({ reason: reasonOf(error) }, 'The Matrix homeserver is not ready; trying again');
      await sleep(retryDelayMs(error, Math.min(failures, 2)), undefined, { signal });
    }
  }
}

/** A few words on a failed request that quote nothing from it. */
export function reasonOf(error: unknown): string {
  if (error instanceof MatrixError) return `${error.statusCode} ${error.errcode}`;
  return error instanceof Error ? (codeOf(error.cause) ?? error.name) : typeof error;
}

export function failureFields(error: unknown): Parameters<Log['warn']>[0] {
  return { ...errorFields(error), reason: reasonOf(error) };
}

/** What the outbox should do about a failed request to a room. */
export function asSendError(error: unknown): unknown {
  const ms = rateLimitMs(error);
  if (ms !== null) return new SendError({ kind: 'wait', ms }, reasonOf(error));
  if (!isRefusal(error)) return error;
  if (error.errcode === 'M_FORBIDDEN' || error.statusCode === 404) {
    return new SendError({ kind: 'unreachable' }, reasonOf(error));
  }
  // Any other 403 is about the account (terms to accept, a quota), and the message can go once that is mended.
  return error.statusCode === 403 ? error : new SendError({ kind: 'rejected' }, reasonOf(error));
}

export function throwAsSendError(error: unknown): never {
  throw asSendError(error);
}
