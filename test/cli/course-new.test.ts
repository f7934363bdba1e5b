import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { courseNew } from '../../src/cli/commands/course-new.ts';
import { readCourseAt } from '../../src/content/course/read/read-course.ts';
import { createModel } from '../../src/model/chat/client.ts';
import { createLog } from '../../src/support/log.ts';
import { captured, courseOf, folderWith } from '../support/course-files.ts';
import { startModelServer } from '../support/model-server.ts';

const plan = (title, keywords = []) => ({ title, place: 'Roma', objective: title, keywords });
const outline = (...topics) => ({ title: 'Italian for travel', description: 'A week in Rome.', topics });
const word = (text) => ({ text, gloss: 'gloss', type: 'noun', forms: [], example: '' });
const line = (speaker, goal = null) => ({ speaker, text: 'Ciao: sì, [no]', gloss: 'Hi', accept: ['Salve'], goal });
const passage = {
  title: 'Roma',
  text: 'Roma è grande.',
  gloss: 'Rome is big.',
  questions: [{ question: 'Roma è…', right: 'grande', wrong: ['piccola'] }],
};
const blank = { sentence: 'Io ____ qui.', answer: 'sono', gloss: 'I am here.' };
const grammar = {
  title: 'Essere',
  explanation: 'To be.',
  examples: [{ text: 'Sono qui.', gloss: 'I am here.' }],
  blanks: [blank],
};
const scenario = {
  title: 'Al banco',
  objective: 'Order.',
  instructions: 'At the counter.',
  roles: [
    { name: 'Cliente', description: 'Customer' },
    { name: 'Luca', description: 'Server' },
  ],
  goals: ['greet'],
  script: [line('Luca'), line('Cliente', 1)],
};

const ANSWERS = {
  course_outline: () => outline(plan('Al bar'), plan('Alla stazione')),
  course_vocabulary: ({ topic }) => ({
    words: [1, 2, 3].map((n) => word(`${topic.title} ${n}`)),
    phrases: [{ text: 'Grazie.', gloss: 'Thanks.', accept: [] }],
  }),
  course_lessons: () => ({
    grammar,
    dialog: { title: 'Ciao', lines: [line('A'), line('B')] },
    listening: passage,
    reading: passage,
  }),
  course_scenes: () => ({ scenarios: [scenario] }),
};

/** An answer is a function of the task's data and of how often the task was asked; a string is a failure. */
function modelThat(answers = {}) {
  const asked = [];
  return {
    asked,
    async run({ name, messages, schema }) {
      asked.push(name);
      const answer = { ...ANSWERS, ...answers }[name](
        JSON.parse(messages.at(-1).content),
        asked.filter((each) => each === name).length,
      );
      return typeof answer === 'string' ? { ok: false, failure: answer } : { ok: true, answer: schema.parse(answer) };
    },
  };
}

async function draft(model, options = {}) {
  const { folder = join(folderWith(), 'draft') } = options;
  const result = await captured(() =>
    courseNew(model, {
      language: 'it',
      glossLanguage: 'en',
      level: 'a1',
      theme: 'travel',
      topics: 2,
      ...options,
      folder,
    }),
  );
  return { ...result, folder, topics: async () => courseOf(await readCourseAt(folder)).topics };
}

const titlesOf = async (result) => (await result.topics()).map(({ title }) => title);

test('a draft is a course in editable files, marked as model-written', async () => {
  const { code, folder, stdout, stderr } = await draft(modelThat());
  const reading = await readCourseAt(folder);
  expect(code).toBe(0);
  expect(courseOf(reading)).toMatchObject({ id: 'it-a1-travel', language: 'it', level: 'A1', author: 'Model-written' });
  expect(reading.warnings).toEqual([]);
  expect(courseOf(reading).topics[1].activities.map(({ kind }) => kind)).toEqual([
    'phrase',
    'dialog',
    'grammar',
    'audio',
    'text',
    'scenario',
  ]);
  expect(readdirSync(join(folder, 'topics'))).toEqual(['01-al-bar.yaml', '02-alla-stazione.yaml']);
  expect(readFileSync(join(folder, 'topics', '01-al-bar.yaml'), 'utf8')).toMatch(/^# Model-written\./);
  expect(stdout).toBe(`Wrote 2 of 2 topics (138 points) to ${folder}.\n`);
  expect(stderr).toContain('50% Alla stazione: words\n');
});

test.each([
  ['title', plan('Al mercato', ['a']), plan('al Mercato (2)!')],
  ['keywords', plan('Al mercato', ['mela', 'pera', 'chilo']), plan('La spesa', ['Chilo', 'mela', 'pera', 'uva'])],
])('a topic with the %s of another is replaced', async (_, first, twin) => {
  const result = await draft(
    modelThat({ course_outline: (_, time) => (time === 1 ? outline(first, twin) : outline(twin, plan('Al museo'))) }),
  );
  expect(await titlesOf(result)).toEqual(['Al mercato', 'Al museo']);
  expect(result.stderr).toContain(`Replacing "${twin.title}"`);
});

test('a topic that turns out to have the words of another is replaced', async () => {
  const result = await draft(
    modelThat({
      course_outline: (_, time) => (time === 1 ? ANSWERS.course_outline() : outline(plan('Al museo'))),
      course_vocabulary: (data, time) => ANSWERS.course_vocabulary(time === 2 ? { topic: plan('Al bar') } : data),
    }),
  );
  expect(await titlesOf(result)).toEqual(['Al bar', 'Al museo']);
});

test('a server that demands strict schemas takes every task as it is', async () => {
  const server = await startModelServer();
  onTestFinished(() => server.close());
  for (const [task, answer] of Object.entries(ANSWERS))
    server.answer(task, ({ messages }) => answer(JSON.parse(messages.at(-1).content)));
  const model = createModel(
    { baseUrl: server.url, name: server.env.OPENAI_MODEL, timeoutMs: 60_000 },
    createLog('silent'),
  );
  expect((await draft(model)).code).toBe(0);
  const answered = new Map(server.calls.map(({ task, body }) => [task, body.response_format.json_schema.strict]));
  expect([...answered]).toEqual(Object.keys(ANSWERS).map((task) => [task, true]));
});

test('a model with one idea gives one topic', async () => {
  const result = await draft(modelThat({ course_outline: () => outline(plan('Al bar'), plan('Al bar')) }));
  expect(await titlesOf(result)).toEqual(['Al bar']);
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('try a wider theme') });
});

test('faulty parts are repaired or left out, and told', async () => {
  const model = modelThat({
    course_lessons: () => ({
      ...ANSWERS.course_lessons(),
      grammar: { ...grammar, blanks: [blank, { ...blank, sentence: 'Io sono.' }] },
      dialog: { title: 'Solo', lines: [line('A')] },
    }),
    course_scenes: () => ({
      scenarios: [
        { ...scenario, goals: ['greet', 'pay'], script: [{ ...line('cliente', 1), accept: [':)'] }, line('Luca', 9)] },
        { ...scenario, script: [line('Nessuno', 1)] },
      ],
    }),
  });
  const { code, stderr, topics } = await draft(model, { topics: 1 });
  expect(code).toBe(0);
  expect((await topics())[0].activities.slice(1)).toMatchObject([
    { kind: 'grammar', exercises: [{ sentence: 'Io ___ qui.' }] },
    { kind: 'audio' },
    { kind: 'text' },
    { goals: [{ text: 'greet' }], script: [{ speaker: 'Cliente', accept: [] }, { speaker: 'Luca' }] },
    { script: [] },
  ]);
  for (const part of [
    'a blank exercise',
    'the activity al-bar-dialog',
    'the answer ":)"',
    'the goal "pay"',
    'the script of al-bar-scenario-2',
  ]) {
    expect(stderr).toContain(`Left out ${part}`);
  }
});

test('whatever texts the model gives, the draft loads', async () => {
  const odd = fc.constantFrom(
    '',
    ' ',
    'null',
    '~',
    '007',
    '- a',
    'a: b',
    '#',
    '*',
    '(',
    '\0',
    '\uD800',
    'a\nb',
    '../..',
    '___',
    'Luca',
    '<<',
    '"',
    '\u00A0',
    '\u2028',
  );
  await fc.assert(
    fc.asyncProperty(fc.infiniteStream(fc.option(odd, { freq: 2 })), async (texts) => {
      const garble = (answer) => (data) =>
        JSON.parse(
          JSON.stringify(answer(data), (key, value) =>
            typeof value === 'string' && key !== 'title' ? (texts.next().value ?? value) : value,
          ),
        );
      const result = await draft(
        modelThat(Object.fromEntries(Object.entries(ANSWERS).map(([name, answer]) => [name, garble(answer)]))),
        { topics: 1 },
      );
      if (existsSync(result.folder)) expect(await result.topics()).toHaveLength(1);
      else expect(result.stderr).toContain('no usable words');
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('when the model goes down, all that it wrote is kept', async () => {
  const result = await draft(
    modelThat({
      course_outline: () => outline(plan('Al bar'), plan('Alla stazione'), plan('In albergo')),
      course_lessons: (_, time) => (time === 1 ? ANSWERS.course_lessons() : 'unavailable'),
    }),
    { topics: 3 },
  );
  expect((await result.topics()).map(({ activities }) => activities.length)).toEqual([6, 1]);
  expect(result).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/cannot be reached.*not written: In albergo\./),
  });
});

test('one failed call is tried again', async () => {
  expect(
    (await draft(modelThat({ course_scenes: (_, time) => (time === 1 ? 'timeout' : ANSWERS.course_scenes()) }))).code,
  ).toBe(0);
});

test.each(['timeout', 'unusable'])('a model that only fails (%s) leaves no folder', async (failure) => {
  const { code, folder, stderr } = await draft(modelThat({ course_outline: () => failure }));
  expect([code, existsSync(folder)]).toEqual([1, false]);
  expect(stderr).toContain('Nothing was written.');
});

test('a folder that has files is left alone', async () => {
  const [model, folder] = [modelThat(), folderWith({ 'course.yaml': 'mine' })];
  expect(await draft(model, { folder })).toMatchObject({ code: 1, stderr: expect.stringContaining('is not empty') });
  expect(await draft(model, { folder: join(folder, 'course.yaml') })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('cannot be written'),
  });
  expect([readFileSync(join(folder, 'course.yaml'), 'utf8'), model.asked]).toEqual(['mine', []]);
});

test.each([
  [{ level: 'easy' }, 'not a level'],
  [{ language: 'Elvish' }, 'not a language'],
  [{ topics: 0 }, 'from 1 to 40'],
  [{ theme: ' ' }, 'theme is empty'],
])('%o is refused before the model is asked', async (options, message) => {
  const model = modelThat();
  expect(await draft(model, options)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  expect(model.asked).toEqual([]);
});
