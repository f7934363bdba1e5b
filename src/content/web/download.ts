import type { LookupAddress } from 'node:dns';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import type { Agent, Response } from 'undici';
import { codeOf } from '../../support/errors.ts';
import { readBody } from '../../support/read-body.ts';
import { abortedByAny } from '../../support/signals.ts';
import { collectGarbageAfter } from '../../support/v8.ts';
import { MAX_FILE_BYTES, MAX_PAGE_BYTES } from '../files/limits.ts';
import { webUrl } from '../readers/canonical-url.ts';
import { SourceError } from '../readers/failure.ts';
import type { Source } from '../readers/source.ts';
import { type Guard, resolveHost } from './addresses.ts';

/** What a server said of a version, by which it can tell later that nothing has changed. */
export interface Validators {
  etag: string | null;
  lastModified: string | null;
}

/** `url` is where the redirects ended. */
export type Download = Source & { url: string; validators: Validators };

interface DownloadOptions {
  admits: Guard;
  since?: Validators | undefined;
  timeoutMs?: number;
}

const TIMEOUT_MS = 20_000;
const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const HEADERS = {
  'user-agent': 'Mozilla/5.0 (compatible; Tertulia)',
  accept: 'text/html, application/xhtml+xml, application/rss+xml, application/atom+xml, */*;q=0.8',
};

interface Request {
  admits: Guard;
  headers: Record<string, string>;
  signal: AbortSignal;
  /** What is reported when the signal is aborted. */
  timeoutMs: number;
}

/** What `fetch` throws holds the system's error as its cause, so a bare one comes from writing. */
const isDiskError = (error: unknown): boolean => error instanceof Error && 'syscall' in error;

/** Follows redirects, each past the guard, and hands the last response to `take` while its connection is open. */
async function request<T>(
  address: string,
  { admits, headers, signal, timeoutMs }: Request,
  take: (response: Response, url: URL) => Promise<T>,
): Promise<T> {
  const { fetch } = await import('undici');
  const expired = once(signal, 'abort').then((): LookupAddress[] => []);
  let url = webUrl(address);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    if (!url) throw new SourceError({ code: 'bad_address' });
    const dispatcher = await agentFor(await Promise.race([resolveHost(url, admits), expired]));
    try {
      const response = await fetch(url, { dispatcher, headers, signal, redirect: 'manual' });
      const location = REDIRECTS.includes(response.status) && response.headers.get('location');
      if (!location) return await take(response, url);
      // Headers arrive as Latin-1, and servers write addresses in UTF-8.
      url = webUrl(Buffer.from(location, 'latin1').toString(), url.href);
    } catch (error) {
      if (error instanceof SourceError || isDiskError(error)) throw error;
      if (signal.aborted) throw new SourceError({ code: 'timeout', seconds: timeoutMs / 1000 });
      throw new SourceError({ code: 'unreachable', host: url?.hostname ?? '', reason: reasonOf(error) });
    } finally {
      await dispatcher.destroy();
    }
  }
  throw new SourceError({ code: 'too_many_redirects', limit: MAX_REDIRECTS });
}

/** One deadline covers look-ups, redirects and the body. Null means unchanged `since`. */
export function download(address: string, options: DownloadOptions): Promise<Download | null> {
  const { admits, since, timeoutMs = TIMEOUT_MS } = options;
  const headers = {
    ...HEADERS,
    ...(since?.etag && { 'if-none-match': since.etag }),
    ...(since?.lastModified && { 'if-modified-since': since.lastModified }),
  };
  return request(
    address,
    { admits, headers, signal: AbortSignal.timeout(timeoutMs), timeoutMs },
    async (response, url) => (since && response.status === 304 ? null : receive(response, url)),
  );
}

interface FileOptions extends Omit<DownloadOptions, 'since'> {
  limitBytes: number;
  signal: AbortSignal;
  /** `totalBytes` is null if the server does not say. */
  onProgress(bytes: number, totalBytes: number | null): void;
}

/** For a file that is too large for memory. It may take any time, so long as no silence outlasts the time-out. */
export async function downloadToFile(address: string, path: string, options: FileOptions): Promise<void> {
  const { admits, limitBytes, onProgress, timeoutMs = TIMEOUT_MS } = options;
  const silence = new AbortController();
  const timer = setTimeout(() => silence.abort(), timeoutMs);
  async function* chunksOf({ ok, status, headers, body }: Response): AsyncGenerator<Uint8Array> {
    if (!ok) throw new SourceError({ code: 'http_status', status });
    const totalBytes = Number(headers.get('content-length')) || null;
    if (totalBytes && totalBytes > limitBytes) throw new SourceError({ code: 'too_large', limitBytes });
    let bytes = 0;
    for await (const chunk of body ?? []) {
      bytes += chunk.length;
      if (bytes > limitBytes) throw new SourceError({ code: 'too_large', limitBytes });
      yield chunk;
      collectGarbageAfter(chunk.length);
      timer.refresh();
      onProgress(bytes, totalBytes);
    }
  }
  // A server that compressed it on the way would give no length.
  const headers = { ...HEADERS, accept: '*/*', 'accept-encoding': 'identity' };
  const signal = abortedByAny(silence.signal, options.signal);
  try {
    await request(address, { admits, headers, signal, timeoutMs }, (response) => writeFile(path, chunksOf(response)));
  } finally {
    clearTimeout(timer);
    // This takes the listener off the caller's signal.
    silence.abort();
  }
}

async function agentFor(addresses: LookupAddress[]): Promise<Agent> {
  const { Agent } = await import('undici');
  return new Agent({ connect: { autoSelectFamily: true, lookup: (_host, _options, found) => found(null, addresses) } });
}

async function receive(response: Response, url: URL): Promise<Download> {
  const { ok, status, headers } = response;
  if (!ok) throw new SourceError(status === 402 ? { code: 'paywall' } : { code: 'http_status', status });
  const contentType = headers.get('content-type') ?? '';
  const limitBytes = /html|[/+](xml|json)/i.test(contentType) ? MAX_PAGE_BYTES : MAX_FILE_BYTES;
  const bytes = await readBody(response, limitBytes);
  if (!bytes) throw new SourceError({ code: 'too_large', limitBytes });
  const validators = { etag: headers.get('etag'), lastModified: headers.get('last-modified') };
  return {
    bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
    name: nameIn(url),
    url: url.href,
    contentType,
    validators,
  };
}

export function nameIn({ pathname }: URL): string {
  const name = pathname.slice(pathname.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

function reasonOf(error: unknown): string {
  return codeOf(error instanceof Error ? (error.cause ?? error) : error) ?? 'no answer';
}
