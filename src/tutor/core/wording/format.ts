import type { FluentBundle } from '@fluent/bundle';
import { bold, command, type Line } from '../../../messages/reply.ts';
import { isolated, mixesDirections, type Part, toLine } from './compose.ts';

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
