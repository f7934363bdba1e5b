import { FileError } from '../../../files/file-error.ts';
import type { Place } from '../findings.ts';
import { normaliseKey } from '../wording.ts';

/** A YAML or JSON document as it was typed: every value is still text, and knows its line. */
export type Tree = Place &
  (
    | { kind: 'empty'; bareNull?: boolean }
    | { kind: 'text'; text: string }
    | { kind: 'list'; items: Tree[] }
    | { kind: 'map'; entries: Entry[] }
  );

export type MapTree = Extract<Tree, { kind: 'map' }>;

export interface Entry extends Place {
  key: string;
  value: Tree;
}

export const MAX_COURSE_VALUES = 250_000;
const MAX_COURSE_CHARACTERS = 20_000_000;
const MAX_DEPTH = 40;
const MAX_ANSWER_CHARACTERS = 50_000_000;

export function tooLarge(): FileError {
  return new FileError(
    `The course is too large: it has more than ${MAX_COURSE_VALUES} values or ${MAX_COURSE_CHARACTERS} characters, counting all that its aliases repeat.`,
    'Split it into several courses.',
  );
}

export function tooDeep(): FileError {
  return new FileError('Lists are nested far too deeply.', 'Check the brackets and the indentation.');
}

/** What the files of one course may still add up to. */
export class Allowance {
  #values = MAX_COURSE_VALUES;
  #characters = MAX_COURSE_CHARACTERS;
  #answerCharacters = MAX_ANSWER_CHARACTERS;

  get isSpent(): boolean {
    return this.#values < 0 || this.#characters < 0;
  }

  spendCharacters(count: number): void {
    this.#characters -= count;
    if (this.isSpent) throw tooLarge();
  }

  /** A short template or pattern can stand for thousands of answers, and takes as long to check. */
  spendOnAnswers(characters: number): void {
    this.#answerCharacters -= characters;
    if (this.#answerCharacters >= 0) return;
    throw new FileError(
      'The accepted answers of the course allow too many combinations.',
      'Use fewer (a|b) and [a] in each, and * for free words.',
    );
  }

  spendValue(depth: number): void {
    this.#values -= 1;
    if (this.isSpent) throw tooLarge();
    if (depth > MAX_DEPTH) throw tooDeep();
  }
}

/** Colour codes, other control characters and halves of surrogate pairs, some of which PostgreSQL cannot store. */
const INVISIBLE = /[^\P{Cc}\t\n](?:\[[\d;]{0,20}m)?|[\p{Cs}\u200B\uFEFF]/gu;

/** Texts that look the same on the screen become the same. */
export function tidy(written: string): string {
  return written
    .replace(INVISIBLE, '')
    .replace(/[\t\u00A0]/g, ' ')
    .trim()
    .normalize('NFC');
}

export function textTree(place: Place, written: string): Tree {
  const text = tidy(written);
  return text === '' ? { ...place, kind: 'empty' } : { ...place, kind: 'text', text };
}

export function isBlank(tree: Tree): boolean {
  if (tree.kind === 'list') return tree.items.every(isBlank);
  return tree.kind === 'empty' || (tree.kind === 'map' && tree.entries.length === 0);
}

/** One value stands for a list of one. */
export function itemsOf(tree: Tree): Tree[] {
  return tree.kind === 'list' ? tree.items : [tree];
}

/** The value of the first of `keys` that has one, however the key is spelt. */
export function valueAt(tree: Tree, ...keys: string[]): Tree | undefined {
  if (tree.kind !== 'map') return undefined;
  for (const key of keys.map(normaliseKey)) {
    const found = tree.entries.find((entry) => normaliseKey(entry.key) === key && !isBlank(entry.value));
    if (found) return found.value;
  }
  return undefined;
}

export function textAt(tree: Tree, ...keys: string[]): string | undefined {
  return keys.map((key) => valueAt(tree, key)).find((value) => value?.kind === 'text')?.text;
}

/** Turns offsets in `text` into places. */
export function placesIn(file: string, text: string): (offset: number) => Place {
  const starts = [0];
  for (let end = text.indexOf('\n'); end !== -1 && end < text.length - 1; end = text.indexOf('\n', end + 1)) {
    starts.push(end + 1);
  }
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { file, line: low + 1 };
  };
}
