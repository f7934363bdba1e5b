import { z } from 'zod';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** The shape of an answer, for a server that enforces it and for a model that has only the prompt to go by. */
export interface Shape {
  jsonSchema: JsonSchema;
  /** Such as `{"reply":string (at her level),"tips":[{"word":string}]}`, at a third of a schema's length. */
  outline: string;
}

const shapes = new WeakMap<z.ZodType, Shape>();

export function shapeOf(schema: z.ZodType): Shape {
  const shape = shapes.get(schema) ?? describe(schema);
  shapes.set(schema, shape);
  return shape;
}

function describe(schema: z.ZodType): Shape {
  const described = z.toJSONSchema(schema, { io: 'input' });
  const jsonSchema = z.toJSONSchema(schema, { io: 'input', override: ({ jsonSchema: node }) => makeStrict(node) });
  delete jsonSchema.$schema;
  return { jsonSchema, outline: outlineOf(described) };
}

function makeStrict(node: JsonSchema): void {
  if (node.properties) node.additionalProperties = false;
  if (node.oneOf) node.anyOf = node.oneOf;
  delete node.oneOf;
  delete node.default;
  // The outline has the descriptions, and they would be paid for twice.
  delete node.description;
  if (node.minimum === Number.MIN_SAFE_INTEGER) delete node.minimum;
  if (node.maximum === Number.MAX_SAFE_INTEGER) delete node.maximum;
}

/** The plain schemas of which a value must match one. */
export function branchesOf(schema: JsonSchema): JsonSchema[] {
  const union = schema.anyOf ?? schema.oneOf;
  if (union) return union.flatMap(branchesOf);
  return Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema];
}

export function fieldsOf({ properties = {} }: JsonSchema): [string, JsonSchema][] {
  return Object.entries(properties).map(([name, field]) => [name, typeof field === 'object' ? field : {}]);
}

export function itemOf({ items }: JsonSchema): JsonSchema {
  return typeof items === 'object' && !Array.isArray(items) ? items : {};
}

export function choicesOf(schema: JsonSchema): unknown[] | undefined {
  return schema.const === undefined ? schema.enum : [schema.const];
}

function outlineOf(schema: JsonSchema): string {
  const branches = branchesOf(schema);
  const notes = new Set([schema, ...branches].flatMap((each) => [each.description, boundsOf(each)]).filter(Boolean));
  const outline = branches.map(branchOutline).join('|');
  return notes.size > 0 ? `${outline} (${[...notes].join('; ')})` : outline;
}

function branchOutline(schema: JsonSchema): string {
  if (schema.type === 'null') return 'null';
  if (schema.type === 'array') return `[${outlineOf(itemOf(schema))}]`;
  if (schema.type === 'object') {
    const fields = fieldsOf(schema).map(([name, field]) => `"${name}":${outlineOf(field)}`);
    return `{${fields.join(',')}}`;
  }
  const choices = choicesOf(schema)?.map((choice) => JSON.stringify(choice));
  return choices?.join('|') ?? String(schema.type ?? 'any');
}

function boundsOf(schema: JsonSchema): string | undefined {
  if (schema.type === 'array') return rangeOf(schema.minItems, schema.maxItems, ' items');
  if (schema.type === 'string') return rangeOf(undefined, schema.maxLength, ' characters');
  return rangeOf(schema.minimum, schema.maximum, '');
}

function rangeOf(least: number | undefined, most: number | undefined, unit: string): string | undefined {
  const hasLeast = least !== undefined && least > Number.MIN_SAFE_INTEGER;
  const hasMost = most !== undefined && most < Number.MAX_SAFE_INTEGER;
  if (hasLeast && hasMost) return least === most ? `${least}${unit}` : `${least} to ${most}${unit}`;
  if (hasLeast) return `at least ${least}${unit}`;
  return hasMost ? `at most ${most}${unit}` : undefined;
}
