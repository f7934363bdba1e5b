import type { Counts } from '../store/backup/format.ts';
import { codeOf, messageOf, SetupError } from '../support/errors.ts';

const COUNTED = [
  ['Learner', 'learner'],
  ['Card', 'card'],
  ['Blob', 'media file'],
] as const;

export function counted(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

export function describeCounts(counts: Counts): string {
  return new Intl.ListFormat('en-GB').format(COUNTED.map(([table, noun]) => counted(counts.get(table) ?? 0, noun)));
}

/** Says what failed by its code. The database's own words may quote a learner's row. */
export function plainFault(error: unknown, outcome: string): SetupError {
  if (error instanceof SetupError) return error;
  const code = /Code: `(\w{5})`/.exec(messageOf(error))?.[1] ?? codeOf(error) ?? 'unknown error';
  const remedy = ['ENOSPC', 'EDQUOT', 'EFBIG', '53100'].includes(code)
    ? 'The disk is full: make room on it.'
    : ['EACCES', 'EPERM', 'EROFS', '42501'].includes(code)
      ? 'This user may not write there: mend the permissions.'
      : 'Check that the disk has room, and run "tertulia doctor".';
  return new SetupError(`${outcome} (${code}). ${remedy}`);
}
