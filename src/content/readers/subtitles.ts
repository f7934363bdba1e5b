import { articleOf, joinLines, SENTENCE_END, tidy } from './article.ts';
import { decodeSource } from './decode.ts';
import { textOfHtml } from './html-text.ts';
import type { Article, Source } from './source.ts';

interface Cue {
  startSeconds: number;
  endSeconds: number;
  lines: string[];
}

const TIMES = /^\s*([\d:]{3,12}(?:[,.]\d+)?)\s*--?>\s*([\d:]{3,12}(?:[,.]\d+)?)/;
const WORD_TIME = /<[\d:]+\.\d+>/;
/** Readings of kanji, tags, the times of words, and SubStation's {\an8}. */
const MARKUP = /<rt>[^<]*|<\/?[a-z\d][^<>]*>|\{\\[^{}]*\}/gi;
const PAUSE_SECONDS = 3;
const PARAGRAPH_LENGTH = 400;

/** SRT and WebVTT, as running text. */
export function readSubtitles(source: Source): Article {
  const { text, warnings } = decodeSource(source);
  const cues = cuesOf(text);
  const isRolling = WORD_TIME.test(text) || repeatsOften(cues);
  return articleOf(source, {
    paragraphs: paragraphsOf(isRolling ? withoutRepeats(cues) : cues),
    language: /^Language: *(\S+)/m.exec(text.slice(0, 200))?.[1],
    warnings,
  });
}

/** Goes by the lines of times alone, because real files have empty lines missing and to spare. */
function cuesOf(text: string): Cue[] {
  const rows = text.split('\n');
  const cues: Cue[] = [];
  let isComment = false;
  for (const [index, row] of rows.entries()) {
    const [, start, end] = TIMES.exec(row) ?? [];
    const followsGap = !rows[index - 1]?.trim();
    if (start && end) {
      cues.push({ startSeconds: secondsOf(start), endSeconds: secondsOf(end), lines: [] });
      isComment = false;
      continue;
    }
    isComment ||= followsGap && /^(NOTE|STYLE|REGION)(\s|$)/.test(row);
    const isNumber = /^\s*\d+\s*$/.test(row);
    const isLabel = TIMES.test(rows[index + 1] ?? '') && (isNumber || (index > 0 && rows[index - 1] === ''));
    const isSpacedNumber = isNumber && followsGap && !rows[index + 1]?.trim() && TIMES.test(rows[index + 2] ?? '');
    if (isComment || isLabel || isSpacedNumber) continue;
    const line = tidy(textOfHtml(row.replace(MARKUP, '').replace(/\\[Nnh]/g, ' ')));
    if (line) cues.at(-1)?.lines.push(line);
  }
  return cues.filter(({ lines }) => lines.length > 0);
}

function secondsOf(time: string): number {
  const parts = time.replace(',', '.').split(':');
  return parts.reduce((seconds, part) => seconds * 60 + Number(part), 0);
}

/** Captions count as rolling only if cues repeat lines often, since a film may repeat a line now and then. */
function repeatsOften(cues: Cue[]): boolean {
  const repeats = cues.filter(({ lines }, index) => freshLines(cues[index - 1]?.lines ?? [], lines)[0] !== lines[0]);
  return repeats.length >= 2 && repeats.length > cues.length / 3;
}

function withoutRepeats(cues: Cue[]): Cue[] {
  return cues.map((cue, index) => ({ ...cue, lines: freshLines(cues[index - 1]?.lines ?? [], cue.lines) }));
}

/** What is left of a cue after the lines that stay on the screen, of which the last may have grown. */
function freshLines(shown: string[], lines: string[]): string[] {
  const text = `${lines.join('\n')}\n`;
  for (let count = Math.min(shown.length, lines.length); count > 0; count--) {
    const kept = shown.slice(-count).join('\n');
    if (!text.startsWith(kept) || !/\s/.test(text.charAt(kept.length))) continue;
    return text.slice(kept.length).trim().split('\n').filter(Boolean);
  }
  return lines;
}

function paragraphsOf(cues: Cue[]): string[] {
  // Automatic captions have no punctuation, so a paragraph must be able to end without any.
  const isPunctuated = cues.filter(({ lines }) => SENTENCE_END.test(lines.at(-1) ?? '')).length > cues.length / 20;
  const paragraphs: string[][] = [];
  let length = 0;
  for (const [index, { startSeconds, lines }] of cues.entries()) {
    const paused = startSeconds - (cues[index - 1]?.endSeconds ?? 0) >= PAUSE_SECONDS;
    const mayBreak = !isPunctuated || SENTENCE_END.test(paragraphs.at(-1)?.at(-1) ?? '');
    if (index === 0 || (mayBreak && (paused || length > PARAGRAPH_LENGTH))) {
      paragraphs.push([]);
      length = 0;
    }
    for (const line of lines) paragraphs.at(-1)?.push(line);
    length += lines.join(' ').length;
  }
  return paragraphs.map(joinLines);
}
