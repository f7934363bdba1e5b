import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { CircuitBreaker } from '../../src/model/chat/breaker.ts';
import { createModel } from '../../src/model/chat/client.ts';
import { httpReply } from '../support/model-server.ts';
import { ANSWER, ANSWERED, setUp, TURN } from './setup.ts';

const UNAVAILABLE = { ok: false, failure: 'unavailable' };
const TIMEOUT = { ok: false, failure: 'timeout' };
const error = (status, fields, headers = {}) => httpReply(status, { error: fields }, headers);

describe('the log names cause and remedy', () => {
  test.each(['openai', 'gemini', 'openrouter'])('of a wrong key on %s, without the key', async (provider) => {
    const { model, log } = await setUp({ provider, apiKey: 'sk-right' }, { apiKey: 'sk-secret' });
    expect(await model.run(TURN)).toEqual(UNAVAILABLE);
    expect(log.lines).toMatchObject([
      { level: 'warn', requests: 1, message: expect.stringContaining('OPENAI_API_KEY') },
    ]);
    expect(JSON.stringify(log.lines)).not.toContain('sk-secret');
  });

  test.each(['openai', 'gemini'])('of an unknown model on %s', async (provider) => {
    const { model, log } = await setUp({ provider }, { name: 'gpt-typo' });
    expect(await model.run(TURN)).toEqual(UNAVAILABLE);
    expect(log.lines).toMatchObject([{ model: 'gpt-typo', outcome: 'unknown_model', requests: 1 }]);
  });

  test('of a key that was pasted with its ellipsis', async () => {
    const { model, log } = await setUp({ apiKey: 'sk-right' }, { apiKey: 'sk-…ght' });
    await model.run(TURN);
    expect(log.lines).toMatchObject([{ outcome: 'wrong_key' }]);
  });

  test('of an address without /v1', async () => {
    const { server, log } = await setUp();
    await createModel({ baseUrl: server.url.replace('/v1', ''), name: 'any', timeoutMs: 60_000 }, log).run(TURN);
    expect(log.lines).toMatchObject([{ outcome: 'wrong_url', message: expect.stringContaining('/v1') }]);
  });

  test('of a server that has stopped', async () => {
    const { model, server, log } = await setUp();
    await server.close();
    expect(await model.run(TURN)).toEqual(UNAVAILABLE);
    expect(log.lines).toMatchObject([{ outcome: 'unreachable', code: 'ECONNREFUSED' }]);
  });

  test.each([
    ['spent credit as a 429', error(429, { code: 'insufficient_quota' }), 'no_credit', 1],
    ['spent credit as a 402', error(402, { code: 402, message: 'Insufficient credits' }), 'no_credit', 1],
    ['spent credit inside a 200', error(200, { code: 402, message: 'Insufficient credits' }), 'no_credit', 1],
    ['a rate limit', error(429, { code: 'rate_limit_exceeded' }, { 'retry-after-ms': '1' }), 'rate_limit', 2],
    ['a rate limit in an array in a 200', httpReply(200, [{ error: { code: 429 } }]), 'rate_limit', 2],
    ['a failure inside a 200', error(200, { code: 502, message: 'quiero una café' }), 'server_error', 2],
    ['a failure inside a choice', httpReply(200, { choices: [{ error: { code: 502 } }] }), 'server_error', 2],
    ['no choices', httpReply(200, { choices: [] }), 'server_error', 2],
    ['half a body', httpReply(200, '{"choi', { 'content-type': 'application/json' }), 'server_error', 2],
    ["a proxy's page", httpReply(502, '<h1>Bad Gateway</h1>'), 'server_error', 2],
    ['a web site', httpReply(200, '<h1>Welcome</h1>'), 'wrong_url', 1],
    ['a full context', error(400, { type: 'exceed_context_size_error' }), 'context_full', 1],
  ])('of %s', async (_name, reply, outcome, requests) => {
    const { model, server, log } = await setUp();
    server.answer('turn', reply);
    expect(await model.run(TURN)).toMatchObject({ ok: false });
    expect(log.lines).toMatchObject([{ level: 'warn', outcome, requests }]);
    expect(JSON.stringify(log.lines)).not.toContain('quiero');
  });
});

test.each([429, 500, 503])('one %i goes unnoticed', async (status) => {
  const { model, server } = await setUp();
  server.answerOnce('turn', error(status, { message: 'Try again.' }));
  expect(await model.run(TURN)).toEqual(ANSWERED);
});

test('a long Retry-After is kept without keeping anyone waiting', async () => {
  const { model, server, clock } = await setUp();
  server.answerOnce('turn', error(429, { code: 'rate_limit_exceeded' }, { 'retry-after': '20' }));
  expect([await model.run(TURN), await model.run(TURN)]).toEqual([UNAVAILABLE, UNAVAILABLE]);
  expect(server.calls).toHaveLength(1);
  clock.ms += 20_000;
  expect(await model.run(TURN)).toEqual(ANSWERED);
});

test('a server that fails at once is asked once a call, and is back as soon as it recovers', async () => {
  const { model, server, log } = await setUp();
  server.failWith(503);
  for (let turn = 0; turn < 4; turn++) expect(await model.run(TURN)).toEqual(UNAVAILABLE);
  expect(log.lines.map(({ requests }) => requests)).toEqual([2, 1, 1, 1]);
  server.recover();
  expect(await model.run(TURN)).toEqual(ANSWERED);
});

test('the deadline covers the repair too', async () => {
  const { model, server } = await setUp({}, { timeoutMs: 500 });
  server.answerOnce('turn', () => sleep(300, 'No JSON here.'));
  server.answerOnce('turn', () => sleep(300, ANSWER));
  expect(await model.run(TURN)).toEqual(TIMEOUT);
});

test('a server that hangs is waited for twice, and then only now and again', async () => {
  const { model, server, clock } = await setUp({}, { timeoutMs: 50 });
  server.hang();
  expect([await model.run(TURN), await model.run(TURN), await model.run(TURN)]).toEqual([
    TIMEOUT,
    TIMEOUT,
    UNAVAILABLE,
  ]);
  clock.ms += 10_000;
  expect(await Promise.all([model.run(TURN), model.run(TURN)])).toEqual([TIMEOUT, UNAVAILABLE]);
});

test('a server that takes long to fail is paused, and one answer brings it back', async () => {
  const { model, server, clock } = await setUp();
  server.answer('turn', () => {
    clock.ms += 20_000;
    return httpReply(504, 'Gateway Timeout');
  });
  await model.run(TURN);
  await model.run(TURN);
  server.answer('turn', ANSWER);
  expect(await model.run(TURN)).toEqual(UNAVAILABLE);
  clock.ms += 10_000;
  expect(await model.run(TURN)).toEqual(ANSWERED);
  expect(await Promise.all([model.run(TURN), model.run(TURN)])).toEqual([ANSWERED, ANSWERED]);
});

describe('the breaker', () => {
  const timeout = { cause: 'timeout' };

  test('counts one stall once, however many calls it caught', () => {
    const breaker = new CircuitBreaker(30_000);
    for (const startedAt of [0, 100, 200]) breaker.record(timeout, startedAt, startedAt + 30_000);
    expect(breaker.admit(30_200)).toBe(true);
  });

  test('forgets a time-out once the server has answered, even badly', () => {
    const breaker = new CircuitBreaker(30_000);
    breaker.record(timeout, 0, 30_000);
    breaker.record({ cause: 'malformed' }, 30_000, 50_000);
    breaker.record(timeout, 50_000, 80_000);
    expect(breaker.admit(80_000)).toBe(true);
  });

  test('pauses longer each time, up to a minute', () => {
    const breaker = new CircuitBreaker(30_000);
    let now = 0;
    const pausesInSeconds = Array.from({ length: 6 }, () => {
      const failedAt = now + 30_000;
      breaker.record(timeout, now, failedAt);
      for (now = failedAt; !breaker.admit(now); ) now += 1000;
      return (now - failedAt) / 1000;
    });
    expect(pausesInSeconds).toEqual([0, 10, 20, 40, 60, 60]);
  });
});
