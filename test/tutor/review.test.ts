import { DefaultScheduler } from 'ts-fsrs';
import { describe, expect, test } from 'vitest';
import { DAY, useSchool } from '../support/school.ts';

const school = useSchool({ model: true });

async function reviewing(...cards) {
  const ana = await school.learner();
  await ana.say('/remind off', `/add ${cards.join('\n')}`, '/review');
  return ana;
}
const grades = async (learner) => (await learner.cards()).flatMap(({ reviews }) => reviews.map(({ grade }) => grade));

describe('a typed answer is graded by code', () => {
  test.each([
    ['el café', 3, 'Right'],
    ['¡EL CAFE\u0301!', 3, 'Right'],
    ['el cafe', 2, 'el ~~cafe~~ **café**'],
    ['el cfaé', 2, 'el ~~cfaé~~ **café**'],
    ['café', 2, 'el café'],
    ['la café', 1, 'Not quite: el café'],
    ['no idea', 1, 'The answer: el café'],
  ])('%s', async (typed, grade, shown) => {
    const ana = await reviewing('el café = the coffee');
    expect((await ana.say(typed)).text).toContain(shown);
    expect(await grades(ana)).toEqual([grade]);
    expect(school.model.calls).toEqual([]);
  });

  test('a number that is the answer is not taken for a choice', async () => {
    const ana = await reviewing('1 = one');
    expect((await ana.say('1')).text).toContain('Right');
  });
});

test('she reveals the card and grades herself', async () => {
  const ana = await reviewing('el gato = the cat');
  expect((await ana.press('Show answer')).text).toContain('el gato');
  await ana.press('Easy');
  expect(await grades(ana)).toEqual([4]);
});

test('a doubled press and an old one change nothing', async () => {
  const ana = await reviewing('el gato = the cat', 'el perro = the dog');
  const revealed = await ana.press('Show answer');
  await ana.press('Good', revealed);
  expect(await ana.press('Good', revealed)).toBeUndefined();
  expect((await ana.press('Again', revealed)).text).toMatch(/earlier step.*the dog/s);
  expect(await grades(ana)).toEqual([3]);
});

test('her button does nothing for someone else', async () => {
  const ana = await reviewing('el gato = the cat');
  const revealed = await ana.press('Show answer');
  const bea = await reviewing('el perro = the dog');
  await bea.press('Good', revealed);
  expect([await grades(ana), await grades(bea)]).toEqual([[], []]);
});

test('cards are scheduled as ts-fsrs alone would, and /undo restores the card exactly', async () => {
  const fsrs = await DefaultScheduler();
  const ana = await reviewing('el gato = the cat');
  let expected = fsrs.newCard({ now: school.now });
  for (const [typed, grade] of [
    ['el gato', 3],
    ['perro', 1],
    ['el gatto', 2],
  ]) {
    await ana.say('/review', typed);
    expected = fsrs.review({ card: expected, grade, now: school.now }).card;
    const [{ dueAt, memory }] = await ana.cards();
    expect(dueAt).toEqual(expected.dueAt);
    expect(memory.stability).toBeCloseTo(expected.stability, 9);
    await school.wait(30 * DAY);
  }
  const [before] = await ana.cards();
  await ana.say('/review', 'wrong');
  expect((await ana.say('/undo')).text).toMatch(/taken back.*the cat/s);
  const [after] = await ana.cards();
  expect(after).toEqual({ ...before, memory: { ...before.memory, cardId: after.memory.cardId } });
});

test('/undo with nothing graded says so', async () => {
  expect((await (await school.learner()).say('/undo')).text).toContain('no card grade');
});

test('a backlog comes in daily portions, and more on request', async () => {
  const ana = await reviewing(...Array.from({ length: 45 }, (_, n) => `palabra ${n} = word ${n}`));
  expect(ana.last.text).toContain('20 cards today');
  for (let n = 0; n < 20; n++) await ana.say(`palabra ${n}`);
  expect(ana.last.text).toMatch(/20 of 20.*25 more cards/s);
  expect((await ana.say('/review')).text).toContain('today’s portion');
  expect((await ana.press('More cards')).text).toContain('word 20');
  await school.wait(DAY);
  expect((await ana.say('/stop', '/review')).text).toContain('20 cards today');
});

test('/add keeps one card for a word, and gathers its meanings', async () => {
  const ana = await school.learner();
  expect((await ana.say('/add banco')).text).toContain('/add el gato = the cat');
  await ana.say('/add el banco = the bank', '/add El Banco=the bank', '/add el banco - the bench');
  expect(await ana.cards()).toMatchObject([{ back: 'el banco', front: 'the bank; the bench' }]);
});
