import { Temporal } from 'temporal-polyfill';
import { HOUR_MS, later, MINUTE_MS } from '../../../support/clock.ts';
import { dayIn, localTime, timeOn, toDate, zoneOf } from '../../core/local-time.ts';
import type { Learner } from '../../core/profile.ts';

export type Habits = Pick<
  Learner,
  'timeZone' | 'remindMinute' | 'remindedFor' | 'remindersIgnored' | 'lastActiveAt' | 'createdAt'
>;

const DEFAULT_MINUTE = 9 * 60;
const MORNING_HOUR = 7;
const NIGHT_HOUR = 22;
/** A reminder may go this long after the time that she chose, even at night. */
const OWN_TIME_MS = HOUR_MS;
const QUIET_IN_ACTIVITY_MS = 10 * MINUTE_MS;
const QUIET_OTHERWISE_MS = MINUTE_MS;
/** Days until the next reminder, by how many in a row she has left unanswered. */
const DAYS_APART = [1, 1, 1, 2, 4, 7, 14, 30];

/** Without her zone there is no telling when her morning is, but she was awake at the hour at which she first wrote. */
export function reminderMinute({ remindMinute, timeZone, createdAt }: Habits): number {
  return remindMinute ?? (timeZone ? DEFAULT_MINUTE : createdAt.getUTCHours() * 60);
}

const slotOn = (day: Temporal.PlainDate, habits: Habits): Date => timeOn(day, reminderMinute(habits), zoneOf(habits));

/** By the calendar, like the clock time that she chose: a reminder at 02:00 comes once on each date too. */
const dayOf = (time: Date, habits: Habits): Temporal.PlainDate => dayIn(zoneOf(habits), time);

function firstAllowedDay(habits: Habits): Temporal.PlainDate | null {
  const days = DAYS_APART[Math.min(habits.remindersIgnored, DAYS_APART.length - 1)];
  return habits.remindedFor && dayOf(habits.remindedFor, habits).add({ days });
}

/** Her first reminder time after now, on a day that is far enough from the last reminder. */
export function nextReminder(habits: Habits, now: Date): Date {
  const today = dayOf(now, habits);
  const coming = slotOn(today, habits) > now ? today : today.add({ days: 1 });
  const allowed = firstAllowedDay(habits);
  return slotOn(allowed && Temporal.PlainDate.compare(allowed, coming) > 0 ? allowed : coming, habits);
}

export type Decision =
  /** `until` is when sending it would no longer be right. */
  { send: true; slot: Date; until: Date } | { send: false; lookAgainAt: Date };

/** The end of the time in which the reminder for a slot may go: until night falls on that day. */
function deadlineOf(slot: Date, habits: Habits, now: Date): Date {
  const ownTime = later(slot, OWN_TIME_MS);
  const daytime = habits.timeZone !== null && localTime(now, habits.timeZone).hour >= MORNING_HOUR;
  const nightfall = toDate(localTime(slot, zoneOf(habits)).withPlainTime({ hour: NIGHT_HOUR }));
  return daytime && nightfall > ownTime ? nightfall : ownTime;
}

/** Decides about a reminder whose time has come, perhaps long ago. */
export function decideReminder(habits: Habits, inActivity: boolean, now: Date): Decision {
  const today = dayOf(now, habits);
  const day = slotOn(today, habits) <= now ? today : today.subtract({ days: 1 });
  const slot = slotOn(day, habits);
  const allowed = firstAllowedDay(habits);
  const until = deadlineOf(slot, habits, now);
  if (now >= until || (allowed && Temporal.PlainDate.compare(day, allowed) < 0)) {
    return { send: false, lookAgainAt: nextReminder(habits, now) };
  }
  const quietAt = later(habits.lastActiveAt, inActivity ? QUIET_IN_ACTIVITY_MS : QUIET_OTHERWISE_MS);
  return quietAt > now ? { send: false, lookAgainAt: quietAt } : { send: true, slot, until };
}
