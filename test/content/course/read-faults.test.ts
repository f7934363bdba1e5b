import { expect, test } from 'vitest';
import { readCourseBytes } from '../../../src/content/course/read/read-course.ts';
import { MAX_FILE_BYTES } from '../../../src/content/files/limits.ts';
import { CAFE, courseOf, faultsOf, HEADING, readText } from '../../support/course-files.ts';

const lineOf = (text, part) => text.slice(0, text.indexOf(part)).split('\n').length;
const withTopic = (entries) => `${HEADING}topics:\n  - {id: t, title: T, ${entries}}\n`;
const withExercise = (exercise) =>
  withTopic(`activities: {kind: text, id: a, title: A, text: A, exercises: {${exercise}}}`);
const inCafe = (line) => `\n${' '.repeat(line.startsWith('-') ? 6 : 8)}${line}`;

test.each([
  ['gloss: coffee', 'glos: coffee', '"glos" is not known here. Did you mean "gloss"?'],
  ['gloss: coffee', 'translation: coffee', 'Did you mean "gloss"?'],
  ['gloss: coffee', 'gloss: null', 'write "null" in quotes'],
  ['gloss: coffee', 'gloss: "coffee', 'The " on this line is never closed.'],
  ['gloss: coffee', 'gloss: drink: coffee', 'A text holds ": "'],
  ['gloss: coffee', 'gloss: *coffee', 'starts with *'],
  ['gloss: coffee', 'gloss: !hot coffee', 'starts with !'],
  ['gloss: coffee', 'gloss: [coffee]', 'should be one value'],
  ['gloss: coffee', 'gloss: {en: coffee, tea or so}', '"tea or so" is not a language code'],
  ['gloss: coffee', 'gloss: {en: coffee, EN: tea}', 'given twice in en'],
  ['        gloss: coffee', '\tgloss: coffee', 'indented with a tab'],
  ['forms: [quiero, quiere]', 'forms: [quiero', 'The [ on this line is never closed.'],
  ['forms: [quiero, quiere]', 'Gloss: to love', '"gloss" is given twice, here and on line 15.'],
  ['forms: [quiero, quiere]', '__proto__: x', '"__proto__" is not known here.'],
  ['text: por favor', 'text: El Café', 'The word "el café" is already used at course.yaml:12.'],
  ['kind: grammar', 'kind: gramar', 'Did you mean "grammar"?'],
  ['kind: phrase', 'type: phrase', 'Did you mean "kind"?'],
  ['type: blank', 'type: fill in the blank', 'Did you mean "blank"?'],
  ['id: querer', 'id:  a-coffee', 'The activity id "a-coffee" is already used'],
  ['id: cafe', 'id: my cafe', 'such as "my-cafe"'],
  ['level: A1', 'level: easy', 'Use one of "A1", "A2"'],
  ['level: A1', 'unlockPercent: 120', 'from 0 to 100'],
  ['format: 1', 'format: 2', 'Update Tertulia.'],
  ['sentence: Yo ___', 'sentence: Yo', 'has no gap'],
  ['sentence: Yo ___', 'sentence: ___ ____', 'has 2 gaps'],
  ['speaker: Marta', 'speaker: Martha', 'is not the name of a role. Did you mean "Marta"?'],
  ['title: En la barra', `participants: 3${inCafe('title: x')}`, 'only 2 roles'],
  ['accept: ["[quiero]', 'accept: ["[quiero', 'a "]" is missing'],
  ['objective: I can order a drink.', 'lessons: {title: L, activities: [a-cofee]}', 'Did you mean "a-coffee"?'],
  ['objective: I can order a drink.', 'mistakes: {wrong: la, right: la, why: x}', 'both wrong and right'],
])('%s written as %s is one fault, on its line', async (right, wrong, message) => {
  const { faults } = await readText(CAFE.replace(right, wrong));
  expect(faults).toMatchObject([{ file: 'course.yaml', line: lineOf(CAFE, right) }]);
  expect(`${faults[0].problem} ${faults[0].remedy}`).toContain(message);
});

test.each([
  ['type: choice, question: q, options: [el, la], answer: le', '"le" is not one of the options'],
  ['type: choice, question: q, options: [el, la], answer: {any_of: [el, los]}', '"los" is not one of the options'],
  ['type: choice, question: q, options: [el, la], answer: [el, la]', 'one of "anyOf", "allOf"'],
  ['type: choice, question: q, options: [el, el], answer: el', 'The option "el" is already used'],
  ['type: choice, question: q, options: [el], answer: el', 'Give it at least 2.'],
  ['type: true-false, statement: s, answer: maybe', 'neither true nor false'],
  ['type: matching, pairs: [{left: a, right: x}, {left: b, right: x}]', 'The right side "x"'],
  ['type: matching, pairs: [{left: {it: a}, right: x}, {left: {it: a}, right: y}]', 'The left side "a"'],
  ['type: short-answer, question: q, answer: a, pattern: "(?=a)"', 'The pattern cannot be used'],
  ['type: table, title: t, rows: [{label: a, answer: a}, {label: b, answer: b, accept: "b)"}]', 'closes nothing'],
  [
    'type: video, title: t, url: "ftp://x", questions: {type: true-false, statement: s, answer: yes}',
    'not a web address',
  ],
  ['type: listening, text: t, questions: {type: blank, sentence: s, answer: a}', 'has no gap'],
  ['type: dialog, lines: [{speaker: A, text: a}, {speaker: A, text: b}]', 'Only "A" speaks'],
  ['type: dialog, learner: Eva, lines: [{speaker: A, text: a}, {speaker: B, text: b}]', '"Eva" is not a speaker'],
  ['type: describe, example: e, keywords: k', 'no picture to describe'],
  ['type: flashcard, front: f', '"back" is missing'],
  ['type: flashcard, front: f, back: hola, amigo mío', 'a text that holds a comma'],
])('the exercise {%s} is one fault', async (exercise, message) => {
  expect(faultsOf(await readText(withExercise(exercise)))).toEqual([expect.stringContaining(message)]);
});

test("a script needs the learner's lines, and a line for every goal", async () => {
  expect(faultsOf(await readText(CAFE.replace(/ +- speaker: Cliente.*/s, '')))).toEqual([
    expect.stringContaining('"Cliente", which has no line in the script'),
    expect.stringContaining('No line of the script meets the goal "order"'),
  ]);
});

test('faults of every kind are told in one reading, from top to bottom', async () => {
  const slips = [
    ['level: A1', 'level: Z9'],
    ['gloss: please', 'glose: please'],
    ['id: querer', 'id: a-coffee'],
    ['Yo ___', 'Yo'],
    ['speaker: Marta', 'speaker: Eva'],
  ];
  const { faults } = await readText(slips.reduce((text, [right, wrong]) => text.replace(right, wrong), CAFE));
  expect(faults.map(({ line }) => line)).toEqual(slips.map(([right]) => lineOf(CAFE, right)));
});

test('a word may come back in another topic, and a twin in the same one needs an id', async () => {
  const twins = withTopic('words: [{text: sie, gloss: she}, {id: Sie, text: Sie, gloss: you}]');
  const course = courseOf(await readText(`${twins}  - {id: u, title: U, words: {text: sie, gloss: they}}`));
  expect(course.topics.map(({ words }) => words.length)).toEqual([2, 1]);
});

test.each([
  ['an empty file', '', 'course.yaml:1: The file is empty.'],
  ['prose', 'Dear students', 'This is not a course.'],
  ['a topic on its own', 'id: t\ntitle: T\nwords: [{text: a, gloss: b}]', 'This is one topic'],
  ['a course without topics', HEADING, 'The course has no topics.'],
  ['an empty topic', withTopic('words: [{text: , gloss: }]'), 'nothing to learn'],
  [
    'two topics with one id',
    `${withTopic('words: {text: a, gloss: b}')}  - {id: t, title: U, words: {text: c, gloss: d}}`,
    'The topic id "t"',
  ],
  ['two documents', `${CAFE}---\n${CAFE}`, 'A second document starts here.'],
  ['JSON without a comma', '{\n"format": 1\n"id": "a"}', 'course.yaml:3: A comma is missing'],
  ['JSON that is cut short', '{"format": 1,\n"topics": [', 'course.yaml:2: A [ is never closed.'],
  ['a picture', Buffer.from('89504e470d0a1a0a0000000d494844520000000100000001', 'hex'), 'not a text file'],
  ['an alias inside itself', 'a: &a [*a]', 'nested far too deeply'],
  ['endless brackets', `a: ${'['.repeat(100_000)}`, 'nested far too deeply'],
  ['endless brackets in JSON', `{"a": ${'['.repeat(100_000)}`, 'nested far too deeply'],
  [
    'aliases of aliases',
    Array.from({ length: 10 }, (_, n) => `k${n}: &k${n} [${(n ? `*k${n - 1},` : 'x,').repeat(9)}]`).join('\n'),
    'too large',
  ],
  ['aliases of a long text', `a: &a ${'x'.repeat(40_000)}\nb: [${'*a,'.repeat(1000)}]`, 'too large'],
  ['too many values', `a: [${'1,'.repeat(400_000)}]`, 'too large'],
])('%s is refused', async (_, content, message) => {
  expect(faultsOf(await readText(content))).toEqual([expect.stringContaining(message)]);
});

test('a file past the limit is refused', async () => {
  const reading = await readCourseBytes('big.zip', new Uint8Array(MAX_FILE_BYTES + 1));
  expect(faultsOf(reading)).toEqual([
    expect.stringContaining('big.zip: The file is too large: 20.1 MB, and the limit is 20 MB.'),
  ]);
});
