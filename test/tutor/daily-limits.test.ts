import { describe, expect, test } from 'vitest';
import { numberedText } from '../../src/adapters/numbered.ts';
import { sendToLearner } from '../../src/tutor/core/internal-events.ts';
import { OPEN_WEB, startNewspaper } from '../support/articles/newspaper.ts';
import { openChannel, order, pressOf, reader } from '../support/articles/teaching.ts';
import { DAY, HOUR, useSchool } from '../support/school.ts';
import { startSite } from '../support/web-site.ts';

const school = useSchool({ env: OPEN_WEB });
const REFUSAL = 'up to 30 links and files a day';

const linksTo = (site, count) => Array.from({ length: count }, (_, at) => `${site.url}/page?number=${at}`);
const sendAll = (person, texts) => school.adapter.host.receive(texts.map((text) => person.event(numberedText(text))));
const refusals = (person) => person.messages.filter(({ text }) => text.includes(REFUSAL)).length;
const fileOf = (name, more) => ({
  kind: 'file',
  file: { name, mime: null, sizeBytes: 21 * 2 ** 20, ref: name },
  ...more,
});

/** With files that are refused for their size, which takes no job. */
async function useUp(person, count) {
  await school.adapter.host.receive(Array.from({ length: count }, () => person.event(fileOf('huge.pdf'))));
  await school.app.settled();
  expect(person.last.text).toContain('limit is 20 MB');
}

describe('30 imports a day', () => {
  test('counts links that are sent together and fail, for their sender alone and for a day', async () => {
    const [ana, bea, site] = [await reader(school), await reader(school), await startSite()];
    await sendAll(ana, linksTo(site, 36));
    await school.app.settled();
    expect([site.requests.length, refusals(ana)]).toEqual([30, 6]);
    expect((await order(school, bea, site.url)).text).toContain('404');
    await school.wait(23 * HOUR);
    expect((await order(school, ana, site.url)).text).toContain(REFUSAL);
    await school.wait(HOUR);
    expect((await order(school, ana, site.url)).text).toContain('404');
  });

  test('each failure and refusal names its link or file', async () => {
    const [ana, site] = [await reader(school), await startSite()];
    await useUp(ana, 28);
    expect(ana.last.text).toContain('huge.pdf');
    const links = linksTo(site, 3);
    await sendAll(ana, links);
    await school.app.settled();
    const about = (link) => ana.messages.find(({ text }) => text.includes(link))?.text;
    expect(links.map(about)).toEqual(['404', '404', REFUSAL].map((words) => expect.stringContaining(words)));
  });

  test('a failure that the first release left waiting, without a name, is still told', async () => {
    const ana = await reader(school);
    const action = { command: 'import-failed', args: '{"code":"http_status","status":404}' };
    const event = { learnerId: (await ana.row()).id, action, key: 'old failure' };
    await school.store.transaction((db) => sendToLearner(db, school.store.queues, event, school.now));
    await school.app.settled();
    expect(ana.last.text).toMatch(/^The site answered with error 404/);
  });

  test('covers every way to have something read', async () => {
    const paper = await startNewspaper();
    const url = paper.publish('The river runs dry');
    const { teacher } = await openChannel(school, paper.url);
    const panel = teacher.last;
    await useUp(teacher, 30);
    paper.requests.length = 0;
    const ways = [url, `/read ${url}`, fileOf('a.pdf'), fileOf('a.png', { caption: '/read' }), pressOf(panel, 'today')];
    for (const way of [...ways, `/lesson ${url}`, url])
      expect((await order(school, teacher, way)).text).toContain(REFUSAL);
    expect(paper.requests).toEqual([]);
    await school.store.db.channel.deleteMany();
  });

  test('is shared by linked accounts, and is not renewed by /link or /forget', async () => {
    const [ana, twin, site] = [await reader(school), await reader(school), await startSite()];
    await useUp(ana, 27);
    await twin.say(/\/link \S+/.exec((await ana.say('/link')).text)[0]);
    await twin.press('Yes');
    await Promise.all([ana, twin].map((account) => sendAll(account, linksTo(site, 3))));
    await school.app.settled();
    expect(site.requests).toHaveLength(3);
    await twin.say('/forget');
    await twin.press('Erase');
    expect((await order(school, ana, site.url)).text).toContain(REFUSAL);
  });
});

test('ten exports a day are made for one person', async () => {
  const ana = await reader(school);
  await sendAll(ana, Array(11).fill('/export'));
  await school.app.settled();
  expect(ana.messages.filter(({ attachments }) => attachments.length > 0)).toHaveLength(10);
  expect(ana.messages.filter(({ text }) => text.includes('up to 10 exports a day'))).toHaveLength(1);
});

test('30 slow links of one person hold up neither another’s link nor a daily post', async () => {
  const paper = await startNewspaper();
  paper.publish('The daily one');
  const [ana, bea] = [await reader(school), await reader(school)];
  const { channel } = await openChannel(school, paper.url);
  let answer;
  const held = new Promise((resolve) => (answer = resolve));
  const slow = await startSite({ '/page': (_request, response) => held.then(() => response.writeHead(404).end()) });
  try {
    const before = ana.messages.length;
    await sendAll(ana, linksTo(slow, 30));
    await expect.poll(() => ana.messages.length - before).toBeGreaterThanOrEqual(30);
    school.now = new Date(school.now.getTime() + DAY);
    await school.app.tick();
    await sendAll(bea, [(await startNewspaper()).publish('Her own')]);
    const arrived = () => [bea.messages.some(({ text }) => text.includes('Her own')), channel.messages.length];
    await expect.poll(arrived).toEqual([true, 1]);
    expect(slow.requests.length).toBeLessThan(30);
  } finally {
    answer();
    await school.app.settled();
  }
});
