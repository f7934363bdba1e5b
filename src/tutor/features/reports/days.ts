import type { Temporal } from 'temporal-polyfill';
import { Prisma } from '../../../store/generated/client.ts';
import { dayIn, learnerDayIn, startOfLearnerDay, timeOn, zoneOf } from '../../core/local-time.ts';
import type { Turn } from '../../core/turn.ts';

/** Days that were counted from midnight when she lived them stay so, or an answer at 01:00 could undo her streak. */
function startOfDay({ learner }: Turn, day: Temporal.PlainDate): Date {
  const [zone, until] = [zoneOf(learner), learner.midnightDaysUntil];
  const midnight = until && timeOn(day, 0, zone);
  return midnight && midnight <= until ? midnight : startOfLearnerDay(day, zone);
}

export function todayOf(turn: Turn): Temporal.PlainDate {
  const zone = zoneOf(turn.learner);
  const date = dayIn(zone, turn.now);
  return startOfDay(turn, date) <= turn.now ? date : learnerDayIn(zone, turn.now);
}

export interface DaySum {
  count: number;
  sum: number;
}

/**
 * Counts and adds up rows of `(at, value)` for each of her days from `first` to `last`, where today is 0. The database
 * is given the moments at which the days begin, so that it need not know her zone. `rows` is told the whole span.
 */
export async function byDay(
  turn: Turn,
  first: number,
  last: number,
  rows: (from: Date, until: Date) => Prisma.Sql,
): Promise<DaySum[]> {
  const today = todayOf(turn);
  const startOf = (days: number): Date => startOfDay(turn, today.add({ days }));
  const starts = Array.from({ length: last - first + 1 }, (_, index) => startOf(first + index));
  const list = `{${starts.map((start) => start.toISOString()).join()}}`;
  const found = await turn.db.$queryRaw<(DaySum & { day: number })[]>(Prisma.sql`
    SELECT width_bucket(at, (SELECT ${list}::text::timestamptz[])) - 1 AS day, count(*)::int AS count, sum(value)::float8 AS sum
    FROM (${rows(startOf(first), startOf(last + 1))}) AS rows (at, value) GROUP BY 1`);
  const days = starts.map(() => ({ count: 0, sum: 0 }));
  // What came before the span counts for its first day.
  for (const { day, count, sum } of found) {
    const total = days[Math.max(0, day)];
    if (total) Object.assign(total, { count: total.count + count, sum: total.sum + sum });
  }
  return days;
}
