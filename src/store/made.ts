import { createHash } from 'node:crypto';
import type { z } from 'zod';
import type { Db } from './engine.ts';
import { toJson } from './json.ts';

/** Names something that the model or the voice makes, by all that it is made from. */
export function madeHash(...sources: string[]): string {
  return createHash('sha256').update(JSON.stringify(sources)).digest('base64url');
}

/** What was made before, by hash. A value that no longer fits the schema counts as not made. */
export async function loadMade<T>(db: Db, hashes: string[], schema: z.ZodType<T>): Promise<Map<string, T>> {
  const found = new Map<string, T>();
  for (const { hash, value } of await db.made.findMany({ where: { hash: { in: hashes } } })) {
    const parsed = schema.safeParse(value);
    if (parsed.success) found.set(hash, parsed.data);
  }
  return found;
}

export async function saveMade(db: Db, values: Map<string, object>): Promise<void> {
  const data = [...values].map(([hash, value]) => ({ hash, value: toJson(value) }));
  await db.made.createMany({ data, skipDuplicates: true });
}
