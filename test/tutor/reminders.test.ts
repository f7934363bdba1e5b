import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SendError } from '../../src/messages/adapter.ts';
import { decideReminder, nextReminder } from '../../src/tutor/features/reminders/schedule.ts';
import { DAY, HOUR, MINUTE, useSchool } from '../support/school.ts';

const school = useSchool();

/** A learner in Tokyo, which has no summer time, who adds a card at 18:00. `at` is her clock, so many days later. */
async function withCard(remind = '09:00') {
  const midnight = Math.ceil(school.now.getTime() / DAY) * DAY + 15 * HOUR;
  const at = (day, hours) => new Date(midnight + day * DAY + hours * HOUR);
  await school.wait(at(0, 18));
  const ana = await school.learner({ zone: 'Tokyo' });
  await ana.say(`/remind ${remind}`, '/add el gato = the cat');
  const reminders = () => ana.messages.filter(({ text }) => text.startsWith('🗂')).length;
  const by = async (day, hours) => {
    await school.wait(at(day, hours));
    return reminders();
  };
  return { ana, at, by };
}

test('the card itself comes at her time, once, and can be answered in place', async () => {
  const { ana, by } = await withCard();
  expect([await by(1, 8.99), await by(1, 9), await by(1, 9.1), await by(1, 15)]).toEqual([0, 1, 1, 1]);
  expect((await ana.say('el gato')).text).toContain('Right');
  expect(await by(2, 9)).toBe(1);
});

test('a second reminder time on the same day brings no second reminder', async () => {
  const { ana, by } = await withCard();
  await by(1, 9);
  await ana.say('/stop', '/remind 13:00');
  expect([await by(1, 13.5), await by(2, 13)]).toEqual([1, 2]);
});

test('after downtime it is caught up by day, but never at night', async () => {
  const caughtUp = await withCard();
  expect(await caughtUp.by(3, 16)).toBe(1);
  const { by } = await withCard();
  expect([await by(1, 23), await by(2, 3), await by(2, 7.5), await by(2, 9)]).toEqual([0, 0, 0, 1]);
});

test('her own time is kept, even at night', async () => {
  const { by } = await withCard('23:30');
  expect(await by(0, 23.5)).toBe(1);
});

test('it waits until she has gone quiet, and her scene is still there afterwards', async () => {
  const { ana, by } = await withCard();
  await by(1, 8.95);
  await ana.say('/talk');
  expect([await by(1, 9), await by(1, 9.05), await by(1, 9.2)]).toEqual([0, 0, 1]);
  expect((await ana.say('el gato', '/next')).text).toContain('El primer día');
});

test('a greeting or a sentence about something else is not graded against a card that she never asked for', async () => {
  const { ana, by } = await withCard();
  await by(1, 9);
  await ana.say('¡Hola!', 'hoy hace muy buen tiempo en mi ciudad');
  expect((await ana.cards())[0].reviews).toEqual([]);
});

test('ignored reminders thin out, and one answer brings them back', async () => {
  const { ana, by } = await withCard();
  const days = [];
  for (let day = 1; day <= 16; day++) if ((await by(day, 9)) > days.length) days.push(day);
  expect(days).toEqual([1, 2, 3, 5, 9, 16]);
  await ana.say('wrong');
  expect(await by(17, 9)).toBe(7);
});

test('none comes after she blocks the bot, until she writes again', async () => {
  const { ana, by } = await withCard();
  await ana.send({ kind: 'closed' });
  expect([await by(1, 9), await by(2, 9)]).toEqual([0, 0]);
  await ana.say('/settings');
  expect(await by(3, 9)).toBe(1);
});

test('a send that finds her gone is the last one tried', async () => {
  const { ana, by } = await withCard();
  let tries = 0;
  school.adapter.beforeSend = (address) => {
    if (address === ana.id && ++tries) throw new SendError({ kind: 'unreachable' }, 'blocked');
  };
  for (const day of [1, 2, 3]) await by(day, 9);
  school.adapter.beforeSend = () => {};
  expect(tries).toBe(1);
});

test('one that the platform holds up until night is dropped', async () => {
  const { ana, at, by } = await withCard();
  school.adapter.beforeSend = (address) => {
    if (address !== ana.id) return;
    school.adapter.beforeSend = () => {};
    school.now = at(1, 23);
    throw new Error('the platform is down');
  };
  expect(await by(1, 9)).toBe(0);
});

test('/remind off stops them', async () => {
  const { by } = await withCard('off');
  expect(await by(1, 9)).toBe(0);
});

describe('the schedule', () => {
  const zones = ['Europe/Rome', 'America/Santiago', 'America/New_York', 'Australia/Lord_Howe', 'Asia/Kathmandu'];

  test('gives exactly one reminder for each day, across clock changes', () => {
    const starts = ['2027-03-12', '2027-03-26', '2027-04-02', '2027-09-03', '2027-10-01', '2027-10-29', '2027-11-05'];
    fc.assert(
      fc.property(fc.constantFrom(...zones), fc.nat(47), fc.constantFrom(...starts), (timeZone, halfHours, start) => {
        const since = new Date(start);
        const habits = {
          timeZone,
          remindMinute: halfHours * 30,
          remindedFor: null,
          remindersIgnored: 0,
          lastActiveAt: new Date(0),
          createdAt: since,
        };
        let now = since;
        for (let day = 0; day < 5; day++) {
          now = nextReminder(habits, now);
          const decision = decideReminder(habits, false, now);
          expect(decision.send).toBe(true);
          if (habits.remindedFor) expect(Math.abs(now - habits.remindedFor - DAY)).toBeLessThanOrEqual(HOUR);
          habits.remindedFor = decision.slot;
          expect(decideReminder(habits, false, new Date(now.getTime() + MINUTE)).send).toBe(false);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('a holiday', () => {
  test('ends by itself, with a welcome and no more than a day’s cards', async () => {
    const { ana, by } = await withCard();
    await ana.say(`/add ${Array.from({ length: 30 }, (_, n) => `palabra ${n} = word ${n}`).join('\n')}`);
    await ana.say('/holiday 3 days', '/remind 10:00');
    const before = ana.messages.length;
    for (const day of [1, 2]) await by(day, 10);
    expect(ana.messages).toHaveLength(before);
    await by(3, 10);
    expect(ana.last.text).toMatch(/Welcome back.*20 cards today/s);
  });

  test('ends when she says, and cannot be in the past or for ever', async () => {
    const { ana, by } = await withCard();
    for (const wrong of ['2020-01-01', '0', '99 months'])
      expect((await ana.say(`/holiday ${wrong}`)).text).toContain('coming year');
    expect((await ana.say('/holiday two weeks', '/settings')).text).toContain('On holiday');
    await ana.say('/holiday');
    await ana.press('back');
    await by(1, 9);
    expect(ana.last.text).toContain('“the cat”');
  });
});
