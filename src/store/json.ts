import { storable } from '../support/text.ts';
import { Prisma } from './generated/client.ts';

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
