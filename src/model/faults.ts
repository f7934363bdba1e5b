import { codeOf } from '../support/errors.ts';
import type { ModelFailure } from './model.ts';

/** For each cause, what the caller gets and the advice that is logged. A server's error may quote keys, so it never is. */
export const CAUSES = {
  timeout: {
    failure: 'timeout',
    advice: 'The model did not answer in time. Choose a faster one, or raise TERTULIA_MODEL_TIMEOUT_SECONDS.',
  },
  paused: {
    failure: 'unavailable',
    advice: 'The model was not asked, as its server is down or told us to wait. It is tried again within a minute.',
  },
  budget: {
    failure: 'unavailable',
    advice: 'The model was not asked, as a daily budget is spent.',
  },
  unreachable: {
    failure: 'unavailable',
    advice: 'The model server cannot be reached. Check that it runs, and check OPENAI_BASE_URL.',
  },
  wrong_url: {
    failure: 'unavailable',
    advice: 'No Chat Completions API answers at OPENAI_BASE_URL. Check the address: it usually ends in /v1.',
  },
  wrong_key: {
    failure: 'unavailable',
    advice: 'The model server refused access. Set OPENAI_API_KEY to a valid key that may use this model.',
  },
  unknown_model: {
    failure: 'unavailable',
    advice: 'The server has no such model. Set OPENAI_MODEL to one that it lists (for Ollama, pull it first).',
  },
  no_credit: {
    failure: 'unavailable',
    advice: "The provider's account has no credit left. Add credit or raise its spending limit.",
  },
  rate_limit: {
    failure: 'unavailable',
    advice: "The provider's rate limit was reached. If this is frequent, raise the account's limit.",
  },
  server_error: {
    failure: 'unavailable',
    advice: "The model server failed or is overloaded. If this lasts, see its log or the provider's status page.",
  },
  rejected: {
    failure: 'unavailable',
    advice: 'The model server rejected the request in every form. Check that OPENAI_MODEL names a chat model.',
  },
  context_full: {
    failure: 'unusable',
    advice: "The prompt and its answer do not fit the model's context. Give the server a context of 8192 tokens.",
  },
  refusal: {
    failure: 'unusable',
    advice: 'The model or its content filter declined to answer. If this is frequent, choose another model.',
  },
  cut_off: {
    failure: 'unusable',
    advice:
      'The answer was cut off, also with more room. Choose a model that thinks less or follows instructions better.',
  },
  malformed: {
    failure: 'unusable',
    advice: 'The answer did not have the shape asked for, twice. If this is frequent, choose a larger model.',
  },
  bug: {
    failure: 'unusable',
    advice: 'A model task failed through a fault in Tertulia. Please report this line.',
  },
} satisfies Record<string, { failure: ModelFailure; advice: string }>;

export interface Fault {
  cause: keyof typeof CAUSES;
  status?: number;
  /** The system's code for a failed connection, such as ECONNREFUSED. */
  code?: string;
  /** The server's error as text, from which the request is adapted. Never logged: it may quote keys and prompts. */
  errorBody?: string;
  retryAfterMs?: number;
}

/** Reads the whole error as text, since each provider nests it differently: Gemini, for one, inside an array. */
export function faultOfStatus(status: number, error: unknown, headers?: Headers): Fault {
  const errorBody = JSON.stringify(error ?? '');
  return { cause: causeOf(status, errorBody), status, errorBody, retryAfterMs: retryAfterMsOf(headers) };
}

function causeOf(status: number, errorBody: string): Fault['cause'] {
  const says = (pattern: RegExp): boolean => pattern.test(errorBody);
  if (status === 402 || says(/insufficient_quota|credit balance/i)) return 'no_credit';
  if (status === 429) return 'rate_limit';
  if (says(/content_filter|content_policy|requires moderation/i)) return 'refusal';
  // Gemini answers a wrong key with 400.
  if (status === 401 || status === 403 || says(/valid API key|API key expired/i)) return 'wrong_key';
  if (says(/model_not_found|not a valid model/i) || (status === 404 && says(/model|no endpoints/i))) {
    return 'unknown_model';
  }
  if (status === 404 || status === 405) return 'wrong_url';
  if (status === 413 || says(/context[ _](length|size|window)/i)) return 'context_full';
  return status === 400 || status === 422 ? 'rejected' : 'server_error';
}

function retryAfterMsOf(headers: Headers | undefined): number | undefined {
  const inMs = Number.parseFloat(headers?.get('retry-after-ms') ?? '');
  const inSeconds = Number.parseFloat(headers?.get('retry-after') ?? '');
  return [inMs, inSeconds * 1000].find((ms) => ms >= 0);
}

/** What a rejected call of the SDK means. */
export async function faultOfError(error: unknown, deadline: AbortSignal): Promise<Fault> {
  if (deadline.aborted) return { cause: 'timeout' };
  const { APIError } = await import('openai');
  if (error instanceof APIError && error.status) {
    return faultOfStatus(error.status, error.error ?? error.message, error.headers);
  }
  // A body that claims to be JSON and is not.
  if (error instanceof SyntaxError) return { cause: 'server_error' };
  return { cause: 'unreachable', code: innermostCode(error) };
}

function innermostCode(error: unknown): string | undefined {
  return error instanceof Error ? (innermostCode(error.cause) ?? codeOf(error)) : undefined;
}
