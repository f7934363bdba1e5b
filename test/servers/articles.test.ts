import { expect, onTestFinished, test } from 'vitest';
import { searchMaterials } from '../../src/pipeline/search.ts';
import { OPEN_WEB, startNewspaper } from '../support/articles/newspaper.ts';
import { tellTheWeek } from '../support/articles/week.ts';
import { startMatrixRig } from '../support/matrix/rig.ts';
import { openSchool } from '../support/school.ts';
import { createDatabase } from '../support/servers/postgres.ts';

test('a week of articles in a Matrix room, with PostgreSQL', { timeout: 400_000 }, async () => {
  const rig = await startMatrixRig();
  onTestFinished(() => rig.close());
  const ana = await rig.person('Ana', { encrypted: true });
  let herSide;
  await tellTheWeek(rig, {
    databaseUrl: await createDatabase(),
    async open() {
      const teacher = await rig.user('Marta');
      await teacher.next();
      await teacher.say('/stop');
      await teacher.next();
      const channel = await rig.place(teacher, { title: 'English club' });
      herSide = await ana.join(channel.roomId);
      return { teacher, channel };
    },
    async study() {
      await herSide.press(await herSide.next(), 'Study');
      return ana.acceptInvitation();
    },
  });
});

test('two processes on one database post one article a day', async () => {
  const paper = await startNewspaper();
  for (const title of ['First', 'Second', 'Third', 'Fourth']) paper.publish(title);
  const options = { env: OPEN_WEB, databaseUrl: await createDatabase() };
  const one = await openSchool({}, options);
  onTestFinished(() => one.close());
  const teacher = await one.learner({ learn: 'en' });
  const channel = await one.place(teacher);
  await teacher.press('Daily articles');
  await teacher.say(paper.url, 'any', '09:00');
  const other = await openSchool({}, options);
  onTestFinished(() => other.close());
  Object.assign(other.adapter, { places: one.adapter.places });
  const { address } = channel;
  const posts = () => [one, other].flatMap(({ adapter }) => adapter.sent.get(address) ?? []);

  for (const day of [2, 3, 4]) {
    await Promise.all([one, other].map((school) => school.wait(`2027-03-0${day}T08:00:00Z`)));
    await expect.poll(() => posts().length, { timeout: 30_000 }).toBe(day - 1);
  }
  expect(
    posts()
      .map(({ text }) => /📰 (\w+)/.exec(text)[1])
      .sort(),
  ).toEqual(['Fourth', 'Second', 'Third']);
  const found = await searchMaterials(other.store.db, {
    language: 'en',
    words: 'repaired pipe',
    ownerId: null,
    limit: 9,
  });
  expect(found).toHaveLength(3);
});
