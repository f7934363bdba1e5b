import { createHash } from 'node:crypto';
import type { z } from 'zod';
import type { Db } from './engine.ts';
import { toJson } from './json.ts';

/** The key of something that a model or a voice has made: a hash of all its inputs. The cache is the table "Made". */
export function cacheKeyOf(...sources: string[]): string {
  return createHash('sha256').update(JSON.stringify(sources)).digest('base64url');
}

/** The cached values, by key. One that no longer fits the schema counts as missing. */
export async function loadCached<T>(db: Db, hashes: string[], schema: z.ZodType<T>): Promise<Map<string, T>> {
  const found = new Map<string, T>();
  const rows = await db.$queryRaw<{ hash: string; value: unknown; stale: boolean }[]>`
    SELECT hash, value, "usedAt" < now() - interval '1 day' AS stale FROM "Made" WHERE hash = ANY(${hashes})`;
  const stale = rows.filter((row) => row.stale).map(({ hash }) => hash);
  // `usedAt` keeps a row from being pruned. It is updated only once a day, so that turns do not wait for its lock.
  if (stale.length > 0) {
    await db.$executeRaw`UPDATE "Made" SET "usedAt" = now() WHERE hash IN (
      SELECT hash FROM "Made" WHERE hash = ANY(${stale}) FOR UPDATE SKIP LOCKED)`;
  }
  for (const { hash, value } of rows) {
    const parsed = schema.safeParse(value);
    if (parsed.success) found.set(hash, parsed.data);
  }
  return found;
}

export async function saveCached(db: Db, values: Map<string, object>): Promise<void> {
  const data = [...values].map(([hash, value]) => ({ hash, value: toJson(value) }));
  await db.made.createMany({ data, skipDuplicates: true });
}
