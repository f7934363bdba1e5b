import { createHash } from 'node:crypto';
import { baseLanguage } from '../../../language/codes.ts';
import { clozeNumbers } from '../anki/cloze.ts';
import { facesOf } from '../anki/faces.ts';
import { type DeckFile, type DeckOptions, type FileCard, refuseManyCards, type Side } from '../deck.ts';
import { backOfHtml, escapeHtml, hasMarkup, isBlank, joinSides, sideOfHtml, sideOfText } from '../side.ts';
import type { Table } from './header.ts';
import { isLoneWord, MAX_LONE_WORDS } from './word-pairs.ts';

const SAMPLE_ROWS = 200;
const MAX_COLUMNS = 40;
const CLOZE = { name: '', question: '{{cloze:Text}}', answer: '{{Extra}}' };

/** A line break is one, unless the cell is laid out in HTML. */
function htmlOf(cell: string): string {
  if (!hasMarkup(cell)) return escapeHtml(cell).replaceAll('\n', '<br>');
  return /<(div|p|style|table|[ou]l|hr)\b/i.test(cell) ? cell : cell.replaceAll('\n', '<br>');
}

const sideOf = (cell = ''): Side => (hasMarkup(cell) ? sideOfHtml(htmlOf(cell)) : sideOfText(cell));

/** The columns that have something to learn in them: not ids, tags, row numbers, or one value all the way down. */
function contentColumns({ body, roles }: Table): number[] {
  const sample = body.filter((_, at) => at % Math.ceil(body.length / SAMPLE_ROWS) === 0);
  const width = Math.min(MAX_COLUMNS, Math.max(0, ...sample.map(({ cells }) => cells.length)));
  const valuesIn = (at: number): string[] => sample.map(({ cells }) => cells[at]?.trim() ?? '').filter(Boolean);
  const used = [...Array(width).keys()].filter((at) => valuesIn(at).length > 0 && roles[at] !== 'guid');
  const unnamed = used.filter((at) => roles[at] !== 'ignored');
  const telling = unnamed.filter((at) => {
    const values = valuesIn(at);
    const isConstant = sample.length > 2 && values.length === sample.length && new Set(values).size === 1;
    return !isConstant && values.some((value) => !/^[\d\s.,:/-]+$/.test(value));
  });
  return [telling, unnamed].find((columns) => columns.length > 1) ?? (roles.includes('guid') ? unnamed : used);
}

function chooseColumns(
  { roles, body, fromAnki }: Table,
  content: number[],
  { language, native }: DeckOptions,
): [number, number] {
  const named = (role: string, taken?: number): number | undefined =>
    content.find((at) => at !== taken && roles[at] === role);
  // A column of articles or parts of speech has few different values.
  const isVaried = (at: number): boolean =>
    fromAnki ||
    new Set(body.slice(0, SAMPLE_ROWS).map(({ cells }) => cells[at])).size > Math.min(body.length, SAMPLE_ROWS) / 3;
  const free = (taken?: number): number | undefined => {
    const others = content.filter((at) => at !== taken);
    return others.find((at) => roles[at] !== 'note' && roles[at] !== 'meaning' && isVaried(at)) ?? others[0];
  };
  const word = named(`language:${baseLanguage(language ?? '')}`) ?? named('word') ?? free() ?? 0;
  return [
    word,
    named(`language:${baseLanguage(native ?? '')}`, word) ?? named('meaning', word) ?? free(word) ?? word + 1,
  ];
}

/** Anki's export of cards without HTML runs the question and the answer together. */
function repeatsFront({ body, fromAnki }: Table, [front, back]: [number, number]): boolean {
  const repeating = body.filter(({ cells }) => cells[front] && cells[back]?.startsWith(cells[front]));
  return fromAnki === true && repeating.length > body.length * 0.8;
}

/** Makes cards of a table's rows: one of each, or one for each cloze number in it. */
export function readTable(table: Table, options: DeckOptions, group = ''): DeckFile {
  const { title, names, roles, body, fromAnki } = table;
  refuseManyCards(body.length);
  const content = contentColumns(table);
  const chosen = options.columns ?? chooseColumns(table, content, options);
  const [frontAt, backAt] = chosen;
  const repeats = repeatsFront(table, chosen);
  const deck: DeckFile = { title, notes: body.length, reviews: 0, cards: [], skipped: [], media: new Map() };

  for (const { number, cells } of body) {
    const guid = cells[roles.indexOf('guid')]?.trim().slice(0, 250);
    const add = (card: Omit<FileCard, 'group'>, ordinal: number): number =>
      deck.cards.push({ ...card, group, origin: guid ? `${guid}/${ordinal}` : undefined });
    const [frontCell = '', backCell = ''] = [cells[frontAt], cells[backAt]];
    const extras = content
      .filter((at) => !chosen.includes(at))
      .map((at) => sideOf(cells[at]))
      .filter((side) => !isBlank(side));

    const clozes = clozeNumbers(frontCell);
    const noteId = clozes.length > 1 ? guid || createHash('sha1').update(frontCell).digest('base64url') : undefined;
    for (const cloze of clozes) {
      const fields = new Map(Object.entries({ Text: htmlOf(frontCell), Extra: htmlOf(backCell) }));
      add({ ...facesOf(CLOZE, fields, [], cloze), noteId }, cloze - 1);
    }
    if (clozes.length > 0) continue;

    const front = sideOf(frontCell);
    const answer = repeats && backCell.startsWith(frontCell) ? backCell.slice(frontCell.length) : backCell;
    const given = /<hr\b/i.test(answer) ? backOfHtml(answer, front) : sideOf(answer);
    const back = fromAnki && given.text === '' ? joinSides([given, ...extras.splice(0, 1)]) : given;
    const note = joinSides(extras.filter(({ text }) => text !== front.text)).text;
    if (!isBlank(front) && !isBlank(back)) {
      add({ front, back, note }, 0);
      continue;
    }
    deck.skipped.push({ reason: 'one-side', where: String(number) });
    const text = front.text || back.text;
    if (!options.takesLoneWords || !isLoneWord(text)) continue;
    deck.lone ??= [];
    if (deck.lone.length < MAX_LONE_WORDS) deck.lone.push({ text, where: String(number) });
  }
  refuseManyCards(deck.cards.length);

  const columns = [...Array(Math.max(...content, ...chosen) + 1).keys()].map((at) => ({
    name: names[at]?.trim() || null,
    example: content.includes(at) ? sideOf(body.find(({ cells }) => cells[at]?.trim())?.cells[at]).text : '',
  }));
  const wordIsNamed = roles[frontAt] === `language:${baseLanguage(options.language ?? '')}`;
  return { ...deck, table: { columns, chosen, wordIsNamed } };
}
