import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { readAnswer } from '../../src/model/chat/answer.ts';
import { shapeOf } from '../../src/model/chat/shape.ts';
import { withoutThinking } from '../../src/model/text.ts';
import { ANSWER, ANSWERED, TURN } from './setup.ts';

const read = (content, schema = TURN.schema) =>
  readAnswer(withoutThinking(content), schema, shapeOf(schema).jsonSchema);
const JSON_TEXT = JSON.stringify(ANSWER);
const DRAFT = JSON.stringify({ ...ANSWER, reply: 'A draft.' });

const WRAPPINGS = {
  bare: (json) => json,
  fenced: (json) => `\`\`\`json\n${json}\n\`\`\``,
  chatty: (json) => `Sure, "here" is {your} answer :-{\n${json}\nAnything else? }`,
  'in an array': (json) => `[${json}]`,
  'after thinking': (json) => `<think>Maybe ${DRAFT} or {"verdict": </think>\n${json}`,
  'after thinking that the template opened': (json) => `Maybe {"verdict": no.</think>${json}`,
  'after a draft': (json) => `First ${DRAFT}, but better: ${json}`,
  'after its own outline': (json) => `You want {"reply":string}: ${json}`,
};

test.each(Object.entries(WRAPPINGS))('an answer is found %s, whatever its text', (_name, wrap) => {
  const piece = fc.oneof(
    fc.constantFrom('{', '}', '"', '\\', '```', '<think>', '</think>'),
    fc.string({ unit: 'grapheme' }),
  );
  const text = fc.array(piece).map((pieces) => pieces.join('').replaceAll('\0', ''));
  const property = fc.property(text, (reply) => {
    const answer = { ...ANSWER, reply };
    expect(read(wrap(JSON.stringify(answer, null, 1)))).toEqual({ ok: true, answer });
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each([
  ['thinking that never ended', `<think>Maybe ${JSON_TEXT}`],
  ['a draft in the thinking alone', `<think>${JSON_TEXT}</think>Sorry.`],
  ['a part of an answer that was cut off', `{"all":[${JSON_TEXT},{"verd`],
  ['an answer without a required field', '{"verdict":"none","tips":[]}'],
  ['a flood of openings', '{"'.repeat(200_000)],
])('%s is no answer', (_name, content) => {
  expect(read(content).ok).toBe(false);
});

test('omitted nullable fields are null, at any depth', () => {
  expect(read('{"verdict":"none","reply":"Sí.","tips":[{"word":"sí"}]}').answer).toEqual({
    verdict: 'none',
    corrected: null,
    reply: 'Sí.',
    tips: [{ word: 'sí', note: null }],
  });
});

test('an object about something else does not pass as nulls', () => {
  expect(read('{"error":"I cannot."}', z.object({ corrected: z.string().nullable() })).ok).toBe(false);
});

test('letter case in a choice, and extra fields, are forgiven', () => {
  expect(read(JSON.stringify({ ...ANSWER, verdict: 'Minor ', mood: 'sunny' }))).toEqual(ANSWERED);
});

test('NUL and lone surrogates are removed, and emoji kept', () => {
  const { answer } = read(JSON.stringify({ ...ANSWER, tips: [{ word: '\udc00ca\0fé\ud83d ☕😀', note: null }] }));
  expect(answer.tips[0].word).toBe('café ☕😀');
});

test('the outline states the bounds that a server may skip', () => {
  const schema = z.object({
    index: z.int(),
    score: z.int().min(1).max(5),
    options: z.array(z.string().max(40)).length(4),
    hint: z.object({ sure: z.boolean() }).describe('if needed').nullable(),
  });
  expect(shapeOf(schema).outline).toBe(
    '{"index":integer,"score":integer (1 to 5),"options":[string (at most 40 characters)] (4 items),' +
      '"hint":{"sure":boolean}|null (if needed)}',
  );
});
