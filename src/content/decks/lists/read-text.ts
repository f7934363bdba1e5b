import { decodeText } from '../../files/decode-text.ts';
import { DeckError, type DeckFile, type DeckOptions } from '../deck.ts';
import { type Role, roleOf, type Table, tableOf, tableOfWords } from './header.ts';
import { filledCells, findSplit, isSpaced, rowsUnder, rowsWithLoneWords, type Split, splitRows } from './split.ts';
import { readTable } from './table.ts';
import { loneWordsOf, TYPED_MARK } from './word-pairs.ts';

const NAMED_SEPARATORS = new Map(
  Object.entries({ tab: '\t', comma: ',', semicolon: ';', pipe: '|', colon: ':', space: ' ' }),
);
/** Anki's "#key:value" lines, and Excel's "sep=;". */
const DIRECTIVE =
  /^"?(?:#(separator|html|tags|columns|notetype|deck|if matches|(?:guid|notetype|deck|tags) column):|(sep)=)(.*)$/i;

/** Takes the directives off the top, and leaves their lines empty so that rows keep their numbers. */
function takeDirectives(text: string): { directives: Map<string, string>; rest: string } {
  const directives = new Map<string, string>();
  const head = text.split('\n', 30);
  const count = head.findIndex((line) => line.trim() !== '' && !DIRECTIVE.test(line));
  const lines = count < 0 ? head : head.slice(0, count);
  for (const line of lines) {
    const [, anki, excel, value = ''] = DIRECTIVE.exec(line) ?? [];
    const key = (anki ?? excel)?.toLowerCase();
    // A spreadsheet pads these lines with empty cells.
    if (key) directives.set(key, value.replace(/(?<=.)["\t,; ]+$/, ''));
  }
  const length = lines.reduce((sum, line) => sum + line.length + 1, 0);
  return { directives, rest: '\n'.repeat(lines.length) + text.slice(length) };
}

function shareOf<T>(items: T[], holds: (item: T) => boolean): number {
  return items.filter(holds).length / Math.max(1, items.length);
}

/** Prose has commas, dashes and colons too, and a dialogue has one in every line. */
function isList({ cell, row, share, evenness, sample }: Split, head: string): boolean {
  const rows = sample.map(filledCells);
  const terms = rows.map(([first = '']) => first.trim());
  const isVaried = new Set(terms).size > terms.length * 0.6;
  if (cell === '\t')
    return (
      share >= 0.6 &&
      shareOf(terms, (term) => term.length <= 200) > 0.8 &&
      (isVaried || evenness > 0.9) &&
      rows.length > 1
    );
  if (rows.length < (cell === null ? 2 : 3) || share < 0.8) return false;
  const isPunctuation = cell !== null && /^[,;:/，；：-]$|^ +$|^[-–—…]+$/.test(cell);
  if (!isPunctuation) return isVaried && shareOf(terms, (term) => term.length <= 80) > 0.8;
  const spaced = /[^,;]/.test(cell) || isSpaced(head, cell);
  if (!spaced && row === '\n') return evenness >= 0.8;
  if (row === ';' && head.includes('; ')) return false;
  const areShort = shareOf(terms, (term) => term.length <= 30 && term.split(' ').length <= 3) > 0.8;
  const areSentences = shareOf(rows, (cells) => /[.!?,;。！？，]["”»]?\s*$/.test(cells.at(-1) ?? '')) > 0.3;
  return isVaried && areShort && !areSentences && evenness >= 0.6;
}

function ankiTable(directives: Map<string, string>, text: string, cell: string): Table {
  const names = directives.get('columns')?.split(cell) ?? [];
  const roles: (Role | null)[] = names.map(roleOf);
  const columnOf = (what: string): number => Number.parseInt(directives.get(`${what} column`) ?? '', 10) - 1;
  for (const what of ['guid', 'notetype', 'deck', 'tags'])
    if (columnOf(what) >= 0 && columnOf(what) < 1000) roles[columnOf(what)] = what === 'guid' ? 'guid' : 'ignored';
  const body = splitRows(text, { cell, row: '\n' });
  const decks = new Set(body.map(({ cells }) => cells[columnOf('deck')]?.split('::')[0]));
  const title = directives.get('deck') ?? (decks.size === 1 && !decks.has('Default') ? [...decks][0] : null);
  return { title: title ?? null, names, roles, body, fromAnki: true };
}

/** Reads a list from a text file. Unless it is `certain` to be one, a text that does not look like one gives null. */
export function readTextList(bytes: Uint8Array, certain: boolean, options: DeckOptions): DeckFile | null {
  const languages = [options.language, options.native].filter((code) => code !== undefined);
  const { text, guessedEncoding } = decodeText(bytes, { languages });
  const isPasted = text.startsWith(TYPED_MARK);
  const { directives, rest } = takeDirectives(isPasted ? text.slice(TYPED_MARK.length) : text);
  const declared = directives.get('separator') ?? directives.get('sep') ?? '';
  const cell = NAMED_SEPARATORS.get(declared.trim().toLowerCase()) ?? declared;
  const found = cell && rest.includes(cell) ? null : findSplit(rest);
  if (directives.size > (directives.has('sep') ? 1 : 0))
    return { ...readTable(ankiTable(directives, rest, found?.cell ?? (cell || '\t')), options), guessedEncoding };

  const hasLoneWords = !!options.takesLoneWords && !cell && loneWordsOf(rest.slice(0, 20_000)).length > 0;
  if (!certain && !cell && !hasLoneWords && !(found && isList(found, rest.slice(0, 20_000)))) return null;
  if (!found && !cell && !hasLoneWords) throw new DeckError({ code: 'no-columns' });
  const parted = found && rowsUnder(rest, found);
  const rows = hasLoneWords ? rowsWithLoneWords(rest, parted) : (parted ?? splitRows(rest, { cell, row: '\n' }));
  if (isPasted) for (const row of rows) row.typed = true;
  return { ...readTable(hasLoneWords ? tableOfWords(rows) : tableOf(rows), options), guessedEncoding };
}
