import { isBlank } from '../text.ts';

/** Telegram counts code points after reading the markup, so UTF-16 units are on the safe side. */
const MAX_CHARACTERS = 4096;
/** Telegram drops the formatting after this many styled spans. */
const MAX_MARKS = 100;
/** For all of a message's links together. Telegram refuses long ones (ENTITIES_TOO_LONG) and publishes no figure. */
export const MAX_LINK_CHARACTERS = 4096;

/** From the best place to cut to the worst: paragraph, line, word, and a sentence in a script without spaces. */
const BORDERS = [/\n\n/g, /\n/g, /[ \t\u3000]/g, /(?<=[。！？])/g];

const graphemes = new Intl.Segmenter(undefined, { granularity: 'grapheme' });

interface Range {
  start: number;
  end: number;
}

/** A styled stretch of the text. Marks are in order and do not overlap. */
export interface Mark extends Range {
  href?: string;
}

function clip<M extends Mark>(marks: M[], { start, end }: Range): M[] {
  return marks
    .filter((mark) => mark.end > start && mark.start < end)
    .map((mark) => ({ ...mark, start: Math.max(mark.start, start), end: Math.min(mark.end, end) }));
}

/** Where a message that begins at `start` has to end. */
function limitFrom(start: number, marks: Mark[]): number {
  const end = start + MAX_CHARACTERS;
  let linkCharacters = 0;
  for (const [index, mark] of clip(marks, { start, end }).entries()) {
    linkCharacters += mark.href?.length ?? 0;
    if (index === MAX_MARKS || linkCharacters > MAX_LINK_CHARACTERS) return mark.start;
  }
  return end;
}

/** The length of the first message, at most `room`. A border is taken only if it leaves the message half full. */
function cutWithin(text: string, room: number): number {
  if (text.length <= room) return text.length;
  // One more code point shows whether there is a border right at the limit.
  const window = text.slice(0, room + 2);
  const borders = BORDERS.map((border) => [...window.matchAll(border)].findLast(({ index }) => index <= room)?.index);
  const cut = borders.find((index) => index !== undefined && index >= room / 2) ?? room;
  const graphemeStart = graphemes.segment(window).containing(cut)?.index ?? 0;
  if (graphemeStart > 0) return graphemeStart;
  // One grapheme fills the message, and only its code points can be kept whole.
  return (window.codePointAt(cut - 1) ?? 0) > 0xffff ? cut - 1 : cut;
}

/** The stretches of the text that each fit a message, with their marks. Only blank space is left out between them. */
export function split<M extends Mark>(text: string, marks: M[]): (Range & { marks: M[] })[] {
  const parts: Range[] = [];
  let rest = text.trim();
  const textEnd = text.trimEnd().length;
  while (rest) {
    const start = textEnd - rest.length;
    const cut = cutWithin(rest, limitFrom(start, marks) - start);
    const part = rest.slice(0, cut).trimEnd();
    if (!isBlank(part)) parts.push({ start, end: start + part.length });
    rest = rest.slice(cut).trimStart();
  }
  return parts.map((part) => ({ ...part, marks: clip(marks, part) }));
}
