import { SENTENCE_END } from '../article.ts';
import { unwrapper } from './hyphens.ts';
import type { Line } from './lines.ts';

const PAGE_NUMBER = /^[-– ]*\d{1,4}[-– ]*$|^(\p{L}+\.? )?\d{1,4} ?(\/|\p{L}{2,3}) ?\d{1,4}$/u;
const BULLET = /^[•▪◦●■\uF0B7]/;
/** How far back, past footnotes and captions, a broken paragraph is looked for. */
const MAX_INTERRUPTIONS = 6;

const sameSize = (a: Line, b: Line): boolean => Math.abs(a.size - b.size) < a.size * 0.08;

export function paragraphsOf(pages: Line[][]): string[] {
  const lines = withoutMargins(pages).flat();
  const leadings = usualLeadings(lines);
  const paragraphs: Line[][] = [];
  for (const [index, line] of lines.entries()) {
    const previous = lines[index - 1];
    if (previous && continues(previous, line, lines[index + 1], leadings)) paragraphs.at(-1)?.push(line);
    else paragraphs.push([line]);
  }
  const unwrap = unwrapper(lines.map(({ text }) => text).join('\n'));
  return rejoined(paragraphs).map((paragraph) => unwrap(paragraph.map(({ text }) => text)));
}

/** Takes away page numbers, and the heads and feet that come back on several pages. */
function withoutMargins(pages: Line[][]): Line[][] {
  const keyOf = ({ text, baseline }: Line): string => `${Math.round(baseline / 4)} ${text.replace(/\d+/g, '')}`;
  const edges = pages.map((lines) => {
    const baselines = lines.map(({ baseline }) => baseline).sort((a, b) => a - b);
    return lines.filter(({ baseline }) => baseline === baselines[0] || baseline === baselines.at(-1));
  });
  const counts = new Map<string, number>();
  for (const key of edges.flat().map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const isRunning = (line: Line): boolean => (counts.get(keyOf(line)) ?? 0) >= Math.max(2, Math.min(3, pages.length));
  const margins = new Set(edges.flat().filter((line) => PAGE_NUMBER.test(line.text) || isRunning(line)));
  return pages.map((lines) => lines.filter((line) => !margins.has(line)));
}

/** The distance between the lines of a paragraph, for each size of type. */
function usualLeadings(lines: Line[]): Map<number, number> {
  const steps = new Map<number, number[]>();
  for (const [index, line] of lines.entries()) {
    const previous = lines[index - 1];
    if (!previous || !sameSize(previous, line) || line.baseline - previous.baseline < line.size * 0.8) continue;
    const size = Math.round(line.size);
    if (!steps.has(size)) steps.set(size, []);
    steps.get(size)?.push(line.baseline - previous.baseline);
  }
  return new Map([...steps].map(([size, all]) => [size, all.sort((a, b) => a - b)[all.length >> 2] ?? 0]));
}

function continues(previous: Line, line: Line, next: Line | undefined, leadings: Map<number, number>): boolean {
  const step = line.baseline - previous.baseline;
  const leading = Math.min(leadings.get(Math.round(line.size)) ?? 0, line.size * 2.4);
  if (!sameSize(previous, line) || step < 0 || step > leading * 1.25 || BULLET.test(line.text)) return false;
  if (/^\p{Ll}/u.test(line.text)) return true;
  const room = line.right - previous.right;
  if (!SENTENCE_END.test(previous.text)) return room < (line.right - line.left) * 0.4;
  const isIndented = line.left - Math.max(previous.left, next?.left ?? 0) > line.size * 0.7;
  return !isIndented && room < line.size * 6;
}

function runsOn(before: Line[], after: Line[]): boolean {
  const [last, first] = [before.at(-1), after[0]];
  if (!last || !first || first.baseline >= last.baseline || SENTENCE_END.test(last.text)) return false;
  const endsFull = before.length > 1 && before.every(({ right }) => right - last.right < last.size * 3);
  return /^\p{Ll}/u.test(first.text) || (endsFull && after.length > 1);
}

/** Mends sentences that run on into the next column or page. */
function rejoined(paragraphs: Line[][]): Line[][] {
  const whole: Line[][] = [];
  for (const paragraph of paragraphs) {
    const [first] = paragraph;
    const before = whole.slice(-MAX_INTERRUPTIONS).findLast(([line]) => line && first && sameSize(line, first));
    if (before && runsOn(before, paragraph)) before.push(...paragraph);
    else whole.push(paragraph);
  }
  return whole;
}
