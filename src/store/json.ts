import { Prisma } from './generated/client.ts';

/** PostgreSQL refuses NUL and lone surrogates, and both can arrive in a message or a file. */
export function storable(text: string): string {
  return text.replaceAll('\0', '').replace(/\p{Surrogate}/gu, '\ufffd');
}

export function toJson(value: object): Prisma.InputJsonObject {
  return JSON.parse(
    JSON.stringify(value, (_key, field: unknown) => (typeof field === 'string' ? storable(field) : field)),
  );
}

export function toJsonOrNull(value: object | null): Prisma.InputJsonObject | typeof Prisma.DbNull {
  return value === null ? Prisma.DbNull : toJson(value);
}
