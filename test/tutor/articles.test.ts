import { unzipSync } from 'fflate';
import { beforeEach, describe, expect, test } from 'vitest';
import { numberedText } from '../../src/adapters/numbered.ts';
import { activityJsonSchema } from '../../src/content/exercises/schema.ts';
import { dailyJob } from '../../src/tutor/features/articles/channel/daily.ts';
import { OPEN_WEB, pageOf, startNewspaper, storyOf } from '../support/articles/newspaper.ts';
import { studyUntil } from '../support/pupil.ts';
import { DAY, HOUR, useSchool } from '../support/school.ts';
import { EASY_ENGLISH, HARD_ENGLISH, SPANISH_ARTICLE } from '../support/texts.ts';
import { cafeScene, turnAnswer } from '../support/tutor-answers.ts';

const school = useSchool({ env: OPEN_WEB, model: true });
let model;
let paper;

beforeEach(async () => {
  model ??= school.services.model;
  school.services.model = null;
  await school.store.db.channel.deleteMany();
  await school.store.db.material.deleteMany();
  paper = await startNewspaper();
});

/** For what is answered at once, and again when its job is done. Resolves to the second answer. */
async function order(person, content) {
  const before = person.messages.length;
  await school.adapter.host.receive([person.event(content)]);
  await school.app.settled();
  expect(person.messages.slice(before).map(({ text }) => text)).toHaveLength(2);
  return person.last;
}
const sendLink = (person, text) => order(person, numberedText(text));
function sendFile(person, name, content) {
  school.adapter.files.set(name, Buffer.from(content));
  return order(person, { kind: 'file', file: { name, mime: null, sizeBytes: null, ref: name } });
}
function pressAndWait(person, label) {
  const { id, choices } = person.last;
  return order(person, { kind: 'press', reply: { id }, index: choices.findIndex((choice) => choice.includes(label)) });
}

const reader = (options) => school.learner({ learn: 'en', level: 'B1', ...options });

async function setUpChannel({ level = 'any', native = 'en' } = {}) {
  const teacher = await reader({ native });
  const channel = await school.place(teacher, { kind: 'channel', title: 'English club' });
  await teacher.press(0);
  await teacher.say(paper.url, level, '09:00');
  return { teacher, channel };
}

describe('a channel', () => {
  test('is set up only by an administrator, who is checked at each step', async () => {
    paper.publish('The river runs dry');
    expect((await (await reader()).say('/articles')).text).toContain('First add me');
    const { teacher, channel } = await setUpChannel();
    const panel = teacher.last;
    channel.administrators = [];
    for (const label of ['Full text', 'Source', 'today'])
      expect((await teacher.press(label, panel)).text).toContain('Only an administrator');
    await school.wait(DAY);
    expect(teacher.last.text).toContain('You no longer administer English club');
    expect(channel.messages).toEqual([]);
  });

  test('refuses what is no source and asks again, and follows the links of a site without a feed', async () => {
    const teacher = await reader();
    const channel = await school.place(teacher);
    await teacher.say('/articles');
    expect((await teacher.say('the news please')).text).toMatch(/not a web address.*Where shall I get/s);
    expect((await teacher.say(`${paper.url}/nothing`)).text).toContain('error 404');
    const titles = [
      'The river in the valley runs dry again',
      'New pumps arrive in the village at last',
      'Children are planting trees by the river',
    ];
    const links = titles.map((title) => `<article><h2><a href="${paper.publish(title)}">${title}</a></h2></article>`);
    paper.pages['/plain'] =
      `<!doctype html><html><title>Plain</title><body><main>${links.join('')}</main></body></html>`;
    expect((await teacher.say(`${paper.url}/plain`)).text).toContain('has no feed');
    await teacher.say('any', '7 pm');
    await teacher.press('today');
    expect(channel.last.text).toContain(titles[0]);
  });

  test('gets one post for a day however often it is ordered, and the full text only on request', async () => {
    for (const title of ['First', 'Second', 'Third']) paper.publish(title);
    const { teacher, channel } = await setUpChannel({ native: 'es' });
    const data = { placeId: (await channel.row()).id, day: '2026-01-01', key: 'k' };
    await Promise.all([1, 2, 3].map(() => dailyJob.run(school.app.jobContext, data)));
    await school.app.settled();
    expect(channel.messages).toHaveLength(1);
    expect(channel.last.choices).toEqual(['Estudiar']);
    expect(channel.last.text).not.toContain('every drop of rain');

    await teacher.press('Texto completo');
    await school.wait(DAY);
    expect(channel.last.text).toMatch(/Second.*every drop of rain/s);
    await teacher.press('Hora');
    await teacher.say('23:00');
    await school.wait(7.5 * HOUR);
    await teacher.press('Pausar');
    await school.wait(DAY - 7.5 * HOUR);
    expect(channel.messages).toHaveLength(2);
  });

  test('passes over another language and a level that is far off, and says so to the teacher', async () => {
    paper.publish('My dog', pageOf('My dog', `${EASY_ENGLISH}\nI go to school. I like my school. It is big.`));
    paper.publish('On the executive', pageOf('On the executive', HARD_ENGLISH));
    paper.publish('El río', pageOf('El río', SPANISH_ARTICLE));
    const { teacher, channel } = await setUpChannel({ level: 'A1' });
    await teacher.press('Language');
    await teacher.say('English');
    await school.wait(DAY);
    expect(channel.last.text).toContain('My dog');
    await school.wait(DAY);
    expect(teacher.last.text).toMatch(/nothing new is near.*On the executive/s);
    await teacher.press('Use it anyway');
    await teacher.press('Post it');
    expect(channel.messages).toHaveLength(2);
  });

  test('waits for approval, and is posted with the teacher’s edits', async () => {
    paper.publish('Second choice');
    paper.publish('First choice');
    const { teacher, channel } = await setUpChannel();
    await teacher.press('Ask me first');
    await school.wait(DAY);
    expect(teacher.last.text).toContain('First choice');
    await teacher.press('Skip');
    expect((await pressAndWait(teacher, 'Find another')).text).toContain('Second choice');
    for (const label of ['Level', 'C2', 'Topic', 'Science', 'Words']) await teacher.press(label);
    const preview = await teacher.say('leak = a hole that lets water out\nreservoir, unicorn');
    expect(preview.text).toMatch(/left out: unicorn.*Topic: Science/s);
    expect(channel.messages).toEqual([]);
    const ana = await reader();
    expect((await ana.say('/read')).text).toContain('nothing new');

    await teacher.press('Post it');
    expect(channel.last.text).toMatch(/C2 · .*leak – a hole that lets water out\n🔑 reservoir$/s);
    await school.wait(HOUR);
    expect((await teacher.press('Post it', preview)).text).toContain('already');
    expect(channel.messages).toHaveLength(1);
    expect((await ana.say('/read')).choices).toEqual(['Second choice']);
    expect((await school.store.db.material.findFirst({ where: { level: 'C2' } })).revision).toBeGreaterThan(0);
  });

  test('takes a teacher’s own file once, which its readers can study but nobody can search', async () => {
    paper.publish('Other');
    const { teacher, channel } = await setUpChannel();
    for (const expected of ['Shall I post', 'posted there already']) {
      await sendFile(teacher, 'Our_river.txt', storyOf('ours'));
      expect((await teacher.press('Post to English club')).text).toContain(expected);
      if (channel.messages.length === 0) await teacher.press('Post it');
    }
    const ana = await reader({ learn: 'es' });
    await channel.press(ana, 'Study');
    expect(ana.last.text).toContain('This is in English, and you are learning Spanish');
    await ana.press('Switch to English');
    expect((await ana.say('A2')).text).toContain('every drop of rain');
    expect((await ana.say('/read reservoir')).text).toContain('I found nothing');
  });
});

describe('a learner', () => {
  test('reads her own link, takes its words with their sentences, and does its exercises, with no model', async () => {
    const ana = await reader({ level: 'A2' });
    const url = paper.publish('The river runs dry');
    const opened = await sendLink(ana, `/read ${url}`);
    const share = ({ text }) => Number(/about (\d+)%/.exec(text)[1]);
    expect(opened.choices).toEqual(['New words', 'Exercises']);
    await ana.press('New words');
    expect((await ana.press('Add all')).text).toMatch(/I added \d cards/);
    const cards = await ana.cards();
    for (const { front, back, note } of cards)
      expect(storyOf('The river runs dry')).toContain(note ?? front.replace('___', back).replace(/ \(.*\)$/, ''));
    expect((await ana.press('New words', opened)).text).toContain('no new key words');
    await ana.press('Exercises');
    expect((await studyUntil(ana, /🏁/)).text).toMatch(/Done: (\d+) of \1 right/);

    await ana.say('/review');
    for (const { back } of cards) expect((await ana.say(back)).text).toContain('Right');
    await ana.say('/stop');
    expect(share(await sendLink(ana, `${url}?utm_source=chat`))).toBeGreaterThan(share(opened));
    expect(paper.requests).toHaveLength(1);
  });

  test('is alone in finding what she sent, and it goes when she does', async () => {
    const [ana, bea] = [await reader({ learn: 'es' }), await reader({ learn: 'es' })];
    await sendFile(ana, 'diario.txt', SPANISH_ARTICLE);
    expect((await ana.say('/read Árbol plantar')).choices).toEqual(['diario']);
    expect((await ana.say(`/read '); DROP TABLE "Material"; -- :* & !`)).text).toContain('I found nothing');
    for (const text of ['/read', '/read árboles']) expect((await bea.say(text)).text).not.toContain('diario');
    await sendFile(bea, 'mío.txt', SPANISH_ARTICLE);
    expect(bea.last.text).toContain('mío');
    await school.store.db.learner.delete({ where: { id: (await ana.row()).id } });
    expect((await school.store.db.rawSource.findMany()).map(({ name }) => name)).toEqual(['mío.txt']);
  });

  test('reads a long text a page at a time', async () => {
    const ana = await reader();
    await sendFile(ana, 'long.txt', ['one', 'two', 'three'].map(storyOf).join('\n\n'));
    const pages = [ana.last.text];
    while (ana.last.choices[0].startsWith('Read on')) pages.push((await ana.press(0)).text);
    expect(pages.map((page) => /called (\w+)\.$/.exec(page)[1])).toEqual(['one', 'two', 'three']);
  });

  test('is told why something cannot be read', async () => {
    const ana = await reader();
    expect((await sendFile(ana, 'a.bin', 'PK\x03\x04 nothing')).text).toContain('cannot read that kind of file');
    expect((await sendFile(ana, 'empty.txt', '  ')).text).toContain('no text');
    expect((await sendFile(ana, 'talk.mp3', 'ID3\x03 audio')).text).toContain('transcription model');
    expect((await sendFile(ana, 'huge.txt', Buffer.alloc(21 * 2 ** 20, 'a'))).text).toContain('limit is 20 MB');
    expect((await sendLink(ana, `${paper.url}/news.xml`)).text).toContain('That is a feed');
    school.services.articles.allowPrivateAddresses = false;
    const refused = await sendLink(ana, paper.publish('Inside'));
    school.services.articles.allowPrivateAddresses = true;
    expect(refused.text).toContain('not a public address');
    expect(await school.store.db.material.count()).toBe(0);
  });

  test('gets an easier version that is made once for her level, and discusses it', async () => {
    paper.publish('The river runs dry');
    const { channel } = await setUpChannel();
    await school.wait(DAY);
    school.services.model = model;
    const easy =
      'The village has one river. The river is dry. The farmers have no water. They walk to the valley. Now the village has a new reservoir. The children plant trees.';
    school.model.answer('easier_text', { paragraphs: [easy] });
    school.model.answer('glosses', { glosses: [{ word: 'village', gloss: 'a small town' }] });
    school.model.answer('comprehension', {
      questions: [
        {
          quote: 'The children plant trees.',
          question: 'What do the children plant?',
          right: 'trees',
          wrong: ['seeds', 'rice'],
        },
        { quote: 'The mayor has a boat.', question: 'What does the mayor have?', right: 'a boat', wrong: ['a car'] },
      ],
    });
    school.model.answer('scene', cafeScene);
    school.model.answer('turn', turnAnswer());
    const [ana, bea] = [await reader({ level: 'A1' }), await reader({ level: 'A1' })];
    for (const learner of [ana, bea]) {
      await channel.press(learner, 'Study');
      expect(learner.last.text).toMatch(/Adapted for A1.*The river is dry/s);
    }
    expect(school.model.calls.filter(({ task }) => task === 'easier_text')).toHaveLength(1);
    expect((await bea.press('original')).text).toContain('every drop of rain');

    const page = ana.last;
    await ana.press('New words');
    await ana.press('+ village');
    expect(await ana.cards()).toMatchObject([{ front: 'a small town', note: 'Now the village has a new reservoir.' }]);
    expect((await ana.press('Exercises')).text).toContain('What do the children plant?');
    expect(JSON.stringify((await ana.row()).activity)).not.toContain('mayor');
    expect((await ana.press('Discuss', page)).text).toContain('🎭');
    await ana.say('It is a sad story.');
    expect(school.model.calls.at(-1).messages.at(-1).content).toContain('The farmers have no water');
  });
});

describe('a lesson', () => {
  test('is made from the sources that the teacher keeps, and is exported, posted and added to a course', async () => {
    for (const title of ['Dropped', 'Kept']) paper.publish(title);
    const { teacher, channel } = await setUpChannel();
    for (const _day of [1, 2]) await school.wait(DAY);
    await teacher.say('/lesson volcanoes');
    expect((await teacher.press('Find sources')).text).toContain('Nothing in the library');
    await teacher.say('droughts');
    for (const label of [
      'Taught in',
      'Spanish',
      'Level',
      'A2',
      'Media',
      'Web page',
      'Activities',
      'Word order',
      'Matching',
      'Done',
      'Objective',
      'Prepositions',
      'Find sources',
      'Dropped',
    ])
      await teacher.press(label);
    expect((await pressAndWait(teacher, 'Make the lesson')).text).toMatch(/Kept\nA2 · one text/);

    const exported = async (format) => Buffer.from((await teacher.press(format)).attachments[0].bytes);
    const lesson = activityJsonSchema.parse(JSON.parse(await exported('JSON')));
    expect(lesson).toMatchObject({ language: 'en', glossLanguage: 'es', level: 'A2', sources: [{ title: 'Kept' }] });
    expect(new Set(lesson.exercises.map(({ type }) => type))).toEqual(new Set(['choice', 'blank']));
    expect(['on', 'from', 'to', 'of', 'for', 'in', 'against']).toContain(lesson.exercises[0].answer);
    expect((await exported('PDF')).toString('latin1', 0, 5)).toBe('%PDF-');
    expect(Buffer.from(unzipSync(await exported('DOCX'))['word/document.xml']).toString()).toContain('Soluciones');
    expect(Object.keys(unzipSync(await exported('SCORM')))).toContain('imsmanifest.xml');

    await teacher.press('Post to English club');
    const ana = await reader();
    await channel.press(ana, 'Estudiar');
    expect((await studyUntil(ana, /🏁/)).text).toContain(`${lesson.exercises.length} of ${lesson.exercises.length}`);

    for (const _twice of [1, 2]) {
      await teacher.press('Add to a course');
      expect(teacher.last.text).toContain('last topic of My lessons');
    }
    const { courses } = await teacher.row({ courses: true });
    expect(courses.map(({ course }) => course.topics.map(({ title }) => title))).toEqual([['Kept']]);
  });

  test('takes a file as its source, from a teacher who is learning nothing', async () => {
    const teacher = school.person();
    await teacher.say('/lesson');
    expect((await sendFile(teacher, 'La sequía.txt', SPANISH_ARTICLE)).text).toMatch(/in Spanish.*✔ La sequía/s);
    expect((await pressAndWait(teacher, 'Make the lesson')).text).toContain('The lesson is ready');
  });
});
