import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { readCourseBytes } from '../../../src/content/course/read/read-course.ts';
import { courseSchema, wordId } from '../../../src/content/course/schema.ts';
import { CAFE, courseOf, faultsOf, HEADING, readText } from '../../support/course-files.ts';

const CLEAN = courseSchema.parse(parse(CAFE));
const AS_JSON = JSON.stringify(parse(CAFE), null, 2);
const wordsOf = async (yaml) =>
  courseOf(await readText(`${HEADING}topics:\n- id: t\n  title: T\n  words: ${yaml}`)).topics[0].words;

describe('reads like the clean file', () => {
  test.each([
    ['the file itself', CAFE],
    ['Windows line ends and a mark', `\uFEFF${CAFE.replaceAll('\n', '\r\n')}`],
    ['UTF-16', iconv.encode(CAFE, 'utf-16le', { addBOM: true })],
    ['Windows-1252', iconv.encode(CAFE, 'windows-1252')],
    ['decomposed accents', CAFE.normalize('NFD')],
    ['no-break spaces', CAFE.replaceAll(' ', '\u00A0')],
    ['a Markdown fence', `\`\`\`yaml\n${CAFE}\`\`\`\n`],
    ['document markers', `---\n${CAFE}---\n`],
    ['names in upper case', CAFE.replace(/\w+:/g, (key) => key.toUpperCase())],
    ['snake_case', CAFE.replace('glossLanguage', 'gloss_language')],
    [
      'values in any case',
      CAFE.replace('A1', 'a1').replace('kind: phrase', 'kind: Phrase').replace('language: es', 'language: ES'),
    ],
    ["a language's name", CAFE.replace('language: es', 'language: Español')],
    ['a long gap', CAFE.replace('___', '________')],
    ['one text for a list', CAFE.replace(/accept: \[(.*)\]/, 'accept: $1')],
    [
      'empty entries',
      CAFE.replace('    words:\n', '    place:\n    lessons: ~\n    words:\n      -\n      - {text: , gloss: }\n'),
    ],
    ['JSON', AS_JSON],
    ['JSON with comments and trailing commas', `// mine\n${AS_JSON.replace(/(["\]}])\n/g, '$1,\n')}`],
    [
      'JSON with a schema, nulls and a NUL',
      AS_JSON.replace('{', '{"$schema": "x", "author": null,').replace('coffee"', 'coffee\\u0000"'),
    ],
  ])('%s', async (_, content) => {
    expect(courseOf(await readText(content))).toEqual(CLEAN);
  });
});

test('numbers and truth values stay as they were typed', async () => {
  const words = await wordsOf('[{text: 007, gloss: 1.50}, {text: no, gloss: False}]');
  expect(words).toMatchObject([
    { text: '007', gloss: '1.50' },
    { text: 'no', gloss: 'False' },
  ]);
  expect(courseOf(await readText(AS_JSON.replace('"coffee"', '1.50'))).topics[0].words[0].gloss).toBe('1.50');
});

test('a respelt word keeps its identity through its id', async () => {
  const [[before], [after]] = [
    await wordsOf('{text: El cafe, gloss: a}'),
    await wordsOf('{id: el cafe, text: el café, gloss: a}'),
  ];
  expect(wordId(after)).toBe(wordId(before));
});

test('aliases and merges repeat what they name', async () => {
  const words = await wordsOf(
    '[&uno {text: uno, gloss: &one one, type: number}, {<<: *uno, text: una}, {text: un, gloss: *one}]',
  );
  expect(words).toMatchObject([{ text: 'uno' }, { text: 'una', gloss: 'one', type: 'number' }, { gloss: 'one' }]);
});

test.each([
  ['a guessed code page', iconv.encode(CAFE, 'windows-1252'), 'read as windows-1252'],
  [
    'a text that YAML takes for a comment',
    CAFE.replace('gloss: coffee', 'gloss: coffee #1'),
    ':13: "#1" was read as a comment',
  ],
  [
    'a text that YAML takes for an anchor',
    CAFE.replace('gloss: coffee', 'gloss: &c coffee'),
    ':13: "&c" was not read as text',
  ],
  ['null among texts', CAFE.replace('[quiero, quiere]', '[null, quiere]'), ':16: null was read as an empty entry'],
  ['an unknown language', CAFE.replace('language: es', 'language: sp'), ':4: No language is known'],
  ['a scenario without a script', CAFE.replace(/ +script:.*/s, ''), 'needs a model'],
])('%s is a warning', async (_, content, warning) => {
  expect((await readText(content)).warnings).toEqual([expect.stringContaining(warning)]);
});

test('any texts survive YAML and JSON alike', async () => {
  const text = fc.stringMatching(/^[!-~¿éñ日]([ -~¿éñ日]{0,12}[!-~])?$/);
  await fc.assert(
    fc.asyncProperty(text, text, async (word, gloss) => {
      const course = { ...parse(HEADING), topics: [{ id: 't', title: word, words: [{ text: word, gloss }] }] };
      for (const written of [stringify(course), JSON.stringify(course)]) {
        expect(courseOf(await readText(written))).toEqual(courseSchema.parse(course));
      }
    }),
    { seed: 1 },
  );
});

test('whatever is done to a file, it reads as a valid course or as faults with remedies', async () => {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(12),
    fc.constantFrom('', ...'"\':-[]{},*&!|>#?\n\t', '\n  ', ': ', '- ', 'null', '[]', '{}'),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(CAFE, AS_JSON),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      async (clean, edits) => {
        const text = edits.reduce(
          (text, [at, cut, put]) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut),
          clean,
        );
        const reading = await readCourseBytes('course.yaml', Buffer.from(text));
        if (reading.ok) expect(courseSchema.parse(reading.bundle.course)).toEqual(reading.bundle.course);
        else expect(faultsOf(reading)[0]).toMatch(/^course\.yaml:\d+: .+\. .+[.?]$/);
      },
    ),
    { seed: 1, numRuns: 400 },
  );
});
