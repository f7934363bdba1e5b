import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, SetupError } from '../support/errors.ts';
import { packagePath } from '../support/package-root.ts';
import { tableExists } from './catalogue.ts';
import type { Db, Engine } from './engine.ts';

const MIGRATIONS = packagePath('prisma', 'migrations');

/** Holds back other processes that start at the same moment, until this script's transaction ends. */
const TAKE_LOCK = "DO $$ BEGIN PERFORM pg_advisory_xact_lock(hashtextextended('tertulia migrations', 0)); END $$;";

export async function knownMigrations(folder = MIGRATIONS): Promise<string[]> {
  return (await readdir(folder)).filter((name) => /^\d{4}_\w+$/.test(name)).sort();
}

export async function appliedMigrations(db: Db): Promise<string[]> {
  if (!(await tableExists(db, '"_Migration"'))) return [];
  const rows = await db.$queryRaw<{ name: string }[]>`SELECT name FROM "_Migration" ORDER BY name`;
  return rows.map(({ name }) => name);
}

/** The statements that apply a migration and record it. They fail if it is recorded already. */
export async function migrationScript(name: string, folder = MIGRATIONS): Promise<string> {
  return `${TAKE_LOCK}
    CREATE TABLE IF NOT EXISTS "_Migration" (name TEXT PRIMARY KEY, "appliedAt" TIMESTAMPTZ NOT NULL DEFAULT now());
    INSERT INTO "_Migration" (name) VALUES ('${name}');
    ${await readFile(join(folder, name, 'migration.sql'), 'utf8')}`;
}

/** Where the store stands. One that a newer release has written is refused. */
export async function migrationState(db: Db, folder = MIGRATIONS): Promise<Record<'applied' | 'pending', string[]>> {
  const [known, applied] = await Promise.all([knownMigrations(folder), appliedMigrations(db)]);
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown) {
    throw new SetupError(`The store was written by a newer Tertulia (migration ${unknown}). Upgrade to open it.`);
  }
  return { applied, pending: known.filter((name) => !applied.includes(name)) };
}

async function apply(engine: Engine, folder: string, name: string): Promise<void> {
  try {
    await engine.runScript(await migrationScript(name, folder));
  } catch (error) {
    const doneByAnotherProcess = (await appliedMigrations(engine.db)).includes(name);
    if (!doneByAnotherProcess) throw error;
  }
}

/** Brings the store up to date. Each migration applies whole or not at all. */
export async function migrate(engine: Engine, folder = MIGRATIONS): Promise<void> {
  try {
    for (const name of (await migrationState(engine.db, folder)).pending) await apply(engine, folder, name);
  } catch (error) {
    if (error instanceof SetupError) throw error;
    throw new SetupError(
      `The store could not be brought up to date (${messageOf(error)}). Tertulia needs a database of its own, ` +
        'in which its user may create tables.',
    );
  }
}
