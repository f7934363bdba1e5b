import type { Db } from '../../store/engine.ts';
import { DAY_MS, later } from '../../support/clock.ts';
import { utcDay } from './budgets.ts';

export interface Sums {
  calls: number;
  failures: number;
  inputTokens: number;
  outputTokens: number;
  meanDurationMs: number;
  costUsd: number;
}

export interface UsageReport {
  /** The first day, in UTC. */
  since: string;
  total: Sums;
  byDay: ({ day: string } & Sums)[];
  byTask: ({ task: string; model: string } & Sums)[];
  /** The id is null for work that all share, and for learners who have been forgotten. */
  byLearner: ({ learnerId: number | null; name: string | null } & Sums)[];
}

const SUMS = `count(*)::int AS calls, (count(*) FILTER (WHERE outcome <> 'ok'))::int AS failures,
  coalesce(sum("inputTokens"), 0)::float8 AS "inputTokens", coalesce(sum("outputTokens"), 0)::float8 AS "outputTokens",
  coalesce(round(avg("durationMs")), 0)::int AS "meanDurationMs",
  coalesce(round(sum("costUsd")::numeric, 6), 0)::float8 AS "costUsd"
  FROM "ModelCall" LEFT JOIN "Learner" ON "Learner".id = "learnerId" WHERE "calledAt" >= $1`;

/** Sums the call log over so many days, today included. */
export async function usageReport(db: Db, now: Date, days: number): Promise<UsageReport> {
  const since = utcDay(later(now, -(days - 1) * DAY_MS));
  const query = <Rows>(sql: string): Promise<Rows> => db.$queryRawUnsafe<Rows>(sql, new Date(since));
  const [total] = await query<[Sums]>(`SELECT ${SUMS}`);
  const day = `to_char("calledAt" AT TIME ZONE 'UTC', 'YYYY-MM-DD')`;
  return {
    since,
    total,
    byDay: await query(`SELECT ${day} AS day, ${SUMS} GROUP BY 1 ORDER BY 1`),
    byTask: await query(`SELECT task, model, ${SUMS} GROUP BY 1, 2 ORDER BY "costUsd" DESC, calls DESC, 1, 2`),
    byLearner: await query(`SELECT "learnerId", name, ${SUMS} GROUP BY 1, 2 ORDER BY "costUsd" DESC, calls DESC, 1`),
  };
}
