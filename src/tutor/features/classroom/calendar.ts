import { Temporal } from 'temporal-polyfill';
import { dayIn, timeOn } from '../../core/local-time.ts';
import { simplified } from './class.ts';

const MORNING_MINUTE = 9 * 60;
const DAYS_AHEAD = 366;

export const morningOf = (day: Temporal.PlainDate, timeZone: string): Date => timeOn(day, MORNING_MINUTE, timeZone);

/** The morning of the first Monday after today. */
export function nextDigestAt(timeZone: string, now: Date): Date {
  const today = dayIn(timeZone, now);
  return morningOf(today.add({ days: 8 - today.dayOfWeek }), timeZone);
}

export function dayName(day: Temporal.PlainDate | string, language: string): string {
  return Temporal.PlainDate.from(day).toLocaleString(language, { weekday: 'long', day: 'numeric', month: 'long' });
}

/** An ISO date within a year, or "tomorrow" or a weekday in her language or in English. "3/4" is refused, since it is March to some and April to others. */
export function dayNamed(typed: string, today: Temporal.PlainDate, language: string): Temporal.PlainDate | undefined {
  const wanted = simplified(typed);
  const days = Array.from({ length: DAYS_AHEAD + 1 }, (_, ahead) => today.add({ days: ahead }));
  const namesOf = (day: Temporal.PlainDate, ahead: number): string[] =>
    [language, 'en'].flatMap((code) => [
      new Intl.RelativeTimeFormat(code, { numeric: 'auto' }).format(ahead, 'day'),
      ...(ahead > 0 ? [day.toLocaleString(code, { weekday: 'long' })] : []),
    ]);
  return (
    days.find((day) => day.toString() === wanted) ??
    days.slice(0, 8).find((day, ahead) => namesOf(day, ahead).map(simplified).includes(wanted))
  );
}
