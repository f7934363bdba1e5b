import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { courseSchema } from '../../src/content/course/schema.ts';
import { answerRightly, presentQuestion, studyUntil } from '../support/pupil.ts';
import { useSchool } from '../support/school.ts';
import { smallCourse, taking } from '../support/small-course.ts';

const school = useSchool();

test('/next teaches only the words that the next exercise uses: shown, recalled, then used', async () => {
  const ana = await taking(school, smallCourse());
  const shown = await ana.say('/next');
  expect(shown.text).toMatch(/2 new words:\nel gato – the cat\ncomer – to eat$/);
  expect((await ana.press('Next')).text).toContain('How do you say');
  await answerRightly(ana);
  expect((await answerRightly(ana)).text).toMatch(/2 words mastered.*Cats eat/s);
  expect((await ana.cards()).map(({ back, reviews }) => [back, reviews.length]).sort()).toEqual([
    ['comer', 1],
    ['el gato', 1],
  ]);
});

test('grammar needs its words only discovered', async () => {
  const ana = await taking(school, smallCourse());
  expect((await ana.say('/course 1 pick').then(() => ana.press('Plurals'))).text).toContain('el perro – the dog');
  expect((await ana.press('Next')).text).toContain('Add -s.');
});

test('the next topic opens with enough points and the scene for two; the group scene never blocks', async () => {
  const ana = await taking(school, smallCourse());
  await ana.say('/next');
  await studyUntil(ana, /Topic 2 is open/);
  const marks = await ana.marks();
  expect(marks).toContain('done:at-home');
  expect(marks).not.toContain('done:party');
  expect((await ana.say('/course')).text).toMatch(/✔ 1\. Pets.*2\. Food · 0%\n🔒 3\. Town/s);
});

test('a locked topic shows its title only, and no command gets into it', async () => {
  const ana = await taking(school, smallCourse());
  await ana.say(
    '/course 2',
    '/course food',
    '/course 2 pick',
    '/play food',
    '/play food secret-kitchen script',
    '/test food',
    '/talk secret-kitchen',
    '/progress',
  );
  expect(ana.messages.map(({ text, choices }) => text + choices).join()).not.toMatch(/secret-kitchen|el pan/);
  expect(await ana.marks()).toEqual(['open:pets']);
});

test('a scene played before its words are mastered is a rehearsal', async () => {
  const ana = await taking(school, smallCourse());
  expect((await ana.say('/talk', 'hay un perro')).text).toMatch(/Scene complete.*rehearsal/s);
  expect(await ana.marks()).toEqual(['open:pets']);
});

test('a new version keeps her progress, and what was open stays open', async () => {
  const ana = await taking(school, smallCourse());
  await ana.say('/next');
  await studyUntil(ana, /Topic 2 is open/);
  const longer = smallCourse({ unlockPercent: 100 });
  longer.topics[0].activities.unshift({ kind: 'text', id: 'new', title: 'New', text: 'Hola.' });
  await ana.sendFile('v2.json', JSON.stringify(longer));
  expect((await ana.say('/progress')).text).toContain('Phrases: 1/1');
  expect((await ana.say('/course 2')).text).toContain('secret-kitchen');
});

test('a file with the id of a bundled course does not unlock that course', async () => {
  const ana = await taking(
    school,
    smallCourse({
      id: 'spanish-a1',
      unlockPercent: 0,
      topics: ['saludos', 'cafeteria'].map((id) => ({ id, title: id, words: [{ text: id, gloss: 'x' }] })),
    }),
  );
  expect((await ana.say('/next', '/course use spanish-a1')).text).toContain('🔒 2. En la cafetería');
});

test('a faulty file is refused whole, with its line and a remedy', async () => {
  const ana = await school.learner();
  const reply = await ana.sendFile(
    'mine.yaml',
    'format: 1\nid: mine\ntitle: Mine\nlanguage: es\ntopics:\n  - id: a\n    title: A\n    wrods: []\n',
  );
  expect(reply.text).toMatch(/not loaded.*mine\.yaml:8.*words/s);
  expect((await ana.row({ courses: true })).courses).toEqual([]);
});

test('/progress: 100 of 909 points are 11%, in a chapter file that names no language', async () => {
  const many = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, n) => entry(n)));
  const chapter = {
    vocabulary: many(171, (n) => [`palabra${n}`, { user_language: `word ${n}` }]),
    phrases: many(75, (n) => [`frase ${n}`, { user_language: `phrase ${n}` }]),
    dialogs: many(6, (n) => [`d${n}`, { content: ['A: Hola', 'B: Adiós'] }]),
    lessons: many(3, (n) => [`l${n}`, { title: `Text ${n}`, content: 'Hola.' }]),
  };
  const ana = await school.learner();
  expect((await ana.sendFile('chapter.json', JSON.stringify(chapter))).text).toMatch(
    /909 points.*took it for Spanish/s,
  );
  const {
    id,
    courses: [own],
  } = await ana.row({ courses: true });
  const [{ words, activities }] = own.course.topics;
  const first = (count, kind) =>
    activities
      .filter((each) => each.kind === kind)
      .slice(0, count)
      .map((each) => `done:${each.id}`);
  const keys = [
    ...words.slice(0, 50).map(({ text }) => `discovered:${text}`),
    ...words.slice(0, 20).map(({ text }) => `mastered:${text}`),
    ...first(3, 'phrase'),
    ...first(1, 'dialog'),
  ];
  await school.store.db.mark.createMany({
    data: keys.map((key) => ({ learnerId: id, courseKey: `own/${own.courseId}`, key, markedAt: school.now })),
  });
  expect((await ana.say('/progress')).text).toMatch(
    /11% · 100 of 909 points.*discovered: 50\/171.*mastered: 20\/171.*Phrases: 3\/75.*scenes: 1\/6/s,
  );
});

describe('tests', () => {
  test('she tests out of a topic, and earns no points by it', async () => {
    const ana = await school.learner();
    await ana.say('/course 1');
    await ana.press('test me');
    expect((await studyUntil(ana, /of 10/)).text).toContain('Topic 2 is open');
    expect((await ana.press('Next')).text).toContain('topic 2: En la cafetería');
    expect((await ana.marks()).filter((key) => /^(done|mastered)/.test(key))).toEqual([]);
  });

  test('not knowing opens nothing', async () => {
    const ana = await school.learner();
    await ana.say('/test 1');
    await studyUntil(ana, /0 of 10/, { step: () => ana.press('don’t know') });
    expect(await ana.marks()).toEqual(['open:saludos']);
  });

  test.each([0, 3, 7])(
    'placement starts one who knows %i topics at the next, in at most 15 questions',
    async (known) => {
      const ids = school.services.courses.find(({ key }) => key === 'spanish-a1').course.topics.map(({ id }) => id);
      const ana = await school.learner();
      await ana.say('/course');
      await ana.press('Placement');
      const step = async () =>
        ids.indexOf((await ana.row()).activity.state.context.topicId) < known
          ? answerRightly(ana)
          : ana.press('don’t know');
      expect((await studyUntil(ana, /Your place/, { step, limit: 15 })).text).toContain(`topic ${known + 1}:`);
      expect((await ana.say('/next')).text).toContain(`topic ${known + 1}:`);
    },
  );
});

test('showing a course and opening a topic take as many queries for 60 topics as for 2', async () => {
  async function queries(count) {
    const topics = Array.from({ length: count }, (_, n) => ({
      id: `t${n}`,
      title: `T${n}`,
      activities: [{ kind: 'text', id: `a${n}`, title: 'A', text: 'Hola.' }],
    }));
    const ana = await taking(school, smallCourse({ topics }));
    await ana.say('/course');
    const { transaction } = school.store;
    let made = 0;
    const counting = (target) =>
      new Proxy(target, {
        get(object, name) {
          const value = object[name];
          if (typeof value === 'function') return (...args) => ++made && value.apply(object, args);
          return typeof value === 'object' && value !== null ? counting(value) : value;
        },
      });
    school.store.transaction = (work) => transaction((tx) => work(counting(tx)));
    expect((await ana.say('/course', '/next')).text).toContain('Topic 2 is open');
    school.store.transaction = transaction;
    return made;
  }
  const few = await queries(2);
  expect(few).toBeGreaterThan(10);
  expect(await queries(60)).toBe(few);
});

test('no sequence of messages skips a prerequisite or lowers progress', async () => {
  const course = courseSchema.parse(smallCourse());
  const wordsOf = (topic) => topic.words.map(({ text }) => text);
  /** Written out here, so that the product's own rules are not what judges them. */
  const needs = {
    'done:cats-eat': ['mastered:el gato', 'mastered:comer'],
    'done:plural': ['discovered:el perro'],
    'done:at-home': ['mastered:el perro'],
    'done:party': ['mastered:el pez'],
    'done:secret-kitchen': ['mastered:el pan', 'open:food'],
    'done:walk': ['mastered:la calle', 'open:town'],
    ...Object.fromEntries(
      course.topics.flatMap((topic) =>
        wordsOf(topic).flatMap((word) => [
          [`discovered:${word}`, [`open:${topic.id}`]],
          [`mastered:${word}`, [`discovered:${word}`]],
        ]),
      ),
    ),
  };
  const plays = course.topics.flatMap(({ id, activities }) =>
    activities.flatMap((each) => [`/play ${id} ${each.id}`, `/play ${id} ${each.id} script`]),
  );
  const texts = [
    '/next',
    '/stop',
    '/undo',
    '/review',
    '/talk',
    '/course 2',
    '/course 3 pick',
    '/test town',
    '/learn fr',
    '/learn es',
    '?',
    'hay pan',
    ...plays,
  ];
  const step = fc.oneof(
    { weight: 6, arbitrary: fc.constant({ right: true }) },
    { weight: 3, arbitrary: fc.record({ text: fc.constantFrom(...texts) }) },
    { weight: 2, arbitrary: fc.record({ back: fc.nat(8), button: fc.nat(3) }) },
  );
  const reached = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 70, maxLength: 70 }), async (steps) => {
      const ana = await taking(school, smallCourse());
      let before = [];
      for (const { right, text, back, button } of steps) {
        if (right) await ((await ana.row()).target === 'es' ? answerRightly(ana) : ana.say('/learn es'));
        else if (text) await ana.say(text);
        else await ana.press(button, ana.messages.at(-1 - back) ?? ana.last);
        expect(ana.last.choices.length).toBeGreaterThan(0);

        const marks = (await ana.row({ marks: { where: { courseKey: 'own/small' } } })).marks.map(({ key }) => key);
        expect(marks).toEqual(expect.arrayContaining([...before, ...marks.flatMap((key) => needs[key] ?? [])]));
        if (marks.includes('open:food'))
          expect(marks.includes('done:at-home') || marks.includes('skipped:pets')).toBe(true);
        if (marks.includes('open:town'))
          expect(marks.includes('done:secret-kitchen') || marks.includes('skipped:food')).toBe(true);
        const question = await presentQuestion(ana);
        if ((await ana.row()).activity?.name === 'mastery')
          expect(await ana.marks()).toContain(`discovered:${question.answer}`);
        before = marks;
      }
      for (const key of before) reached.add(key);
    }),
    { seed: 7, numRuns: 6, endOnFailure: true },
  );
  expect([...reached]).toEqual(expect.arrayContaining(['open:food', 'done:cats-eat', 'mastered:el pan']));
});
