import { type Document, type ErrorCode, visit, type YAMLError } from 'yaml';
import type { Findings, Place } from '../findings.ts';
import { tooDeep } from './tree.ts';

type Advice = [problem: string, remedy: string];

export const QUOTE_IT = 'Put the whole text in double quotes.';
const ALIGN_IT =
  'Line it up with the entries beside it. Put a text in double quotes if it holds ": " or starts with a sign.';

const REMEDIES: Partial<Record<ErrorCode, Advice>> = {
  BAD_INDENT: ['The indentation is wrong, or a bracket above is not closed.', ALIGN_IT],
  BLOCK_AS_IMPLICIT_KEY: ['A text holds ": ", or the next line is indented too far.', ALIGN_IT],
  BLOCK_IN_FLOW: ['A text between brackets holds ": ".', QUOTE_IT],
  MULTILINE_IMPLICIT_KEY: ['This line has no "name: value".', 'Put a colon and a space after the name.'],
  MISSING_CHAR: [
    'This line is out of line, or lacks a colon, a comma or a dash.',
    'Write "name: value" with a space after the colon, lined up with the entries beside it.',
  ],
  BAD_DQ_ESCAPE: ['A text in double quotes has a lone backslash.', "Use 'single quotes' around it."],
  BAD_SCALAR_START: ['A text starts with a sign that YAML reserves.', QUOTE_IT],
  BAD_ALIAS: ['A text starts with * or &, which YAML reserves.', QUOTE_IT],
  TAG_RESOLVE_FAILED: ['A text starts with !, which YAML reserves.', QUOTE_IT],
  UNEXPECTED_TOKEN: ['The line goes on after a closing quote or bracket, or is out of place.', ALIGN_IT],
};

/** Reports the syntax errors of a YAML file, each where a person would look for it. Returns whether there were any. */
export function reportSyntaxErrors(
  documents: Document.Parsed[],
  text: string,
  placeAt: (offset: number) => Place,
  findings: Findings,
): boolean {
  const errors = documents.flatMap(({ errors, warnings }) => [
    ...errors,
    ...warnings.filter(({ code, pos }) => code === 'TAG_RESOLVE_FAILED' && !text.startsWith('!!', pos[0])),
  ]);
  if (errors.length === 0) return false;
  if (errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION')) throw tooDeep();

  // Tabs are looked for first, because the parser reports them far from where they stand.
  const tabs = [...text.matchAll(/^ *\t(?=[ \t]*[^\s#])/gm)];
  for (const { index } of tabs)
    findings.fault(placeAt(index), 'This line is indented with a tab.', 'Indent with spaces.');
  if (tabs.length > 0) return true;

  const openings = openingsByEnd(documents, text);
  let lastLine = Number.NEGATIVE_INFINITY;
  for (const error of errors.sort((a, b) => a.pos[0] - b.pos[0])) {
    const [offset, [problem, remedy]] = explain(error, openings, text);
    const place = placeAt(offset);
    // One syntax error causes others in the lines after it, which are not worth reporting.
    if ((place.line ?? 0) > lastLine + 1) findings.fault(place, problem, remedy);
    lastLine = Math.max(lastLine, placeAt(error.pos[0]).line ?? 0);
  }
  return true;
}

function explain(
  { code, pos: [offset] }: YAMLError,
  openings: Map<number, number>,
  text: string,
): [offset: number, Advice] {
  const opening = code === 'MISSING_CHAR' || code === 'BAD_INDENT' ? openings.get(offset) : undefined;
  if (opening === undefined) return [offset, REMEDIES[code] ?? ['This is not valid YAML.', ALIGN_IT]];
  return [opening, [`The ${text[opening]} on this line is never closed.`, 'Close it at the end of the text or list.']];
}

const CLOSERS = new Map(Object.entries({ '"': '"', "'": "'", '[': ']', '{': '}' }));

/** The parser complains of an unclosed quote or bracket where it gives up, which may be many lines on. */
function openingsByEnd(documents: Document.Parsed[], text: string): Map<number, number> {
  const openings = new Map<number, number>();
  for (const document of documents) {
    visit(document, {
      Value(_, node) {
        const [start, end] = node.range ?? [0, 0];
        const closer = 'items' in node && !node.flow ? undefined : CLOSERS.get(text.charAt(start));
        if (closer && text[end - 1] !== closer) openings.set(end, start);
      },
    });
  }
  return openings;
}
