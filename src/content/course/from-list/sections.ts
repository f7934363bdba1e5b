import { isPlainWord, lacksMeanings, type Table, tableOf, tableOfWords } from '../../decks/lists/header.ts';
import { isMarkedHeading, topicColumnAmong, withoutMarks } from '../../decks/lists/headings.ts';
import { filledCells, isWide, type Row } from '../../decks/lists/split.ts';
import { readTable } from '../../decks/lists/table.ts';
import { isLoneWord } from '../../decks/lists/word-pairs.ts';
import { sideOfText } from '../../decks/side.ts';
import type { Section, WordList } from './word-list.ts';

export interface ListPart {
  /** The lines above it. */
  titles: string[];
  sections: Section[];
  /** What the headers say of the two sides. */
  languages: [string | null, string | null];
  leftOut: string[];
  lone: WordList['lone'];
}

const MAX_HEADING_CHARACTERS = 80;
const EXAMPLE = /exampl|ejempl|exempl|beispiel|esempi|voorbeeld|przyk|sentence|пример/i;

const tidy = (cell = ''): string => sideOfText(cell.replaceAll('\n', ' ')).text;
const textOf = (row: Row): string => tidy(filledCells(row).join(' '));
const isShortPhrase = (text: string): boolean => text.length <= MAX_HEADING_CHARACTERS && !/[^.]\.$/.test(text);
const isCapitalised = (text: string): boolean => /^\P{L}*\p{Lu}/u.test(text);
const mostly = <T>(items: T[], holds: (item: T, at: number) => boolean): boolean =>
  items.filter(holds).length * 2 > items.length;

/** Without a header, it is a third column whose few values each stand over one run of rows. */
function topicColumnOf({ names, body }: Table): number {
  if (names.length > 0) return topicColumnAmong(names);
  const rows = body.filter(isWide);
  if (!rows[0] || filledCells(rows[0]).length < 3) return -1;
  return rows[0].cells.findIndex((first, at) => {
    const values = rows.map(({ cells }) => tidy(cells[at])).filter(Boolean);
    const runs = values.filter((value, nth) => value !== values[nth - 1]);
    const isWhole = at === 0 || values.length === rows.length;
    const areRuns = runs.length === new Set(runs).size && runs.length * 2 <= rows.length;
    return tidy(first) !== '' && isWhole && areRuns && runs.every(isShortPhrase);
  });
}

/** A cell that stands alone is a heading if it stands out. Otherwise it is a word that lacks its meaning. */
function headingsAmong(rows: Row[]): Set<Row> {
  const followsGap = (row: Row, at: number): boolean => row.number > (rows[at - 1]?.number ?? row.number) + 1;
  const gapsTell = !mostly(rows, followsGap);
  const capitalsTell = !mostly(rows.some(isWide) ? rows.filter(isWide) : rows, (row) => isCapitalised(textOf(row)));
  return new Set(
    rows.filter((row, at) => {
      const text = textOf(row);
      if (isWide(row) || !isShortPhrase(text)) return false;
      const isShouted = text === text.toUpperCase() && text !== text.toLowerCase();
      const isSetOff = (gapsTell && followsGap(row, at)) || (capitalsTell && isCapitalised(text));
      return isMarkedHeading(text) || isShouted || isSetOff;
    }),
  );
}

/** Parts a table into topics, by its topic column or by the headings between its rows. */
export function partOf(rows: Row[], takesLoneWords = false): ListPart {
  const table = takesLoneWords ? tableOfWords(rows) : tableOf(rows);
  const { names } = table;
  const topicAt = topicColumnOf(table);
  const roles = Object.assign([...table.roles], topicAt >= 0 && { [topicAt]: 'ignored' });
  const chosen = readTable({ ...table, roles, body: table.body.filter(isWide) }, {}).table?.chosen ?? [0, 1];
  const exampleAt = names.findIndex((name, at) => EXAMPLE.test(name) && !chosen.includes(at));

  const mayStartLone = takesLoneWords && lacksMeanings(rows);
  const startsWords = (row: Row): boolean => isWide(row) || (mayStartLone && isPlainWord(row));
  const body = topicAt >= 0 ? table.body : table.body.slice(Math.max(0, table.body.findIndex(startsWords)));
  const headings = topicAt >= 0 ? new Set<Row>() : headingsAmong(body);
  const above = rows.filter((row) => row.number < (body[0]?.number ?? 0) && !isWide(row)).map(textOf);
  const titles = above.filter(isShortPhrase).map(withoutMarks);

  const sections = new Map<string | null, Section>();
  const leftOut: string[] = [];
  const lone: WordList['lone'] = [];
  let title = headings.size > 0 ? (titles.pop() ?? null) : null;
  for (const row of body) {
    const topic = tidy(row.cells[topicAt]);
    if (topic) title = /^\d+$/.test(topic) ? tidy(`${names[topicAt] ?? ''} ${topic}`) : topic;
    const sides: [string, string] = [tidy(row.cells[chosen[0]]), tidy(row.cells[chosen[1]])];
    if (headings.has(row)) title = withoutMarks(textOf(row));
    else if (sides.every(Boolean)) {
      const section = sections.get(title) ?? { title, entries: [] };
      section.entries.push({ sides, example: tidy(row.cells[exampleAt]) || undefined });
      sections.set(title, section);
    } else if (textOf(row) !== topic) {
      const text = sides.join('') || textOf(row);
      leftOut.push(text);
      if (!takesLoneWords || !isLoneWord(text)) continue;
      lone.push({ text, title });
      // It keeps its place among the topics, in case its words get their meanings.
      if (!sections.has(title)) sections.set(title, { title, entries: [] });
    }
  }
  const unused = [...headings].map((row) => withoutMarks(textOf(row))).filter((text) => !sections.has(text));
  const languageOf = (at: number): string | null => /^language:(.+)/.exec(table.roles[at] ?? '')?.[1] ?? null;
  return {
    titles,
    sections: [...sections.values()],
    languages: [languageOf(chosen[0]), languageOf(chosen[1])],
    leftOut: [...leftOut, ...unused],
    lone,
  };
}
