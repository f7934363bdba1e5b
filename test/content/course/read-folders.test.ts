import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readCourseAt, readCourseBytes } from '../../../src/content/course/read/read-course.ts';
import {
  CAFE,
  courseOf,
  faultsOf,
  folderWith,
  HEADING,
  readText,
  topicFile,
  zipWith,
} from '../../support/course-files.ts';

const pictureTopic = (file) =>
  `id: p\ntitle: P\nactivities:\n  - kind: image\n    id: i\n    title: I\n    text: Un gato.\n    file: ${file}\n    exercises: {type: describe, example: Un gato., keywords: gato}\n`;
const topicIds = (reading) => courseOf(reading).topics.map(({ id }) => id);
const prefixed = (prefix, files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [prefix + path, content]));

describe.each([
  ['a folder', (files) => readCourseAt(folderWith(files))],
  ['a zip on the disk', (files) => readCourseAt(join(folderWith({ 'c.zip': zipWith(files) }), 'c.zip'))],
  [
    'a zip of a folder, from macOS',
    (files) =>
      readCourseBytes(
        'c.zip',
        zipWith({ ...prefixed('My course/', files), ...prefixed('__MACOSX/My course/', files) }),
      ),
  ],
])('%s', (_, read) => {
  test('has its topics in natural order, whatever the letter case', async () => {
    const reading = await read({
      'Course.YML': HEADING,
      'Topics/10-ten.yaml': topicFile('ten'),
      'Topics/2-two.JSON': '{"id": "two", "title": "Two", "words": [{"text": "dos", "gloss": "two"}]}',
      'Topics/1-one.yml': topicFile('one'),
      'Topics/._1-one.yml': '\0\0\0',
      'Topics/notes.docx': 'x',
    });
    expect(topicIds(reading)).toEqual(['one', 'two', 'ten']);
    expect(reading.warnings).toEqual([expect.stringContaining('Topics/notes.docx: It was left out')]);
  });

  test('gives the media that the course names, under the names that it uses', async () => {
    const { bundle } = await read({
      'course.yaml': HEADING,
      'topics/1.yaml': pictureTopic('.\\media\\gató.png'),
      'Media/Gato\u0301.PNG': 'cat',
      'Media/unused.png': 'dog',
    });
    expect([...bundle.media].map(([path, bytes]) => [path, String(bytes)])).toEqual([
      [bundle.course.topics[0].activities[0].file, 'cat'],
    ]);
  });

  test('tells the faults of all its files', async () => {
    const reading = await read({
      'course.yaml': `${HEADING}levle: A1`,
      'topics/1.yaml': 'id: "one',
      'topics/2.yaml': topicFile('two'),
      'topics/3.yaml': topicFile('two'),
      'topics/4.yaml': pictureTopic('media/gata.png'),
      'media/gato.png': 'cat',
    });
    expect(faultsOf(reading)).toEqual([
      expect.stringMatching(/^course.yaml:5: .*"level"/),
      expect.stringMatching(/^topics\/1.yaml:1: /),
      expect.stringMatching(/^topics\/3.yaml:1: .* at topics\/2.yaml:1/),
      expect.stringMatching(/^topics\/4.yaml:8: .*Did you mean "media\/gato.png"/),
    ]);
  });

  test.each([
    ['../cat.png', 'outside the course folder'],
    ['/cat.png', 'outside the course folder'],
    ['C:\\cat.png', 'outside the course folder'],
    ['course.yaml', 'not a picture'],
    ['empty.png', 'It is empty.'],
  ])('refuses the picture %s', async (file, message) => {
    const reading = await read({ 'course.yaml': HEADING, 'topics/1.yaml': pictureTopic(file), 'empty.png': '' });
    expect(faultsOf(reading)).toEqual([expect.stringContaining(message)]);
  });

  test('may hold one course file of any name', async () => {
    expect(topicIds(await read({ 'cafe.yaml': CAFE, 'README.md': 'x' }))).toEqual(['ordering']);
  });

  test("prefers the course file's own topics, and says so", async () => {
    const reading = await read({ 'course.yaml': CAFE, 'topics/1.yaml': topicFile('one') });
    expect(topicIds(reading)).toEqual(['ordering']);
    expect(reading.warnings).toEqual([expect.stringContaining('topics/ were left out')]);
  });

  test('must hold exactly one course', async () => {
    expect(faultsOf(await read({ 'a.txt': 'x' }))).toEqual([expect.stringContaining('There is no course.yaml')]);
    expect(faultsOf(await read({ 'course.yaml': CAFE, 'course.json': '{}' }))).toEqual([
      expect.stringContaining('more than one course'),
    ]);
  });
});

test('a course file finds its topics and media beside it', async () => {
  const folder = folderWith({ 'course.yaml': HEADING, 'topics/1.yaml': pictureTopic('cat.png'), 'cat.png': 'cat' });
  const { bundle } = await readCourseAt(join(folder, 'course.yaml'));
  expect([...bundle.media.keys()]).toEqual(['cat.png']);
});

test('a link may point inside the folder, and not out of it', async () => {
  const folder = folderWith({
    'c/course.yaml': HEADING,
    'c/topics/1.yaml': pictureTopic('in.png'),
    'c/cat.png': 'cat',
    'other.yaml': topicFile('other'),
  });
  symlinkSync(join(folder, 'c/cat.png'), join(folder, 'c/in.png'));
  expect(topicIds(await readCourseAt(join(folder, 'c')))).toEqual(['p']);
  symlinkSync(join(folder, 'other.yaml'), join(folder, 'c/topics/2.yaml'));
  expect(faultsOf(await readCourseAt(join(folder, 'c')))).toEqual([
    expect.stringContaining('topics/2.yaml: It is a link that leads outside'),
  ]);
});

test('one file sent to the bot has no media', async () => {
  expect(faultsOf(await readText(`${CAFE}media: {cover: cover.png}`))).toEqual([expect.stringContaining('Send a zip')]);
});

test('a path that does not exist is a fault', async () => {
  expect(faultsOf(await readCourseAt(join(folderWith(), 'nope')))).toEqual([
    'nope: There is no such file or folder. Check its name.',
  ]);
});
