import { join } from 'node:path';
import { Readable } from 'node:stream';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { check } from '../../src/cli/commands/check.ts';
import { evalCorrections } from '../../src/cli/commands/eval-corrections.ts';
import { inputLines } from '../../src/cli/console/input-lines.ts';
import { createChecker } from '../../src/language/checker/checker.ts';
import { createCorrector } from '../../src/language/checker/corrector.ts';
import { captured, folderWith } from '../support/course-files.ts';
import { recordingLog } from '../support/host.ts';

const checker = createChecker({}, recordingLog());
const offline = createCorrector({ checker });

/** With a model that knows these answers, and is down for any other text. */
const withModel = (answers) =>
  createCorrector({
    checker,
    model: {
      async run({ messages, schema }) {
        const corrected = answers[JSON.parse(messages.at(-1).content.split('Text: ')[1])];
        if (!corrected) return { ok: false, failure: 'unavailable' };
        return { ok: true, answer: schema.parse({ corrected, tag: null, reason: 'Why.' }) };
      },
    },
  });

const checked = (corrector, bytes, options = {}) =>
  captured(() => check(corrector, { language: 'es', json: true, ...options }, Readable.from([Buffer.from(bytes)])));
const objects = (stdout) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test('check --json answers every line, an empty one too', async () => {
  const { code, stdout } = await checked(offline, 'quiero una café\n\nhola');
  expect(code).toBe(0);
  expect(objects(stdout)).toEqual([
    {
      text: 'quiero una café',
      corrected: 'quiero un café',
      verdict: 'error',
      edits: [{ start: 7, end: 10, from: 'una', to: 'un', tag: 'agreement', reason: expect.any(String) }],
    },
    { text: '', corrected: '', verdict: 'unchecked', edits: [] },
    { text: 'hola', corrected: 'hola', verdict: 'unchecked', edits: [] },
  ]);
});

test('a model can call a sentence correct; its rewrite is no correction; the checker stands in for it', async () => {
  const corrector = withModel({ hola: '¡Hola!', 'es aqui': 'Es aquí.', 'me gusta': 'No me gusta.' });
  const { stdout } = await checked(corrector, 'hola\nes aqui\nme gusta\nuna café\n', { json: false });
  expect(stdout.split('\n').filter((line) => /^\w/.test(line))).toEqual([
    'correct: hola',
    'minor: es aquí',
    'unchecked: me gusta',
    'error: un café',
  ]);
});

test.each([
  ['hola', { language: 'xx' }, '"xx" is not a language code'],
  ['hola', { language: 'Spanish' }, 'For Spanish, give es.'],
  ['%PDF-1.7\n', {}, 'Line 1: This is not a text file.'],
])('check refuses %j with %j', async (input, options, message) => {
  expect(await checked(offline, input, options)).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test.each([
  ['utf-8', '\n', false],
  ['utf-8', '\r\n', true],
  ['utf-16le', '\r\n', true],
  ['utf-16be', '\n', false],
  ['utf-32le', '\n', true],
  ['windows-1252', '\r', false],
])('lines in %s that end in %j are read, even a byte at a time', async (encoding, ending, addBOM) => {
  const lines = ['El niño está aquí', '', '¿Qué tal?'];
  const bytes = iconv.encode(lines.join(ending) + ending, encoding, { addBOM });
  for (const chunks of [[bytes], [...bytes].map((byte) => Buffer.of(byte))])
    expect(await Readable.from(inputLines(Readable.from(chunks), 'es')).toArray()).toEqual(lines);
});

test('a line padded with a zero byte is not taken for UTF-16', async () => {
  const input = Readable.from([Buffer.from('un café\0\nhola\n')]);
  expect(await Readable.from(inputLines(input, 'es')).toArray()).toEqual(['un café', 'hola']);
});

test('a line is given before the next one is typed', async () => {
  const typing = new Readable({ read() {} });
  typing.push('no\n');
  expect((await inputLines(typing, 'es').next()).value).toBe('no');
});

const SAMPLES = [
  { source: 'Yo tiene una perro grande .', corrections: ['Yo tengo un perro grande .'] },
  { source: 'Ella son mi mejor amiga .', corrections: ['Ella es mi mejor amiga .'] },
  { source: 'Nosotros vivimos en la ciudad .', corrections: ['Nosotros vivimos en la ciudad .'] },
];
const ANSWERS = {
  'Yo tiene una perro grande.': 'Yo tengo una perro grande.',
  'Yo tengo un perro grande.': 'Yo tengo un perro grande.',
  'Ella son mi mejor amiga.': 'Ella son mi mejor amiga.',
  'Ella es mi mejor amiga.': 'Ella es mi mejor amiga.',
  'Nosotros vivimos en la ciudad.': 'Nosotros vivimos en una ciudad.',
};
const sampleFile = () =>
  join(folderWith({ 'my-set.jsonl': SAMPLES.map((row) => JSON.stringify(row)).join('\n') }), 'my-set.jsonl');

test('eval scores a model, in the language of the text', async () => {
  const usage = () => ({ inputTokens: 500, outputTokens: 90, costUsd: 0.01 });
  const { code, stdout } = await captured(() =>
    evalCorrections(withModel(ANSWERS), sampleFile(), { json: true, usage }),
  );
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    language: 'es',
    faultyCaught: { count: 1, of: 2, rate: 0.5 },
    rightChanged: { count: 1, of: 1 },
    correctedChanged: { count: 1, of: 3 },
    editPrecision: { count: 1, of: 2 },
    editRecall: { count: 1, of: 3 },
    checks: 5,
    ...usage(),
  });
});

test('eval fails when the model did, for the figures are then not its own', async () => {
  const { code, stdout, stderr } = await captured(() =>
    evalCorrections(withModel({}), sampleFile(), { language: 'es' }),
  );
  expect(code).toBe(1);
  expect(stdout).toMatch(/Faulty sentences caught +100.0% \(2 of 2\)/);
  expect(stderr).toContain('failed 5 of 5 checks');
});

test('eval names a file that is not there', async () => {
  const { code, stderr } = await captured(() => evalCorrections(offline, `${sampleFile()}x`, {}));
  expect([code, stderr]).toEqual([1, expect.stringContaining('my-set.jsonlx: There is no such file')]);
});
