import { Prisma } from '../../../store/generated/client.ts';
import type { Turn } from '../../core/turn.ts';
import { byDay, type DaySum } from './days.ts';

/** A word is known once FSRS expects her to keep it for this long. */
const KNOWN_STABILITY_DAYS = 7;
const ACTIVITY_DAYS = 28;
const SCORE_DAYS = 26 * 7;
const DAYS_AHEAD = 7;

interface Words {
  known: number;
  learning: number;
  unseen: number;
}

export interface Figures {
  /** Her answers on each day, ending with today. */
  activity: number[];
  streak: number;
  words: Words;
  /** Her scores on each day, ending with today. */
  scores: DaySum[];
  /** The cards that fall due on each day, starting with today and all that are overdue. */
  ahead: number[];
  /** With corrections and suspended ones. */
  cards: number;
}

export const hers = ({ learner, study }: Turn): Prisma.Sql =>
  Prisma.sql`"learnerId" = ${learner.id} AND language = ${study.language}`;

/** In any language. One answer may leave rows in several tables, which share its time and so count once. */
async function activityOver(turn: Turn, days: number): Promise<number[]> {
  const counts = await byDay(turn, 1 - days, 0, (from, until) => {
    const times = (table: string, column: string, condition = 'true'): Prisma.Sql =>
      Prisma.sql`SELECT ${Prisma.raw(`"${column}", 0 FROM "${table}" WHERE (${condition})`)} AND "learnerId" = ${turn.learner.id}
        AND ${Prisma.raw(`"${column}"`)} >= ${from} AND ${Prisma.raw(`"${column}"`)} < ${until}`;
    const sources = [
      times('Review', 'reviewedAt', "source <> 'import'"),
      times('Result', 'createdAt'),
      times('Attempt', 'answeredAt'),
      times('Mark', 'markedAt', "key LIKE 'discovered:%' OR key LIKE 'done:%'"),
      times('Reading', 'openedAt'),
      // Model calls count too, since a faultless line of a conversation is stored nowhere else.
      times('ModelCall', 'calledAt', "task = 'turn' AND outcome = 'ok'"),
    ];
    return Prisma.join(sources, ' UNION ');
  });
  return counts.map(({ count }) => count);
}

/** Today does not break a streak while it lasts. A long one is followed as far back as it goes. */
async function activityAndStreak(turn: Turn, days: number): Promise<Pick<Figures, 'activity' | 'streak'>> {
  const activity = await activityOver(turn, days);
  const lastIdle = activity.slice(0, -1).lastIndexOf(0);
  if (lastIdle < 0) return activityAndStreak(turn, days * 4);
  return { activity: activity.slice(-ACTIVITY_DAYS), streak: days - 2 - lastIdle + (activity.at(-1) ? 1 : 0) };
}

/** A word with several cards counts once, by the strongest. A correction is no word. */
async function wordsOf(turn: Turn): Promise<Words & { cards: number }> {
  const [counts] = await turn.db.$queryRaw<(Words & { cards: number })[]>`
    SELECT coalesce(sum(cards), 0)::int AS cards,
      (count(*) FILTER (WHERE "isWord" AND stability >= ${KNOWN_STABILITY_DAYS}))::int AS known,
      (count(*) FILTER (WHERE "isWord" AND stability < ${KNOWN_STABILITY_DAYS}))::int AS learning,
      (count(*) FILTER (WHERE "isWord" AND stability IS NULL))::int AS unseen
    FROM (
      SELECT sentence IS NULL AS "isWord", count(*) AS cards, max((memory->>'stability')::float8) AS stability
      FROM "Card" WHERE ${hers(turn)} AND kind <> 'exercise' GROUP BY 1, coalesce(word, key)
    ) AS words`;
  return counts ?? { cards: 0, known: 0, learning: 0, unseen: 0 };
}

/** An answer in a lesson is an attempt, and may be a result too. */
function scoresOf(turn: Turn): Promise<DaySum[]> {
  return byDay(
    turn,
    1 - SCORE_DAYS,
    0,
    (from, until) => Prisma.sql`
      SELECT "createdAt", score FROM "Result"
      WHERE ${hers(turn)} AND score IS NOT NULL AND "createdAt" >= ${from} AND "createdAt" < ${until}
      UNION SELECT "answeredAt", score FROM "Attempt"
      WHERE ${hers(turn)} AND score IS NOT NULL AND "answeredAt" >= ${from} AND "answeredAt" < ${until}`,
  );
}

/** A card comes when it is due, or a day after the sibling before it. Steps from midday withstand a change of the clocks. */
async function reviewsAhead(turn: Turn): Promise<number[]> {
  const days = await byDay(
    turn,
    0,
    DAYS_AHEAD - 1,
    (from, until) => Prisma.sql`
      WITH card AS (
        SELECT coalesce("noteKey", key) AS note, greatest("dueAt", ${from}::timestamptz + interval '8 hours') AS due,
          interval '24 hours' * (row_number() OVER (PARTITION BY coalesce("noteKey", key) ORDER BY "dueAt") - 1) AS wait
        FROM "Card" WHERE ${hers(turn)} AND NOT suspended AND kind <> 'exercise' AND "dueAt" < ${until}
      ), asked AS (SELECT max(due - wait) OVER (PARTITION BY note ORDER BY wait) + wait AS at FROM card)
      SELECT at, 0 FROM asked WHERE at < ${until}`,
  );
  return days.map(({ count }) => count);
}

export async function figuresOf(turn: Turn): Promise<Figures> {
  const { cards, ...words } = await wordsOf(turn);
  const activity = await activityAndStreak(turn, ACTIVITY_DAYS);
  return { ...activity, words, cards, scores: await scoresOf(turn), ahead: await reviewsAhead(turn) };
}
