import type { Content } from '../messages/incoming.ts';

const BARE_NUMBER = /^\s*([1-9]\d?)(?:\ufe0f?\u20e3|[.)])?\s*$/;

/** Text from a platform that numbers its choices, where "2" may be the second choice or an answer. */
export function numberedText(text: string): Extract<Content, { kind: 'text' }> {
  const number = BARE_NUMBER.exec(text.normalize('NFKC'))?.[1];
  return number ? { kind: 'text', text, pick: Number(number) - 1 } : { kind: 'text', text };
}

/** One line for each row of choices, numbered straight through. */
export function numberedRows(choices: string[][], write: (number: number, label: string) => string): string[] {
  let number = 0;
  return choices.map((row) => row.map((label) => write(++number, label)).join('   '));
}
