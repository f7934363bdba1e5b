// Makes files of a given size.
import { randomBytes } from 'node:crypto';
import { seededRandom } from '../../src/support/random.ts';
import { zipWith } from '../../test/support/course-files.ts';
import { ankiPackage, MP3 } from '../../test/support/decks/packages.ts';
import { SPANISH_ARTICLE } from '../../test/support/texts.ts';

export const [KB, MB] = [2 ** 10, 2 ** 20];
const WORDS = SPANISH_ARTICLE.match(/\p{L}+/gu);
export const times = (count: number, make) => Array.from({ length: Math.ceil(count) }, (_, n) => make(n));

/** Sentences of shuffled words, which compress as prose does. The quotation marks make V8 take two bytes a character. */
export function lines(bytes: number, wrap = (line: string, _n: number) => `${line}\n\n`): string {
  const random = seededRandom(bytes);
  const all = [];
  for (let length = 0; length < bytes; length += Buffer.byteLength(all.at(-1))) {
    const sentence = () => `El ${times(12, () => WORDS[Math.floor(random() * WORDS.length)].toLowerCase()).join(' ')}.`;
    all.push(wrap(`${sentence()} “${sentence()}” ${sentence()}`, all.length));
  }
  return all.join('');
}

export const filled = (start: Uint8Array, bytes: number) => Buffer.concat([start, randomBytes(bytes - start.length)]);
/** A sound that a zip packs into a twelfth of its size. */
export const quiet = (bytes: number) => Buffer.concat([filled(MP3, Math.floor(bytes / 12))], bytes);
export const PNG_START = Buffer.from('89504e470d0a1a0a', 'hex');

/** A page of text for each 100 kB, the rest of which stands for its pictures. */
export async function pdf(bytes: number): Promise<Buffer> {
  const document = new (await import('pdfkit')).default();
  for (let page = 0; page < bytes / (100 * KB); page++) document.text(lines(2500 + page)).addPage();
  document.file(randomBytes(Math.floor(bytes * 0.95)), { name: 'pictures' });
  document.end();
  return Buffer.concat(await document.toArray());
}

export function soundDeck(bytes: number, sound): Promise<Uint8Array> {
  const names = times(bytes / (100 * KB), (n) => `${bytes}-${n}.mp3`);
  const notes = names.map((name, n) => ({ fields: [`la palabra ${bytes} ${n} [sound:${name}]`, `the word ${n}`] }));
  return ankiPackage(notes, { media: Object.fromEntries(names.map((name) => [name, sound(100 * KB)])) });
}

export const pairs = (count: number) =>
  times(count, (n) => [`la palabra número ${count} ${n}`, `the word numbered ${n} as an example shows it in use`]);

export function workbook(count: number): Buffer {
  const cell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  return zipWith({
    'xl/workbook.xml': '<w><sheet name="Words" r:id="0"/></w>',
    'xl/_rels/workbook.xml.rels': '<r><Relationship Id="0" Target="0.xml"/></r>',
    'xl/0.xml': `<worksheet>${pairs(count)
      .map((row) => `<row>${row.map(cell).join('')}</row>`)
      .join('')}</worksheet>`,
  });
}

export const course = (activities: object[]) =>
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

export function wordCourse(count: number): string {
  const topic = (n: number) => ({
    id: `t${n}`,
    title: `Tema ${n}`,
    words: times(100, (at) => ({ text: `palabra ${n} ${at}`, gloss: `word ${n} ${at}` })),
  });
  return JSON.stringify({ ...JSON.parse(course([])), topics: times(count / 100, topic) });
}

export function soundCourse(bytes: number): Buffer {
  const names = times(bytes / MB, (n) => `${n}.mp3`);
  return zipWith({
    'course.json': course(names.map((file) => ({ kind: 'audio', file, text: 'Hola, buenos días.' }))),
    ...Object.fromEntries(names.map((name) => [name, quiet(MB)])),
  });
}

export const cue = (line: string, n: number) => `${n + 1}\n00:00:01,000 --> 00:00:02,000\n${line}\n\n`;
export const html = (bytes: number) =>
  `<!doctype html><html lang="es"><body><article>${lines(bytes, (line) => `<p>${line}</p>`)}</article></body></html>`;
const history = (n: number) => (n % 4 ? [] : [0, 1, 4, 12, 40].map((day) => [Date.UTC(2025, 0, 1 + day) + n, 3]));

export const historyDeck = (count: number) =>
  ankiPackage(pairs(count).map((fields, n) => ({ fields, cards: [{ reviews: history(n) }] })));

/** Each side is as long as a side may be, and is made of few sentences, so that the package stays within its size. */
export function longDeck(count: number): Promise<Uint8Array> {
  const side = (n: number, face: number) =>
    `${count} ${n} ${lines(200 + (n % 7) + face)
      .repeat(8)
      .slice(0, 1480)}`;
  return ankiPackage(times(count, (n) => ({ fields: [side(n, 0), side(n, 10)] })));
}

export function oneCardDeck(reviews: number): Promise<Uint8Array> {
  const answers = times(reviews, (n) => [Date.UTC(2020, 0, 1) + n * 3_600_000 + reviews, 1 + (n % 4)]);
  return ankiPackage([{ fields: ['el perro', 'the dog'], cards: [{ reviews: answers }] }]);
}

export const oneSoundDeck = (bytes: number) =>
  ankiPackage([{ fields: ['el perro [sound:a.mp3]', 'the dog'] }], { media: { 'a.mp3': quiet(bytes) } });

export function chinese(characters: number): string {
  const random = seededRandom(characters);
  const sentence = () => `${String.fromCharCode(...times(40, () => 0x4e00 + Math.floor(random() * 2000)))}。`;
  const paragraphs = times(20, () => times(5, sentence).join(''));
  return times(characters / paragraphs[0].length, (n) => paragraphs[n % paragraphs.length]).join('\n');
}

export const wordFile = (text: string) =>
  zipWith({
    'word/document.xml': `<w:document><w:body>${text.replace(/.+/g, '<w:p><w:r><w:t>$&</w:t></w:r></w:p>')}</w:body></w:document>`,
  });
