import { expect, onTestFinished } from 'vitest';
import { tagInSandbox } from '../../../src/content/lessons/jobs.ts';
import { discover } from '../../../src/content/web/discover.ts';
import { HOUR, openSchool } from '../school.ts';
import { OPEN_WEB, pageOf, startNewspaper, storyOf } from './newspaper.ts';

const GLOSSES = { glosses: [{ word: 'drought', gloss: 'a long dry time' }] };

/** Presses the choice that has these words, and resolves to the answer. */
async function choose(user, message, words) {
  const label = message.choices.find((choice) => choice.includes(words));
  expect(label, `no "${words}" among ${message.choices.join(' | ')} under:\n${message.text}`).toBeDefined();
  await user.press(message, label);
  return user.next();
}

const ask = (user, text) => user.say(text).then(() => user.next());

/**
 * A week of daily articles on a platform's rig. `open` gives the teacher, and the place as its readers see it, once she
 * has added the bot. `study` has a newcomer press Study under a post, and gives her own chat.
 */
export async function tellTheWeek(rig, { open, study, databaseUrl }) {
  const paper = await startNewspaper();
  const school = await openSchool({}, { env: OPEN_WEB, model: true, databaseUrl });
  onTestFinished(() => school.close());
  school.model.answer('refine_tags', {
    level: 'B1',
    topic: 'environment',
    keywords: [{ form: 'drought', word: 'drought' }],
  });
  school.model.answer('glosses', GLOSSES);
  async function restart(at = school.now) {
    await school.stop();
    Object.assign(school, { adapter: rig.createAdapter(), now: new Date(at) });
    await school.start();
  }
  /** 09:00 in Rome. The test's clock starts on the afternoon of 1 March. */
  const morningOf = (day) => `2027-03-0${day}T08:00:00Z`;
  await restart();
  paper.publish('An old story');
  paper.publish('The river runs dry');

  const { teacher, channel } = await open();
  expect((await choose(teacher, await teacher.next(), 'Daily articles')).text).toContain('Where shall I get');
  // On a busy machine, the sandbox can take longer to load its parsers than a rig waits for an answer.
  await tagInSandbox((await discover(paper.url, { allowPrivate: true })).feed.title);
  expect((await ask(teacher, paper.url)).text).toContain('I found the feed Valley News, with 2 articles');
  await ask(teacher, 'B1');
  await ask(teacher, '9:00');
  expect((await ask(teacher, 'Rome')).text).toMatch(/All set.*Each day at 09:00/s);

  await school.wait(morningOf(2));
  const first = await channel.next();
  expect(first.text).toMatch(
    /The river runs dry\n[AB]\d · 2 min · 127\.0\.0\.1.*The village of Marlow.*drought – a long dry time/s,
  );
  expect(first.text).not.toContain('every drop of rain');

  const learner = await study(first);
  let message = await learner.next();
  for (const answer of ['English', 'C1', 'Rome']) message = await ask(learner, answer);
  expect(message.text).toMatch(/The river runs dry.*You know about \d+% of its words.*every drop of rain/s);
  message = await choose(learner, await choose(learner, message, 'New words'), '+ drought');
  expect(message.text).toContain('I added one card');

  // The feed repeats the article, with tracking parameters and under another address.
  paper.list('The river runs dry', '/the-river-runs-dry?utm_source=rss');
  paper.publish('Dry river, again', pageOf('The river runs dry', storyOf('The river runs dry')));
  await school.wait(morningOf(3));
  expect((await channel.next()).text).toContain('An old story');
  expect((await learner.next()).text).toContain('How do you say “a long dry time”?');
  expect((await ask(learner, 'drought')).text).toContain('Right');
  await ask(learner, '/remind off');

  await school.wait(morningOf(4));
  expect((await teacher.next()).text).toContain('nothing new');
  expect(paper.feedAnswers.at(-1)).toBe(304);

  paper.publish('Pumps arrive');
  paper.isDown = true;
  await school.wait(morningOf(5));
  expect((await teacher.next()).text).toMatch(/could not read its source.*503.*try again/s);
  await school.wait(HOUR);
  paper.isDown = false;
  await school.wait(HOUR);
  expect((await channel.next()).text).toContain('Pumps arrive');

  // It is down at the time, and is then started twice.
  paper.publish('Seeds are ordered');
  paper.publish('Trees by the river');
  await restart('2027-03-06T10:30:00Z');
  expect((await channel.next()).text).toContain('Trees by the river');
  await restart();
  await school.wait(HOUR);

  await school.wait(morningOf(7));
  expect((await channel.next()).text).toContain('Seeds are ordered');

  paper.publish('Members only', (_request, response) => response.writeHead(402).end());
  await school.wait(morningOf(8));
  expect((await teacher.next()).text).toContain('paywall');

  expect([...(await channel.unread()), ...(await teacher.unread())]).toEqual([]);
  expect(await school.store.db.material.count()).toBe(5);
  expect(paper.requests.filter((path) => path.startsWith('/the-river-runs-dry'))).toHaveLength(1);
  expect(school.log.lines.filter(({ level }) => level === 'error')).toEqual([]);
}
