import { styleText } from 'node:util';
import type { Line, Reply, Span, Style } from '../../messages/reply.ts';
import { numberedRows } from '../numbered.ts';

type Format = Parameters<typeof styleText>[0];

const FORMATS: Record<Style, Format> = {
  bold: 'bold',
  italic: 'italic',
  strike: ['strikethrough', 'red'],
  code: 'cyan',
};

/** Control characters in a learner's or a model's text could steer the terminal. */
const inert = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, ' ');

/** `validateStream` is off because the caller has already decided on colour. */
export const paint = (format: Format, text: string, colour: boolean): string =>
  colour ? styleText(format, text, { validateStream: false }) : text;

function renderSpan(span: Span, colour: boolean, isDiff: boolean): string {
  if (typeof span === 'string') return inert(span);
  if ('command' in span) return paint('cyan', `/${inert(span.command)}`, colour);
  if ('link' in span) return inert(span.text === span.link ? span.link : `${span.text} <${span.link}>`);
  const text = inert(span.text);
  if (colour) return paint(isDiff && span.style === 'bold' ? ['bold', 'green'] : FORMATS[span.style], text, true);
  return span.style === 'strike' ? `~~${text}~~` : isDiff && span.style === 'bold' ? `**${text}**` : text;
}

function renderLine(line: Line, colour: boolean): string {
  const isDiff = line.some((span) => typeof span === 'object' && 'style' in span && span.style === 'strike');
  return line.map((span) => renderSpan(span, colour, isDiff)).join('');
}

export function renderReply({ lines, choices }: Reply, colour: boolean): string {
  const rows = numberedRows(choices, (number, label) => `${paint('cyan', `[${number}]`, colour)} ${inert(label)}`);
  return [...lines.map((line) => renderLine(line, colour)), ...rows.map((row) => row.join('   '))].join('\n');
}
