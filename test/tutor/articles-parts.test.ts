import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayAt, dayDue, nextSlot, retryTime } from '../../src/tutor/features/articles/channel/schedule.ts';
import { parseWordList } from '../../src/tutor/features/articles/channel/word-list.ts';
import { pagesOf } from '../../src/tutor/features/articles/reading/pages.ts';

test('each date has one slot, also where the clocks change', () => {
  const zones = fc.constantFrom('Europe/Rome', 'America/Santiago', 'Australia/Lord_Howe', 'Asia/Kathmandu');
  const starts = fc.constantFrom('2027-03-25', '2027-04-01', '2027-09-02', '2027-09-30', '2027-10-28');
  fc.assert(
    fc.property(zones, fc.oneof(fc.nat(200), fc.nat(1439)), starts, (timeZone, minute, start) => {
      const timetable = { timeZone, minute };
      const days = [];
      for (let now = new Date(start); days.length < 6; days.push(dayDue(timetable, now)))
        now = nextSlot(timetable, now);
      expect(days.map((day) => (Date.parse(day) - Date.parse(days[0])) / 86_400_000)).toEqual([0, 1, 2, 3, 4, 5]);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a missed post is made up for on its own day only, and so is a retry', () => {
  const [morning, night] = [9 * 60, 23 * 60 + 50].map((minute) => ({ minute, timeZone: 'UTC' }));
  const at = (time) => new Date(`2027-03-02T${time}Z`);
  expect(dayDue(morning, at('22:00'))).toBe(dayAt(morning, at('22:00')));
  expect(dayDue(morning, at('08:00'))).toBeNull();
  expect(dayDue(night, at('00:10'))).toBe('2027-03-01');
  expect(retryTime(morning, at('09:00'))).toEqual(at('10:00'));
  expect([retryTime(morning, at('15:00')), retryTime(night, at('23:50'))]).toEqual([null, null]);
});

test('pages lose nothing and stay short, whatever the text', () => {
  const piece = fc.constantFrom('word ', 'End. ', '\n\n', '漢字', '。', '😀', 'x'.repeat(700));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 300, size: 'max' }), (pieces) => {
      const pages = pagesOf(pieces.join(''));
      expect(pages.join('').replace(/\s/g, '')).toBe(pieces.join('').replace(/\s/g, ''));
      expect(pages.filter((page) => page === '' || page.length > 1800 || /\p{Cs}/u.test(page))).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([
  ['río, sequía; cosecha', { río: '', sequía: '', cosecha: '' }],
  [
    'río = river, stream\n\n• sequía – drought\n2. a lo largo: along',
    { río: 'river, stream', sequía: 'drought', 'a lo largo': 'along' },
  ],
  ['río = river, sequía = drought', { río: 'river', sequía: 'drought' }],
  ['well-known\n= nothing\n🔑 pump · leak', { 'well-known': '', pump: '', leak: '' }],
])('a word list typed as %j', (typed, words) => {
  expect(Object.fromEntries(parseWordList(typed))).toEqual(words);
});
