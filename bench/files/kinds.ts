import { randomBytes } from 'node:crypto';
import { seededRandom } from '../../src/support/random.ts';
import { zipWith } from '../../test/support/course-files.ts';
import { ankiPackage, MP3 } from '../../test/support/decks/packages.ts';
import { OPUS } from '../../test/support/recordings.ts';
import { SPANISH_ARTICLE } from '../../test/support/texts.ts';

const [KB, MB] = [2 ** 10, 2 ** 20];
/** Leaves room for a container's own bytes within the 20 MB that a file may have. */
const FULL = 19.5 * MB;
const WORDS = SPANISH_ARTICLE.match(/\p{L}+/gu);
const times = (count: number, make) => Array.from({ length: Math.ceil(count) }, (_, n) => make(n));

/** Sentences of shuffled words, which compress as prose does. The quotation marks make V8 take two bytes a character. */
function lines(bytes: number, wrap = (line: string, _n: number) => `${line}\n\n`): string {
  const random = seededRandom(bytes);
  const all = [];
  for (let length = 0; length < bytes; length += Buffer.byteLength(all.at(-1))) {
    const sentence = () => `El ${times(12, () => WORDS[Math.floor(random() * WORDS.length)].toLowerCase()).join(' ')}.`;
    all.push(wrap(`${sentence()} “${sentence()}” ${sentence()}`, all.length));
  }
  return all.join('');
}

const filled = (start: Uint8Array, bytes: number) => Buffer.concat([start, randomBytes(bytes - start.length)]);
/** A sound that a zip packs into a twelfth of its size. */
const quiet = (bytes: number) => Buffer.concat([filled(MP3, Math.floor(bytes / 12))], bytes);
const PNG_START = Buffer.from('89504e470d0a1a0a', 'hex');

/** A page of text for each 100 kB, the rest of which stands for its pictures. */
async function pdf(bytes: number): Promise<Buffer> {
  const document = new (await import('pdfkit')).default();
  for (let page = 0; page < bytes / (100 * KB); page++) document.text(lines(2500 + page)).addPage();
  document.file(randomBytes(Math.floor(bytes * 0.95)), { name: 'pictures' }).end();
  return Buffer.concat(await document.toArray());
}

function soundDeck(bytes: number, sound): Promise<Uint8Array> {
  const names = times(bytes / (100 * KB), (n) => `${bytes}-${n}.mp3`);
  const notes = names.map((name, n) => ({ fields: [`la palabra ${bytes} ${n} [sound:${name}]`, `the word ${n}`] }));
  return ankiPackage(notes, { media: Object.fromEntries(names.map((name) => [name, sound(100 * KB)])) });
}

const pairs = (count: number) =>
  times(count, (n) => [`la palabra número ${count} ${n}`, `the word numbered ${n} as an example shows it in use`]);

function workbook(count: number): Buffer {
  const cell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  return zipWith({
    'xl/workbook.xml': '<w><sheet name="Words" r:id="0"/></w>',
    'xl/_rels/workbook.xml.rels': '<r><Relationship Id="0" Target="0.xml"/></r>',
    'xl/0.xml': `<worksheet>${pairs(count)
      .map((row) => `<row>${row.map(cell).join('')}</row>`)
      .join('')}</worksheet>`,
  });
}

const course = (activities: object[]) =>
  JSON.stringify({
    format: 1,
    id: 'large',
    title: 'Large',
    language: 'es',
    topics: activities.map((activity, n) => ({
      id: `t${n}`,
      title: `Tema ${n}`,
      words: [{ text: `palabra${n}`, gloss: `word ${n}` }],
      activities: [{ id: `a${n}`, title: `Parte ${n}`, ...activity }],
    })),
  });

function soundCourse(bytes: number): Buffer {
  const names = times(bytes / MB, (n) => `${n}.mp3`);
  return zipWith({
    'course.json': course(names.map((file) => ({ kind: 'audio', file, text: 'Hola, buenos días.' }))),
    ...Object.fromEntries(names.map((name) => [name, quiet(MB)])),
  });
}

async function read(chat, name: string, bytes: Uint8Array): Promise<void> {
  await chat.user.sendFile(name, bytes);
  await chat.until(/You know about/);
}

async function importDeck(chat, name: string, bytes: Uint8Array): Promise<void> {
  await chat.user.sendFile(name, bytes);
  await chat.user.press(await chat.until(/\bImport\b/), 'Import');
  await chat.until(/new cards/);
}

async function takeCourse(chat, name: string, bytes: Uint8Array): Promise<void> {
  await chat.user.sendFile(name, bytes);
  await chat.until(/is now your course/);
  await chat.user.say('/course');
  await chat.until(/Tema 0/);
}

async function speak(chat, _name: string, bytes: Uint8Array): Promise<void> {
  await chat.user.sendVoice(bytes, 5);
  await chat.until(/🎙/);
}

const andThen = (send, command: string, answer: RegExp) => async (chat, name, bytes) => {
  await send(chat, name, bytes);
  await chat.user.say(command);
  await chat.until(answer);
};

const cue = (line: string, n: number) => `${n + 1}\n00:00:01,000 --> 00:00:02,000\n${line}\n\n`;
const wordXml = (bytes: number) =>
  `<w:document><w:body>${lines(bytes, (line) => `<w:p><w:r><w:t>${line}</w:t></w:r></w:p>`)}</w:body></w:document>`;
const html = (bytes: number) =>
  `<!doctype html><html lang="es"><body><article>${lines(bytes, (line) => `<p>${line}</p>`)}</article></body></html>`;
const history = (n: number) => (n % 4 ? [] : [0, 1, 4, 12, 40].map((day) => [Date.UTC(2025, 0, 1 + day) + n, 3]));
const text = { name: 'a.txt', usual: 50 * KB, limit: FULL, make: lines, send: read };
const sounds = { name: 'a.apkg', usual: MB, limit: 19 * MB, send: importDeck };
const cards = { usual: 500, limit: 100_000, unit: 'cards', send: importDeck };

/** `make` gives a file of a size, which is in bytes, unpacked where that is the limit, unless there is a `unit`. */
export const KINDS = {
  text,
  markdown: { ...text, name: 'a.md' },
  subtitles: { ...text, name: 'a.srt', make: (bytes) => lines(bytes, cue) },
  page: { ...text, name: 'a.html', limit: 9.9 * MB, make: html },
  docx: { ...text, name: 'a.docx', make: (bytes) => zipWith({ 'word/document.xml': wordXml(bytes) }) },
  pdf: { ...text, name: 'a.pdf', usual: 500 * KB, make: pdf },
  image: { ...text, name: 'a.png', usual: 500 * KB, make: (bytes) => filled(PNG_START, bytes), needsModel: true },
  audio: { ...text, name: 'a.mp3', usual: MB, make: (bytes) => filled(MP3, bytes), needsModel: true },
  voice: { usual: 20 * KB, limit: 1440 * KB, make: (bytes) => filled(OPUS, bytes), send: speak, needsModel: true },
  'anki-sound': { ...sounds, make: (bytes) => soundDeck(bytes, (size) => filled(MP3, size)) },
  'anki-unpacked': { ...sounds, limit: 195 * MB, make: (bytes) => soundDeck(bytes, quiet) },
  'anki-cards': {
    ...cards,
    name: 'a.apkg',
    make: (count) => ankiPackage(pairs(count).map((fields, n) => ({ fields, cards: [{ reviews: history(n) }] }))),
  },
  csv: { ...cards, name: 'a.csv', make: (count) => pairs(count).join('\n') },
  xlsx: { ...cards, name: 'a.xlsx', make: workbook },
  'course-text': {
    name: 'course.json',
    usual: 100 * KB,
    limit: 19 * MB,
    make: (bytes) => course(times(bytes / (20 * KB), (n) => ({ kind: 'text', text: lines(19 * KB + n) }))),
    send: takeCourse,
  },
  'course-sound': { name: 'course.zip', usual: 2 * MB, limit: 195 * MB, make: soundCourse, send: takeCourse },
  'export-anki': {
    ...sounds,
    limit: 39 * MB,
    make: (bytes) => soundDeck(bytes, (size) => Buffer.concat([filled(MP3, size * 0.45)], size)),
    send: andThen(importDeck, '/export anki', /🗂 Here/),
  },
  export: { ...text, send: andThen(read, '/export', /Here is your data/) },
  backup: {
    ...text,
    async send(chat, name, bytes) {
      await read(chat, name, bytes);
      await chat.backUpAndRestore();
    },
  },
};
