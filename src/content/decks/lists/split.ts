import { CsvError, parse } from 'csv-parse/sync';
import { DeckError, MAX_DECK_CARDS } from '../deck.ts';
import { cellsOfLines, hasPairSign, isOnePair, readPair } from './word-pairs.ts';

export interface Row {
  /** The line that it starts on, from 1. */
  number: number;
  cells: string[];
  /** A person typed it, rather than a program. */
  typed?: boolean;
}

export interface Separators {
  /** Null for lines as people type them, with "=", a dash or a tab. */
  cell: string | null;
  row: string;
}

export interface Split extends Separators {
  /** The share of rows that have two cells or more. */
  share: number;
  /** The share of rows that are as wide as most. */
  evenness: number;
  sample: Row[];
}

const SAMPLE_ROWS = 300;
const SAMPLE_CHARACTERS = 100_000;
const QUOTING = ['\t', ';', ',', '|'];

export const filledCells = ({ cells }: Row): string[] => cells.filter((cell) => cell.trim() !== '');
export const isWide = (row: Row): boolean => filledCells(row).length > 1;

function splitPlainly(text: string, { cell, row }: Separators, limit: number): Row[] {
  const records = text.split(row, limit);
  if (cell === null) return cellsOfLines(records).map((cells, at) => ({ number: at + 1, cells, typed: true }));
  return records.map((record, at) => {
    const [first = '', ...rest] = record.split(cell);
    // Quizlet quotes nothing, so a short separator may come again in the definition.
    const hasColumns = row === '\n' && QUOTING.includes(cell);
    return { number: at + 1, cells: hasColumns || rest.length === 0 ? [first, ...rest] : [first, rest.join(cell)] };
  });
}

function splitQuoted(text: string, delimiter: string, limit: number): Row[] {
  const rows: Row[] = [];
  let number = 1;
  const on_record = (cells: string[], { lines }: { lines: number }): string[] => {
    rows.push({ number, cells });
    number = lines + 1;
    return cells;
  };
  try {
    const options = { relax_quotes: true, relax_column_count: true, ltrim: delimiter !== '\t', record_delimiter: '\n' };
    parse(text, { ...options, delimiter, on_record, to: limit });
    return rows;
  } catch (error) {
    throw error instanceof CsvError ? new DeckError({ code: 'open-quote', line: number }) : error;
  }
}

/** The rows that are not empty. */
export function splitRows(text: string, separators: Separators, limit = 3 * MAX_DECK_CARDS): Row[] {
  const { cell, row } = separators;
  const isUsed = (each: Row): boolean => filledCells(each).length > 0;
  const plain = splitPlainly(text, separators, limit).filter(isUsed);
  if (row !== '\n' || cell === null || !QUOTING.includes(cell) || !text.includes('"')) return plain;
  // Where nothing was quoted on purpose, a term may still start with a quotation mark.
  const isQuotedBadly = (text: string): boolean => text.startsWith('"') && !/^"(?:[^"]|"")*"\s*$/.test(text);
  const isBare =
    cell === '\t' && plain.every(({ cells }) => cells.length > 1 && cells.length === plain[0]?.cells.length);
  if (isBare && plain.some(({ cells }) => cells.some(isQuotedBadly))) return plain;
  return splitQuoted(text, cell, limit).filter(isUsed);
}

/** Quizlet lets people choose any separator: "/////", "##", "->", "<row>". These are the commonest runs of signs. */
function inventedSeparators(sample: string): string[] {
  const counts = new Map<string, number>();
  for (const pattern of [
    /([^\p{L}\p{N}\p{M}\s._"])\1+/gu,
    /[^\p{L}\p{N}\p{M}\s.,"'()?!]+|<(?![biup]>|br>|div>)\w+>|\\[nt]| {2,}/gu,
  ]) {
    for (const [run] of sample.matchAll(pattern))
      if (run.length > 1 || /[~@#*^§¦/\\>→]/.test(run)) counts.set(run, (counts.get(run) ?? 0) + 1);
  }
  const commonest = [...counts].sort(([a, m], [b, n]) => n - m || b.length - a.length);
  return commonest.slice(0, 4).map(([run]) => run);
}

function measure(text: string, separators: Separators): Split {
  let sample: Row[];
  try {
    sample = splitRows(text, separators, SAMPLE_ROWS);
  } catch {
    sample = splitPlainly(text, separators, SAMPLE_ROWS).filter((row) => filledCells(row).length > 0);
  }
  const { cell, row } = separators;
  if (cell === null) {
    // A heading with a dash speaks for typed lines too. A colon counts as a separator of its own, since prose has many.
    const lines = text.split(row, SAMPLE_ROWS);
    sample = sample.map(({ number }) => {
      const line = lines[number - 1] ?? '';
      const pair = hasPairSign(line) && readPair(line);
      return { number, cells: pair ? [pair.word, pair.meaning] : [line] };
    });
  }
  const widthOf = ({ cells }: Row): number =>
    cell && !(row === '\n' && QUOTING.includes(cell)) ? cells.join(cell).split(cell).length : cells.length;
  // Titles above a list say nothing about its separator.
  const body = sample.slice(Math.min(3, Math.max(0, sample.findIndex(isWide))));
  const usable = body.filter(isWide);
  const widths = new Map<number, number>();
  for (const width of usable.map(widthOf)) widths.set(width, (widths.get(width) ?? 0) + 1);
  const even = row === '\n' ? Math.max(0, ...widths.values()) : (widths.get(2) ?? 0);
  const total = Math.max(1, body.length);
  return { ...separators, sample: usable, share: usable.length / total, evenness: even / total };
}

/** Whether a space mostly follows the sign, as in a sentence. */
export const isSpaced = (text: string, sign: string): boolean =>
  text.split(`${sign} `).length > text.split(sign).length / 2;

/** A comma or a colon is in many a sentence, while a tab or "/////" is there on purpose. */
function merit({ cell, row, share, evenness, sample }: Split, head: string): number {
  const isTable = cell !== null && row === '\n' && QUOTING.includes(cell) && evenness > 0.95 && !isSpaced(head, cell);
  const intent = cell === '\t' ? 0.4 : isTable ? 0.2 : cell === null ? 0.05 : /^[,:/-]$/.test(cell) ? 0 : 0.1;
  return share === 0 ? 0 : share + evenness / 2 + intent - 0.5 / sample.length;
}

/** The separators that part the text most evenly into rows of two cells or more. */
export function findSplit(text: string): Split | null {
  const head = text.slice(0, SAMPLE_CHARACTERS);
  const betweenQuotes = /^\s*"[^"\n]+"([\t;,|])"/.exec(head)?.[1];
  if (betweenQuotes) return measure(text, { cell: betweenQuotes, row: '\n' });
  const invented = inventedSeparators(head);
  const cells = [...QUOTING, null, ...invented, '，', '；', '：', ':', '-'].filter(
    (cell) => !cell || head.includes(cell),
  );
  const timesOf = (part: string): number => head.split(part).length;
  const lone = [';', '|'].filter((row) => timesOf(row) > timesOf('\n') * 1.4);
  // Empty lines part the rows only where a row may have several lines.
  const blank = /[^\n]\n[^\n]/.test(head) ? ['\n\n'] : [];
  const lines = head.split('\n').filter((line) => line.trim() !== '');
  const hasPairInEachLine = lines.length > 1 && lines.every(isOnePair);
  const rows = hasPairInEachLine ? [] : [...invented, ...lone, ...blank].filter((row) => head.includes(row));
  const custom = rows
    .flatMap((row) =>
      cells
        .filter((cell) => cell && !row.includes(cell) && !/^,+$/.test(row))
        .map((cell) => measure(head, { cell, row })),
    )
    .filter(({ share, evenness, sample }) => share >= 0.98 && evenness >= 0.6 && sample.length > 1);
  const best = [...custom, ...cells.map((cell) => measure(text, { cell, row: '\n' }))].reduce((one, other) =>
    merit(other, head) > merit(one, head) ? other : one,
  );
  if (best.share === 0) return null;
  return isTyped(text, best) ? measure(text, TYPED) : best;
}

export const TYPED: Separators = { cell: null, row: '\n' };

/** Whether a person typed the lines, with bullets or with signs that vary, where a program would have written columns. */
function isTyped(text: string, { cell, row, evenness }: Split): boolean {
  if (cell === null || !/^\n+$/.test(row)) return false;
  const head = text.slice(0, SAMPLE_CHARACTERS);
  const lines = head.split('\n').filter((line) => line.trim() !== '');
  const signed = lines.filter(hasPairSign).length;
  // Empty lines set off topics, and not rows, if several pairs stand between them.
  if (row === '\n\n') return signed * 2 > lines.length && signed > head.trim().split(/\n{2,}/).length;
  // Quotation marks may hold a cell of several lines.
  if (cell === '\t') return !/(^|\t)"/m.test(text) && lines.some(isTypedWithTabs);
  const occursInPairs =
    cell.trim() === '' || hasPairSign(`a ${cell} b`) || (/^[,;]$/.test(cell) && isSpaced(text, cell));
  return signed * 2 > lines.length && (occursInPairs || evenness <= 0.95);
}

/** It has another sign in place of a tab, or tabs that only align its meaning. */
const isTypedWithTabs = (line: string): boolean =>
  hasPairSign(line) && (readPair(line)?.sign !== 'tab' || /\S\t\t+[^\t]+$/.test(line));

/** The rows of a text under the separators that were found in it. Lines with a colon are typed ones too. */
export function rowsUnder(text: string, split: Split): Row[] {
  return splitRows(text, split.row === '\n' && /^[:：]$/.test(split.cell ?? '') ? TYPED : split);
}

/**
 * The rows of a list that has lone words, given those under the separator that was found in it. One that parts less than
 * half of the rows is only a sign within a word, as in "arc-en-ciel".
 */
export function rowsWithLoneWords(text: string, found: Row[] | null): Row[] {
  const hasColumns = found && (text.includes('\t') || found.filter(isWide).length * 2 > found.length);
  return hasColumns ? found : splitRows(text, TYPED);
}
