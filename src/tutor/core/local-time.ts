import { Temporal } from 'temporal-polyfill';
import type { Learner } from './profile.ts';

export const zoneOf = ({ timeZone }: Pick<Learner, 'timeZone'>): string => timeZone ?? 'UTC';

export function localTime(time: Date, zone: string): Temporal.ZonedDateTime {
  return Temporal.Instant.fromEpochMilliseconds(time.getTime()).toZonedDateTimeISO(zone);
}

export const toDate = (time: Temporal.ZonedDateTime): Date => new Date(time.epochMilliseconds);

/** A learner's day runs from 04:00 to 04:00, so that what she does after midnight belongs to the evening before. */
const DAY_START_MINUTE = 4 * 60;

export const startOfLearnerDay = (day: Temporal.PlainDate, zone: string): Date => timeOn(day, DAY_START_MINUTE, zone);

/** The date on which her day began. Calendars, such as a class's, use `dayIn`. */
export function learnerDayIn(zone: string, time: Date): Temporal.PlainDate {
  let day = dayIn(zone, time);
  while (startOfLearnerDay(day, zone) > time) day = day.subtract({ days: 1 });
  return day;
}

/** Her day, which is not always 24 hours long. */
export function dayAround(now: Date, zone: string): { start: Date; end: Date } {
  const today = learnerDayIn(zone, now);
  return { start: startOfLearnerDay(today, zone), end: startOfLearnerDay(today.add({ days: 1 }), zone) };
}

export function clockText(minuteOfDay: number): string {
  return [Math.floor(minuteOfDay / 60), minuteOfDay % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

/** What a clock in that zone shows at that time. */
export function clockAt(time: Date, zone: string): string {
  const { hour, minute } = localTime(time, zone);
  return clockText(hour * 60 + minute);
}

export const dayIn = (zone: string, time: Date): Temporal.PlainDate => localTime(time, zone).toPlainDate();

export function timeOn(day: Temporal.PlainDate, minuteOfDay: number, timeZone: string): Date {
  const plainTime = new Temporal.PlainTime(Math.floor(minuteOfDay / 60), minuteOfDay % 60);
  return toDate(day.toZonedDateTime({ timeZone, plainTime }));
}
