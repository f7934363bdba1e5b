import { GAP } from '../../../language/corrections/gap.ts';

interface Deletion {
  numbers: number[];
  parts: Part[];
  hint?: string;
}
type Part = string | Deletion;

function parse(field: string): Part[] {
  const root: Deletion = { numbers: [], parts: [] };
  const open = [root];
  for (const token of field.split(/(\{\{c\d+(?:,\d+)*::|\}\})/i)) {
    const inner = open.at(-1) ?? root;
    const numbers = /^\{\{c([\d,]+)::$/i.exec(token)?.[1];
    if (numbers) {
      const deletion = { numbers: numbers.split(',').map(Number), parts: [] };
      inner.parts.push(deletion);
      open.push(deletion);
    } else if (token === '}}' && inner !== root) {
      const last = inner.parts.at(-1);
      const at = typeof last === 'string' ? last.indexOf('::') : -1;
      if (typeof last === 'string' && at >= 0) {
        inner.parts.splice(-1, 1, last.slice(0, at));
        inner.hint = last.slice(at + 2);
      }
      open.pop();
    } else inner.parts.push(token);
  }
  return root.parts;
}

function shown(parts: Part[], hiddenNumber?: number): string {
  const show = (part: Deletion): string =>
    part.numbers.includes(hiddenNumber ?? -1)
      ? GAP + (part.hint ? ` (${part.hint.replace(/^\(([^()]*)\)$/, '$1')})` : '')
      : shown(part.parts, hiddenNumber);
  return parts.map((part) => (typeof part === 'string' ? part : show(part))).join('');
}

function deletionsIn(parts: Part[]): Deletion[] {
  return parts.flatMap((part) => (typeof part === 'string' ? [] : [part, ...deletionsIn(part.parts)]));
}

export function clozeNumbers(field: string): number[] {
  if (!field.includes('{{')) return [];
  return [...new Set(deletionsIn(parse(field)).flatMap(({ numbers }) => numbers))].sort((a, b) => a - b);
}

/** The field with a gap for each deletion of that number, and the others filled in. */
export const clozeQuestion = (field: string, number?: number): string => shown(parse(field), number);

export function clozeAnswers(field: string, number: number): string[] {
  return deletionsIn(parse(field))
    .filter(({ numbers }) => numbers.includes(number))
    .map(({ parts }) => shown(parts));
}
