import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import pLimit from 'p-limit';
import { MAX_FILE_BYTES } from '../../content/files/limits.ts';
import { SourceError } from '../../content/readers/failure.ts';
import type { Source } from '../../content/readers/source.ts';
import { fetchSource } from '../../content/web/fetch-source.ts';
import { canonicalTag } from '../../language/codes.ts';
import { OPERATOR } from '../../model/model.ts';
import { codeOf, SetupError } from '../../support/errors.ts';
import { errorFields } from '../../support/log.ts';
import { readChunks } from '../../support/read-body.ts';
import { isSecret } from '../../support/secrets.ts';
import type { JobContext } from '../../tutor/core/context.ts';
import { pipelineFor } from '../../tutor/features/articles/contexts.ts';
import { addToLibrary, type Report } from './importing.ts';

interface Answer {
  status: number;
  body: object;
  headers?: Record<string, string>;
}

const refusal = (status: number, error: string, headers?: Answer['headers']): Answer => ({
  status,
  body: { error },
  headers,
});
const TOO_LARGE = refusal(413, new SourceError({ code: 'too_large', limitBytes: MAX_FILE_BYTES }).message);

function refuseAtOnce({ url = '', method, headers }: IncomingMessage, token: string): Answer | null {
  const given = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
  if (!isSecret(given, token))
    return refusal(401, 'Give the token as "Authorization: Bearer TOKEN".', { 'www-authenticate': 'Bearer' });
  if (!/^\/import(\?|$)/.test(url)) return refusal(404, 'The only path is /import.');
  if (method !== 'POST') return refusal(405, 'Use POST.', { allow: 'POST' });
  return Number(headers['content-length']) > MAX_FILE_BYTES ? TOO_LARGE : null;
}

async function importRequested(jobContext: JobContext, request: IncomingMessage): Promise<Answer> {
  const query = new URL(request.url ?? '', 'http://localhost').searchParams;
  const [url, name] = [query.get('url'), query.get('name') ?? undefined];
  const language = canonicalTag(query.get('language') ?? '') ?? undefined;
  const bytes = await readChunks(request.iterator({ destroyOnReturn: false }), MAX_FILE_BYTES);
  if (!bytes) return TOO_LARGE;
  if (Boolean(url) === bytes.length > 0) return refusal(400, 'Give either ?url=ADDRESS or a file as the body.');

  const pipeline = pipelineFor(jobContext, OPERATOR);
  const load = async (): Promise<Source> =>
    url
      ? fetchSource(url, { allowPrivate: pipeline.allowPrivate, language })
      : { bytes, name, language, contentType: request.headers['content-type'] };
  const results: Report[] = [];
  for await (const report of addToLibrary(pipeline, url ?? name ?? 'body', load)) results.push(report);
  return { status: results.every((report) => 'error' in report) ? 422 : 200, body: { results } };
}

/** `POST /import`, one at a time, answered when it is done. */
export async function serveEndpoint(
  jobContext: JobContext,
  { host, port, token }: { host: string; port: number; token: string },
): Promise<Server> {
  const inTurn = pLimit(1);
  const server = createServer(async (request, response) => {
    const { status, body, headers } =
      refuseAtOnce(request, token) ??
      (await inTurn(importRequested, jobContext, request).catch((error) => {
        jobContext.log.error(errorFields(error), 'import failed');
        return refusal(500, 'The import failed. The log has the cause.');
      }));
    // The connection is closed so that the rest of a refused body need not be read.
    response.writeHead(status, { 'content-type': 'application/json', connection: 'close', ...headers });
    response.end(JSON.stringify(body));
  }).unref();
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    throw new SetupError(
      `Port ${port} cannot be used (${codeOf(error)}). Check TERTULIA_IMPORT_PORT and TERTULIA_IMPORT_HOST.`,
    );
  });
  return server;
}
