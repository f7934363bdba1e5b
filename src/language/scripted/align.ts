import { distance } from 'fastest-levenshtein';
import { type AnswerGraph, FREE_WORDS, type Node } from './graph.ts';
import type { LineReader } from './reader.ts';
import { isKind, type Kind, NO_WORD, share, type Word } from './usage.ts';

/**
 * `alike` is a synonym, another word of the same set where the choice is hers, or a template's free words. `swap` is
 * another word of the same kind. An `aside` is a word of a whole clause that she has added.
 */
type StepType = 'same' | 'accent' | 'typo' | 'alike' | 'form' | 'swap' | 'missing' | 'extra' | 'aside';

export interface Step {
  type: StepType;
  hers: Word;
  expected: Word;
  /** The place of her word, or of the one before which a word is missing. */
  at: number;
}

export interface Comparison {
  reader: LineReader;
  graph: AnswerGraph;
  /** Whether the task lets her choose another word of this one's set. */
  isOpen(word: Word): boolean;
  /** Rare words of hers that are no typos. */
  realWords: ReadonlySet<string>;
}

const MAX_FREE_WORDS = 4;
const MIN_TYPO_LETTERS = 4;
const STRICT_EXTRA_COST = 2;

/** A word without which an answer says something else. */
export const isEssential = (word: Word): boolean => isKind(word, 'content', 'number', 'name', 'question', 'negation');

export const meansSame = (a: Word, b: Word): boolean =>
  a.plain === b.plain || share(a.roots, b.roots) || share(a.meanings, b.meanings);

const FAMILIES: Kind[][] = [
  ['article', 'determiner'],
  ['subject', 'object'],
  ['auxiliary', 'light'],
  ['preposition'],
  ['conjunction'],
];

function isTypo(hers: Word, expected: Word, reader: LineReader): boolean {
  if (
    hers.kind !== 'content' ||
    (expected.kind === 'number' && /\d/.test(expected.key)) ||
    expected.key.length < MIN_TYPO_LETTERS ||
    reader.isKnown(hers)
  )
    return false;
  // A list of common words lacks many a plural.
  if (/^[ns]$/.test(hers.plain.replace(expected.plain, '')) && hers.plain.startsWith(expected.plain)) return false;
  const isShuffled = [...hers.plain].sort().join() === [...expected.plain].sort().join();
  return distance(hers.plain, expected.plain) <= (isShuffled || expected.key.length > 6 ? 2 : 1);
}

/** How her word stands to the expected one, and what that costs. Undefined if they have nothing in common. */
function relation(
  hers: Word,
  expected: Word,
  { reader, graph, isOpen, realWords }: Comparison,
): [StepType, number] | undefined {
  if (hers.key === expected.key) return ['same', 0];
  if (hers.plain === expected.plain) return hers.kind === 'name' ? ['same', 0] : ['accent', 0.1];
  const areNumbers = hers.kind === 'number' && expected.kind === 'number';
  if (hers.kind !== 'name' && !areNumbers && share(hers.roots, expected.roots)) {
    // Of "un hermana", the article is wrong and not the noun. Of other forms, she meant the model line's, or the nearest.
    const base = isKind(expected, 'article', 'determiner', 'question') ? 0.45 : 0.55;
    const isModels = graph.model.some(({ key }) => key === expected.key);
    return ['form', base + (isModels ? 0 : Math.min(4, distance(hers.plain, expected.plain)) / 100)];
  }
  if (share(hers.meanings, expected.meanings) && (hers.kind !== 'auxiliary' || expected.kind !== 'auxiliary'))
    return ['alike', 0.6];
  if (!realWords.has(hers.key) && isTypo(hers, expected, reader)) return ['typo', 0.5];
  if (share(hers.sets, expected.sets) && isOpen(expected)) return ['alike', 0.65];
  const areRivals = reader.usage.rivals.some((row) => share(row, hers.roots) && share(row, expected.roots));
  // Of several forms of the right verb, the one that ends like hers has her person.
  if (areRivals) return ['swap', hers.plain.at(-1) === expected.plain.at(-1) ? 0.8 : 0.85];
  if (FAMILIES.some((kinds) => isKind(hers, ...kinds) && isKind(expected, ...kinds)))
    return ['swap', hers.kind === expected.kind ? 0.9 : 1];
  if (
    expected.kind === 'filler' &&
    isKind(hers, 'content', 'light') &&
    hers.key.length === expected.key.length &&
    distance(hers.plain, expected.plain) === 1
  )
    return ['typo', 0.55];
  // A small word of her own language, "vivo em Lima", is too short for `isTypo`, and may be on a list of common words.
  const isNoWord = hers.kind === 'content' && hers.key.length <= 2 && !realWords.has(hers.key);
  if (isNoWord && isKind(expected, 'article', 'preposition') && distance(hers.plain, expected.plain) === 1)
    return ['typo', 0.5];
  const areSmall =
    [hers, expected].every((word) => isKind(word, 'article', 'preposition')) ||
    [hers.kind, expected.kind].sort().join() === 'determiner,object';
  return areSmall ? ['swap', 1.2] : undefined;
}

interface Way {
  cost: number;
  steps: Step[];
  next?: Way;
}

/**
 * The accepted answer that is nearest to her words, as the steps that lead from one to the other. `isStrict` prefers a
 * longer answer with a fault to a shorter one with words added: "cerca [de] aquí" to "cerca" and "aquí".
 */
export function align(
  words: Word[],
  comparison: Comparison,
  { isStrict = false } = {},
): { steps: Step[]; cost: number } {
  const { graph } = comparison;
  const relations = new Map<Word, ([StepType, number] | undefined)[]>();
  const relationsOf = (expected: Word): ([StepType, number] | undefined)[] => {
    const known = relations.get(expected) ?? words.map((hers) => relation(hers, expected, comparison));
    relations.set(expected, known);
    return known;
  };
  const extraCosts = words.map((word): number => {
    if (word.kind === 'filler') return 0.3;
    // Leaving out a word that the script uses must cost more than mending it.
    return isEssential(word) && graph.words.some((other) => meansSame(word, other)) ? 1.3 : 0.8;
  });

  function missingCost(word: Word): number {
    if (word.kind === 'filler') return isStrict ? STRICT_EXTRA_COST : 0.6;
    const isElsewhere = relationsOf(word).some((found) => found && found[0] !== 'swap');
    return isEssential(word)
      ? isElsewhere
        ? 1
        : 3
      : isElsewhere
        ? 0.6
        : isKind(word, 'light', 'auxiliary')
          ? 1.1
          : graph.model.some((own) => own.key === word.key)
            ? 0.94
            : 0.95;
  }

  /** Where the clause ends that starts at this word. */
  function clauseEnds(at: number): number[] {
    const starts = (place: number): boolean =>
      words[place]?.clause !== words[place - 1]?.clause ||
      words[place]?.kind === 'conjunction' ||
      words[place - 1]?.kind === 'conjunction';
    if (!starts(at)) return [];
    let end = at + 1;
    while (end < words.length && !starts(end)) end++;
    return [end];
  }

  const ways = new Map<number, Way>();
  function best(node: Node, at: number): Way {
    const key = node.id * (words.length + 1) + at;
    const known = ways.get(key);
    if (known) return known;
    const hers = words[at];
    let way: Way = { cost: node.isEnd && !hers ? 0 : Infinity, steps: [] };
    const consider = (cost: number, type: StepType, expected: Word, count: number, to: Node): void => {
      const next = best(to, at + count);
      if (cost + next.cost >= way.cost) return;
      const taken = count === 0 ? [NO_WORD] : words.slice(at, at + count);
      way = {
        cost: cost + next.cost,
        steps: taken.map((word, step) => ({ type, hers: word, expected, at: at + step })),
        next,
      };
    };
    for (const { word, to } of node.edges) {
      if (word === FREE_WORDS) {
        for (const count of freeLengths(words, at, comparison)) consider(0.4 * count, 'alike', word, count, to);
        consider(3, 'missing', word, 0, to);
        continue;
      }
      const found = relationsOf(word)[at];
      if (found) consider(found[1], found[0], word, 1, to);
      consider(missingCost(word), 'missing', word, 0, to);
    }
    if (hers) {
      for (const end of clauseEnds(at))
        consider(0.7 * extraCosts.slice(at, end).reduce((sum, cost) => sum + cost), 'aside', NO_WORD, end - at, node);
      consider(isStrict ? STRICT_EXTRA_COST : (extraCosts[at] ?? 0), 'extra', NO_WORD, 1, node);
    }
    ways.set(key, way);
    return way;
  }

  const steps: Step[] = [];
  for (let way: Way | undefined = best(graph.start, 0); way; way = way.next) steps.push(...way.steps);
  return { steps, cost: best(graph.start, 0).cost };
}

/** How many of her words a wildcard may take here. It takes what the script's own line has there: a name, a number. */
function freeLengths(words: Word[], at: number, { graph, reader }: Comparison): number[] {
  const [first, before = NO_WORD] = [words[at], words[at - 1]];
  if (!first || isKind(first, 'auxiliary', 'light', 'preposition', 'conjunction', 'negation', 'question', 'subject'))
    return [];
  if (at > 0 && before.clause !== first.clause) return [];
  const has = (kind: Kind): boolean => graph.model.some((word) => word.kind === kind);
  const isNameLike = first.kind === 'name' || (first.kind === 'content' && !reader.isKnown(first));
  if (has('name') && before.kind === 'auxiliary' && !isNameLike) return [];
  if (has('number') && !has('name') && before.kind === 'auxiliary' && first.kind !== 'number' && !isNameLike) return [];
  const run = words.slice(at, at + MAX_FREE_WORDS);
  const end = run.findIndex(
    (word) => word.clause !== first.clause || isKind(word, 'auxiliary', 'light', 'conjunction'),
  );
  return run.slice(0, end < 0 ? undefined : end).flatMap((word, step) => (isEssential(word) ? [step + 1] : []));
}
