import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { parseReturnDay } from '../../../src/tutor/features/setup/holiday-date.ts';

const calendar = { today: Temporal.PlainDate.from('2027-03-10'), languages: ['it', 'en', 'es'], monthFirst: false };

test.each([
  ['10', '2027-03-20'],
  ['for 10 days', '2027-03-20'],
  ['Two weeks', '2027-03-24'],
  ['una semana', '2027-03-17'],
  ['3 giorni', '2027-03-13'],
  ['a month', '2027-04-10'],
  ['until August 15th', '2027-08-15'],
  ['hasta el 15 de agosto', '2027-08-15'],
  ['2 Jan', '2028-01-02'],
  ['4/5', '2027-05-04'],
  ['4/25', '2027-04-25'],
  ['1.2.28', '2028-02-01'],
  ['2027-04-05', '2027-04-05'],
  ['31 April', undefined],
  ['a week and two days', undefined],
  ['a few weeks', undefined],
  ['twenty one days', undefined],
  ['5 hours', undefined],
  ['-3', undefined],
  ['soon', undefined],
])('“%s” is %s', (typed, day) => {
  expect(parseReturnDay(typed, calendar)?.toString()).toBe(day);
});

test('the month comes first where that is the custom', () => {
  expect(parseReturnDay('4/5', { ...calendar, monthFirst: true }).toString()).toBe('2027-04-05');
});

test('no mixture of numbers and words throws', () => {
  const piece = fc.oneof(fc.nat(40), fc.nat(99_999), fc.constantFrom('months', 'May', '/', '-', '0'));
  const reads = fc.property(fc.array(piece, { maxLength: 4 }), (pieces) => {
    expect(() => parseReturnDay(pieces.join(' '), calendar)).not.toThrow();
  });
  fc.assert(reads, { seed: 7, numRuns: 60 });
});
