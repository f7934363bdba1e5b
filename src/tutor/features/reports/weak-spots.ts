import { ERROR_TAGS } from '../../../language/corrections/error-tags.ts';
import { bold, type Line } from '../../../messages/reply.ts';
import { DAY_MS, later } from '../../../support/clock.ts';
import { clipLine } from '../../../support/text.ts';
import { type Choice, run } from '../../core/action.ts';
import type { Command } from '../../core/command.ts';
import { inRows } from '../../core/draft.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import { GRADES } from '../../memory/fsrs.ts';
import { whenText } from '../review/card-view.ts';
import { HISTORY, WHOLE_LIST } from '../words/buttons.ts';
import { hers } from './figures.ts';

/** Older mistakes say little about her today. */
const RECENT_DAYS = 90;
const LISTED = 5;
const LISTED_EXERCISES = 3;
const EXERCISE_CHARACTERS = 70;

interface Tally {
  name: string;
  count: number;
}

const tallyLine = ({ name, count }: { name: Line | string; count: number }): Line => compose('• ', name, ` × ${count}`);

function frequentErrors(turn: Turn, since: Date): Promise<Tally[]> {
  return turn.db.$queryRaw<Tally[]>`
    SELECT name, count(*)::int AS count FROM "Result", unnest(tags) AS name
    WHERE ${hers(turn)} AND "createdAt" >= ${since} AND name = ANY(string_to_array(${ERROR_TAGS.join()}, ','))
    GROUP BY name ORDER BY count DESC, name LIMIT ${LISTED}`;
}

/** In exercises and on cards. An answer that is both a result and a review has one time, and counts once. */
function wordsOftenWrong(turn: Turn, since: Date): Promise<(Tally & { cardId: number | null })[]> {
  return turn.db.$queryRaw`
    WITH misses AS (
      SELECT word, "createdAt" FROM "Result" JOIN "ResultWord" ON "resultId" = id
      WHERE ${hers(turn)} AND "createdAt" >= ${since} AND wrong
      UNION SELECT word, "reviewedAt" FROM "Review" JOIN "Card" ON "Card".id = "cardId"
      WHERE "Review"."learnerId" = ${turn.learner.id} AND language = ${turn.study.language} AND "reviewedAt" >= ${since}
        AND grade = ${GRADES.again} AND source <> 'import' AND word IS NOT NULL
    ), worst AS (
      SELECT word AS name, count(*)::int AS count, max("createdAt") AS last FROM misses
      GROUP BY word ORDER BY count DESC, last DESC, word LIMIT ${LISTED}
    )
    SELECT name, count, (
      SELECT id FROM "Card" WHERE ${hers(turn)} AND word = name AND kind <> 'exercise' ORDER BY sentence IS NOT NULL, id LIMIT 1
    ) AS "cardId" FROM worst ORDER BY count DESC, last DESC, name`;
}

async function exerciseLines(turn: Turn): Promise<Line[]> {
  const rows = await turn.db.$queryRaw<{ kind: string; text: string; score: number; dueAt: Date; total: number }[]>`
    SELECT latest.kind, front AS text, score, "dueAt", (count(*) OVER ())::int AS total FROM (
      SELECT DISTINCT ON ("repeatId") "repeatId", kind, score FROM "Result"
      WHERE ${hers(turn)} AND "repeatId" IS NOT NULL AND score IS NOT NULL ORDER BY "repeatId", id DESC
    ) AS latest JOIN "Card" ON "Card".id = "repeatId"
    WHERE NOT suspended ORDER BY "dueAt", id LIMIT ${LISTED_EXERCISES}`;
  const lines = rows.map(({ kind, text, score, dueAt }) =>
    compose(
      '• ',
      // A dictation's sentence is not shown, since she will be asked to write it from hearing.
      kind === 'dictation' ? turn.t('card-use-dictation') : clipLine(text, EXERCISE_CHARACTERS),
      ` · ${score}/100 · `,
      dueAt <= turn.now ? turn.t('progress-repeat-now') : whenText(turn, dueAt),
    ),
  );
  return rows[0] ? [turn.t('progress-repeats', { count: rows[0].total }), ...lines] : [];
}

export const weakSpotsCommand: Command = {
  name: 'weak-spots',
  section: 'internal',
  lasting: true,
  async run(turn) {
    const since = later(turn.now, -RECENT_DAYS * DAY_MS);
    const errors = await frequentErrors(turn, since);
    const words = await wordsOftenWrong(turn, since);
    const exercises = await exerciseLines(turn);
    const next = nextChoice(turn);
    if (errors.length + words.length + exercises.length === 0) {
      turn.reply.say(turn.t('progress-no-mistakes', { days: RECENT_DAYS }));
      return turn.reply.offer([next]);
    }
    turn.reply.say(turn.t('progress-weak-spots', { days: RECENT_DAYS }));
    turn.reply.say(
      errors.length > 0 && turn.t('progress-errors'),
      ...errors.map(({ name, count }) => tallyLine({ name: turn.t(`tag-${name}`), count })),
    );
    turn.reply.say(
      words.length > 0 && turn.t('progress-wrong-words'),
      ...words.map(({ name, count }) => tallyLine({ name: [bold(name)], count })),
    );
    turn.reply.say(...exercises);
    const histories = words.flatMap(({ name, cardId }): Choice[] =>
      cardId === null
        ? []
        : [{ label: clipLine(name, 30), action: HISTORY.action(turn, { cardId, from: WHOLE_LIST, page: 0 }) }],
    );
    turn.reply.offer([turn.choice('button-progress-practise', run('mistakes')), next], ...inRows(histories));
  },
};
