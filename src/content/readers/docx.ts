import { Parser } from 'htmlparser2';
import { decodeText } from '../files/decode-text.ts';
import { FileError, TooLargeError } from '../files/file-error.ts';
import { openZip, type ZipEntry } from '../files/unzip.ts';
import { articleOf, headingOf } from './article.ts';
import { SourceError } from './failure.ts';
import type { Article, Source } from './source.ts';

/** A second copy of a text box for old programs, text that was moved away, readings of kanji, and tab stops. */
const UNREAD = new Set(['Fallback', 'moveFrom', 'rt', 'pPr']);
const CHARACTERS: Record<string, string> = { tab: '\t', br: '\n', cr: '\n', noBreakHyphen: '-' };

interface Paragraph {
  text: string;
  isHeading: boolean;
  /** Where it stands in a table. Rows are counted through the whole document. */
  cell: { row: number; column: number } | null;
}

/** Word names its built-in styles in the language of its menus, and drops the letters with accents. */
const HEADING_STYLE = /^(heading|title|subtitle|t[ií]?tulo|titre|titolo|titel|[uü]?berschrift|kop|nag)/i;

/** The body of a Word document, with tracked changes accepted, and without headers, footnotes and comments. */
export async function readDocx(source: Source): Promise<Article> {
  const body = await openZip(source.bytes).then(paragraphsIn).catch(throwAsFailure);
  if (!body) throw new SourceError({ code: 'unknown_kind' });
  const paragraphs = body.map(({ text }) => text.replaceAll('\t', ' '));
  return articleOf(source, { paragraphs, title: headingOf(paragraphs) });
}

/** Null if the zip is no Word document. */
async function paragraphsIn(entries: ZipEntry[]): Promise<Paragraph[] | null> {
  const body = entries.find(({ path }) => /^word\/document\d*\.xml$/i.test(path));
  return body ? paragraphsOf(decodeText(await body.read()).text) : null;
}

function throwAsFailure(error: unknown): never {
  if (error instanceof TooLargeError) throw new SourceError({ code: 'too_large', limitBytes: error.limitBytes });
  throw error instanceof FileError ? new SourceError({ code: 'damaged' }) : error;
}

function paragraphsOf(xml: string): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  // A text box puts its paragraphs inside another.
  const open: Paragraph[] = [];
  let rows = 0;
  let cell: Paragraph['cell'] = null;
  let unreadDepth = 0;
  let inText = false;
  const localName = (tag: string): string => tag.slice(tag.indexOf(':') + 1);
  const write = (text: string | undefined): void => {
    const paragraph = open.at(-1);
    if (paragraph && text && unreadDepth === 0) paragraph.text += text;
  };
  const onopentag = (tag: string, attributes: Record<string, string>): void => {
    const name = localName(tag);
    if (UNREAD.has(name)) unreadDepth++;
    inText = name === 't';
    if (Object.hasOwn(CHARACTERS, name)) write(CHARACTERS[name]);
    if (name === 'tr') cell = { row: rows++, column: -1 };
    if (name === 'tc' && cell) cell = { ...cell, column: cell.column + 1 };
    const styled = name === 'pStyle' ? open.at(-1) : undefined;
    if (styled) styled.isHeading = Object.values(attributes).some((style) => HEADING_STYLE.test(style));
    if (name !== 'p') return;
    const paragraph = { text: '', isHeading: false, cell };
    open.push(paragraph);
    paragraphs.push(paragraph);
  };
  const onclosetag = (tag: string): void => {
    const name = localName(tag);
    if (UNREAD.has(name)) unreadDepth--;
    inText = false;
    if (name === 'p') open.pop();
    if (name === 'tr') cell = null;
  };
  const ontext = (text: string): void => write(inText ? text : undefined);
  new Parser({ onopentag, onclosetag, ontext }, { xmlMode: true }).end(xml);
  return paragraphs;
}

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
