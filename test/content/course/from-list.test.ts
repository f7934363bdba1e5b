import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readWordList } from '../../../src/content/course/from-list/read-list.ts';
import { glossLanguageOf, sideIn, topicsOf } from '../../../src/content/course/from-list/word-list.ts';
import { zipWith } from '../../support/course-files.ts';

const read = (name, content) => readWordList({ name, bytes: Buffer.from(content) }, ['es']);
const shown = (list) =>
  topicsOf(list, sideIn(list, 'es')).map(
    ({ title, words }) => `${title}: ${words.map(({ text, gloss }) => `${text}=${gloss}`).join(' ')}`,
  );

const paragraph = (text, style = 'Normal') =>
  `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr><w:r><w:t>${text.replaceAll('\t', '</w:t><w:tab/><w:t>')}</w:t></w:r></w:p>`;
const table = (...rows) =>
  `<w:tbl>${rows.map((row) => `<w:tr>${row.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join('')}</w:tr>`).join('')}</w:tbl>`;
const word = (...blocks) => zipWith({ 'word/document.xml': `<w:document>${blocks.join('')}</w:document>` });

function workbook(sheets) {
  const names = Object.keys(sheets);
  const cell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const rows = (name) => sheets[name].map((row) => `<row>${row.split(',').map(cell).join('')}</row>`).join('');
  return zipWith({
    'xl/workbook.xml': `<w>${names.map((name, at) => `<sheet name="${name}" r:id="${at}"/>`).join('')}</w>`,
    'xl/_rels/workbook.xml.rels': `<r>${names.map((_, at) => `<Relationship Id="${at}" Target="${at}.xml"/>`).join('')}</r>`,
    ...Object.fromEntries(names.map((name, at) => [`xl/${at}.xml`, `<worksheet>${rows(name)}</worksheet>`])),
  });
}

const SHEET =
  'Year 7;;\r\n;;\r\nTopic;English;Spanish\r\nFood;bread;el pan\r\n;pineapple;la piña\r\nHome;bath;el baño\r\n;bed;la cama\r\n';
const HEADER = ['Spanish', 'English'];

test.each([
  ['a.csv', iconv.encode(SHEET, 'windows-1252')],
  ['a.csv.txt', iconv.encode(SHEET.replaceAll(';', '\t'), 'utf-16')],
  ['a.csv', `\uFEFFsep=;\r\n${SHEET}`],
  ['bare.csv', 'Food,el pan,bread\nFood,la piña,pineapple\nHome,el baño,bath\nHome,la cama,bed'],
  [
    'typed.txt',
    'Words - Unit 3\n\nFood\nel pan - bread\nla piña = pineapple\n\nHome:\n1. el baño – bath\n2. la cama - bed',
  ],
  [
    'no-break.txt',
    'Food\nel pan - bread\nla piña - pineapple\nHome\nel baño - bath\nla cama - bed'.replaceAll(' ', '\u00A0'),
  ],
  ['colons.txt', 'Food:\nel pan: bread\nla piña: pineapple\nHome:\nel baño: bath\nla cama: bed'],
  [
    'sheets.xlsx',
    workbook({
      Food: ['Español,Inglés', 'el pan,bread', 'la piña,pineapple'],
      Home: ['Inglés,Español', 'bath,el baño', 'bed,la cama'],
    }),
  ],
  [
    'tables.docx',
    word(
      paragraph('Year 7', 'Title'),
      paragraph('Learn these for Friday, please.'),
      paragraph('Food', 'Ttulo1'),
      table(HEADER, ['el pan', 'bread'], ['la piña', 'pineapple']),
      paragraph('Home'),
      table(HEADER, ['el baño', 'bath'], ['la cama', 'bed']),
    ),
  ],
  [
    'lines.docx',
    word(
      ...['Food', 'el pan\t\tbread', 'la piña – pineapple', 'Home', 'el baño\tbath', 'la cama\tbed'].map((line) =>
        paragraph(line),
      ),
    ),
  ],
])('%s gives the same two topics', async (name, content) => {
  const list = await read(name, content);
  expect(shown(list)).toEqual(['Food: el pan=bread la piña=pineapple', 'Home: el baño=bath la cama=bed']);
  expect([list.leftOut, glossLanguageOf(list, sideIn(list, 'es'), 'ja')]).toEqual([[], 'en']);
});

test('a numbered heading is no word, a word twice is one, and one without a meaning is named', async () => {
  const list = await read(
    'a.txt',
    'Unit 1 - Town\nel banco - bank\nel cine\nel banco - bench\nUnit 2 - Food\nel pan - bread',
  );
  expect(shown(list)).toEqual(['Unit 1 - Town: el banco=bank; bench', 'Unit 2 - Food: el pan=bread']);
  expect(list.leftOut).toEqual(['el cine']);
});

test('prose is no list, and what cannot be read says why', async () => {
  const prose = ['Last summer, a drought came.', 'Farmers lost their harvest, and left.', 'Anna, a farmer, says: no.'];
  expect(await read('a.txt', prose.join('\n'))).toBeNull();
  expect(await read('a.docx', word(...prose.map((line) => paragraph(line))))).toBeNull();
  expect(await read('a.xls', '\0\0')).toEqual({ fault: { code: 'other-spreadsheet' } });
  expect(await read('a.docx', word(table(HEADER)).subarray(0, 60))).toEqual({ fault: { code: 'damaged' } });
  expect(await read('a.csv', Array.from({ length: 2001 }, (_, at) => `w${at},m${at}`).join('\n'))).toBe('too-long');
});

test('a list without topics is dealt into small ones, and loses no word', async () => {
  const dealsAll = async (length, title) => {
    const words = Array.from({ length }, (_, at) => `w${at}`);
    const topics = topicsOf(await read('a.csv', title + words.map((text) => `${text},m${text}`).join('\n')), 0);
    expect(topics.flatMap((topic) => topic.words.map(({ text }) => text))).toEqual(words);
    expect(Math.max(...topics.map((topic) => topic.words.length))).toBeLessThanOrEqual(30);
  };
  const titles = fc.constantFrom('', `${'A long title '.repeat(5)}\n`);
  await fc.assert(fc.asyncProperty(fc.integer({ min: 2, max: 300 }), titles, dealsAll), { numRuns: 20, seed: 1 });
});
