import { beforeEach, describe, expect, test } from 'vitest';
import { findMaterial } from '../../src/pipeline/item.ts';
import { editMaterial, withdrawMaterial } from '../../src/pipeline/review.ts';
import { migrationScript } from '../../src/store/migrate.ts';
import { run } from '../../src/tutor/core/action.ts';
import { sendToLearner } from '../../src/tutor/core/internal-events.ts';
import { OPEN_WEB, pageOf, startNewspaper, storyOf } from '../support/articles/newspaper.ts';
import { openChannel, order, reader } from '../support/articles/teaching.ts';
import { DAY, HOUR, useSchool } from '../support/school.ts';
import { rssFeed, startSite } from '../support/web-site.ts';

const school = useSchool({ env: OPEN_WEB });
let paper;
let url;

beforeEach(async () => {
  await school.store.db.channel.deleteMany();
  await school.store.db.material.deleteMany();
  paper = await startNewspaper();
  url = paper.publish('The river runs dry');
});

async function propose(teacher) {
  await order(school, teacher, url);
  return teacher.press('Post to');
}

async function edit(teacher) {
  for (const label of ['Level', 'C2', 'Topic', 'Sport', 'Words']) await teacher.press(label);
  return teacher.say('leak = my own gloss\nbucket, rain, river');
}

/** The first page, the words and the exercises that a new pupil gets from a channel's last post. */
async function study(channel) {
  const pupil = await reader(school);
  await channel.press(pupil, 'Study');
  const page = pupil.last.text;
  const words = (await pupil.press('New words')).text;
  await pupil.press('Exercises');
  const { activity } = await pupil.row();
  const points = [...new Set(JSON.stringify(activity).match(/"answer":"[^"]*"/g))].sort();
  return { page, words, points };
}

describe('a teacher’s edits', () => {
  test.each(['Skip', 'Post it'])('do not reach another’s pupils or the library when she presses %s', async (label) => {
    const first = await openChannel(school, paper.url);
    await school.wait(DAY);
    const listed = async () => (await (await reader(school)).say('/read')).text;
    const before = [await study(first.channel), await listed()];
    const { teacher } = await openChannel(school);
    await propose(teacher);
    await edit(teacher);
    await teacher.press(label);
    await school.wait(HOUR);
    expect([await study(first.channel), await listed()]).toEqual(before);
  });

  test('reach her own pupils, and neither the choice nor the post of a channel that comes later', async () => {
    const first = await openChannel(school, paper.url);
    await first.teacher.press('Ask me first');
    await school.wait(DAY);
    const unedited = first.teacher.last.text;
    await edit(first.teacher);
    await first.teacher.press('Post it');
    const hers = await study(first.channel);
    expect(hers).toMatchObject({
      page: expect.stringContaining('C2 ·'),
      words: expect.stringContaining('my own gloss'),
    });

    const second = await openChannel(school, paper.url, /([ABC][12]) ·/.exec(unedited)[1]);
    await school.wait(DAY);
    expect(unedited).toContain(second.channel.last?.text);
    const theirs = await study(second.channel);
    expect(theirs.page + theirs.words).not.toMatch(/C2 ·|my own gloss/);
    expect(hers.points.join()).toMatch(/leak|bucket/);
    expect(theirs.points).not.toEqual(hers.points);
  });

  test('do not change a post that waits for another’s approval', async () => {
    const first = await openChannel(school, paper.url);
    await first.teacher.press('Ask me first');
    await school.wait(DAY);
    const preview = first.teacher.last.text;
    const { teacher } = await openChannel(school);
    await propose(teacher);
    await edit(teacher);
    await teacher.press('Post it');
    await first.teacher.press('Post it');
    expect(preview).toContain(first.channel.last.text);
  });

  test('that are stored with the article go on serving its waiting posts and its old buttons', async () => {
    const { db, queues } = school.store;
    const { teacher, channel } = await openChannel(school, paper.url);
    await teacher.press('Ask me first');
    await school.wait(DAY);
    const { id } = await db.material.findFirstOrThrow();
    await editMaterial(db, await findMaterial(db, id), { words: ['leak'], glosses: { en: { leak: 'an old gloss' } } });
    await db.$executeRawUnsafe(/^UPDATE "Post".*/m.exec(await migrationScript('0007_post_edits'))[0]);
    await teacher.press('Post it');
    expect(channel.last.text).toContain('leak – an old gloss');

    const ana = await reader(school);
    const event = {
      learnerId: (await ana.row()).id,
      action: run('article-page', `{"id":${id},"page":0}`),
      key: 'old',
    };
    await school.store.transaction((tx) => sendToLearner(tx, queues, event, school.now));
    await school.app.settled();
    expect((await ana.press('New words')).text).toContain('leak – an old gloss');
  });
});

test('posting an article again does not put it back in the library after it was withdrawn', async () => {
  await openChannel(school, paper.url);
  await school.wait(DAY);
  await withdrawMaterial(school.store.db, (await school.store.db.material.findFirstOrThrow()).id);
  const { teacher, channel } = await openChannel(school);
  await propose(teacher);
  await teacher.press('Post it');
  expect(channel.messages).toHaveLength(1);
  expect((await (await reader(school)).say('/read')).text).toContain('nothing new');
});

test('a copy of an article on another site does not lend it its title and link', async () => {
  const copyist = await startSite({ '/copy': pageOf('Buy my course', storyOf('The river runs dry')) }, '127.0.0.2');
  copyist.pages['/feed'] = rssFeed([
    `<title>This is the newest of all the stories</title><link>${copyist.url}/copy</link>`,
  ]);
  const first = await openChannel(school, `${copyist.url}/feed`);
  await school.wait(DAY);
  expect(first.channel.last.text).toContain('127.0.0.2');
  const { channel } = await openChannel(school, paper.url);
  await school.wait(DAY);
  expect(channel.last.text).toMatch(/The river runs dry\n.*127\.0\.0\.1/);
});

test('an episode has the title that the channel’s own feed gives it', async () => {
  school.services.transcribe = async () => ({ ok: true, answer: storyOf('spoken') });
  const site = await startSite({ '/episode.mp3': 'ID3\x03 audio' });
  for (const title of ['What another teacher would like to call it', 'The first episode of our new show']) {
    const enclosure = `<enclosure url="${site.url}/episode.mp3" type="audio/mpeg"/>`;
    site.pages[`/${title.length}`] = rssFeed([`<title>${title}</title>${enclosure}`]);
    const { channel } = await openChannel(school, `${site.url}/${title.length}`);
    await school.wait(DAY);
    expect(channel.last.text).toContain(title);
    expect((await study(channel)).page).toContain(title);
  }
  school.services.transcribe = null;
});
