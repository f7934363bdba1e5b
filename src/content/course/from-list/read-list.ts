import { clip } from '../../../support/text.ts';
import { DeckError, type DeckFault } from '../../decks/deck.ts';
import { isMarkedHeading } from '../../decks/lists/headings.ts';
import { readTextList } from '../../decks/lists/read-text.ts';
import { sheetsOf } from '../../decks/lists/read-xlsx.ts';
import {
  filledCells,
  findSplit,
  type Row,
  rowsUnder,
  rowsWithLoneWords,
  splitRows,
  TYPED,
} from '../../decks/lists/split.ts';
import { loneWordsOf, MAX_LONE_WORDS } from '../../decks/lists/word-pairs.ts';
import type { Upload } from '../../decks/read-deck.ts';
import { isDeckName, mayBeDeckName } from '../../decks/recognise.ts';
import { decodeText } from '../../files/decode-text.ts';
import { FileError, TooLargeError } from '../../files/file-error.ts';
import { megabytes } from '../../files/limits.ts';
import { isZip, openZip } from '../../files/unzip.ts';
import { docxLines } from '../../readers/docx.ts';
import { type ListPart, partOf } from './sections.ts';
import { MAX_LIST_TOPICS, MAX_LIST_WORDS, type Section, type WordList } from './word-list.ts';

/** `table`: a spreadsheet wrote it. `typed`: a person did, and quoted nothing. `unknown`: either, or it is prose. */
type Origin = 'table' | 'typed' | 'unknown';

const MAX_TERM_CHARACTERS = 80;
const MAX_MEANING_CHARACTERS = 200;

function isPair(row: Row): boolean {
  const [term = '', meaning] = filledCells(row);
  return meaning !== undefined && term.length <= MAX_TERM_CHARACTERS && meaning.length <= MAX_MEANING_CHARACTERS;
}

/** The rows of a text, with its headings whole. Null if it is no list. */
function rowsOfText(whole: string, origin: Origin): Row[] | null {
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

/** Null when the file is something else, such as prose. */
export type ListReading = WordList | { fault: DeckFault } | 'too-long' | null;

const MAX_TITLE_CHARACTERS = 80;
const SHOWN_LEFT_OUT = 200;
const LIKELY_LANGUAGES = 4;
const OTHER_SPREADSHEET = /\.(xls[xm]?|ods|numbers)$/i;
/** "Sheet1", "Hoja2", "Tabelle3". */
const UNNAMED_SHEET = /^\p{L}+\d+$/u;

function partsOfText(text: string, origin: Origin, takesLoneWords: boolean): ListPart[] {
  const parted = rowsOfText(text, origin);
  const rows = takesLoneWords && loneWordsOf(text).length > 0 ? rowsWithLoneWords(text, parted) : parted;
  return rows ? [partOf(rows, takesLoneWords)] : [];
}

async function partsOfZip({ name, bytes }: Upload, takesLoneWords: boolean): Promise<ListPart[]> {
  const entries = await openZip(bytes);
  const lines = await docxLines(entries);
  if (lines) return partsOfText(lines.join('\n'), 'typed', takesLoneWords);
  const sheets = await sheetsOf(entries);
  if (!sheets && OTHER_SPREADSHEET.test(name)) throw new DeckError({ code: 'other-spreadsheet' });
  return (sheets ?? []).map(({ name, rows }, _, { length }) => {
    const part = partOf(rows, takesLoneWords);
    if (length === 1) return part;
    const title = UNNAMED_SHEET.test(name) ? (part.titles.at(-1) ?? name) : name;
    const titled = <Item extends Pick<Section, 'title'>>(each: Item): Item => ({ ...each, title: each.title ?? title });
    return { ...part, titles: [], sections: part.sections.map(titled), lone: part.lone.map(titled) };
  });
}

async function partsOf(
  upload: Upload,
  languages: string[],
  takesLoneWords: boolean,
): Promise<{ parts: ListPart[]; guessed?: boolean }> {
  const { name, bytes } = upload;
  if (isZip(bytes)) return { parts: await partsOfZip(upload, takesLoneWords) };
  if (OTHER_SPREADSHEET.test(name)) throw new DeckError({ code: 'other-spreadsheet' });
  if (!mayBeDeckName(name)) return { parts: [] };
  const { text, guessedEncoding } = decodeText(bytes, { languages });
  return {
    parts: partsOfText(text, isDeckName(name) ? 'table' : 'unknown', takesLoneWords),
    guessed: guessedEncoding !== null,
  };
}

/** A sheet may have its columns the other way round from the first. */
function sectionsLike(first: ListPart, { sections, languages }: ListPart): Section[] {
  const isTurned = languages[0] !== null && languages[0] !== first.languages[0] && languages[0] === first.languages[1];
  if (!isTurned) return sections;
  return sections.map(({ title, entries }) => ({
    title,
    entries: entries.map((entry) => ({ ...entry, sides: [entry.sides[1], entry.sides[0]] })),
  }));
}

async function languagesLike(texts: string[]): Promise<string[]> {
  const { eld } = await import('eld/extrasmall');
  const scores = Object.entries(eld.detect(texts.join(' ')).getScores()).sort(([, a], [, b]) => b - a);
  return scores.slice(0, LIKELY_LANGUAGES).map(([code]) => code);
}

async function read(upload: Upload, languages: string[], takesLoneWords: boolean): Promise<ListReading> {
  const { parts, guessed = false } = await partsOf(upload, languages, takesLoneWords);
  const [first] = parts;
  const sections = first ? parts.flatMap((part) => sectionsLike(first, part)) : [];
  const entries = sections.flatMap((section) => section.entries);
  const lone = parts.flatMap((part) => part.lone).slice(0, MAX_LONE_WORDS);
  if (!first || entries.length + lone.length === 0)
    return isDeckName(upload.name) ? { fault: { code: 'no-columns' } } : null;
  if (entries.length + lone.length > MAX_LIST_WORDS || sections.length > MAX_LIST_TOPICS) return 'too-long';
  const column = async (at: 0 | 1): Promise<WordList['columns'][0]> => ({
    named: first.languages[at],
    likely: await languagesLike(
      entries.length > 0 ? entries.map(({ sides }) => sides[at]) : at === 0 ? lone.map(({ text }) => text) : [],
    ),
  });
  const cut = (text: string): string => clip(text, MAX_TITLE_CHARACTERS, { ellipsis: false });
  const topicOf = (title: string | null): string | null => cut(title ?? first.titles.at(-1) ?? '') || null;
  return {
    title: cut(first.titles[0] || upload.name.replace(/(\.[a-z]{3,4})+$/i, '').trim() || upload.name),
    sections: sections.map(({ title, entries }) => ({
      title: topicOf(title),
      entries,
    })),
    columns: [await column(0), await column(1)],
    leftOut: parts.flatMap(({ leftOut }) => leftOut.map(cut)).slice(0, SHOWN_LEFT_OUT),
    lone: lone.map(({ text, title }) => ({ text, title: topicOf(title) })),
    guessedEncoding: guessed,
  };
}

/**
 * Reads words and their topics from a workbook, a Word document or a text. `languages` help to guess a code page. With
 * `takesLoneWords`, words without meanings make a list too.
 */
export async function readWordList(upload: Upload, languages: string[], takesLoneWords = false): Promise<ListReading> {
  try {
    return await read(upload, languages, takesLoneWords);
  } catch (error) {
    if (error instanceof DeckError) return error.fault.code === 'too-many' ? 'too-long' : { fault: error.fault };
    if (error instanceof TooLargeError)
      return { fault: { code: 'unpacks-too-large', size: megabytes(error.limitBytes) } };
    if (error instanceof FileError) return { fault: { code: 'damaged' } };
    throw error;
  }
}
