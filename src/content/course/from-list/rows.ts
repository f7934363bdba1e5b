import { isMarkedHeading } from '../../decks/lists/headings.ts';
import { readTextList } from '../../decks/lists/read-text.ts';
import { filledCells, findSplit, type Row, rowsUnder, splitRows, TYPED } from '../../decks/lists/split.ts';

/** `table`: a spreadsheet wrote it. `typed`: a person did, and quoted nothing. `unknown`: either, or it is prose. */
export type Origin = 'table' | 'typed' | 'unknown';

const MAX_TERM_CHARACTERS = 80;
const MAX_MEANING_CHARACTERS = 200;

function isPair(row: Row): boolean {
  const [term = '', meaning] = filledCells(row);
  return meaning !== undefined && term.length <= MAX_TERM_CHARACTERS && meaning.length <= MAX_MEANING_CHARACTERS;
}

/** The rows of a text, with its headings whole. Null if it is no list. */
export function rowsOfText(whole: string, origin: Origin): Row[] | null {
  // Excel may name the separator in a first line, and Word puts no-break spaces around dashes.
  const text = whole.replace(/^"?sep=.*/i, '').replace(/[\u00A0\u202F]/g, ' ');
  const split = findSplit(text);
  if (!split) return null;
  const lines = text.split('\n');
  const typed = split.cell === null || (split.cell === '\t' && origin === 'typed');
  const hasColumns = split.row !== '\n' || /^[\t;,|]$/.test(split.cell ?? '');
  const keepHeading = (row: Row): Row => {
    const line = lines[row.number - 1] ?? '';
    return !hasColumns && isMarkedHeading(line) ? { ...row, cells: [line] } : row;
  };
  const rows = typed ? splitRows(text, TYPED) : rowsUnder(text, split).map(keepHeading);
  if (origin === 'table') return rows;

  const pairs = rows.filter(isPair);
  const others = rows.filter((row) => !isPair(row) && !isMarkedHeading(row.cells.join(' ')));
  if (pairs.length <= others.length) return null;
  if (split.cell === '\t' || typed) return rows;
  // Prose has commas and colons too.
  const bare = split.row === '\n' ? pairs.map(({ number }) => lines[number - 1]).join('\n') : text;
  return readTextList(Buffer.from(bare), false, {}) && rows;
}
