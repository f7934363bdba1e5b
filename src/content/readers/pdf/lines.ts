/** A run of text, in points from the page's top left corner. */
export interface Line {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
}

/** TeX draws an accent and then its letter: "´e". */
const COMBINING: Record<string, string> = {
  '´': '\u0301',
  ˆ: '\u0302',
  '˜': '\u0303',
  '˘': '\u0306',
  '¨': '\u0308',
  '˚': '\u030A',
  ˇ: '\u030C',
};
const LOOSE_ACCENT = /´[aeiouyı]|[ˆ˜˘¨˚ˇ]\p{L}/giu;

/** Shorter runs side by side are the cells of a table. */
const COLUMN_LINE_LENGTH = 20;

/** The lines of a page in reading order, from its runs in the order in which they are drawn. */
export function linesOf(runs: Line[]): Line[] {
  const rows: Line[][] = [];
  for (const run of runs) {
    const row = rows.at(-1);
    const line = row?.at(-1);
    const size = Math.max(run.size, line?.size ?? 0);
    if (!row || !line || Math.abs(run.baseline - line.baseline) > size * 0.6) rows.push([{ ...run }]);
    else if (run.left - line.right > size * 1.2) row.push({ ...run });
    else append(line, run);
  }
  return byColumns(rows).map((line) => ({ ...line, text: withAccents(line.text).trim() }));
}

function append(line: Line, run: Line): Line {
  const gap = Math.max(run.left - line.right, line.left - run.right);
  const isRaised = run.size < line.size * 0.8 && run.baseline < line.baseline;
  // After a short word, a number is a power: m².
  const mark = /(\p{Ll}{4}|[.,;”])$/u.test(line.text.slice(-4)) ? /^[\d∗*†‡§]+$/ : /^[∗*†‡§]+$/;
  const isFootnoteMark = isRaised && mark.test(run.text);
  // A drop cap or a footnote's number must not give the line its size.
  if (run.text.length > line.text.length) Object.assign(line, { size: run.size, baseline: run.baseline });
  if (!isFootnoteMark) line.text += gap > run.size * 0.12 ? ` ${run.text}` : run.text;
  line.left = Math.min(line.left, run.left);
  line.right = Math.max(line.right, run.right);
  return line;
}

/** Most programs draw one column after the other. Some draw across the page, and their rows have to be taken apart. */
function byColumns(rows: Line[][]): Line[] {
  const isSplit = (row: Line[]): boolean =>
    row.length > 1 && row.every(({ text }) => text.length >= COLUMN_LINE_LENGTH);
  const merged = (some: Line[][]): Line[] => some.map((row) => row.reduce(append));
  const split = rows.filter(isSplit);
  const model = split[split.length >> 1];
  if (!model || split.length < Math.max(3, rows.length * 0.4)) return merged(rows);
  const columnOf = ({ left }: Line): number => model.findLastIndex((line) => left >= line.left - 2 * line.size);
  const first = rows.findIndex(isSplit);
  const inColumns = rows.slice(first).flat();
  return [...merged(rows.slice(0, first)), ...inColumns.sort((a, b) => columnOf(a) - columnOf(b))];
}

function withAccents(text: string): string {
  return text.replace(LOOSE_ACCENT, (pair) => pair.slice(1).replace('ı', 'i') + COMBINING[pair.charAt(0)]);
}
