import { expect, test, vi } from 'vitest';
import { importFile, pressAndWait } from '../support/decks/chat.ts';
import { ankiPackage } from '../support/decks/packages.ts';
import { MINUTE, useSchool } from '../support/school.ts';
import { seedLearners } from '../support/seed.ts';

const school = useSchool();
const CARDS = 350;

/** Resolves to what the account that types the code is told. */
async function join(showing, typing) {
  await typing.say(/\/link \S+/.exec((await showing.say('/link')).text)[0]);
  return pressAndWait(school, typing, 'Yes, that is me');
}

async function seeded(cards, ...ids) {
  await seedLearners(school.store.db, 'direct', ids, cards);
  return ids.map((id) => school.person({ id }));
}

/** Does it as if its job were lost with the process. */
async function withoutJobs(act) {
  const addJob = vi.spyOn(school.store.queues, 'addJob').mockResolvedValue();
  return act().finally(() => addJob.mockRestore());
}

async function tidy() {
  await school.app.tidy();
  await school.app.settled();
}

const reviewCounts = async (learner) => (await learner.cards()).map(({ reviews }) => reviews.length);

test('the old account’s settings and its card’s note and suspension survive on the new one', async () => {
  const [old, fresh] = [await school.learner(), await school.learner()];
  await old.say('/daily 80', '/retention 95', '/aloud on', '/holiday 10', '/keep el gato = the cat = at home');
  await school.store.db.card.updateMany({ where: { learnerId: (await old.row()).id }, data: { suspended: true } });
  await fresh.say('/add el gato = the cat');
  const { holidayUntil } = await old.row();
  await join(old, fresh);
  expect(await fresh.row()).toMatchObject({ dailyCards: 80, retention: 95, readAloud: true, holidayUntil });
  expect(await fresh.cards()).toMatchObject([{ front: 'the cat', note: 'at home', suspended: true }]);
});

test('a deck that both have imported counts its reviews once, also where she has edited a card', async () => {
  const at = (hour) => ['05', '06', '20'].map((day) => [`2027-01-${day}T${hour}:00Z`, 3]);
  const notes = [
    { fields: ['el gato negro', 'the black cat'], cards: [{ reviews: at(10) }] },
    { fields: ['la casa blanca', 'the white house'], cards: [{ reviews: at(11) }] },
  ];
  const [deck, phone, desk] = [await ankiPackage(notes), await school.learner(), await school.learner()];
  for (const learner of [phone, desk]) await importFile(school, learner, 'pets.apkg', deck);
  await phone.say('/words blanca');
  for (const label of ['blanca', 'Edit', 'Word']) await phone.press(label);
  await phone.say('la casita blanca');
  await join(phone, desk);
  expect(await reviewCounts(desk)).toEqual([3, 3]);
  expect((await desk.cards())[1].accept).toEqual(['la casita blanca']);
  await importFile(school, desk, 'pets.apkg', deck);
  expect(await reviewCounts(desk)).toEqual([3, 3]);
});

test('the same answer on both accounts within a minute is two reviews', async () => {
  const learners = [await school.learner(), await school.learner()];
  for (const learner of learners) await learner.say('/add el gato = the cat', '/review', 'el gato');
  await school.wait(MINUTE);
  await join(...learners);
  expect(await reviewCounts(learners[0])).toEqual([2]);
});

test('words that differ by a capital stay two, in whichever order each account got them', async () => {
  const [phone, desk] = [await school.learner({ learn: 'de' }), await school.learner({ learn: 'de' })];
  await phone.say('/add Morgen = morning\nmorgen = tomorrow\nSie = you');
  await desk.say('/add morgen = tomorrow\nMorgen = morning\nsie = she');
  await join(phone, desk);
  await desk.say('/add Sie = you');
  const shown = (await desk.cards()).map(({ back, front }) => `${back} = ${front}`);
  expect(shown.sort()).toEqual(['Morgen = morning', 'Sie = you', 'morgen = tomorrow', 'sie = she']);
});

test('a large merge lets her study meanwhile, outlives its process, and tells her when it is done', async () => {
  const [phone, desk] = await seeded(CARDS, 'phone', 'desk');
  expect(await withoutJobs(() => join(phone, desk))).toEqual([expect.stringContaining('still bringing')]);
  const [, asked] = /“m(\d+)”/.exec((await phone.say('/review')).text);
  expect((await phone.say(`palabra${asked}`)).text).toContain('Right');
  expect((await desk.say('/export')).text).toContain('still being joined');
  await school.restart();

  // Its next step but one is cut off after all its work, before the commit.
  const { transaction } = school.store;
  const left = (db) => db.card.count({ where: { learner: { accounts: { none: {} } } } });
  const before = await left(school.store.db);
  const dying = vi.spyOn(school.store, 'transaction').mockImplementation((work) =>
    transaction(async (db) => {
      const result = await work(db);
      if ((await left(db)) >= before - 100) return result;
      dying.mockRestore();
      throw new Error('killed');
    }),
  );
  await tidy();
  expect(school.log.lines.splice(0).filter(({ level }) => level === 'error')).toHaveLength(1);

  // The queue tries it again.
  await expect.poll(() => desk.last.text).toContain(`Cards in your collection: ${CARDS}`);
  expect((await reviewCounts(desk)).sort()).toEqual([...Array(CARDS - 1).fill(2), 3]);
  expect(await school.store.db.learner.count({ where: { accounts: { none: {} } } })).toBe(0);
});

test('a third account can join, or all be forgotten, while a merge is under way', async () => {
  const { db } = school.store;
  const counts = async () => [await db.learner.count(), await db.card.count(), await db.review.count()];
  const before = await counts();
  const [one, two, three, four] = await seeded(CARDS, 'one', 'two', 'three', 'four');
  await withoutJobs(() => join(one, two));
  await join(two, three);
  expect(await reviewCounts(one)).toEqual(Array(CARDS).fill(3));

  await withoutJobs(() => join(three, four));
  await four.say('/forget');
  await four.press('Erase everything');
  expect(await counts()).toEqual(before);
});

test('a large /forget closes her account at once, and is finished later without touching her new one', async () => {
  const { db } = school.store;
  const [ana] = await seeded(1200, 'leaving');
  const { id } = await ana.row();
  await ana.say('/forget');
  expect((await withoutJobs(() => ana.press('Erase everything'))).text).toContain('within minutes');
  expect((await ana.say('/export')).text).toContain('I hold nothing');
  await ana.say('/learn es', '/add el gato = the cat');
  await tidy();
  expect(await db.learner.count({ where: { id } })).toBe(0);
  expect(await ana.cards()).toMatchObject([{ back: 'el gato' }]);
  expect((await ana.press('Review')).text).toContain('the cat');
});
