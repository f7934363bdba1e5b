import { z } from 'zod';
import { type LanguageOverride, SUPPORT_LEVELS } from '../../language/catalogue/language.ts';
import { canonicalTag } from '../../language/codes.ts';
import { startOf } from '../../support/text.ts';

const MAX_TEXT_CHARACTERS = 100;

const text = z
  .string()
  .overwrite((value) => value.replace(/[\s\p{Cc}]+/gu, ' '))
  .trim()
  .min(1)
  .max(MAX_TEXT_CHARACTERS);
const word = text.normalize('NFKC').toLowerCase();

const voice = z.union([
  text,
  z.object({ name: text }).transform(({ name }) => name),
  z.object({ short_name: text }).transform(({ short_name }) => short_name),
]);

const rowSchema = z.object({
  language_code: text.transform(canonicalTag).pipe(z.string()),
  language_name: text,
  locale_emoji: text.optional(),
  l2_support: word
    .transform((level) => (/^n\/?a$/.test(level) ? 'none' : level))
    .pipe(z.enum(SUPPORT_LEVELS))
    .optional(),
  script: text
    .normalize('NFKC')
    .transform((script) =>
      script.replace(/^([a-z])([a-z]{3})$/i, (_, first, rest) => first.toUpperCase() + rest.toLowerCase()),
    )
    .optional(),
  voices: z.union([z.array(voice), voice.transform((name) => [name])]).optional(),
  text_direction: word.pipe(z.enum(['ltr', 'rtl'])).optional(),
});

const EXPECTED: Record<keyof z.input<typeof rowSchema>, string> = {
  language_code: 'a language code, such as es or pt-BR',
  language_name: `a name of at most ${MAX_TEXT_CHARACTERS} characters`,
  locale_emoji: 'an emoji',
  l2_support: 'full, beta, alpha or none',
  script: 'a script code, such as Latn',
  voices: 'a list of names, or of objects with a name',
  text_direction: 'ltr or rtl',
};

/** Databases export a field that is not set as null, and spreadsheets as an empty text. */
function setFields(row: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(row)
      .filter(([, value]) => value !== null && !(typeof value === 'string' && value.trim() === ''))
      .map(([field, value]) => [field.trim().toLowerCase(), value]),
  );
}

function readRow(row: unknown, number: number): LanguageOverride | string {
  if (typeof row !== 'object' || row === null || Array.isArray(row))
    return `Row ${number} is skipped: it is not an object.`;
  const fields = setFields(row);
  const { data, error } = rowSchema.safeParse(fields);
  if (data) {
    return {
      code: data.language_code,
      name: data.language_name,
      ...(data.locale_emoji && { flag: data.locale_emoji }),
      ...(data.l2_support && { support: data.l2_support }),
      ...(data.script && { script: data.script }),
      ...(data.voices && { voices: data.voices }),
      ...(data.text_direction && { direction: data.text_direction }),
    };
  }
  const faults = Object.entries(EXPECTED)
    .filter(([field]) => error.issues.some(({ path }) => path[0] === field))
    .map(([field, expected]) => (field in fields ? `${field} must be ${expected}` : `${field} is missing`));
  const label = [fields.language_code, fields.language_name].find((value) => typeof value === 'string');
  return `Row ${number}${label ? ` (${JSON.stringify(startOf(label, MAX_TEXT_CHARACTERS))})` : ''} is skipped: ${faults.join('; ')}.`;
}

/** A row that cannot be used is skipped with a warning. Of two rows for one language, the later counts. */
export function readRows(list: readonly unknown[]): { rows: LanguageOverride[]; warnings: string[] } {
  const rows = new Map<string, LanguageOverride>();
  const warnings: string[] = [];
  for (const [index, item] of list.entries()) {
    const row = readRow(item, index + 1);
    if (typeof row === 'string') {
      warnings.push(row);
      continue;
    }
    if (rows.has(row.code))
      warnings.push(`Row ${index + 1} ("${row.code}") replaces an earlier row for the same language.`);
    rows.set(row.code, row);
  }
  return { rows: [...rows.values()], warnings };
}
