import type { Temporal } from 'temporal-polyfill';
import { HOUR_MS, later, msBetween } from '../../../../support/clock.ts';
import { localTime, toDate } from '../../../core/local-time.ts';

export interface Timetable {
  minute: number;
  timeZone: string;
}

/** A post that is due just before midnight may go just after it. */
const GRACE_MS = HOUR_MS;
const RETRY_FOR_MS = 6 * HOUR_MS;

const dateAt = ({ timeZone }: Timetable, time: Date): Temporal.PlainDate => localTime(time, timeZone).toPlainDate();

function slotOn(day: Temporal.PlainDate, { minute, timeZone }: Timetable): Date {
  return toDate(day.toZonedDateTime({ timeZone, plainTime: { hour: Math.floor(minute / 60), minute: minute % 60 } }));
}

export const dayAt = (timetable: Timetable, now: Date): string => dateAt(timetable, now).toString();

export function nextSlot(timetable: Timetable, now: Date): Date {
  const today = dateAt(timetable, now);
  const slot = slotOn(today, timetable);
  return slot > now ? slot : slotOn(today.add({ days: 1 }), timetable);
}

/** The date whose post should go now. Days that were missed are not made up for, since that would put two on one day. */
export function dayDue(timetable: Timetable, now: Date): string | null {
  const today = dateAt(timetable, now);
  if (slotOn(today, timetable) <= now) return today.toString();
  const yesterday = today.subtract({ days: 1 });
  return msBetween(slotOn(yesterday, timetable), now) <= GRACE_MS ? yesterday.toString() : null;
}

/** When to try a source again that is down, or null if it is too late in the day for that. */
export function retryTime(timetable: Timetable, now: Date): Date | null {
  const again = later(now, HOUR_MS);
  const lateMs = msBetween(slotOn(dateAt(timetable, now), timetable), again);
  return lateMs > 0 && lateMs <= RETRY_FOR_MS && dayAt(timetable, again) === dayAt(timetable, now) ? again : null;
}
