import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { completion, httpReply } from '../support/model-server.ts';
import { ANSWER, ANSWERED, setUp, TURN } from './setup.ts';

const UNUSABLE = { ok: false, failure: 'unusable' };

afterEach(() => vi.unstubAllEnvs());

describe('a task that goes well', () => {
  test('is one request with a strict schema, on a connection that stays open', async () => {
    const { model, server } = await setUp();
    for (let turn = 0; turn < 6; turn++) expect(await model.run(TURN)).toEqual(ANSWERED);
    expect(server.calls).toHaveLength(6);
    expect(server.calls[0].body.response_format.json_schema).toMatchObject({ name: 'turn', strict: true });
    // A request made in the very tick in which the last one ended finds its connection still busy.
    expect(server.connections()).toBeLessThanOrEqual(2);
  });

  test('has the shape of its answer at the head of the prompt, and each description once', async () => {
    const { model, server } = await setUp({ provider: 'llama.cpp' });
    await model.run(TURN);
    const [{ messages, body }] = server.calls;
    expect(messages[0].content.split('\n')).toEqual([
      'Task: turn. Answer with one JSON object and nothing else:',
      '{"verdict":"none"|"minor"|"error","corrected":string|null,"reply":string (at her level),' +
        '"tips":[{"word":string,"note":string|null}] (at most 3 items)}',
      '',
      'You are Marta.',
    ]);
    expect(messages[1]).toEqual(TURN.messages[1]);
    expect(JSON.stringify(body.response_format)).not.toContain('at her level');
  });

  test('may have unions, defaults and transforms in its schema', async () => {
    const { model, server } = await setUp();
    const item = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('gap'), answer: z.string().transform((text) => text.length) }),
      z.object({ kind: z.literal('choice'), index: z.int().catch(0), why: z.string().nullable() }),
    ]);
    server.answer('quiz', '{"items":[{"kind":"gap","answer":"un"},{"kind":"Choice","index":1}]}');
    const { answer } = await model.run({ ...TURN, name: 'quiz', schema: z.object({ items: z.array(item) }) });
    expect(answer.items).toEqual([
      { kind: 'gap', answer: 2 },
      { kind: 'choice', index: 1, why: null },
    ]);
    expect(server.calls).toHaveLength(1);
  });

  test('may hold a message that was cut in the middle of an emoji', async () => {
    const { model } = await setUp();
    expect(await model.run({ ...TURN, messages: [{ role: 'user', content: 'hola 😀'.slice(0, -1) }] })).toEqual(
      ANSWERED,
    );
  });

  test('takes no key or account from the environment', async () => {
    vi.stubEnv('OPENAI_API_KEY', 'sk-of-another-program');
    vi.stubEnv('OPENAI_ORG_ID', 'org-of-another-program');
    const { model, server } = await setUp();
    expect(await model.run(TURN)).toEqual(ANSWERED);
    expect(server.calls[0].headers.authorization).toBeUndefined();
    expect(JSON.stringify(server.calls[0].headers)).not.toContain('another-program');
  });

  test('sends the key that it was given', async () => {
    const { model } = await setUp({ apiKey: 'sk-right' }, { apiKey: 'sk-right' });
    expect(await model.run(TURN)).toEqual(ANSWERED);
  });
});

describe('an answer that cannot be used', () => {
  test('is sent back with what is wrong, and both requests count in one record', async () => {
    const { model, server, log } = await setUp();
    const usage = { prompt_tokens: 100, completion_tokens: 20 };
    const wrong = JSON.stringify({ ...ANSWER, verdict: 'so-so' });
    server.answerOnce('turn', completion({ content: wrong }, 'stop', usage));
    server.answerOnce('turn', completion({ content: JSON.stringify(ANSWER) }, 'stop', usage));
    expect(await model.run(TURN)).toEqual(ANSWERED);
    expect(server.calls[1].messages.slice(2)).toEqual([
      { role: 'assistant', content: wrong },
      { role: 'user', content: expect.stringContaining('verdict: Invalid option') },
    ]);
    expect(log.lines).toMatchObject([{ task: 'turn', outcome: 'ok', requests: 2, inputTokens: 200, outputTokens: 40 }]);
  });

  test.each([
    ['prose', 'Muy bien, gracias.', 'malformed'],
    ['nothing', '', 'malformed'],
    ['null', completion({}), 'malformed'],
    ['another shape', { reply: 7 }, 'malformed'],
    ['without end', { ...ANSWER, reply: 'bla '.repeat(9000) }, 'cut_off'],
  ])('gets one repair and no more: %s', async (_name, answer, outcome) => {
    const { model, server, log } = await setUp();
    server.answer('turn', answer);
    expect(await model.run(TURN)).toEqual(UNUSABLE);
    expect(server.calls).toHaveLength(2);
    expect(log.lines).toMatchObject([{ level: 'warn', outcome }]);
    expect(JSON.stringify(log.lines)).not.toMatch(/quiero|Marta|Muy bien|bla bla/);
  });

  test('gets more room when it was cut off, for that call alone', async () => {
    const { model, server } = await setUp();
    server.answer('turn', { ...ANSWER, reply: 'a'.repeat(500) });
    expect(await model.run(TURN)).toMatchObject({ ok: true });
    await model.run(TURN);
    expect(server.calls.map(({ body }) => body.max_tokens)).toEqual([100, 200, 100, 200]);
  });

  test.each([
    ['a refusal', completion({ refusal: 'I cannot help with that.' })],
    ['a filtered answer', completion({ content: '{"verd' }, 'content_filter')],
    ['a filtered prompt', httpReply(400, { error: { code: 'content_filter', message: 'Filtered.' } })],
  ])('is not asked for again after %s', async (_name, answer) => {
    const { model, server, log } = await setUp();
    server.answer('turn', answer);
    expect(await model.run(TURN)).toEqual(UNUSABLE);
    expect(log.lines).toMatchObject([{ outcome: 'refusal', requests: 1 }]);
  });
});

test.each([
  ['blank lines up to the limit', `${JSON.stringify(ANSWER)}${'\n'.repeat(900)}`],
  ['content in parts', completion({ content: [{ type: 'thinking' }, { type: 'text', text: JSON.stringify(ANSWER) }] })],
  ['no usage', httpReply(200, { choices: [{ message: { content: JSON.stringify(ANSWER) } }], error: null })],
])('an answer with %s needs no repair', async (_name, answer) => {
  const { model, server } = await setUp();
  server.answerOnce('turn', answer);
  expect(await model.run(TURN)).toEqual(ANSWERED);
  expect(server.calls).toHaveLength(1);
});

test('a schema that JSON cannot express fails the task and nothing else', async () => {
  const { model, log } = await setUp();
  expect(await model.run({ ...TURN, schema: z.object({ when: z.date() }) })).toEqual(UNUSABLE);
  expect(log.lines[0].level).toBe('error');
  expect(await model.run(TURN)).toEqual(ANSWERED);
});
