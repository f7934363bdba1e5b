import { z } from 'zod';
import { GAP } from '../../../../language/corrections/gap.ts';
import { id, languageCode } from '../../../fields.ts';
import { slugOf } from '../../schema.ts';
import type { Findings } from '../findings.ts';
import { toLanguageCode } from '../language-code.ts';
import type { Tree } from '../parse/tree.ts';
import { normaliseKey, quote, suggest } from '../wording.ts';

const BOOLEANS = new Map(Object.entries({ true: true, yes: true, false: false, no: false }));

export const LANGUAGE_REMEDY = 'Use a code such as es, en or pt-BR.';

/** Reads one text as the number, truth value, name or text that `schema` asks for. */
export function coerceValue(schema: z.ZodType, tree: Tree, name: string, findings: Findings): unknown {
  if (tree.kind !== 'text') {
    const remedy =
      tree.kind === 'list'
        ? 'Write one value. Put a text that starts with [ in double quotes.'
        : 'Write one value. Put a text that holds ": " or starts with { in double quotes.';
    return findings.fault(tree, `${quote(name)} should be one value, but is a list or a group of entries.`, remedy);
  }
  const result = schema.safeParse(interpret(schema, tree.text, name));
  if (result.success) return result.data;
  const [problem, remedy] = explain(schema, result.error.issues[0], tree.text);
  return findings.fault(tree, `${quote(name)} is ${quote(tree.text)}, which ${problem}.`, remedy);
}

function interpret(schema: z.ZodType, text: string, name: string): unknown {
  const choices = choicesOf(schema);
  if (choices)
    return choices.find((choice) => normaliseKey(String(choice)) === normaliseKey(text) || choice === Number(text));
  if (schema instanceof z.ZodNumber) return Number(text.replace(/(?<=\d) ?%$/, ''));
  if (schema instanceof z.ZodBoolean) return BOOLEANS.get(text.toLowerCase());
  if (isKindOf(schema, languageCode)) return toLanguageCode(text);
  return name === 'sentence' ? text.replace(/[_＿]{3,}/g, GAP) : text;
}

function explain(
  schema: z.ZodType,
  issue: z.core.$ZodIssue | undefined,
  text: string,
): [problem: string, remedy: string] {
  const choices = choicesOf(schema);
  if (choices) return ['is not known', suggest(text, choices.map(String))];
  if (schema instanceof z.ZodNumber) {
    return ['is not allowed', `Write a whole number from ${schema.minValue} to ${schema.maxValue}.`];
  }
  if (schema instanceof z.ZodBoolean) return ['is neither true nor false', 'Write true or false.'];
  if (schema instanceof z.ZodURL) return ['is not a web address', 'Write it in full, starting with https://.'];
  if (issue?.code === 'too_big') return ['is too long', `Keep it to ${issue.maximum} characters.`];
  if (isKindOf(schema, languageCode)) return ['is not a language code', LANGUAGE_REMEDY];
  if (isKindOf(schema, id)) {
    return [
      'cannot be an id',
      `Use letters, digits and "-" without spaces, such as ${quote(slugOf(text) || 'first')}.`,
    ];
  }
  return ['is not allowed', `${issue?.message}.`];
}

function choicesOf(schema: z.ZodType): unknown[] | undefined {
  if (schema instanceof z.ZodEnum) return schema.options;
  return schema instanceof z.ZodLiteral ? [...schema.values] : undefined;
}

/** `describe` makes a copy of a schema, which shares the original's checks. */
function isKindOf(schema: z.ZodType, field: z.ZodType): boolean {
  return schema.def.checks?.[0] === field.def.checks?.[0];
}
