import type { ZipEntry } from '../files/unzip.ts';
import { type Paragraph, paragraphsIn } from './docx.ts';

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

function linesOf({ text, isHeading }: Paragraph): string[] {
  if (isHeading && text.trim() !== '') return [`# ${oneLine(text)}`];
  // People press Tab as often as it takes to line a column up.
  return text.split('\n').map((line) => line.trim().replace(/ *\t\s*/g, '\t'));
}

/** A Word document as lines: a table's row with tabs between its cells, a heading after "# ". Null if the zip is none. */
export async function docxLines(entries: ZipEntry[]): Promise<string[] | null> {
  const paragraphs = await paragraphsIn(entries);
  if (!paragraphs) return null;
  const rows = new Map<number, string[]>();
  const blocks: (Paragraph | string[])[] = [];
  for (const paragraph of paragraphs) {
    const { cell, text } = paragraph;
    if (!cell) {
      blocks.push(paragraph);
      continue;
    }
    const cells = rows.get(cell.row) ?? [];
    if (!rows.has(cell.row)) blocks.push(cells);
    rows.set(cell.row, cells);
    cells[cell.column] = oneLine(`${cells[cell.column] ?? ''} ${text}`);
  }
  return blocks.flatMap((block) => (Array.isArray(block) ? block.join('\t') : linesOf(block)));
}
