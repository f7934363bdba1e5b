import { z } from 'zod';
import type { Findings, Place } from '../findings.ts';
import { toLanguageCode } from '../language-code.ts';
import type { Loose, Origins } from '../origins.ts';
import { type Allowance, type Entry, isBlank, itemsOf, type Tree, textAt, valueAt } from '../parse/tree.ts';
import { closest, listOf, quote, squash, suggest } from '../wording.ts';
import { checkLength, NULL_REMEDY, refuseAbsence, refuseKey, refuseLoneValue } from './shape-faults.ts';
import { fitValue, LANGUAGE_REMEDY } from './value.ts';

export interface Review {
  findings: Findings;
  origins: Origins;
  allowance: Allowance;
}

/** Shapes what was typed after `schema`, forgiving all that has one meaning only, and tells every fault in the rest. */
export function fitTree<Shape extends z.ZodObject>(schema: Shape, tree: Tree, review: Review): Loose<z.infer<Shape>> {
  return (fit(schema, tree, 'course', review) ?? {}) as Loose<z.infer<Shape>>;
}

function fit(schema: z.core.$ZodType, tree: Tree, name: string, review: Review): unknown {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault)
    return fit(schema.unwrap(), tree, name, review);
  if (schema instanceof z.ZodArray) return fitList(schema, tree, name, review);
  if (schema instanceof z.ZodObject) return fitObject(schema, tree, name, review);
  if (schema instanceof z.ZodDiscriminatedUnion) return fitVariant(schema, tree, name, review);
  if (schema instanceof z.ZodUnion) return fitEither(schema, tree, name, review);
  if (schema instanceof z.ZodRecord && tree.kind === 'map') return fitLanguages(schema, tree.entries, name, review);
  return fitValue(schema as z.ZodType, tree, name, review.findings);
}

function fitList(schema: z.ZodArray, tree: Tree, name: string, review: Review): unknown[] {
  const items: unknown[] = [];
  const places = new Map<number, Place>();
  let written = 0;
  for (const item of itemsOf(tree)) {
    if (item.kind === 'empty' && item.bareNull && schema.element instanceof z.ZodString) {
      review.findings.warn(item, `null was read as an empty entry. ${NULL_REMEDY}`);
    }
    if (isUnfilled(schema.element, item)) continue;
    written += 1;
    const value = fit(schema.element, item, name, review);
    if (value !== undefined) places.set(items.push(value) - 1, item);
  }
  checkLength(schema, written, tree, name, review.findings);
  review.origins.record(items, tree, places);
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
  return Object.keys(schema.shape).find((key) => squash(key) === squash(written));
}

function isRequired(field: z.core.$ZodType): boolean {
  return !(field instanceof z.ZodOptional || field instanceof z.ZodDefault);
}

function fitObject(schema: z.ZodObject, tree: Tree, name: string, review: Review): object | undefined {
  const keys = Object.keys(schema.shape);
  const required = keys.filter((key) => isRequired(schema.shape[key]));
  if (tree.kind !== 'map') return refuseLoneValue(tree, name, required.length > 0 ? required : keys, review.findings);

  const entries = new Map<string, Entry>();
  const strangers: Entry[] = [];
  for (const entry of tree.entries) {
    const key = keyFor(schema, entry.key);
    const first = key === undefined ? undefined : entries.get(key);
    if (key === undefined) strangers.push(entry);
    else if (!first) entries.set(key, entry);
    else
      review.findings.fault(
        entry,
        `${quote(key)} is given twice, here and on line ${first.line}.`,
        'Remove one, or start a new entry with "- ".',
      );
  }
  const unused = keys.filter((key) => !entries.has(key));
  const misspelt = strangers.map((entry) => refuseKey(entry, keys, unused, review.findings));

  const result: Record<string, unknown> = {};
  const places = new Map<string, Place>();
  for (const [key, entry] of entries) {
    if (isUnfilled(schema.shape[key], entry.value)) continue;
    places.set(key, entry);
    const value = fit(schema.shape[key], entry.value, key, review);
    if (value !== undefined) result[key] = value;
  }
  for (const key of misspelt) if (key !== undefined) places.set(key, tree);
  for (const key of required.filter((key) => !places.has(key)))
    refuseAbsence(key, schema.shape[key], entries.get(key), tree, review.findings);
  review.origins.record(result, tree, places);
  return result;
}

/** An activity or an exercise, whose `kind` or `type` says which entries it has. */
function fitVariant(schema: z.ZodDiscriminatedUnion, tree: Tree, name: string, review: Review): object | undefined {
  const tag = schema.def.discriminator;
  if (tree.kind !== 'map') return refuseLoneValue(tree, name, [tag], review.findings);
  const variants = new Map(
    (schema.options as z.ZodObject[]).map((option) => [String(option.shape[tag].value), option]),
  );
  const names = [...variants.keys()];
  // "type: dialog" for "kind: dialog" is a fault too, but need not hide those in the rest of the dialog.
  const written = textAt(tree, tag, 'kind', 'type');
  const meant = written === undefined ? undefined : closest(written, names);
  const variant = variants.get(meant ?? '');
  if (variant && squash(meant ?? '') === squash(written ?? '')) return fitObject(variant, tree, name, review);

  if (written === undefined)
    review.findings.fault(tree, `${quote(tag)} is missing.`, `Add it, with one of ${listOf(names)}.`);
  else
    review.findings.fault(
      valueAt(tree, tag) ?? tree,
      `There is no ${tag} ${quote(written)} in ${quote(name)}.`,
      suggest(written, names),
    );
  // Its id stays, or every lesson that names it would be a fault as well.
  const rest = { id: textAt(tree, 'id') };
  review.origins.record(rest, tree, new Map());
  return rest;
}

/** A text, or a group of entries in its place: a gloss by language, or an answer with `anyOf` or `allOf`. */
function fitEither(schema: z.ZodUnion, tree: Tree, name: string, review: Review): unknown {
  const [plain = z.string(), ...groups] = schema.options;
  const objects = groups.filter((group) => group instanceof z.ZodObject);
  if (tree.kind === 'list' && objects.length > 0) {
    const keys = objects.flatMap((object) => Object.keys(object.shape));
    const [only, second] = tree.items.filter((item) => !isBlank(item));
    if (only && !second) return fit(plain, only, name, review);
    return review.findings.fault(
      tree,
      `${quote(name)} is a list, which can mean two things.`,
      `Put it under one of ${listOf(keys)}.`,
    );
  }
  if (tree.kind !== 'map') return fit(plain, tree, name, review);
  const named = objects.find((object) => valueAt(tree, ...Object.keys(object.shape)));
  return fit(named ?? groups[0] ?? plain, tree, name, review);
}

function fitLanguages(schema: z.ZodRecord, entries: Entry[], name: string, review: Review): object | undefined {
  const texts: Record<string, unknown> = {};
  const filled = entries.filter(({ key, value }) => !isBlank(value) || toLanguageCode(key) === undefined);
  if (filled.length === 0 && entries[0])
    return review.findings.fault(entries[0], `${quote(name)} is empty.`, 'Fill it in.');
  for (const entry of filled) {
    const code = toLanguageCode(entry.key);
    if (code === undefined) {
      review.findings.fault(
        entry,
        `${quote(entry.key)} is not a language code.`,
        `${LANGUAGE_REMEDY} Put a text that holds a comma or ": " in double quotes.`,
      );
    } else if (code in texts) review.findings.fault(entry, `${quote(name)} is given twice in ${code}.`, 'Remove one.');
    else texts[code] = fit(schema.valueType, entry.value, name, review);
  }
  return texts;
}
