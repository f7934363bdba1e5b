import { barChart } from '../../../../content/pictures/bar-chart.ts';
import { svgToPng } from '../../../../content/pictures/png.ts';
import { bold, type Line } from '../../../../messages/reply.ts';
import { saveBlob } from '../../../../store/blobs.ts';
import { dayIn } from '../../../core/local-time.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose, plainText } from '../../../core/wording/compose.ts';
import { assignmentsOf, isDone, wordsFor } from '../assignments.ts';
import { type Class, numberOf, teach } from '../class.ts';
import { type Pupil, rosterOf } from '../roster.ts';
import { back, type Subcommand } from './subcommand.ts';

/** Where the list separator is a semicolon, a spreadsheet starts a new cell there and may overlook the quotes. */
const FORMULA_START = /(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

function cell(value: string | number): string {
  return typeof value === 'number' ? String(value) : `"${value.replace(FORMULA_START, "$1'").replaceAll('"', '""')}"`;
}

/** No cell can be taken for a formula. The byte order mark tells Excel that it is UTF-8. */
export function toCsv(rows: Record<string, string | number>[]): Uint8Array {
  const lines = [Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row).map(cell))];
  return Buffer.from(`\ufeff${lines.map((line) => `${line.join(',')}\r\n`).join('')}`);
}

const MAX_ROWS_SHOWN = 60;
const VIEWS = ['roster', 'chart', 'csv'];

export function daysSince({ now }: Turn, { timeZone }: Class, time: Date): number {
  return Math.max(0, dayIn(timeZone, now).since(dayIn(timeZone, time)).days);
}

const objectivesIn = ({ course }: Class): number => course.topics.filter(({ objective }) => objective).length;

function describe(turn: Turn, group: Class, pupil: Pupil, messageId: string): Line {
  if (!pupil.lastActiveAt) return turn.t('class-not-started');
  return turn.t(messageId, {
    topic: numberOf(group.course, pupil.topic),
    percent: pupil.percent,
    met: pupil.objectivesMet,
    objectives: objectivesIn(group),
    overdue: pupil.overdue,
    days: daysSince(turn, group, pupil.lastActiveAt),
  });
}

const notShown = (turn: Turn, { length }: Pupil[]): Line | false =>
  length > MAX_ROWS_SHOWN && turn.t('class-roster-more', { count: length - MAX_ROWS_SHOWN });

function view(name: string, show: (turn: Turn, group: Class, roster: Pupil[]) => Promise<void>): Subcommand {
  return async (turn, group) => {
    const roster = await rosterOf(turn, group);
    if (roster.length === 0) {
      turn.reply.say(turn.t('class-roster-empty'));
      return turn.reply.offer([turn.choice('button-class-invite', teach(group, 'invite')), back(turn, group)]);
    }
    await show(turn, group, roster);
    const others = VIEWS.filter((each) => each !== name);
    turn.reply.offer(
      others.map((each) => turn.choice(`button-class-${each}`, teach(group, each))),
      [back(turn, group)],
    );
  };
}

export const roster = view('roster', async (turn, group, pupils) => {
  turn.reply.say(compose('🎓 ', bold(group.title)));
  turn.reply.say(
    ...pupils
      .slice(0, MAX_ROWS_SHOWN)
      .map((pupil) => compose(bold(pupil.name), ': ', describe(turn, group, pupil, 'class-roster-row'))),
    notShown(turn, pupils),
  );
  turn.reply.say(
    ...(await assignmentsOf(turn, group)).map((assignment) =>
      turn.t('class-assignment-tally', {
        ...wordsFor(turn.translator, group, assignment),
        done: pupils.filter(({ progress }) => isDone(assignment, progress)).length,
        total: pupils.length,
      }),
    ),
  );
});

export const chart = view('chart', async (turn, group, pupils) => {
  const bars = pupils.slice(0, MAX_ROWS_SHOWN).map((pupil) => ({
    label: pupil.name,
    percent: pupil.percent,
    note: plainText(describe(turn, group, pupil, 'class-chart-note')),
  }));
  turn.awaitTranslations();
  const png = turn.detour('class chart', () => svgToPng(barChart(group.title, bars)));
  turn.reply.attach({ kind: 'image', name: 'progress.png', mime: 'image/png', blob: await saveBlob(turn.db, png) });
  turn.reply.say(turn.t('class-chart-caption'), notShown(turn, pupils));
});

export const csv = view('csv', async (turn, group, pupils) => {
  const rows = pupils.map((pupil) => ({
    name: pupil.name,
    account: pupil.userId,
    topic_number: numberOf(group.course, pupil.topic),
    topic: pupil.topic.title,
    progress_percent: pupil.percent,
    objectives_met: pupil.objectivesMet,
    objectives: objectivesIn(group),
    last_active: pupil.lastActiveAt ? dayIn(group.timeZone, pupil.lastActiveAt).toString() : '',
    reviews_overdue: pupil.overdue,
  }));
  const name = `roster-${dayIn(group.timeZone, turn.now)}.csv`;
  turn.reply.attach({ kind: 'file', name, mime: 'text/csv', blob: await saveBlob(turn.db, toCsv(rows)) });
  turn.reply.say(turn.t('class-csv-caption', { title: bold(group.title) }));
});
