import { hasRightToLeft } from '../../../language/catalogue/direction.ts';
import type { Line, Span } from '../../../messages/reply.ts';

/** A piece of a line that reads in one direction of its own: a word, its meaning, a whole corrected sentence. */
export type Part = Span | Line;

const ISOLATE_START = '\u2068';
const ISOLATE_END = '\u2069';

export const toLine = (part: Part): Line => (Array.isArray(part) ? part : [part]);

export function plainText(part: Part): string {
  return toLine(part)
    .map((span) => (typeof span === 'string' ? span : 'command' in span ? `/${span.command}` : span.text))
    .join('');
}

export const mixesDirections = (parts: Part[]): boolean => parts.some((part) => hasRightToLeft(plainText(part)));

/** Keeps a part from trading places, or punctuation, with what stands beside it. */
export function isolated(part: Part): Line {
  return /\p{L}/u.test(plainText(part)) ? [ISOLATE_START, ...toLine(part), ISOLATE_END] : toLine(part);
}

/** Joins parts into a line that also reads rightly when some of them run from right to left. */
export function compose(...parts: Part[]): Line {
  return parts.flatMap(mixesDirections(parts) ? isolated : toLine);
}

export function listed(parts: Part[], separator: string): Line {
  return compose(...parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part])));
}
