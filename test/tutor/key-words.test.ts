import { unzipSync } from 'fflate';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { findMaterial, renewKeywords } from '../../src/pipeline/item.ts';
import { editMaterial } from '../../src/pipeline/review.ts';
import { OPEN_WEB, pageOf, startNewspaper } from '../support/articles/newspaper.ts';
import { order, pressOf } from '../support/articles/teaching.ts';
import { addDictionary, CREDIT, word } from '../support/dictionaries.ts';
import { packPath, usePacks, yomitanPack } from '../support/dictionary-packs.ts';
import { HOUR, useSchool } from '../support/school.ts';

const TEXT = `Este año la estación seca ha durado mucho más que antes en toda la región.
Los vecinos dicen que la sequía es la peor de los últimos veinte años.
Con tanta sequía nadie quiere pensar en la cosecha del próximo verano.
Ahora todos echan de menos la lluvia que caía cada tarde sobre el pueblo.
Las tejas no cupieron en el camión que vino desde la capital.
Muchos vecinos tienen que coger agua de un pozo que está muy lejos.
Uno de ellos dice que este tiempo puede joder a cualquiera que viva aquí.`;

const ROWS = [
  word('estación', 'feminine', ['station', 'season'], ['estaciones']),
  word('sequía', 'feminine', 'drought'),
  word('región', 'feminine', 'region'),
  word('echar', 'verb', 'to throw', ['echan']),
  word('echar de menos', 'verb', 'to miss'),
  word('caber', 'verb', 'to fit', ['cupieron']),
  word('coger', 'verb', ['to take', '(vulgar) to screw', 'to catch']),
  word('joder', 'verb', ['(vulgar) to screw up', 'to annoy']),
  word('venir', 'verb', 'to come', ['vino']),
];

const packs = usePacks();
const school = useSchool({ env: () => ({ ...OPEN_WEB, ...packs.env }), model: true });
let model;
let url;

beforeEach(async () => {
  const { db } = school.store;
  model ??= school.services.model;
  school.services.model = null;
  school.model.calls.length = 0;
  await db.channel.deleteMany();
  await db.material.deleteMany();
  await db.dictionary.deleteMany();
  url = (await startNewspaper()).publish('Un verano sin agua', pageOf('Un verano sin agua', TEXT));
});

const stored = async () => findMaterial(school.store.db, (await school.store.db.material.findFirstOrThrow()).id);
const pupil = () => school.learner({ learn: 'es', level: 'C2' });

async function wordList() {
  const ana = await pupil();
  await order(school, ana, url);
  return [ana, (await ana.press('New words')).text];
}

async function proposed() {
  const teacher = await pupil();
  const channel = await school.place(teacher, { kind: 'channel', title: 'Spanish club' });
  await order(school, teacher, url);
  await teacher.press('Post to');
  return { teacher, channel };
}

describe('with a dictionary and no model', () => {
  beforeEach(() => addDictionary(school, ROWS));

  test('a post has nouns with their article, idioms, both senses and the credit, and nothing vulgar', async () => {
    const { teacher, channel } = await proposed();
    await teacher.press('Post it');
    const words = channel.last.text.slice(channel.last.text.indexOf('•'));
    for (const line of [
      'la estación – station; season',
      'echar de menos – to miss',
      'caber – to fit',
      `Meanings: ${CREDIT}`,
    ])
      expect(words).toContain(line);
    expect(words).toContain('coger – to take; to catch');
    expect(words).not.toMatch(/joder|screw|vulgar/);
    expect(words.match(/•.*/g).at(-1)).toContain('la región – region');
  });

  test('a reply to a post in a group gets no vulgar sense', async () => {
    await addDictionary(school, [
      ...ROWS,
      word('pozo', 'masculine', 'well'),
      word('pozo', 'adjective', '(vulgar) shitty'),
    ]);
    const teacher = await pupil();
    const group = await school.place(teacher);
    await order(school, teacher, url);
    await teacher.press('Post to');
    await teacher.press('Post it');
    const { text } = await group.say(teacher, 'pozo', { repliedTo: { messageId: `message ${group.last.id}` } });
    expect(text).toBe(`📖 el pozo – well\nSource: ${CREDIT}`);
  });

  test('the word list makes cards with those meanings and their sentences', async () => {
    const [ana, list] = await wordList();
    expect(list).toContain('la sequía – drought');
    expect(list).toContain(CREDIT);
    await ana.press('+ echar de menos');
    expect(await ana.cards()).toMatchObject([
      { front: 'to miss', back: 'echar de menos', note: expect.stringContaining('todos echan de menos la lluvia') },
    ]);
    await ana.say('/exportanki');
    await school.app.settled();
    expect(ana.last.text).toContain(CREDIT);
  });

  test('a lesson has the meanings and the credit, in its exercises and its exports', async () => {
    const { teacher } = await proposed();
    await teacher.press('Post it');
    await teacher.say('/lesson sequía');
    await teacher.press('Find sources');
    await order(school, teacher, pressOf(teacher.last, 'Make the lesson'));
    const exported = async (format) => Buffer.from((await teacher.press(format)).attachments[0].bytes);

    expect((await exported('Quizlet')).toString()).toContain('la sequía\tdrought\n');
    expect(teacher.last.text).toContain(CREDIT);
    const worksheet = Buffer.from(unzipSync(await exported('DOCX'))['word/document.xml']).toString();
    for (const part of ['station; season', CREDIT]) expect(worksheet).toContain(part);
    const { exercises } = JSON.parse(await exported('JSON'));
    expect(exercises.flatMap(({ pairs }) => pairs ?? [])).toContainEqual({ left: 'drought', right: 'la sequía' });
  });

  test('a teacher can send the list back, and name a word by its lemma', async () => {
    const { teacher, channel } = await proposed();
    await teacher.press('Words');
    const { text } = await teacher.say('la estación = station; season\nechar de menos = to long for\nvenir\nnevar');
    expect(text).toMatch(/left out: nevar\n/);
    await teacher.press('Post it');
    expect(channel.last.text).toMatch(/la estación – station; season\n.*to long for\n.*venir – to come\nMeanings/);
  });
});

test('an article from before the dictionary gets the better key words, and keeps a teacher’s gloss', async () => {
  const [ana, before] = await wordList();
  const oldList = ana.last;
  expect(before).not.toMatch(/la sequía –|drought/);
  await editMaterial(school.store.db, await stored(), { glosses: { en: { sequía: 'a dry spell' } } });
  await school.wait(HOUR);
  const { level } = (await stored()).tags;

  await addDictionary(school, ROWS);
  await renewKeywords(school.store.db, 'es');
  await school.wait(HOUR);
  await order(school, ana, url);
  const { text } = await ana.press('New words');
  expect(text).toContain('la sequía – a dry spell');
  expect(text).toContain('echar de menos – to miss');
  expect((await stored()).tags.level).toEqual(level);
  await ana.press('+ sequía', oldList);
  expect(await ana.cards()).toMatchObject([{ front: 'a dry spell', back: 'la sequía' }]);
});

test('the button of a word that is no key word any more still makes its card', async () => {
  const [ana] = await wordList();
  const oldList = ana.last;
  await addDictionary(school, [...ROWS, word('verano', 'masculine', '(dated) summertime')]);
  await renewKeywords(school.store.db, 'es');
  await school.wait(HOUR);
  expect((await stored()).tags.keywords.map(({ form }) => form)).not.toContain('verano');
  await ana.press('+ verano', oldList);
  expect(await ana.cards()).toMatchObject([{ back: 'verano', front: expect.stringContaining('summertime') }]);
});

test.each([
  ['is not asked again', true],
  ['is gone', false],
])('when an upgrade tags an article anew, it keeps the tags and glosses of a model that %s', async (_name, stays) => {
  school.services.model = model;
  const keywords = [{ form: 'cupieron', word: 'caber' }];
  school.model.answer('refine_tags', { level: 'C1', topic: 'travel', keywords });
  school.model.answer('glosses', { glosses: [{ word: 'caber', gloss: 'to have room' }] });
  const [ana] = await wordList();
  const { foundTags, versions } = await stored();
  const unmarked = { ...foundTags, keywords: foundTags.keywords.map(({ isProposed, ...keyword }) => keyword) };
  const data = { foundTags: unmarked, versions: { ...versions, tag: 1 }, revision: 1 };
  await school.store.db.material.updateMany({ data });
  const calls = school.model.calls.length;

  if (!stays) school.services.model = null;
  await school.wait(HOUR);
  expect(await stored()).toMatchObject({ foundTags, versions });
  await order(school, ana, url);
  expect((await ana.press('New words')).text).toContain('caber – to have room');
  expect(school.model.calls).toHaveLength(calls);
});

test('an article whose text a better reader changes is shown to the model again', async () => {
  school.services.model = model;
  school.model.answer('refine_tags', { level: 'C1', topic: 'travel', keywords: [] });
  await order(school, await pupil(), url);
  const data = { text: 'Acepta las galletas.', versions: { ...(await stored()).versions, extract: 0 }, revision: 1 };
  await school.store.db.material.updateMany({ data });
  school.model.answer('refine_tags', { level: 'C1', topic: 'environment', keywords: [] });
  await school.wait(HOUR);
  expect((await stored()).tags.topic.value).toBe('environment');
});

test.each(['imported', 'reprocessed'])(
  'a dictionary that arrives while an article is %s is not missed',
  async (when) => {
    const { db } = school.store;
    const { dictionaries } = school.services;
    const ana = await pupil();
    if (when === 'reprocessed') await order(school, ana, url);
    const open = dictionaries.open.bind(dictionaries);
    vi.spyOn(dictionaries, 'open').mockImplementationOnce(async (...request) => {
      const none = await open(...request);
      await addDictionary(school, ROWS);
      await renewKeywords(db, 'es');
      return none;
    });
    await (when === 'imported' ? order(school, ana, url) : renewKeywords(db, 'es'));
    for (const _pass of [1, 2]) await school.wait(HOUR);
    expect((await stored()).tags.keywords.map(({ word }) => word)).toContain('echar de menos');
  },
);

test('fetching a dictionary renews the key words of its language', async () => {
  const [ana] = await wordList();
  packs.pages[packPath()] = yomitanPack({ pozo: 'well' });
  await school.store.db.dictionaryImport.create({ data: { language: 'es', native: 'en' } });
  for (const _importThenReprocess of [1, 2]) await school.wait(HOUR);
  await order(school, ana, url);
  expect((await ana.press('New words')).text).toContain('el pozo – well');
});

test('a new dictionary keeps the model’s choices and its easier version, and asks for neither again', async () => {
  school.services.model = model;
  school.model.answer('refine_tags', {
    level: 'C1',
    topic: 'environment',
    keywords: [
      { form: 'joder', word: 'joder' },
      { form: 'estación', word: 'estación' },
    ],
  });
  const easier =
    'La sequía es larga. Los vecinos no tienen agua. Todos echan de menos la lluvia. El pozo está lejos del pueblo.';
  school.model.answer('easier_text', { paragraphs: [easier] });
  school.model.answer('glosses', { glosses: [{ word: 'la estación', gloss: 'season' }] });
  const ana = await school.learner({ learn: 'es', level: 'A1' });
  const page = await order(school, ana, url);
  expect(page.text).toContain('Adapted for A1');

  await addDictionary(school, ROWS);
  await renewKeywords(school.store.db, 'es');
  await school.wait(HOUR);
  expect((await ana.press('New words')).text).toContain('echar de menos – to miss');
  await ana.press('original', page);
  const list = (await ana.press('New words')).text;
  expect(list.match(/•.*/)[0]).toBe('• la estación – season');
  expect(list).not.toContain('joder');
  const tasks = school.model.calls.map(({ task }) => task).filter((task) => task !== 'glosses');
  expect(tasks).toEqual(['refine_tags', 'easier_text']);
});
