import { LogService, MatrixClient, setRequestFn } from 'matrix-bot-sdk';
import { jsonIn } from '../../support/text.ts';

export type Client = MatrixClient;

const API = '/_matrix/client/v3';

/** Stands for the error code in an answer that has none. */
export const NOT_MATRIX = 'NOT_MATRIX';

type Query = Record<string, string | number | null | undefined>;

interface SdkRequest {
  uri: string;
  method: string;
  qs: Query | null;
  headers: Record<string, string>;
  body?: string | Buffer;
  timeout: number;
}

interface SdkResponse {
  statusCode: number;
  body: object;
}

/** The SDK has no way to cancel a request, but it hands the query object on untouched. */
const signals = new WeakMap<Query, AbortSignal>();

export function cancellable(query: Query, signal: AbortSignal): Query {
  signals.set(query, signal);
  return query;
}

/** Gives every refusal the form of a Matrix error, also a proxy's page, so that the SDK throws only one kind. */
async function readResponse(response: Response): Promise<SdkResponse> {
  const json = jsonIn(await response.text());
  const body = typeof json === 'object' ? json : null;
  if (response.ok && body) return { statusCode: response.status, body };
  const waitSeconds = Number(response.headers.get('retry-after'));
  const wait = waitSeconds > 0 ? { retry_after_ms: waitSeconds * 1000 } : {};
  return { statusCode: response.status, body: { errcode: NOT_MATRIX, error: '', ...wait, ...body } };
}

async function perform({ uri, method, qs, headers, body, timeout }: SdkRequest): Promise<SdkResponse> {
  const url = new URL(uri);
  for (const [name, value] of Object.entries(qs ?? {})) {
    if (value !== null && value !== undefined) url.searchParams.set(name, String(value));
  }
  // AbortSignal.any would do, but on Node 20 it leaks with a long-lived signal and can lose its time-out.
  const request = new AbortController();
  const cancel = (): void => request.abort();
  const signal = qs && signals.get(qs);
  signal?.throwIfAborted();
  signal?.addEventListener('abort', cancel);
  const timer = setTimeout(() => request.abort(new DOMException('No answer in time', 'TimeoutError')), timeout);
  try {
    return await readResponse(await fetch(url, { method, headers, body, signal: request.signal }));
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', cancel);
  }
}

const ignore = (): void => {};

/** These libraries log URLs, bodies and user names. What matters reaches us as an error. */
export const silentLogger = { trace: ignore, debug: ignore, info: ignore, warn: ignore, error: ignore };

LogService.setLogger(silentLogger);
setRequestFn((request: SdkRequest, done: (error: unknown, response?: SdkResponse, body?: unknown) => void) => {
  perform(request).then((response) => done(null, response, response.body), done);
});

export function createClient(homeserverUrl: string, accessToken = ''): Client {
  return new MatrixClient(homeserverUrl, accessToken);
}

export function apiPath(...segments: string[]): string {
  return [API, ...segments.map(encodeURIComponent)].join('/');
}
