import { Api, HttpError, type Transformer } from 'grammy';
import { z } from 'zod';
import { codeOf } from '../../support/errors.ts';
import type { Timing } from './timing.ts';

export const TELEGRAM_ROOT = 'https://api.telegram.org';

/** A failed call. Unlike grammY's errors it holds neither the URL, which has the token in it, nor the payload. */
export class CallError extends Error {
  override readonly name = 'CallError';
  /** The Bot API's error code; `silence` for no answer, and `foreign` for one that is not the Bot API's. */
  readonly status: number | 'silence' | 'foreign';
  readonly retryAfterMs: number | null;

  constructor(status: CallError['status'], message: string, retryAfterMs: number | null = null) {
    super(message);
    this.status = status;
    this.retryAfterMs = retryAfterMs;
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
