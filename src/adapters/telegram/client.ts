import { Api, HttpError, type Transformer } from 'grammy';
import { z } from 'zod';
import { codeOf } from '../../support/errors.ts';
import { errorFields, type Log } from '../../support/log.ts';

export const TIMING = {
  /** How long Telegram holds a poll open when there is nothing new. */
  pollSeconds: 30,
  /** The time-out of an ordinary call, and what a poll gets on top of its wait. */
  callMs: 15_000,
  /** The time-out of an upload or a download. */
  transferMs: 120_000,
  /** How long the start tries to reach Telegram. */
  startMs: 10_000,
  /** How long a stop may spend on confirming the last updates. */
  stopMs: 2_000,
  firstRetryMs: 250,
  longestRetryMs: 5_000,
  /** How long another poller is put up with. */
  overlapMs: 20_000,
  /** Telegram shows "typing" for five seconds at a time. */
  typingMs: 4_000,
};

export type Timing = typeof TIMING;

export const TELEGRAM_ROOT = 'https://api.telegram.org';

/** A failed call. Unlike grammY's errors it holds neither the URL, which has the token in it, nor the payload. */
export class CallError extends Error {
  override readonly name = 'CallError';
  constructor(
    /** The Bot API's error code; `silence` for no answer, and `foreign` for one that is not the Bot API's. */
    readonly status: number | 'silence' | 'foreign',
    message: string,
    readonly retryAfterMs: number | null = null,
  ) {
    super(message);
  }
}

/** Three time-outs over one pool of connections, which grammY keeps alive. */
export interface Client {
  token: string;
  root: string;
  api: Api;
  polls: Api;
  uploads: Api;
}

const refusalSchema = z.object({
  error_code: z.number(),
  description: z.string().catch(''),
  parameters: z.object({ retry_after: z.number().nonnegative() }).nullable().catch(null),
});

export function foreignAnswer(): CallError {
  return new CallError('foreign', 'the answer is not from a Bot API server');
}

export function transportError(error: unknown): CallError {
  if (!(error instanceof Error)) return new CallError('silence', 'no answer');
  if ('type' in error && error.type === 'invalid-json') return foreignAnswer();
  const timedOut = /^(Abort|Timeout)Error$/.test(error.name) || error.message.includes('timed out');
  return new CallError('silence', codeOf(error) ?? codeOf(error.cause) ?? (timedOut ? 'timed out' : 'no answer'));
}

function refusalError(answer: unknown, token: string): CallError {
  const refusal = refusalSchema.safeParse(answer).data;
  if (!refusal) return foreignAnswer();
  const secret = token.slice(token.indexOf(':') + 1);
  // Telegram quotes the text that it objects to, and a proxy may quote the URL.
  const description = refusal.description.replaceAll(secret, '…').replace(/".*"/s, '"…"').slice(0, 200);
  const retryAfterMs = refusal.parameters && refusal.parameters.retry_after * 1000;
  return new CallError(refusal.error_code, `${refusal.error_code} ${description}`, retryAfterMs);
}

function throwCallErrors(token: string): Transformer {
  return async (call, method, payload, signal) => {
    const answer = await call(method, payload, signal).catch((error: unknown) => {
      throw transportError(error instanceof HttpError ? error.error : error);
    });
    // Whatever its type says, this is any JSON that the server chose to send.
    if (answer?.ok === true && answer.result != null) return answer;
    throw refusalError(answer, token);
  };
}

export function createClient(token: string, root: string, timing: Timing): Client {
  const apiWithin = (ms: number): Api => {
    const api = new Api(token, { apiRoot: root, timeoutSeconds: ms / 1000, baseFetchConfig: { redirect: 'manual' } });
    api.config.use(throwCallErrors(token));
    return api;
  };
  return {
    token,
    root,
    api: apiWithin(timing.callMs),
    polls: apiWithin(timing.pollSeconds * 1000 + timing.callMs),
    uploads: apiWithin(timing.transferMs),
  };
}

type ApiSignal = Parameters<Api['getMe']>[0];

/** grammY takes Node's own signals, but declares those of a polyfill. */
export function apiSignal(signal: AbortSignal): ApiSignal {
  return signal as unknown as ApiSignal;
}

/** Doubles with each failure in a row, unless Telegram asks for longer. */
export function retryDelayMs(error: unknown, failures: number, timing: Timing): number {
  const askedMs = error instanceof CallError ? (error.retryAfterMs ?? 0) : 0;
  return Math.max(askedMs, Math.min(timing.firstRetryMs * 2 ** (failures - 1), timing.longestRetryMs));
}

export function failureFields(error: unknown): Parameters<Log['warn']>[0] {
  return error instanceof CallError ? { reason: error.message } : errorFields(error);
}
