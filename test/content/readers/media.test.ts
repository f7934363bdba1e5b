import { expect, onTestFinished, test } from 'vitest';
import { createTranscriber } from '../../../src/model/transcription.ts';
import { createVision } from '../../../src/model/vision.ts';
import { recordingLog } from '../../support/host.ts';
import { completion, SERVER_MP3, startModelServer } from '../../support/model-server.ts';
import { failureOf, installOnly, pdfWith, read } from './setup.ts';

const PNG = Buffer.from('89504e470d0a1a0a0000', 'hex');
const OGG = Buffer.from('OggS\0\x02');
const TESSERACT = `[ "$1" = --list-langs ] && printf 'List of languages (3):\\neng\\nosd\\nspa\\n' && exit
printf 'El ferri\\n\\nNo sa-\\nle hoy.\\n'`;

async function setUp(provider = 'openai', timeoutMs = undefined) {
  const server = await startModelServer({ provider });
  onTestFinished(() => server.close());
  const log = recordingLog();
  const tools = {
    transcriber: createTranscriber({ baseUrl: server.url, name: server.transcriptionModel }, log, timeoutMs),
    vision: createVision({ baseUrl: server.url, name: server.env.OPENAI_MODEL }, log, timeoutMs),
  };
  return { server, log, tools };
}

test('audio is transcribed, under a name and a language that the server takes', async () => {
  const { server, tools } = await setUp();
  server.answer('transcription', ' Uno. Dos. Tres. Cuatro. Cinco. Seis.\0');
  expect(await read(OGG, { title: 'Contar', language: 'es-MX' }, tools)).toMatchObject({
    title: 'Contar',
    text: 'Uno. Dos. Tres. Cuatro. Cinco.\n\nSeis.',
  });
  const [{ file, language }] = server.transcriptionCalls;
  expect([file.name, Buffer.from(await file.arrayBuffer()), language]).toEqual(['audio.ogg', OGG, 'es']);
});

test('audio needs a model that transcribes', async () => {
  expect(await failureOf(read(SERVER_MP3))).toEqual({ code: 'needs_model' });
  const { tools, log } = await setUp('ollama');
  expect(await failureOf(read(SERVER_MP3, {}, tools))).toEqual({ code: 'model_failed', reason: 'unavailable' });
  expect(log.lines[0].message).toContain('no transcription endpoint');
});

test('a model that hangs is given up on', async () => {
  const { server, tools } = await setUp('openai', 200);
  installOnly();
  server.hang();
  for (const file of [OGG, PNG]) {
    expect(await failureOf(read(file, {}, tools))).toEqual({ code: 'model_failed', reason: 'timeout' });
  }
});

test('Tesseract reads an image in a language that it has, and the model in any other', async () => {
  const { server, tools } = await setUp();
  const argumentsOf = installOnly({ tesseract: TESSERACT });
  expect(await read(PNG, { language: 'es' }, tools)).toMatchObject({
    title: 'El ferri',
    text: 'El ferri\n\nNo sale hoy.',
  });
  expect(argumentsOf('tesseract')).toEqual(['stdin', 'stdout', '-l', 'spa']);
  expect(server.calls).toEqual([]);

  server.answer('read_image', 'Το πλοίο\n\nΔεν φεύγει.');
  expect((await read(PNG, { language: 'el' }, tools)).text).toBe('Το πλοίο\n\nΔεν φεύγει.');
  expect(server.calls[0].messages[1].content[0].image_url.url).toBe(`data:image/png;base64,${PNG.toString('base64')}`);
});

test.each([
  ['NO_TEXT', { code: 'no_text' }],
  [completion({ content: 'Half a' }, 'length'), { code: 'model_failed', reason: 'unusable' }],
])('what the model could not read is not passed off as text', async (answer, failure) => {
  const { server, tools } = await setUp();
  installOnly();
  server.answer('read_image', answer);
  expect(await failureOf(read(PNG, {}, tools))).toEqual(failure);
});

test('a scan goes to OCR, up to a limit of pages', async () => {
  const argumentsOf = installOnly({ tesseract: TESSERACT, pdftoppm: 'echo picture' });
  const { text, warnings } = await read(pdfWith(...Array(21).fill([])));
  expect(text.match(/No sale hoy/g)).toHaveLength(20);
  expect(argumentsOf('pdftoppm').join(' ')).toContain('-f 20 -l 20');
  expect(warnings).toEqual([expect.stringContaining('OCR'), 'Only the first 20 of 21 pages were read.']);
});

test.each([
  [{}, { code: 'needs_program', program: 'tesseract' }],
  [{ tesseract: TESSERACT }, { code: 'needs_program', program: 'pdftoppm' }],
  [
    { tesseract: TESSERACT, pdftoppm: 'exit 1' },
    { code: 'program_failed', program: 'pdftoppm' },
  ],
])('a program that is missing or fails is named', async (programs, failure) => {
  installOnly(programs);
  expect(await failureOf(read(pdfWith([])))).toEqual(failure);
});
