import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, SetupError } from '../support/errors.ts';
import type { Engine } from './engine.ts';

/** Holds back other processes that start at the same moment, until this script's transaction ends. */
const TAKE_TURN = "SELECT pg_advisory_xact_lock(hashtextextended('tertulia migrations', 0));";

async function appliedNames({ db }: Engine): Promise<string[]> {
  const rows = await db.$queryRaw<{ name: string }[]>`SELECT name FROM "_Migration"`;
  return rows.map(({ name }) => name);
}

async function apply(engine: Engine, folder: string, name: string): Promise<void> {
  const sql = await readFile(join(folder, name, 'migration.sql'), 'utf8');
  try {
    await engine.runScript(`${TAKE_TURN} INSERT INTO "_Migration" (name) VALUES ('${name}');\n${sql}`);
  } catch (error) {
    const doneByAnotherProcess = (await appliedNames(engine)).includes(name);
    if (!doneByAnotherProcess) throw error;
  }
}

/** Brings the store up to date. Each migration applies whole or not at all. */
export async function migrate(engine: Engine, folder: string): Promise<void> {
  const known = (await readdir(folder)).filter((name) => /^\d{4}_\w+$/.test(name)).sort();
  try {
    await engine.runScript(`${TAKE_TURN} CREATE TABLE IF NOT EXISTS "_Migration"
      (name TEXT PRIMARY KEY, "appliedAt" TIMESTAMPTZ NOT NULL DEFAULT now())`);
    const applied = await appliedNames(engine);
    const unknown = applied.find((name) => !known.includes(name));
    if (unknown) {
      throw new SetupError(`The store was written by a newer Tertulia (migration ${unknown}). Upgrade to open it.`);
    }
    for (const name of known) if (!applied.includes(name)) await apply(engine, folder, name);
  } catch (error) {
    if (error instanceof SetupError) throw error;
    throw new SetupError(
      `The store could not be brought up to date (${messageOf(error)}). Tertulia needs a database of its own, ` +
        'in which its user may create tables.',
    );
  }
}
