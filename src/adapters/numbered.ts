import type { Content } from '../messages/incoming.ts';

const BARE_NUMBER = /^\s*[[(#]?([1-9]\d?)(?:\ufe0f?\u20e3|[.)\]])?\s*$/;

/** Text from a platform that numbers its choices, where "2" may be the second choice or an answer. */
export function numberedText(text: string): Extract<Content, { kind: 'text' }> {
  const number = BARE_NUMBER.exec(text.normalize('NFKC'))?.[1];
  return number ? { kind: 'text', text, pick: Number(number) - 1 } : { kind: 'text', text };
}

/** Writes each choice with its number, which runs on from row to row. */
export function numberedRows<T>(choices: string[][], write: (number: number, label: string) => T): T[][] {
  let number = 0;
  return choices.map((row) => row.map((label) => write(++number, label)));
}
