import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createClient } from '../../../src/adapters/matrix/client.ts';
import { asSendError, failureFields } from '../../../src/adapters/matrix/errors.ts';

const PAGE = '<html>a proxy</html>';

test.each([
  [429, { 'retry-after': '7' }, PAGE, { kind: 'wait', ms: 7000 }],
  [429, { 'retry-after': '1' }, '{"errcode":"M_LIMIT_EXCEEDED","retry_after_ms":300}', { kind: 'wait', ms: 300 }],
  [429, {}, PAGE, { kind: 'wait', ms: 5000 }],
  [413, {}, PAGE, { kind: 'rejected' }],
  [400, {}, '{"errcode":"M_BAD_JSON","error":"private words"}', { kind: 'rejected' }],
  [403, {}, '{"errcode":"M_FORBIDDEN"}', { kind: 'unreachable' }],
  [403, {}, '{"errcode":"M_CONSENT_NOT_GIVEN"}', undefined],
  [404, {}, PAGE, undefined],
  [502, {}, PAGE, undefined],
  [200, {}, PAGE, undefined],
])('%i %j %s means %j for a send, and nothing of it is logged', async (status, headers, body, failure) => {
  const server = createServer((_, response) => response.writeHead(status, headers).end(body)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const printed = vi.spyOn(console, 'error');
  onTestFinished(() => {
    printed.mockRestore();
    server.close();
  });

  const client = createClient(`http://127.0.0.1:${server.address().port}`, 'token');
  const error = await client.doRequest('PUT', '/send', null, { body: 'private words' }).catch((error) => error);
  expect(error).toBeInstanceOf(Error);
  expect(asSendError(error).failure).toEqual(failure);
  expect(JSON.stringify(failureFields(error))).not.toContain('private');
  expect(printed).not.toHaveBeenCalled();
});
