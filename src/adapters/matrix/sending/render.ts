import type { Line, Reply, Span, Style } from '../../../messages/reply.ts';
import { numberedRows } from '../../numbered.ts';
import { cleanText } from '../events.ts';

const graphemes = new Intl.Segmenter(undefined, { granularity: 'grapheme' });

/** Cuts after a space where there is one, else between characters as a reader sees them. Nothing is left out. */
export function chop(text: string, maxLength: number): string[] {
  const parts: string[] = [];
  let rest = text;
  while (rest.length > maxLength) {
    const afterSpace = rest.lastIndexOf(' ', maxLength - 1) + 1;
    const graphemeStart = graphemes.segment(rest.slice(0, maxLength + 2)).containing(maxLength)?.index;
    const codePointStart = (rest.codePointAt(maxLength - 1) ?? 0) > 0xffff ? maxLength - 1 : maxLength;
    const cut = afterSpace || graphemeStart || codePointStart;
    parts.push(rest.slice(0, cut));
    rest = rest.slice(cut);
  }
  return [...parts, rest];
}

/** Fills parts in order. A group stays in one part unless it is too large for any. */
function pack<T>(groups: T[][], sizeOf: (item: T) => number, maxSize: number): T[][] {
  const total = (items: T[]): number => items.reduce((sum, item) => sum + sizeOf(item), 0);
  const parts: T[][] = [];
  let free = -1;
  for (const items of groups.flatMap((group) => (total(group) > maxSize ? group.map((item) => [item]) : [group]))) {
    const size = total(items);
    if (size > free) {
      parts.push([]);
      free = maxSize;
    }
    parts.at(-1)?.push(...items);
    free -= size;
  }
  return parts;
}

/** An event holds 65,536 bytes with its envelope, and encryption adds a third. */
const MAX_TEXT_BYTES = 44_000;
/** Short enough for a piece, with its link, to fit a message however much of it needs escaping. */
const MAX_PIECE_LENGTH = 1500;
/** In characters: what a choice's number and the gap after its label take, and what a line holds with that gap. */
const CHOICE_MARGIN = 6;
const PHONE_LINE_LENGTH = 36;

interface TextContent {
  /** Not `m.notice`, which clients keep silent: a reminder has to ring. */
  msgtype: 'm.text';
  body: string;
  format: 'org.matrix.custom.html';
  formatted_body: string;
}

/** A stretch of text in both forms. A message can end after any piece. */
interface Piece {
  plain: string;
  html: string;
}

const BREAK: Piece = { plain: '\n', html: '<br>' };
const TAGS: Record<Style, string> = { bold: 'strong', italic: 'em', strike: 'del', code: 'code' };
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escapeHtml(text: string): string {
  // HTML would fold a run of spaces into one.
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '').replace(/ (?= )/g, '&nbsp;');
}

function pieces(text: string, write: (text: string) => Piece): Piece[] {
  return cleanText(text)
    .split(/\r?\n/)
    .flatMap((line) => [BREAK, ...(line ? chop(line, MAX_PIECE_LENGTH).map(write) : [])])
    .slice(1);
}

function literal(text: string): Piece[] {
  return pieces(text, (plain) => ({ plain, html: escapeHtml(plain) }));
}

function styled(text: string, style: Style, mark = ''): Piece[] {
  return pieces(text, (part) => ({
    plain: `${mark}${part}${mark}`,
    html: `<${TAGS[style]}>${escapeHtml(part)}</${TAGS[style]}>`,
  }));
}

function linked(text: string, link: string): Piece[] {
  const url = cleanText(link);
  const address = text === link ? '' : ` (${url})`;
  if (!/^https?:\/\/\S+$/i.test(url) || url.length > MAX_PIECE_LENGTH) return literal(text + address);
  const label = pieces(text, (plain) => ({ plain, html: `<a href="${escapeHtml(url)}">${escapeHtml(plain)}</a>` }));
  return [...label, { plain: address, html: '' }];
}

/** Plain text marks only corrections, where "una un café" would read as one wrong sentence. */
function renderLine(line: Line): Piece[] {
  const corrects = line.some((span) => typeof span === 'object' && 'style' in span && span.style === 'strike');
  const marks: Partial<Record<Style, string>> = corrects ? { strike: '~~', bold: '**' } : {};
  return line.flatMap((span: Span) => {
    if (typeof span === 'string') return literal(span);
    if ('command' in span) return styled(`!${span.command}`, 'code');
    return 'link' in span ? linked(span.text, span.link) : styled(span.text, span.style, marks[span.style]);
  });
}

/** A row that a phone would wrap in the middle of a label goes on over several lines. */
function fitToPhone(row: string[]): string[][] {
  return pack(
    row.map((label) => [label]),
    (label) => [...label].length + CHOICE_MARGIN,
    PHONE_LINE_LENGTH,
  );
}

/** Not keycap emoji, which Qt clients draw as a digit under an empty box. */
function renderChoice(number: number, label: string): Piece[] {
  return [...styled(`[${number}]`, 'bold'), { plain: ' ', html: '&nbsp;' }, ...literal(label.replace(/\s+/g, ' '))];
}

function renderChoices(choices: string[][]): Piece[] {
  return numberedRows(choices.flatMap(fitToPhone), renderChoice).flatMap((row) =>
    row.flatMap((choice, column) => [...(column === 0 ? [BREAK] : literal('   ')), ...choice]),
  );
}

function sizeBytes({ plain, html }: Piece): number {
  return Buffer.byteLength(JSON.stringify(plain + html));
}

function toContent(part: Piece[]): TextContent {
  const isText = (piece: Piece): boolean => piece !== BREAK;
  const shown = part.slice(part.findIndex(isText), part.findLastIndex(isText) + 1);
  return {
    msgtype: 'm.text',
    body: shown.map(({ plain }) => plain).join(''),
    format: 'org.matrix.custom.html',
    formatted_body: shown.map(({ html }) => html).join(''),
  };
}

/** The messages that a reply's text takes. The choices end the last one. */
export function renderText({ lines, choices }: Reply): TextContent[] {
  const groups = [...lines.map((line) => [...renderLine(line), BREAK]), renderChoices(choices)];
  return pack(groups, sizeBytes, MAX_TEXT_BYTES)
    .map(toContent)
    .filter(({ body }) => body.trim() !== '');
}
