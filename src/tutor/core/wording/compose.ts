import type { FluentBundle } from '@fluent/bundle';
import { hasRightToLeft } from '../../../language/catalogue/direction.ts';
import { bold, command, type Line, type Span } from '../../../messages/reply.ts';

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

const mixesDirections = (parts: Part[]): boolean => parts.some((part) => hasRightToLeft(plainText(part)));

/** Keeps a part from trading places, or punctuation, with what stands beside it. */
function isolated(part: Part): Line {
  return /\p{L}/u.test(plainText(part)) ? [ISOLATE_START, ...toLine(part), ISOLATE_END] : toLine(part);
}

/** Joins parts into a line that also reads rightly when some of them run from right to left. */
export function compose(...parts: Part[]): Line {
  return parts.flatMap(mixesDirections(parts) ? isolated : toLine);
}

export function listed(parts: Part[], separator: string): Line {
  return compose(...parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part])));
}

export type Args = Record<string, Part | number>;

/** In a message, `/next` in backticks is a command and **this** is bold. */
const MARKUP = /`\/([^`]+)`|\*\*([^*\ue000]+)\*\*|\ue000(\w+)\ue001/g;

/** Arguments go in after the markup has been read, so that nothing in them is ever taken for markup. */
export function formatMessage(bundle: FluentBundle, id: string, args: Args): Line {
  const pattern = bundle.getMessage(id)?.value;
  if (!pattern) throw new Error(`no wording for ${id}`);
  const standIns = Object.entries(args).map(([name, value]) => [
    name,
    typeof value === 'number' ? value : `\ue000${name}\ue001`,
  ]);
  const template = bundle.formatPattern(pattern, Object.fromEntries(standIns));
  const parts = Object.values(args).filter((value) => typeof value !== 'number');
  const place = mixesDirections([template, ...parts]) ? isolated : toLine;

  const line: Line = [];
  let from = 0;
  for (const { 0: whole, 1: commandText, 2: strong, 3: name = '', index } of template.matchAll(MARKUP)) {
    const value = args[name];
    const part = commandText
      ? command(commandText)
      : strong
        ? bold(strong)
        : typeof value === 'number'
          ? ''
          : (value ?? '');
    line.push(template.slice(from, index), ...(strong ? [part].flat() : place(part)));
    from = index + whole.length;
  }
  return [...line, template.slice(from)].filter((span) => span !== '');
}
