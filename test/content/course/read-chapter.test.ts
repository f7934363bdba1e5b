import { expect, test } from 'vitest';
import { coursePoints } from '../../../src/content/course/items.ts';
import { readCourseBytes } from '../../../src/content/course/read/read-course.ts';
import { wordId } from '../../../src/content/course/schema.ts';
import { courseOf, faultsOf, readText, zipWith } from '../../support/course-files.ts';

const read = (chapter, options = { language: 'de' }) =>
  readText(JSON.stringify(chapter, null, 1), 'Kapitel 1.json', options);
const topicOf = async (chapter) => courseOf(await read(chapter)).topics[0];
const many = (count, name, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${name} ${n}`, make(n)]));
const vocabulary = { Haus: { user_language: 'house', type: 'noun' } };

const CHAPTER = {
  vocabulary: many(171, 'Wort', (n) => ({ user_language: `word ${n}`, type: 'noun' })),
  phrases: many(75, 'Ein langer Satz, der erst ganz an seinem Ende anders wird:', (n) => ({
    user_language: `phrase ${n}`,
  })),
  dialogs: Array.from({ length: 6 }, () => ({ title: 'Im Café', content: ['Anna: Hallo!', 'Ben: Guten Tag.'] })),
  lessons: many(3, 'lesson', (n) => ({ title: `Text ${n}`, content: 'Anna wohnt in Bonn.' })),
};

test('171 words, 75 phrases, 6 dialogs and 3 texts make 909 points', async () => {
  const reading = await read(CHAPTER);
  expect(coursePoints(courseOf(reading))).toBe(909);
  expect(reading.warnings).toEqual([]);
});

test('the result is a valid course, in which a dialog comes early', async () => {
  const course = courseOf(await read(CHAPTER));
  expect(courseOf(await readText(JSON.stringify(course)))).toEqual(course);
  expect(course.topics[0].activities[1].kind).toBe('dialog');
});

test('ids survive new items and a new order', async () => {
  const idsOf = async (chapter) => (await topicOf(chapter)).activities.map(({ id }) => id);
  const phrases = Object.fromEntries([['Neu!', 'New!'], ...Object.entries(CHAPTER.phrases).reverse()]);
  const dialogs = [{ content: ['A: Ja.', 'B: Nein.'] }, ...CHAPTER.dialogs];
  expect(await idsOf({ ...CHAPTER, phrases, dialogs })).toEqual(expect.arrayContaining(await idsOf(CHAPTER)));
});

test('words that differ in letter case alone both count', async () => {
  const { words } = await topicOf({ vocabulary: { Essen: 'food', essen: 'to eat', Haus: 'house' } });
  expect(words.map(wordId)).toEqual([expect.stringMatching(/^word-essen-/), 'essen', 'haus']);
});

test.each([
  ['an object', vocabulary],
  ['an array', [{ word: 'Haus', translation: 'house', type: 'noun' }]],
  ['groups', { nouns: vocabulary }],
])('vocabulary may be %s', async (_, section) => {
  expect((await topicOf({ vocabulary: section })).words).toMatchObject([
    { text: 'Haus', gloss: 'house', type: 'noun' },
  ]);
});

const LINES = [
  { speaker: 'Anna', text: 'Wann?' },
  { speaker: 'Ben', text: 'Um 10:30.' },
];

test.each([
  ['lines in an array', [{ lines: LINES }]],
  ['lines in an object', { d1: { lines: LINES } }],
  ['content in an object', { d1: { content: ['Anna: Wann?', 'Ben : Um 10:30.'] } }],
  ['content in one text', [{ content: '**Anna:** Wann?\nBen：Um 10:30.' }]],
  ['bare lines', { d1: LINES }],
  ['one dialog', { title: 'Zeit', lines: LINES }],
])('dialogs may be %s', async (_, dialogs) => {
  expect((await topicOf({ dialogs })).activities).toMatchObject([{ kind: 'dialog', lines: LINES }]);
});

test('translations, paragraphs, grammar and media are kept', async () => {
  const chapter = {
    dialogs: [{ lines: LINES.map((line) => ({ ...line, user_language: 'Gloss' })) }],
    lessons: {
      l1: {
        title: 'Bonn',
        content: [
          { text: 'Eins.', user_language: 'One.' },
          { text: 'Zwei.', user_language: 'Two.' },
        ],
      },
    },
    grammar: { Dativ: { explanation: 'After mit.', examples: ['mit dem Bus'] } },
    audios: [{ title: 'Ansage', transcript: 'Bitte einsteigen.', file: 'a.mp3' }],
    images: { 'bus.jpg': { description: 'Ein Bus.' } },
  };
  const reading = await readCourseBytes(
    'k.zip',
    zipWith({ 'k/chapter.json': JSON.stringify(chapter), 'k/a.mp3': 'sound' }),
    { language: 'de' },
  );
  expect(courseOf(reading).topics[0].activities).toMatchObject([
    { kind: 'dialog', lines: [{ gloss: 'Gloss' }, { gloss: 'Gloss' }] },
    { kind: 'grammar', title: 'Dativ', explanation: 'After mit.', examples: [{ text: 'mit dem Bus' }] },
    { kind: 'image', text: 'Ein Bus.' },
    { kind: 'audio', text: 'Bitte einsteigen.', file: 'a.mp3' },
    { kind: 'text', text: 'Eins.\nZwei.', gloss: 'One.\nTwo.' },
  ]);
  expect([...reading.bundle.media.keys()]).toEqual(['a.mp3']);
  expect(reading.warnings).toEqual([expect.stringContaining('"bus.jpg" cannot be used. It is missing.')]);
});

test('what cannot be used is a warning', async () => {
  const reading = await read({
    vocabulary: { ...vocabulary, Maus: { type: 'noun' } },
    dialogs: { leer: { lines: [] }, allein: { content: ['Anna: Hallo?'] } },
    quizzes: [{ question: 'Was?' }],
  });
  expect(coursePoints(courseOf(reading))).toBe(2 + 12);
  expect(reading.warnings).toEqual([
    expect.stringContaining('Kapitel 1.json:7: "Maus" was left out'),
    expect.stringContaining('"leer" was left out'),
    expect.stringContaining('Only one person speaks in "allein"'),
    expect.stringContaining('"quizzes" was left out'),
  ]);
});

test("the language is the chapter's own, or else the one given, or else unknown", async () => {
  const named = await read(
    { chapter: { title: 'Wohnen', language: 'German', user_language: 'it', level: 'a2', vocabulary } },
    { language: 'fr' },
  );
  expect(courseOf(named)).toMatchObject({ title: 'Wohnen', language: 'de', glossLanguage: 'it', level: 'A2' });
  const given = courseOf(await read({ vocabulary }, { language: 'de', glossLanguage: 'es' }));
  expect(given).toMatchObject({ title: 'Kapitel 1', language: 'de', glossLanguage: 'es' });
  const unknown = await read({ vocabulary }, {});
  expect(courseOf(unknown)).toMatchObject({ id: given.id, language: 'und' });
  expect(unknown.warnings).toEqual([expect.stringContaining('names no language')]);
});

test('a chapter with nothing in it is a fault', async () => {
  expect(faultsOf(await read({ vocabulary: {}, phrases: {} }))).toEqual([
    expect.stringContaining('nothing that can be learnt'),
  ]);
});
