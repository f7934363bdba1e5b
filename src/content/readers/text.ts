import { articleOf, headingOf, joinLines, SENTENCE_END } from './article.ts';
import { decodeSource } from './decode.ts';
import type { Article, Source } from './source.ts';

/** Editors and mail programs wrap lines between these widths. Narrower lines are verse or a list. */
const WRAP_WIDTHS = { min: 45, max: 130 };
const LIST_ITEM = /^([-*•–—]\s|\d+[.)]\s)/;

export function readText(source: Source): Article {
  const { text, warnings } = decodeSource(source);
  const paragraphs = paragraphsOf(text);
  return articleOf(source, { paragraphs, title: headingOf(paragraphs), warnings });
}

/** Undoes hard wrapping, and keeps the line breaks that were meant. */
function paragraphsOf(text: string): string[] {
  const lines = text.split(/[\n\f\u2028\u2029]/).map((line) => line.trim());
  const isSpaced = lines.join('\n').trim().includes('\n\n');
  const lengths = lines.map(({ length }) => length).filter(Boolean);
  const width = lengths.sort((a, b) => a - b)[Math.floor(lengths.length * 0.9)] ?? 0;
  const isWrapped = width >= WRAP_WIDTHS.min && width <= WRAP_WIDTHS.max;
  const wraps = (line: string, next: string): boolean =>
    isWrapped &&
    line.length + (next.split(' ', 1)[0]?.length ?? 0) >= width * 0.85 &&
    !LIST_ITEM.test(next) &&
    (isSpaced || !SENTENCE_END.test(line));

  const paragraphs: string[][][] = [];
  for (const [index, line] of lines.entries()) {
    if (!line) continue;
    const previous = lines[index - 1];
    const paragraph = paragraphs.at(-1);
    if (previous && wraps(previous, line)) paragraph?.at(-1)?.push(line);
    else if (previous && isSpaced) paragraph?.push([line]);
    else paragraphs.push([[line]]);
  }
  return paragraphs.map((paragraph) => paragraph.map(joinLines).join('\n'));
}
