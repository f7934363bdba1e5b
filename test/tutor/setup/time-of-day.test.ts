import { expect, it } from 'vitest';
import { parseTimeOfDay } from '../../../src/tutor/features/setup/time-of-day.ts';

it.each(
  Object.entries({
    540: "9|09:00|9am|9 A.M.|at 9 o'clock|9 Uhr|0900|９：００|a las 9 de la mañana",
    570: '9.30|9h30|930|9 30|9,30|09:30:15|٩:٣٠|9:30 h',
    1260: '9pm|21h|21|21:00|9 p. m.|21:00 pm|9 de la noche|21 horas|9 in the evening',
    0: '0|00:00|24:00|12am|midnight|12 de la noche',
    720: '12|12pm|noon|Mediodía',
    30: '12:30 am',
  }).flatMap(([minutes, inputs]) => inputs.split('|').map((typed) => [typed, Number(minutes)] as const)),
)('%s is minute %i', (typed, minutes) => {
  expect(parseTimeOfDay(typed)).toBe(minutes);
});

it.each(['', 'off', '25', '24:30', '9:60', '9:5', '13am', '-9', '9 cats', '12345', '9-10'])(
  '"%s" is no time',
  (typed) => {
    expect(parseTimeOfDay(typed)).toBeNull();
  },
);

it('reads every minute of the day from either clock', () => {
  for (let minutes = 0; minutes < 1440; minutes++) {
    for (const hour12 of [true, false]) {
      const shown = new Date(minutes * 60_000).toLocaleTimeString(hour12 ? 'en-US' : 'en-GB', { timeZone: 'UTC' });
      expect(parseTimeOfDay(shown), shown).toBe(minutes);
    }
  }
});
