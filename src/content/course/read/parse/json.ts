import { printParseErrorCode, visit } from 'jsonc-parser';
import type { Findings, Place } from '../findings.ts';
import { type Allowance, placesIn, type Tree, textTree, tidy } from './tree.ts';

const REMEDIES: Partial<Record<ReturnType<typeof printParseErrorCode>, [problem: string, remedy: string]>> = {
  CommaExpected: ['A comma is missing before this.', 'Add it. Inside a text, write a quotation mark as \\".'],
  ColonExpected: ['A colon is missing.', 'Write "name": value.'],
  ValueExpected: ['A value is missing.', 'Add it, or remove the comma or the name before it.'],
  CloseBraceExpected: ['A { is never closed.', 'Add the missing }, and check that the file is whole.'],
  CloseBracketExpected: ['A [ is never closed.', 'Add the missing ], and check that the file is whole.'],
  EndOfFileExpected: ['The file goes on after its last bracket.', 'Look for a } or ] too many.'],
  UnexpectedEndOfString: ['A text is not closed on its line.', 'End it with ", and write a line break as \\n.'],
  InvalidEscapeCharacter: ['A text has a lone backslash.', 'Write it twice, or use / in a path.'],
};

/** Parses JSON with comments and trailing commas. Only the first syntax error is reported: the others follow from it. */
export function parseJson(file: string, text: string, allowance: Allowance, findings: Findings): Tree | undefined {
  const placeAt = placesIn(file, text);
  const document: Tree = { file, line: 1, kind: 'list', items: [] };
  const open: Tree[] = [document];
  let name: Place & { key: string } = { file, line: 1, key: '' };
  let isBroken = false;

  const add = (value: Tree): void => {
    allowance.spendValue(open.length);
    const parent = open.at(-1);
    if (parent?.kind === 'list') parent.items.push(value);
    if (parent?.kind === 'map') parent.entries.push({ ...name, value });
    if (value.kind === 'list' || value.kind === 'map') open.push(value);
  };

  visit(
    text,
    {
      onObjectBegin: (offset) => add({ ...placeAt(offset), kind: 'map', entries: [] }),
      onArrayBegin: (offset) => add({ ...placeAt(offset), kind: 'list', items: [] }),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty: (key, offset) => {
        name = { ...placeAt(offset), key: tidy(key) };
      },
      onLiteralValue: (value: unknown, offset, length) => {
        const written = typeof value === 'string' ? value : text.slice(offset, offset + length);
        add(textTree(placeAt(offset), value === null ? '' : written));
      },
      onError: (error, offset) => {
        const code = printParseErrorCode(error);
        // A tab inside a text: not JSON, but there is no doubt what it means.
        if (isBroken || code === 'InvalidCharacter') return;
        isBroken = true;
        const [problem, remedy] = REMEDIES[code] ?? [
          'This is not valid JSON.',
          'Put every name and text in straight double quotes: "like this".',
        ];
        findings.fault(placeAt(offset), problem, remedy);
      },
    },
    { allowTrailingComma: true },
  );
  return isBroken ? undefined : document.items[0];
}
