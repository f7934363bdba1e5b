import { beforeEach, describe, expect, test, vi } from 'vitest';
import { OPERATOR } from '../../src/model/model.ts';
import { importSource } from '../../src/pipeline/import.ts';
import { entriesOf } from '../../src/pipeline/listing.ts';
import { approveMaterial } from '../../src/pipeline/review.ts';
import { sendToLearner } from '../../src/tutor/core/internal-events.ts';
import { dailyJob } from '../../src/tutor/features/articles/channel/daily.ts';
import { pipelineFor } from '../../src/tutor/features/articles/contexts.ts';
import { lessonFromFile } from '../../src/tutor/features/articles/lesson/form.ts';
import { OPEN_WEB, pageOf, startNewspaper, storyOf } from '../support/articles/newspaper.ts';
import { openChannel, order, pressOf, reader } from '../support/articles/teaching.ts';
import { useSchool } from '../support/school.ts';

const school = useSchool({ env: OPEN_WEB });
let access;
let paper;

beforeEach(async () => {
  access ??= school.services.access;
  school.services.access = access;
  school.services.articles.allowPrivateAddresses = true;
  await school.store.db.channel.deleteMany();
  await school.store.db.material.deleteMany();
  paper = await startNewspaper();
  paper.publish('The river runs dry');
});

/** Once the bot has an owner, only those whom she has chosen may teach. */
function nameAnOwner() {
  school.services.access = { ...access, owners: [{ platform: 'direct', userId: 'someone else' }] };
}

const press = (person, label, message = person.last) => order(school, person, pressOf(message, label));

async function store(name, owner, text = storyOf(name)) {
  const source = { bytes: Buffer.from(text), name: `${name}.txt` };
  const ownerId = owner ? (await owner.row()).id : null;
  const { material } = await importSource(pipelineFor(school.app.jobContext, OPERATOR), source, ownerId);
  if (!owner) await approveMaterial(school.store.db, material.id, school.now);
}

async function makeLesson(teacher) {
  await teacher.say('/lesson');
  await teacher.press('Find sources');
  return press(teacher, 'Make the lesson');
}

describe('someone who no longer administers the place', () => {
  const NOT_HERS = 'Only an administrator';

  test('cannot see its settings', async () => {
    const { teacher, channel } = await openChannel(school);
    channel.administrators = [];
    expect((await teacher.press('Daily articles')).text).toContain(NOT_HERS);
  });

  test('cannot finish changing a setting', async () => {
    const { teacher, channel } = await openChannel(school, paper.url);
    await teacher.press('Level');
    channel.administrators = [];
    expect((await teacher.say('C1')).text).toContain(NOT_HERS);
    expect(await school.store.db.channel.findFirst()).toMatchObject({ level: null });
  });

  test('cannot flip a switch', async () => {
    const { teacher, channel } = await openChannel(school, paper.url);
    channel.administrators = [];
    await teacher.press('Full text');
    expect(await school.store.db.channel.findFirst()).toMatchObject({ fullText: false });
  });

  test('cannot propose a post', async () => {
    const { teacher, channel } = await openChannel(school);
    await order(school, teacher, paper.publish('Hers'));
    channel.administrators = [];
    expect((await teacher.press('Post to')).text).toContain(NOT_HERS);
    expect(await school.store.db.post.count()).toBe(0);
  });

  test('cannot approve a post', async () => {
    const { teacher, channel } = await openChannel(school);
    await order(school, teacher, paper.publish('Hers'));
    await teacher.press('Post to');
    channel.administrators = [];
    expect((await teacher.press('Post it')).text).toContain(NOT_HERS);
    expect(channel.messages).toEqual([]);
  });

  test('cannot post a lesson', async () => {
    const { teacher, channel } = await openChannel(school);
    await store('Source');
    await makeLesson(teacher);
    channel.administrators = [];
    expect((await teacher.press('Post to')).text).toContain(NOT_HERS);
    expect(channel.messages).toEqual([]);
  });
});

describe('someone who may no longer teach', () => {
  const FOR_TEACHERS = 'for teachers';

  test('cannot use the buttons of her channel', async () => {
    const { teacher } = await openChannel(school, paper.url);
    nameAnOwner();
    expect((await teacher.press('Full text')).text).toContain(FOR_TEACHERS);
  });

  test('is not offered to post her link', async () => {
    const { teacher } = await openChannel(school);
    nameAnOwner();
    expect((await order(school, teacher, paper.publish('Hers'))).choices).toContain('New words');
  });

  test('cannot finish a lesson', async () => {
    const teacher = await reader(school);
    await store('Source');
    await teacher.say('/lesson');
    await teacher.press('Find sources');
    nameAnOwner();
    expect((await press(teacher, 'Make the lesson')).text).toContain(FOR_TEACHERS);
  });

  test('cannot have a file read for a lesson', async () => {
    const teacher = await reader(school);
    nameAnOwner();
    school.adapter.files.set('list', Buffer.from(storyOf('list')));
    const action = lessonFromFile.with({ name: 'list.txt', mime: null, sizeBytes: null, ref: 'list' });
    const event = { learnerId: (await teacher.row()).id, action, key: 'list' };
    await school.store.transaction((tx) => sendToLearner(tx, school.store.queues, event, school.now));
    await school.app.settled();
    expect(teacher.last.text).toContain(FOR_TEACHERS);
    expect(await school.store.db.material.count()).toBe(0);
  });
});

describe('what is private', () => {
  test('is no source for another’s lesson', async () => {
    const [ana, teacher] = [await reader(school), await reader(school)];
    await store('Diary', ana);
    await store('Notes', teacher);
    await teacher.say('/lesson');
    const { text } = await teacher.press('Find sources');
    expect([text.includes('Diary'), text.includes('Notes')]).toEqual([false, true]);
  });

  test('is not approved by being posted', async () => {
    const { teacher } = await openChannel(school);
    await order(school, teacher, paper.publish('Hers'));
    for (const label of ['Post to', 'Post it']) await teacher.press(label);
    expect(await school.store.db.material.findMany()).toMatchObject([{ approvedAt: null }]);
  });

  test('includes another teacher’s courses', async () => {
    const [ana, teacher] = [await reader(school), await reader(school)];
    const hers = { courseId: 'hers', title: 'Her course', language: 'en', course: {}, media: {} };
    await school.store.db.ownCourse.create({ data: { learnerId: (await ana.row()).id, ...hers } });
    await store('Source');
    await makeLesson(teacher);
    expect((await teacher.press('Add to a course')).text).toContain('last topic of My lessons');
  });

  test('includes the bot’s own network, as a channel’s source', async () => {
    const { teacher } = await openChannel(school);
    school.services.articles.allowPrivateAddresses = false;
    expect((await teacher.say('/articles', paper.url)).text).toContain('not a public address');
    expect(paper.requests).toEqual([]);
  });
});

describe('a search for an article', () => {
  test('does not begin for a place that has removed the bot', async () => {
    const { channel } = await openChannel(school, paper.url);
    await channel.removeBot();
    paper.requests.length = 0;
    await dailyJob.run(school.app.jobContext, { placeId: (await channel.row()).id, day: '2027-03-01', key: 'k' });
    await school.app.settled();
    expect(paper.requests).toEqual([]);
  });

  test('is refused once the day has its post', async () => {
    const { teacher } = await openChannel(school, paper.url);
    const panel = teacher.last;
    await press(teacher, 'today');
    await teacher.say('/articles');
    expect((await press(teacher, 'today', panel)).text).toContain('has been chosen already');
  });

  test('downloads eight at most', async () => {
    for (let at = 0; at < 10; at++) paper.list(`Gone ${at}`, `/gone-${at}`);
    const { teacher } = await openChannel(school, paper.url);
    await press(teacher, 'today');
    expect(paper.requests.filter((path) => path.startsWith('/gone'))).toHaveLength(8);
  });

  test('looks at 30 items at most', () => {
    const items = Array.from({ length: 31 }, (_, at) => ({ title: '', url: `${paper.url}/${at}` }));
    expect(entriesOf({ items })).toHaveLength(30);
  });
});

describe('size', () => {
  const longStory = Array.from({ length: 16 }, (_, at) => storyOf(`part ${at}`)).join('\n');

  test('a file that is said to be too large is not fetched', async () => {
    const file = { name: 'big.pdf', mime: null, sizeBytes: 21 * 2 ** 20, ref: 'not there' };
    expect((await order(school, await reader(school), { kind: 'file', file })).text).toContain('limit is 20 MB');
  });

  test('a file that is larger than it says is not fetched whole', async () => {
    const download = vi.spyOn(school.adapter, 'download');
    school.adapter.files.set('big', Buffer.alloc(21 * 2 ** 20));
    await order(school, await reader(school), {
      kind: 'file',
      file: { name: 'big.pdf', mime: null, sizeBytes: 1, ref: 'big' },
    });
    expect(download.mock.settledResults).toMatchObject([{ type: 'rejected' }]);
  });

  test('a post has 12,000 characters of a full text', async () => {
    paper.publish('Long', pageOf('Long', longStory));
    const { teacher, channel } = await openChannel(school, paper.url);
    await teacher.press('Full text');
    await press(teacher, 'today');
    expect(longStory.length).toBeGreaterThan(14_000);
    expect(channel.last.text).toContain('part 1.');
    expect(channel.last.text.length).toBeLessThan(12_500);
  });

  test('a lesson has 6,000 characters of a source', async () => {
    const teacher = await reader(school);
    await store('Long', teacher, longStory);
    await makeLesson(teacher);
    const { lessons } = await teacher.row({ lessons: true });
    expect(lessons[0].content.texts[0].text.length).toBeLessThanOrEqual(6000);
  });

  test('a lesson has three sources', async () => {
    const teacher = await reader(school);
    for (const name of ['One', 'Two', 'Three', 'Four']) await store(name);
    await teacher.say('/lesson');
    for (const label of ['Find sources', '▫', '▫']) await teacher.press(label);
    expect(teacher.last.text).toContain('up to 3 sources. Drop one');
  });
});
