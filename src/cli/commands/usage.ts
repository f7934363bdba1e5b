import { type Sums, type UsageReport, usageReport } from '../../model/usage/report.ts';
import { SetupError } from '../../support/errors.ts';
import { printable } from '../console/text.ts';
import { commandLog, type Settings } from '../settings/settings.ts';
import { withStore } from '../store.ts';

const MAX_DAYS = 400;
const COLUMNS = ['Calls', 'Failed', 'Tokens in', 'Tokens out', 'Mean time', 'Cost'];

function cellsOf({ calls, failures, inputTokens, outputTokens, meanDurationMs, costUsd }: Sums): string[] {
  const counts = [calls, failures, inputTokens, outputTokens].map((count) => count.toLocaleString('en'));
  return [...counts, `${(meanDurationMs / 1000).toFixed(1)} s`, `$${costUsd.toFixed(4)}`];
}

export function describeUsage({ since, total, byDay, byTask, byLearner }: UsageReport): string {
  if (total.calls === 0) return `No model calls since ${since}.`;
  const rows = [
    ['Day (UTC)', ...COLUMNS],
    ...byDay.map((row) => [row.day, ...cellsOf(row)]),
    ['Total', ...cellsOf(total)],
    [],
    ['Task', ...COLUMNS],
    ...byTask.map((row) => [`${row.task} (${row.model})`, ...cellsOf(row)]),
    [],
    ['Learner', ...COLUMNS],
    ...byLearner.map((row) => [
      row.learnerId === null ? 'shared or forgotten' : printable(`#${row.learnerId} ${row.name ?? ''}`),
      ...cellsOf(row),
    ]),
  ];
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string => cell[column ? 'padStart' : 'padEnd'](widths[column] ?? 0);
  const table = rows.map((row) => row.map(pad).join('  ')).join('\n');
  return `${table}\n\nCosts are estimates, in US dollars.`;
}

export async function usage(settings: Settings, options: { days: string; json?: boolean }): Promise<void> {
  const days = Number(options.days);
  if (!Number.isInteger(days) || days < 1 || days > MAX_DAYS)
    throw new SetupError(`--days must be a whole number from 1 to ${MAX_DAYS}.`);
  const log = commandLog(settings);
  const report = await withStore(settings, log, ({ db }) => usageReport(db, new Date(), days));
  process.stdout.write(`${options.json ? JSON.stringify(report) : describeUsage(report)}\n`);
}
