import { strFromU8, unzipSync } from 'fflate';
import { extractText } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { activityJsonSchema, exerciseSchema } from '../../../src/content/exercises/schema.ts';
import { EXPORT_FORMATS, exportLesson } from '../../../src/content/exports/export-lesson.ts';
import { jsonLineOf } from '../../../src/content/exports/json-lines.ts';
import { worksheetOf } from '../../../src/content/exports/worksheet.ts';
import { tagText } from '../../../src/language/tags/tag-text.ts';
import { LABELS, LESSON, lessonWith, MARKUP } from '../../support/lesson.ts';
import { ENGLISH_ARTICLE } from '../../support/texts.ts';

const bytesOf = async (lesson, format) => (await exportLesson(lesson, format, LABELS)).bytes;
const pagesOf = async (lesson) => (await extractText(new Uint8Array(await bytesOf(lesson, 'pdf')))).text;

test('the sample lesson has every type of exercise', () => {
  expect(new Set(LESSON.exercises.map(({ type }) => type)).size).toBe(exerciseSchema.options.length);
});

test('a file is named after its lesson, and never by a path', async () => {
  const files = await Promise.all(
    EXPORT_FORMATS.map((format) => exportLesson({ ...LESSON, title: '../El café' }, format, LABELS)),
  );
  expect(files.map(({ name }) => name)).toEqual([
    'el-café.json',
    'el-café.pdf',
    'el-café.docx',
    'el-café-quizlet.txt',
    'el-café-scorm.zip',
  ]);
});

test('the JSON reads back as the lesson', async () => {
  expect(activityJsonSchema.parse(JSON.parse(strFromU8(await bytesOf(LESSON, 'json'))))).toEqual(LESSON);
});

test('the answers to a matching never run a, b, c', () => {
  for (let size = 2; size <= 8; size++) {
    const pairs = Array.from({ length: size }, (_, at) => ({ left: `left ${at}`, right: `right ${at}` }));
    const [{ bank, items }] = worksheetOf(lessonWith({ exercises: [{ type: 'matching', pairs }] }), LABELS).sections;
    expect(items.map(({ right }) => bank[right[0]])).toEqual(
      items.map(({ prompt }) => prompt.replace('left', 'right')),
    );
    expect(items.some(({ right }, at) => right[0] !== at)).toBe(true);
  }
});

describe('PDF', () => {
  test('has three scripts, and its answers on a page of their own', async () => {
    const pages = await pagesOf(LESSON);
    const key = pages.pop();
    expect(pages[0]).toContain('Привет, мир. Καλημέρα. Łódź, Việt Nam.');
    expect(key).toMatch(/^Answer key/);
    for (const answer of [
      'la leche',
      'favor',
      'La mesa está libre.',
      'quieres',
      'No, gracias.',
      'la cuenta: the bill',
    ]) {
      expect(key).toContain(answer);
      expect(pages.join()).not.toContain(answer);
    }
  });

  test('loses nothing of a paragraph that is longer than a page', async () => {
    const pages = await pagesOf(lessonWith({ texts: [{ text: 'fine office '.repeat(1500) }] }));
    expect(pages.join(' ').match(/fine\s+office/g)).toHaveLength(1500);
  });

  test('tells which characters it lacks', async () => {
    const { missing } = await exportLesson({ ...LESSON, title: 'Tokio (東京)' }, 'pdf', LABELS);
    expect(missing).toEqual(['東', '京']);
  });

  test.each(['私は学生です。', 'אני לומד עברית'])(
    'refuses a lesson in a script that it cannot set: %s',
    async (text) => {
      await expect(bytesOf(lessonWith({ texts: [{ text }] }), 'pdf')).rejects.toMatchObject({ problem: 'script' });
    },
  );
});

test('DOCX keeps any script, and markup as text', async () => {
  const lesson = { ...LESSON, title: `東京\u0000 ${MARKUP}` };
  const xml = strFromU8(unzipSync(await bytesOf(lesson, 'docx'))['word/document.xml']);
  const text = xml.replace(/<\/?(?:w:|\?xml)[^<>]*>/g, '');
  expect(text).not.toMatch(/[<>]|&(?!#)/);
  const plain = text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  expect(plain).toContain(`東京 ${MARKUP}`);
  expect(plain).toMatch(/Answer key\n1\.la leche/);
});

test('Quizlet text has one card a line, each once', async () => {
  const cards = strFromU8(await bytesOf(LESSON, 'quizlet'))
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  expect(cards.filter((card) => card.length !== 2)).toEqual([]);
  expect(cards.filter(([term]) => term === 'la cuenta')).toEqual([['la cuenta', 'the bill']]);
  expect(cards).toContainEqual(['pedir', 'Ana pide un café.']);
  expect(cards).toContainEqual(['Un té, por ___.', 'favor']);
  await expect(bytesOf(lessonWith({}), 'quizlet')).rejects.toMatchObject({ problem: 'empty' });
});

test("a SCORM package holds the files that its manifest names, and the page's markup is its own", async () => {
  const { 'imsmanifest.xml': manifest, ...files } = unzipSync(await bytesOf({ ...LESSON, title: MARKUP }, 'scorm'));
  expect([...strFromU8(manifest).matchAll(/<file href="(.*?)"/g)].map(([, name]) => name)).toEqual(Object.keys(files));
  expect(strFromU8(manifest) + strFromU8(files['index.html'])).not.toContain('<img');
});

test('tagged material is one line of JSON', async () => {
  const text = `${ENGLISH_ARTICLE}\u2028`;
  const line = jsonLineOf({ title: 'Dry', url: null, text, tags: await tagText(text) });
  expect(line).toMatch(/^.*\n$/);
  expect(JSON.parse(line)).toMatchObject({
    text,
    language: 'en',
    topic: 'environment',
    tenses: expect.arrayContaining(['past']),
  });
});
