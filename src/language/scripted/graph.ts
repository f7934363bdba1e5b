import { expandAnswers, WILDCARD } from '../answers/expand.ts';
import type { Expected } from '../answers/match.ts';
import { unitsIn } from '../words.ts';
import type { LineReader } from './reader.ts';
import { NO_WORD, type Word } from './usage.ts';

/** Stands for the free words of a template. */
export const FREE_WORDS: Word = { ...NO_WORD, text: WILDCARD, key: WILDCARD, plain: WILDCARD, kind: 'content' };

/** The time of an alignment grows with the length of both lines, and with the words of all templates. */
export const MAX_WORDS = 60;
const MAX_TEMPLATE_WORDS = 600;
const MAX_ANSWERS = 10_000;

export interface Node {
  id: number;
  isEnd: boolean;
  edges: { word: Word; to: Node }[];
}

/** Every accepted answer is a path from `start` to an end. */
export interface AnswerGraph {
  start: Node;
  /** The script's own line. */
  model: Word[];
  words: Word[];
}

/** The answers of the first templates, as far as the limits go. The others are still right when she types them. */
function answersWithinLimits(accept: readonly string[]): string[] {
  const answers: string[] = [];
  let words = 0;
  for (const template of accept) {
    words += unitsIn(template).length;
    if (words > MAX_TEMPLATE_WORDS || answers.length >= MAX_ANSWERS) break;
    answers.push(...expandAnswers(template).filter((answer) => answer.split(' ').length <= MAX_WORDS));
  }
  return answers;
}

/**
 * Templates allow thousands of answers that share their beginnings and endings. Merged, they are a few hundred words,
 * so that one pass compares her line with all of them.
 */
export function graphOf({ answer, accept }: Expected, reader: LineReader): AnswerGraph {
  const nodes = new Map<string, Node>();
  const read = new Map<string, Word[]>([[WILDCARD, [FREE_WORDS]]]);
  let ids = 0;

  function wordsOf(piece: string): Word[] {
    // After a word, so that a capital shows a name.
    const words = read.get(piece) ?? reader.read(`x ${piece}`).slice(1);
    read.set(piece, words);
    return words;
  }

  const chain = (words: Word[], end: Node): Node =>
    words.reduceRight((to, word): Node => ({ id: ids++, isEnd: false, edges: [{ word, to }] }), end);

  function nodeOf(answers: string[][], depth: number): Node {
    const byPiece = new Map<string, string[][]>();
    for (const pieces of answers) {
      const piece = pieces[depth];
      if (piece !== undefined) (byPiece.get(piece) ?? byPiece.set(piece, []).get(piece))?.push(pieces);
    }
    const isEnd = answers.some(({ length }) => length === depth);
    const branches = [...byPiece].map(([piece, rest]) => ({ piece, to: nodeOf(rest, depth + 1) }));
    const key = [isEnd, ...branches.map(({ piece, to }) => `${piece} ${to.id}`).sort()].join('|');
    const node = nodes.get(key) ?? {
      id: ids++,
      isEnd,
      edges: branches.flatMap(({ piece, to }) => chain(wordsOf(piece), to).edges),
    };
    nodes.set(key, node);
    return node;
  }

  const answers = answersWithinLimits(accept).map((each) =>
    reader
      .pieces(each.replaceAll(WILDCARD, ` ${WILDCARD} `))
      .filter((piece) => piece !== '' && wordsOf(piece).length > 0),
  );
  const model = reader.read(answer.normalize('NFC'));
  const own = chain(model, { id: ids++, isEnd: true, edges: [] });
  const start = { id: ids++, isEnd: false, edges: [...own.edges, ...nodeOf(answers, 0).edges] };
  return { start, model, words: [...model, ...[...read.values()].flat()] };
}
