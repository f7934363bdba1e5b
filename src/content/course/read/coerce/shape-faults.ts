import { z } from 'zod';
import type { Findings, Place } from '../findings.ts';
import type { Entry, Tree } from '../parse/tree.ts';
import { closest, listOf, quote, suggest } from '../wording.ts';

export const NULL_REMEDY = 'If you mean the word, write "null" in quotes.';

export function refuseLoneValue(tree: Tree, name: string, keys: string[], findings: Findings): undefined {
  const found = tree.kind === 'text' ? `the text ${quote(tree.text)}` : 'a list';
  findings.fault(
    tree,
    `${quote(name)} needs named entries here, not ${found}.`,
    `Give it ${listOf(keys)}, each as "name: value".`,
  );
}

/** Returns the key that was probably meant, so that its absence is not told as a second fault. */
export function refuseKey(entry: Entry, keys: string[], unused: string[], findings: Findings): string | undefined {
  if (entry.key === '$schema') return undefined;
  const meant = closest(entry.key, unused);
  const remedy =
    entry.value.kind === 'empty' && meant === undefined
      ? 'Remove it. If it is the end of a text that holds a comma, put that text in double quotes.'
      : suggest(entry.key, meant === undefined ? keys : unused);
  findings.fault(entry, `${quote(entry.key)} is not known here.`, remedy);
  return meant;
}

export function refuseAbsence(
  key: string,
  field: z.ZodType,
  entry: Entry | undefined,
  holder: Place,
  findings: Findings,
): void {
  const hint = field instanceof z.ZodLiteral ? `It is "${key}: ${field.value}".` : (field.description ?? '');
  if (!entry) findings.fault(holder, `${quote(key)} is missing.`, `Add it. ${hint}`.trim());
  else if (entry.value.kind === 'empty' && entry.value.bareNull)
    findings.fault(entry, `${quote(key)} is empty.`, NULL_REMEDY);
  else
    findings.fault(entry, `${quote(key)} is empty.`, 'Fill it in. In YAML, put a text that starts with # in quotes.');
}

/** Counts what was written, faulty entries included, so that their faults do not also make the list too short. */
export function checkLength(schema: z.ZodArray, count: number, place: Place, name: string, findings: Findings): void {
  const bounds = (schema.def.checks ?? []) as z.core.$ZodCheck<unknown[]>[];
  if (bounds.length === 0) return;
  const { error } = z
    .array(z.unknown())
    .check(...bounds)
    .safeParse(new Array(count));
  const problem = `${quote(name)} has ${count} ${count === 1 ? 'entry' : 'entries'}.`;
  for (const issue of error?.issues ?? []) {
    if (issue.code === 'too_small') findings.fault(place, problem, `Give it at least ${issue.minimum}.`);
    if (issue.code === 'too_big') findings.fault(place, problem, `Keep it to ${issue.maximum}.`);
  }
}
