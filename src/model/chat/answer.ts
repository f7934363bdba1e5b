import type { z } from 'zod';
import { cleanText, objectsIn } from '../text.ts';
import { branchesOf, choicesOf, fieldsOf, itemOf, type JsonSchema } from './shape.ts';

/** `problem` is worded for the model. It may quote the answer, so it stays out of the log. */
export type ParsedAnswer<Answer> = { ok: true; answer: Answer } | { ok: false; problem: string };

const MAX_PROBLEMS_NAMED = 5;

/** Finds the answer in what a model wrote. Of several that fit, the last counts: the others were drafts. */
export function readAnswer<Answer>(
  text: string,
  schema: z.ZodType<Answer>,
  jsonSchema: JsonSchema,
): ParsedAnswer<Answer> {
  const results = objectsIn(text).map(({ value }) => schema.safeParse(repaired(value, jsonSchema)));
  const result = results.findLast(({ success }) => success) ?? results.at(-1);
  if (!result) return { ok: false, problem: 'It holds no valid JSON object.' };
  if (result.success) return { ok: true, answer: result.data };
  const issues = result.error.issues.slice(0, MAX_PROBLEMS_NAMED);
  return { ok: false, problem: issues.map(({ path, message }) => `${path.join('.')}: ${message}.`).join(' ') };
}

/** Repairs what is unambiguous, such as a missing null or the case of an enum value, which saves a second request. */
function repaired(value: unknown, schema: JsonSchema): unknown {
  const branches = branchesOf(schema);
  if (value === undefined) return branches.some(({ type }) => type === 'null') ? null : undefined;
  if (typeof value === 'string') return enumValue(cleanText(value), branches);
  if (typeof value !== 'object' || value === null) return value;
  if (!Array.isArray(value)) return repairedObject(new Map(Object.entries(value)), branches);
  const item = itemOf(branches.find(({ type }) => type === 'array') ?? {});
  return value.map((each) => repaired(each, item));
}

/** "Minor" for "minor". */
function enumValue(text: string, branches: JsonSchema[]): unknown {
  const choices = branches.flatMap((branch) => choicesOf(branch) ?? []);
  if (choices.includes(text)) return text;
  const wanted = text.trim().toLowerCase();
  return choices.find((choice) => typeof choice === 'string' && choice.toLowerCase() === wanted) ?? text;
}

function repairedObject(given: Map<string, unknown>, branches: JsonSchema[]): unknown {
  const objects = branches.filter(({ type }) => type === 'object');
  const isTagged = (branch: JsonSchema): boolean =>
    fieldsOf(branch).every(
      ([name, field]) => field.const === undefined || field.const === repaired(given.get(name), field),
    );
  const fields = new Map(fieldsOf(objects.find(isTagged) ?? {}));
  // Missing fields are filled in only if some field is there, or any unrelated object would pass as all nulls.
  const isOnTopic = [...fields.keys()].some((name) => given.has(name));
  const names = new Set([...given.keys(), ...(isOnTopic ? fields.keys() : [])]);
  const entries = [...names].map((name) => [cleanText(name), repaired(given.get(name), fields.get(name) ?? {})]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
