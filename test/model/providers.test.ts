import { expect, test } from 'vitest';
import { z } from 'zod';
import { firstDialect } from '../../src/model/chat/dialect.ts';
import { httpReply } from '../support/model-server.ts';
import { ANSWER, ANSWERED, setUp, TURN } from './setup.ts';

const formatsOf = (server) => server.calls.map(({ body }) => body.response_format?.type ?? 'prompt');

test.each([
  ['openai', 1],
  ['openai-reasoning', 3],
  ['ollama', 1],
  ['ollama-cloud', 1],
  ['llama.cpp', 1],
  ['llama-cpp-python', 2],
  ['vllm', 2],
  ['vllm-reasoning-parser', 2],
  ['vllm-small-context', 3],
  ['openrouter', 1],
  ['gemini', 2],
  ['json-mode-only', 2],
  ['text-only', 3],
])('%s takes %i requests to learn, then one for any task', async (provider, requests) => {
  const { model, server } = await setUp({ provider });
  server.answer('hint', ANSWER);
  expect(await model.run(TURN)).toEqual(ANSWERED);
  expect(server.calls).toHaveLength(requests);
  expect(await model.run(TURN)).toEqual(ANSWERED);
  expect(await model.run({ ...TURN, name: 'hint' })).toEqual(ANSWERED);
  expect(server.calls).toHaveLength(requests + 2);
});

test('calls that learn side by side all get their answer', async () => {
  const { model } = await setUp({ provider: 'openai-reasoning' });
  expect(await Promise.all([model.run(TURN), model.run(TURN), model.run(TURN)])).toEqual(Array(3).fill(ANSWERED));
});

test('a reasoning model gets room to think and no temperature', async () => {
  const { model, server } = await setUp({ provider: 'openai-reasoning' });
  await model.run(TURN);
  expect(Object.keys(server.calls.at(-1).body)).toEqual([
    'model',
    'messages',
    'response_format',
    'max_completion_tokens',
  ]);
  expect(server.calls.at(-1).body.max_completion_tokens).toBe(4196);
});

test.each([
  [undefined, 'max_completion_tokens'],
  ['https://api.openai.com/v1', 'max_completion_tokens'],
  ['http://localhost:11434/v1', 'max_tokens'],
])('%s is first asked with %s', (baseUrl, field) => {
  expect(firstDialect(baseUrl).limitField).toBe(field);
});

test("Ollama's model is stopped at the limit", async () => {
  const { model, server, log } = await setUp({ provider: 'ollama' });
  server.answer('turn', { ...ANSWER, reply: 'bla '.repeat(9000) });
  await model.run(TURN);
  expect(log.lines).toMatchObject([{ outcome: 'cut_off', outputTokens: 300 }]);
});

test("Gemini's hidden thinking counts as output", async () => {
  const { model, log } = await setUp({ provider: 'gemini' });
  await model.run(TURN);
  await model.run(TURN);
  expect(log.lines[1].outputTokens).toBeGreaterThan(900);
});

test('llama-cpp-python gets the schema where it looks for one', async () => {
  const { model, server } = await setUp({ provider: 'llama-cpp-python' });
  await model.run(TURN);
  const [refused, taken] = server.calls.map(({ body }) => body.response_format);
  expect(taken).toEqual({ type: 'json_object', schema: refused.json_schema.schema });
});

test.each([
  ['openai', ['json_schema', 'json_object', 'json_schema', 'json_object']],
  ['schema-only', ['json_schema', 'json_object', 'prompt', 'json_schema', 'prompt']],
])('one schema that %s refuses does not weaken the other tasks', async (provider, formats) => {
  const { model, server } = await setUp({ provider });
  const loose = { ...TURN, name: 'loose', schema: z.object({ word: z.string().optional() }) };
  server.answer('loose', { word: 'gato' });
  for (const task of [loose, TURN, loose]) expect(await model.run(task)).toMatchObject({ ok: true });
  expect(formatsOf(server)).toEqual(formats);
});

test('a rejection that no plainer request gets past teaches nothing', async () => {
  const { model, server, log } = await setUp({ provider: 'gemini' });
  server.answer('turn', httpReply(400, [{ error: { code: 400, message: 'Request contains an invalid argument.' } }]));
  expect(await model.run(TURN)).toEqual({ ok: false, failure: 'unavailable' });
  expect(log.lines).toMatchObject([{ outcome: 'rejected', status: 400 }]);
  server.answer('turn', ANSWER);
  await model.run(TURN);
  expect(formatsOf(server).slice(0, 4)).toEqual(['json_schema', 'json_object', 'prompt', 'json_schema']);
});

test('a chat template that wants strict turns gets them, with nothing left out', async () => {
  const { model, server } = await setUp({ provider: 'strict-template' });
  const [system, user] = TURN.messages;
  const messages = [system, { role: 'assistant', content: '¡Hola!' }, { role: 'system', content: 'Be brief.' }, user];
  expect(await model.run({ ...TURN, messages })).toEqual(ANSWERED);
  expect(server.calls[1].messages.slice(2)).toEqual([
    { role: 'assistant', content: '¡Hola!' },
    { role: 'user', content: 'Be brief.\n\nquiero una café' },
  ]);
});

test('a prompt of instructions alone is sent as the user', async () => {
  const { model, server } = await setUp();
  await model.run({ ...TURN, messages: TURN.messages.slice(0, 1) });
  expect(server.calls[0].messages).toEqual([{ role: 'user', content: expect.stringContaining('You are Marta.') }]);
});
