import { foldName } from '../../../language/catalogue/names.ts';
import type { Plan } from './tasks.ts';

const ALIKE_TITLES = 0.75;
const ALIKE_OBJECTIVES = 0.9;
const SHARED_WORDS = 0.6;
const FEWEST_TELLING_WORDS = 3;

/** Whether two planned topics would teach the same thing. */
export function areAlike(a: Plan, b: Plan): boolean {
  return (
    likeness(a.title, b.title) >= ALIKE_TITLES ||
    likeness(a.objective, b.objective) >= ALIKE_OBJECTIVES ||
    mostlyAmong(a.keywords, b.keywords)
  );
}

export function mostlyAmong(words: string[], others: string[]): boolean {
  const own = new Set(words.map(foldName).filter(Boolean));
  return own.size >= FEWEST_TELLING_WORDS && sharedCount(own, new Set(others.map(foldName))) / own.size >= SHARED_WORDS;
}

/** Dice's coefficient over letter triples, which needs no spaces and ignores the order of words. */
function likeness(a: string, b: string): number {
  const [left, right] = [triples(a), triples(b)];
  return (2 * sharedCount(left, right)) / Math.max(1, left.size + right.size);
}

function triples(text: string): Set<string> {
  const letters = [...` ${foldName(text)} `];
  return new Set(letters.slice(2).map((_, index) => letters.slice(index, index + 3).join('')));
}

function sharedCount(a: Set<string>, b: Set<string>): number {
  return [...a].filter((member) => b.has(member)).length;
}
