import { Parser } from 'htmlparser2';
import { decodeText } from '../../files/decode-text.ts';
import type { ZipEntry } from '../../files/unzip.ts';
import { DeckError, type DeckFile, type DeckOptions, refuseManyCards } from '../deck.ts';
import { tableOf } from './header.ts';
import { filledCells, isWide, type Row } from './split.ts';
import { readTable } from './table.ts';

type Attributes = Record<string, string>;

const MAX_COLUMNS = 200;

/** Calls back as each element ends, with the text of the values and strings since `textOf` last began. */
async function walk(
  entry: ZipEntry | undefined,
  textOf: string,
  onEnd: (tag: string, attributes: Attributes, text: string) => void,
): Promise<void> {
  if (!entry) return;
  const open: [string, Attributes][] = [];
  let text = '';
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const tag = name.replace(/^\w+:/, '');
        if (tag === textOf) text = '';
        open.push([tag, attributes]);
      },
      ontext(piece) {
        // rPh is the reading that Excel keeps beside Japanese text.
        if (/^[tv]$/.test(open.at(-1)?.[0] ?? '') && open.at(-2)?.[0] !== 'rPh') text += piece;
      },
      onclosetag() {
        const [tag = '', attributes = {}] = open.pop() ?? [];
        onEnd(tag, attributes, text);
      },
    },
    { xmlMode: true },
  );
  parser.end(decodeText(await entry.read()).text);
}

const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

/** "C7" is in column 2. */
const columnOf = (reference: string): number =>
  [...reference.replace(/\d+/, '')].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

async function rowsOf(sheet: ZipEntry | undefined, strings: string[]): Promise<Row[]> {
  const rows: Row[] = [];
  let cells: string[] = [];
  await walk(sheet, 'c', (tag, { r: reference, t: type }, text) => {
    if (tag === 'c') {
      const at = reference ? columnOf(reference) : cells.length;
      const value = type === 's' ? strings[Number(text)] : type === 'b' ? String(text === '1') : text;
      if (at < MAX_COLUMNS) cells[at] = type === 'e' || text === '' ? '' : unescaped(value ?? '');
    } else if (tag === 'row') {
      const row = { number: Number(reference ?? rows.length + 1), cells: Array.from(cells, (cell) => cell ?? '') };
      if (filledCells(row).length > 0) rows.push(row);
      cells = [];
    }
  });
  return rows;
}

/** Every visible sheet that holds a list. Null if the zip is not a workbook. */
export async function sheetsOf(entries: ZipEntry[]): Promise<{ id: string; name: string; rows: Row[] }[] | null> {
  const part = (path: string): ZipEntry | undefined =>
    entries.find((each) => each.path.toLowerCase() === path.toLowerCase());
  if (!part('xl/workbook.xml')) return null;
  const [paths, names, strings] = [new Map<string, string>(), new Map<string, string>(), [] as string[]];
  await walk(part('xl/_rels/workbook.xml.rels'), '', (_, { Id = '', Target = '' }) => {
    paths.set(Id, `xl/${Target.replace(/^\/?(xl\/)?/, '')}`);
  });
  await walk(part('xl/workbook.xml'), '', (tag, attributes) => {
    const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
    if (tag === 'sheet' && id && !/hidden/i.test(attributes.state ?? '')) names.set(id, attributes.name ?? '');
  });
  await walk(part('xl/sharedStrings.xml'), 'si', (tag, _, text) => {
    if (tag === 'si') strings.push(text);
  });

  const sheets = [];
  for (const [id, name] of names) {
    const rows = await rowsOf(part(paths.get(id) ?? ''), strings);
    if (rows.some(isWide)) sheets.push({ id, name, rows });
  }
  return sheets;
}

/** Null if the zip is not a workbook. */
export async function readXlsx(entries: ZipEntry[], options: DeckOptions): Promise<DeckFile | null> {
  const sheets = (await sheetsOf(entries))?.map(({ id, rows }) => readTable(tableOf(rows), options, id));
  if (!sheets) return null;
  const [largest] = sheets.toSorted((a, b) => b.notes - a.notes);
  if (!largest) throw new DeckError({ code: 'no-columns' });
  const cards = sheets.flatMap((sheet) => sheet.cards);
  refuseManyCards(cards.length);
  const notes = sheets.reduce((sum, sheet) => sum + sheet.notes, 0);
  return { ...largest, notes, cards, skipped: sheets.flatMap((sheet) => sheet.skipped) };
}
