import type { Counts } from '../../store/backup/format.ts';

/** One line without control characters, with which a file or a model could steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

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
