// Release 0.1 ended a day at midnight, and did not know which cards are siblings.
import { beforeAll, expect, test } from 'vitest';
import { noteKeyOfId, noteKeyOfText } from '../src/tutor/memory/siblings.ts';
import { OPEN_WEB } from './support/articles/newspaper.ts';
import { upgradeFromRelease, useReleasedSite } from './support/released-store.ts';
import { useSchool } from './support/school.ts';

const school = useSchool({ env: OPEN_WEB, databaseUrl: '' });
const siteUrl = await useReleasedSite();
const named = (name) => school.person({ id: name, name });

// These have no cards in the fixture. They live in Rome, where it is 09:00 on 8 March.
const [NIGHT_OWL, BOTH_WAYS, STAGGERED] = ['choice, failed', 'new words', 'deck preview'];
const rome = (dayAndTime) => new Date(`2027-03-${dayAndTime}:00+01:00`).toISOString();

function addCards({ tables: { Learner, Card, CardOrigin, Review } }) {
  const blank = { ...Card.rows.at(-1), word: null };
  let id = 1000;
  function add(name, fields, { origin, answered = [] } = {}) {
    const learnerId = Learner.rows.find((row) => row.name === name).id;
    const cardId = ++id;
    Card.rows.push({
      ...blank,
      id: cardId,
      key: `card ${cardId}`,
      learnerId,
      lastReviewAt: answered.at(-1),
      ...fields,
    });
    if (origin) CardOrigin.rows.push({ cardId, deckId: 1, origin, fingerprint: 'card' });
    for (const reviewedAt of answered)
      Review.rows.push({ id: ++id, cardId, learnerId, grade: 3, source: 'card', reviewedAt });
  }
  const later = { dueAt: rome('20T12:00') };
  add(NIGHT_OWL, later, { answered: ['05T20:00', '06T01:00', '07T20:00'].map(rome) });

  add(BOTH_WAYS, { front: 'the fork', back: 'el tenedor' }, { origin: 'a/b/0' });
  add(BOTH_WAYS, { kind: 'deck', front: 'el tenedor', back: 'the fork\n(cutlery)' }, { origin: 'a/b/1' });
  add(BOTH_WAYS, { front: 'The cloud', back: 'la nube' });
  add(BOTH_WAYS, { kind: 'deck', front: 'la nube', back: 'the cloud' });
  add(BOTH_WAYS, { kind: 'gap', front: '___ (we go) al mar.', back: 'Vamos' });
  add(BOTH_WAYS, { kind: 'gap', front: 'Vamos al ___.', back: 'mar' });
  add(BOTH_WAYS, { front: 'the sun', back: 'el sol', ...later }, { origin: 'c/0', answered: [rome('08T08:30')] });
  add(BOTH_WAYS, { kind: 'deck', front: 'el sol', back: 'the sun' }, { origin: 'c/1' });

  for (const day of ['09', '10'])
    add(STAGGERED, {
      front: `day ${day}`,
      back: `día ${day}`,
      dueAt: rome(`${day}T00:00`),
      createdAt: rome(`${day}T00:00`),
    });
  for (const row of Learner.rows) if ([NIGHT_OWL, STAGGERED].includes(row.name)) row.remindersOn = false;
}

beforeAll(() => upgradeFromRelease(school, siteUrl, addCards), 120_000);

test('a streak that rests on an answer at 01:00 stands', async () => {
  expect((await named(NIGHT_OWL).say('/progress')).text).toContain('4 days');
});

test('stored siblings come one a day, and one that she has just answered holds back the other', async () => {
  const her = named(BOTH_WAYS);
  const [fork, , ...byText] = (await her.cards()).slice(0, 6);
  expect(fork.noteKey).toBe(noteKeyOfId('a/b'));
  for (const card of byText) expect(card.noteKey).toBe(noteKeyOfText(card));
  expect((await her.say('/review')).text).toContain('3 cards today');
  await her.say('el tenedor', 'la nube', 'Vamos');
  expect((await her.cards()).map(({ reviews }) => reviews.length)).toEqual([1, 0, 1, 0, 1, 0, 1, 0]);
  expect((await her.say('/review')).text).toContain('tomorrow');
});

test("a deck's coming cards keep their days", async () => {
  const her = named(STAGGERED);
  const dueAt = async (time) => {
    await school.wait(rome(time));
    return /due today: (\d)/.exec((await her.say('/progress')).text)[1];
  };
  expect([await dueAt('08T09:00'), await dueAt('09T01:00'), await dueAt('09T04:00')]).toEqual(['0', '0', '1']);
  expect((await her.say('/review')).text).toMatch(/One card today.*day 09/s);
});
