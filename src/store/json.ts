import { Prisma } from './generated/client.ts';

/** PostgreSQL refuses NUL and lone surrogates, and both can arrive in a message or a file. */
export function storable(text: string): string {
  return text.replaceAll('\0', '').replace(/\p{Surrogate}/gu, '\ufffd');
}

/** For a parameter of a raw statement, as `${jsonText(value)}::text::jsonb`. */
export function jsonText(value: object | null): string | null {
  return (
    value && JSON.stringify(value, (_key, field: unknown) => (typeof field === 'string' ? storable(field) : field))
  );
}

export function toJson(value: object): Prisma.InputJsonObject {
  return JSON.parse(String(jsonText(value)));
}

export function toJsonOrNull(value: object | null): Prisma.InputJsonObject | typeof Prisma.DbNull {
  return value === null ? Prisma.DbNull : toJson(value);
}
