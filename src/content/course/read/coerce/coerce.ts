import { z } from 'zod';
import type { Findings, Loose, Origins, Place } from '../findings.ts';
import { toLanguageCode } from '../language-code.ts';
import { type Allowance, type Entry, isBlank, itemsOf, type Tree, textAt, valueAt } from '../parse/tree.ts';
import { closest, listOf, normaliseKey, quote, suggest } from '../wording.ts';
import { coerceValue, LANGUAGE_REMEDY } from './value.ts';

const NULL_REMEDY = 'If you mean the word, write "null" in quotes.';

export interface ReadContext {
  findings: Findings;
  origins: Origins;
  allowance: Allowance;
}

/** Converts a parsed document to the schema's types. It accepts any unambiguous spelling, and reports all other faults. */
export function coerceTree<Shape extends z.ZodObject>(
  schema: Shape,
  tree: Tree,
  context: ReadContext,
): Loose<z.infer<Shape>> {
  return (coerce(schema, tree, 'course', context) ?? {}) as Loose<z.infer<Shape>>;
}

function coerce(schema: z.core.$ZodType, tree: Tree, name: string, context: ReadContext): unknown {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault)
    return coerce(schema.unwrap(), tree, name, context);
  if (schema instanceof z.ZodArray) return coerceList(schema, tree, name, context);
  if (schema instanceof z.ZodObject) return coerceObject(schema, tree, name, context);
  if (schema instanceof z.ZodDiscriminatedUnion) return coerceVariant(schema, tree, name, context);
  if (schema instanceof z.ZodUnion) return coerceEither(schema, tree, name, context);
  if (schema instanceof z.ZodRecord && tree.kind === 'map') return coerceLanguages(schema, tree.entries, name, context);
  return coerceValue(schema as z.ZodType, tree, name, context.findings);
}

function coerceList(schema: z.ZodArray, tree: Tree, name: string, context: ReadContext): unknown[] {
  const items: unknown[] = [];
  const places = new Map<number, Place>();
  let written = 0;
  for (const item of itemsOf(tree)) {
    if (item.kind === 'empty' && item.bareNull && schema.element instanceof z.ZodString) {
      context.findings.warn(item, `null was read as an empty entry. ${NULL_REMEDY}`);
    }
    if (isUnfilled(schema.element, item)) continue;
    written += 1;
    const value = coerce(schema.element, item, name, context);
    if (value !== undefined) places.set(items.push(value) - 1, item);
  }
  checkLength(schema, written, tree, name, context.findings);
  context.origins.record(items, tree, places);
  return items;
}

/** Nothing, or rows of a template that were never filled in. */
function isUnfilled(schema: z.core.$ZodType, tree: Tree): boolean {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) return isUnfilled(schema.unwrap(), tree);
  if (schema instanceof z.ZodArray) return itemsOf(tree).every((item) => isUnfilled(schema.element, item));
  if (!(schema instanceof z.ZodObject) || tree.kind !== 'map') return isBlank(tree);
  return tree.entries.every(({ key, value }) => isBlank(value) && keyFor(schema, key) !== undefined);
}

function keyFor(schema: z.ZodObject, written: string): string | undefined {
  if (Object.hasOwn(schema.shape, written)) return written;
  return Object.keys(schema.shape).find((key) => normaliseKey(key) === normaliseKey(written));
}

function isRequired(field: z.core.$ZodType): boolean {
  return !(field instanceof z.ZodOptional || field instanceof z.ZodDefault);
}

function coerceObject(schema: z.ZodObject, tree: Tree, name: string, context: ReadContext): object | undefined {
  const keys = Object.keys(schema.shape);
  const required = keys.filter((key) => isRequired(schema.shape[key]));
  if (tree.kind !== 'map') return refuseLoneValue(tree, name, required.length > 0 ? required : keys, context.findings);

  const entries = new Map<string, Entry>();
  const unknownEntries: Entry[] = [];
  for (const entry of tree.entries) {
    const key = keyFor(schema, entry.key);
    const first = key === undefined ? undefined : entries.get(key);
    if (key === undefined) unknownEntries.push(entry);
    else if (!first) entries.set(key, entry);
    else
      context.findings.fault(
        entry,
        `${quote(key)} is given twice, here and on line ${first.line}.`,
        'Remove one, or start a new entry with "- ".',
      );
  }
  const unused = keys.filter((key) => !entries.has(key));
  const misspelt = unknownEntries.map((entry) => refuseKey(entry, keys, unused, context.findings));

  const result: Record<string, unknown> = {};
  const places = new Map<string, Place>();
  for (const [key, entry] of entries) {
    if (isUnfilled(schema.shape[key], entry.value)) continue;
    places.set(key, entry);
    const value = coerce(schema.shape[key], entry.value, key, context);
    if (value !== undefined) result[key] = value;
  }
  for (const key of misspelt) if (key !== undefined) places.set(key, tree);
  for (const key of required.filter((key) => !places.has(key)))
    refuseAbsence(key, schema.shape[key], entries.get(key), tree, context.findings);
  context.origins.record(result, tree, places);
  return result;
}

/** An activity or an exercise, whose `kind` or `type` says which entries it has. */
function coerceVariant(
  schema: z.ZodDiscriminatedUnion,
  tree: Tree,
  name: string,
  context: ReadContext,
): object | undefined {
  const tag = schema.def.discriminator;
  if (tree.kind !== 'map') return refuseLoneValue(tree, name, [tag], context.findings);
  const variants = new Map(
    (schema.options as z.ZodObject[]).map((option) => [String(option.shape[tag].value), option]),
  );
  const names = [...variants.keys()];
  // "type: dialog" for "kind: dialog" is a fault too, but need not hide those in the rest of the dialog.
  const written = textAt(tree, tag, 'kind', 'type');
  const meant = written === undefined ? undefined : closest(written, names);
  const variant = variants.get(meant ?? '');
  if (variant && normaliseKey(meant ?? '') === normaliseKey(written ?? ''))
    return coerceObject(variant, tree, name, context);

  if (written === undefined)
    context.findings.fault(tree, `${quote(tag)} is missing.`, `Add it, with one of ${listOf(names)}.`);
  else
    context.findings.fault(
      valueAt(tree, tag) ?? tree,
      `There is no ${tag} ${quote(written)} in ${quote(name)}.`,
      suggest(written, names),
    );
  // Its id stays, or every lesson that names it would be a fault as well.
  const rest = { id: textAt(tree, 'id') };
  context.origins.record(rest, tree, new Map());
  return rest;
}

/** A text, or a group of entries in its place: a gloss by language, or an answer with `anyOf` or `allOf`. */
function coerceEither(schema: z.ZodUnion, tree: Tree, name: string, context: ReadContext): unknown {
  const [plain = z.string(), ...groups] = schema.options;
  const objects = groups.filter((group) => group instanceof z.ZodObject);
  if (tree.kind === 'list' && objects.length > 0) {
    const keys = objects.flatMap((object) => Object.keys(object.shape));
    const [only, second] = tree.items.filter((item) => !isBlank(item));
    if (only && !second) return coerce(plain, only, name, context);
    return context.findings.fault(
      tree,
      `${quote(name)} is a list, which can mean two things.`,
      `Put it under one of ${listOf(keys)}.`,
    );
  }
  if (tree.kind !== 'map') return coerce(plain, tree, name, context);
  const named = objects.find((object) => valueAt(tree, ...Object.keys(object.shape)));
  return coerce(named ?? groups[0] ?? plain, tree, name, context);
}

function coerceLanguages(
  schema: z.ZodRecord,
  entries: Entry[],
  name: string,
  context: ReadContext,
): object | undefined {
  const texts: Record<string, unknown> = {};
  const filled = entries.filter(({ key, value }) => !isBlank(value) || toLanguageCode(key) === undefined);
  if (filled.length === 0 && entries[0])
    return context.findings.fault(entries[0], `${quote(name)} is empty.`, 'Fill it in.');
  for (const entry of filled) {
    const code = toLanguageCode(entry.key);
    if (code === undefined) {
      context.findings.fault(
        entry,
        `${quote(entry.key)} is not a language code.`,
        `${LANGUAGE_REMEDY} Put a text that holds a comma or ": " in double quotes.`,
      );
    } else if (code in texts) context.findings.fault(entry, `${quote(name)} is given twice in ${code}.`, 'Remove one.');
    else texts[code] = coerce(schema.valueType, entry.value, name, context);
  }
  return texts;
}

function refuseLoneValue(tree: Tree, name: string, keys: string[], findings: Findings): undefined {
  const found = tree.kind === 'text' ? `the text ${quote(tree.text)}` : 'a list';
  findings.fault(
    tree,
    `${quote(name)} needs named entries here, not ${found}.`,
    `Give it ${listOf(keys)}, each as "name: value".`,
  );
}

/** Returns the key that was probably meant, so that its absence is not reported as a second fault. */
function refuseKey(entry: Entry, keys: string[], unused: string[], findings: Findings): string | undefined {
  if (entry.key === '$schema') return undefined;
  const meant = closest(entry.key, unused);
  const remedy =
    entry.value.kind === 'empty' && meant === undefined
      ? 'Remove it. If it is the end of a text that holds a comma, put that text in double quotes.'
      : suggest(entry.key, meant === undefined ? keys : unused);
  findings.fault(entry, `${quote(entry.key)} is not known here.`, remedy);
  return meant;
}

function refuseAbsence(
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
function checkLength(schema: z.ZodArray, count: number, place: Place, name: string, findings: Findings): void {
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
