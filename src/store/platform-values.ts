import { tableExists } from './catalogue.ts';
import type { Db } from './engine.ts';

export async function loadValue(db: Db, platform: string, key: string): Promise<string | null> {
  return (await db.platformValue.findUnique({ where: { platform_key: { platform, key } } }))?.value ?? null;
}

export async function saveValues(tx: Db, platform: string, values: Record<string, string | null>): Promise<void> {
  const keys = Object.keys(values);
  if (keys.length === 0) return;
  await tx.platformValue.deleteMany({ where: { platform, key: { in: keys } } });
  const data = Object.entries(values).flatMap(([key, value]) => (value === null ? [] : [{ platform, key, value }]));
  await tx.platformValue.createMany({ data });
}

/** The values whose names start with one of the prefixes. It also works on a store that has no tables yet. */
export async function loadValuesUnder(db: Db, platform: string, prefixes: string[] = []): Promise<Map<string, string>> {
  if (prefixes.length === 0 || !(await tableExists(db, '"PlatformValue"'))) return new Map();
  const OR = prefixes.map((startsWith) => ({ key: { startsWith } }));
  const rows = await db.platformValue.findMany({ where: { platform, OR } });
  return new Map(rows.map(({ key, value }) => [key, value]));
}
