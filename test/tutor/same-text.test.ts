import { beforeEach, expect, test } from 'vitest';
import { OPEN_WEB, pageOf, startNewspaper, storyOf } from '../support/articles/newspaper.ts';
import { openChannel, order, reader } from '../support/articles/teaching.ts';
import { DAY, useSchool } from '../support/school.ts';
import { rssFeed, startSite } from '../support/web-site.ts';

const school = useSchool({ env: OPEN_WEB });
const TITLE = 'The river runs dry';

beforeEach(async () => {
  await school.store.db.channel.deleteMany();
  await school.store.db.material.deleteMany();
});

async function postDailyFrom(source) {
  await openChannel(school, source);
  await school.wait(DAY);
}

async function postCopyFromAnotherSite() {
  const copyist = await startSite({ '/copy': pageOf('Buy my course', storyOf(TITLE)) }, '127.0.0.2');
  copyist.pages['/feed'] = rssFeed([`<title>This is the newest story</title><link>${copyist.url}/copy</link>`]);
  await postDailyFrom(`${copyist.url}/feed`);
}

test.each([false, true])('her link keeps its title and address beside a copy (also in a feed: %s)', async (inFeed) => {
  const paper = await startNewspaper();
  const url = paper.publish(TITLE);
  await postCopyFromAnotherSite();
  if (inFeed) await postDailyFrom(paper.url);
  const ana = await reader(school);
  for (const _ of ['new', 'known']) {
    const { text } = await order(school, ana, url);
    expect(text).toContain(TITLE);
    expect(text).not.toMatch(/Buy my course|127\.0\.0\.2/);
  }
  expect(await school.store.db.material.count()).toBe(2);
});

test('so does her file', async () => {
  await postCopyFromAnotherSite();
  const ana = await reader(school);
  school.adapter.files.set('story', Buffer.from(pageOf(TITLE)));
  await order(school, ana, { kind: 'file', file: { name: 'story.html', mime: null, sizeBytes: null, ref: 'story' } });
  expect(ana.last.text).toContain(TITLE);
  expect(ana.last.text).not.toContain('Buy my course');
});

test('the library’s copy from the same site serves her link', async () => {
  const paper = await startNewspaper();
  const url = paper.publish(TITLE);
  await postDailyFrom(paper.url);
  expect((await order(school, await reader(school), url)).text).toContain(TITLE);
  expect(await school.store.db.material.count()).toBe(1);
});
