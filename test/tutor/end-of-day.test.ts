import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { dayAround } from '../../src/tutor/core/local-time.ts';
import { importFile } from '../support/decks/chat.ts';
import { DAY, HOUR, MINUTE, useSchool } from '../support/school.ts';

const school = useSchool();

/** A learner in Tokyo, which has no summer time, at 18:00. `at` moves to an hour on her clock, so many days later. */
async function inTokyo(remind = 'off') {
  const midnight = Math.ceil(school.now.getTime() / DAY) * DAY + 15 * HOUR;
  const at = (day, hours) => school.wait(new Date(midnight + day * DAY + Math.round(hours * 60) * MINUTE));
  await at(0, 18);
  const ana = await school.learner({ learn: 'pt', zone: 'Tokyo' });
  await ana.say(`/remind ${remind}`);
  return { ana, at };
}

test('a card that is put off until tomorrow at 23:40 is not due at 00:20, but is in the morning', async () => {
  await school.wait('2028-01-12T23:40:00Z');
  const ana = await school.learner({ learn: 'pt', zone: 'Europe/Lisbon' });
  await ana.say('/remind off', '/add o coração = the heart', '/review');
  expect((await ana.say('o coracao')).text).toContain('tomorrow');
  await school.wait('2028-01-13T00:20:00Z');
  const { text } = await ana.say('/review');
  expect(text).not.toContain('the heart');
  expect(text).toContain('tomorrow');
  expect((await ana.say('/progress')).text).toContain('due today: 0');
  await school.wait('2028-01-13T04:00:00Z');
  expect((await ana.say('/review')).text).toContain('the heart');
});

test("midnight brings neither a new portion nor a deck's next cards", async () => {
  const { ana, at } = await inTokyo();
  await ana.say('/daily 5');
  const rows = ['gato;cat', 'cão;dog', 'pão;bread', 'mar;sea', 'lua;moon', 'sol;sun'];
  await importFile(school, ana, 'words.csv', ['Portuguese;English', ...rows].join('\n'));
  await at(1, 1);
  expect((await ana.say('/progress')).text).toContain('due today: 3');
  await ana.say('/add um = one\ndois = two\ntrês = three');
  await at(1, 23);
  expect((await ana.say('/review')).text).toContain('5 cards today');
  await ana.say(...Array(5).fill('no idea'));
  await at(2, 3.9);
  expect((await ana.say('/review')).text).toContain('You have done today’s portion');
  await at(2, 4);
  expect((await ana.say('/review')).text).toContain('5 cards today');
});

test('an answer after midnight keeps the streak of the evening before, and does not add a day', async () => {
  const { ana, at } = await inTokyo();
  const practise = (word) => ana.say(`/add ${word} = a ${word}`, '/review', 'no idea', '/stop', '/progress');
  await practise('gato');
  await at(1, 0.5);
  expect((await practise('cão')).text).toContain('Come back tomorrow for a streak');
  await at(2, 1);
  expect((await practise('pão')).text).toContain('2 days');
  await at(2, 20);
  expect((await practise('mar')).text).toContain('3 days');
});

test('a reminder for 02:00 comes once a night', async () => {
  const { ana, at } = await inTokyo('02:00');
  await ana.say('/add gato = cat');
  const hours = [];
  for (let hour = 19; hour < 4 * 24; hour++) {
    const before = ana.messages.length;
    await at(0, hour);
    if (ana.messages.length === before) continue;
    hours.push(hour);
    await ana.say('no idea');
  }
  expect(hours).toEqual([26, 50, 74]);
  await ana.say('/remind off');
});

test('a holiday that she takes after midnight counts from the day that she is still in, and lasts its last night', async () => {
  const { ana, at } = await inTokyo('02:00');
  await at(1, 1);
  await ana.say('/add gato = cat', '/holiday 2');
  const before = ana.messages.length;
  await at(1, 2);
  await at(2, 2);
  expect(ana.messages).toHaveLength(before);
  await at(3, 2);
  expect(ana.last.text).toContain('cat');
  await ana.say('/remind off');
});

test('around any change of the clocks, each moment has one day, and each day follows the last', () => {
  const zones = ['Europe/Lisbon', 'Europe/Helsinki', 'America/Santiago', 'America/Havana', 'America/Nuuk'];
  const odd = ['Australia/Lord_Howe', 'Pacific/Chatham', 'Antarctica/Troll', 'Africa/Cairo', 'Asia/Beirut'];
  const since = fc.integer({ min: Date.UTC(2024, 0), max: Date.UTC(2030, 0) });
  fc.assert(
    fc.property(fc.constantFrom(...zones, ...odd), since, fc.integer({ min: -120, max: 120 }), (zone, ms, quarters) => {
      const clock = (time) => Temporal.Instant.fromEpochMilliseconds(Number(time)).toZonedDateTimeISO(zone);
      const now = new Date(clock(ms).getTimeZoneTransition('next').epochMilliseconds + quarters * 15 * MINUTE);
      const { start, end } = dayAround(now, zone);
      expect(start <= now && now < end).toBe(true);
      expect(dayAround(start, zone)).toEqual({ start, end });
      expect(dayAround(new Date(end - 1), zone)).toEqual({ start, end });
      expect(dayAround(end, zone).start).toEqual(end);
      expect(clock(start).toPlainDate().until(clock(end).toPlainDate()).days).toBe(1);
      expect([4, 5]).toContain(clock(start).hour);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test('a moment has its day even where a whole date was left out', () => {
  const now = new Date('2011-12-31T02:00:00+14:00');
  expect(dayAround(now, 'Pacific/Apia')).toEqual({
    start: new Date('2011-12-29T04:00:00-10:00'),
    end: new Date('2011-12-31T04:00:00+14:00'),
  });
});
