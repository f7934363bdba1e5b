import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import manifest from '../../package.json' with { type: 'json' };
import { packagePath } from '../../src/support/package-root.ts';

/** An empty database takes seconds to make, so tests copy one. Migrations still run on each copy. */
async function emptyDatabase() {
  const folder = packagePath('.cache', `pglite-${manifest.dependencies['@electric-sql/pglite']}`);
  if (existsSync(folder)) return folder;
  await mkdir(packagePath('.cache'), { recursive: true });
  const draft = await mkdtemp(`${folder}-`);
  await (await PGlite.create(draft)).close();
  await rename(draft, folder).catch(() => rm(draft, { recursive: true }));
  return folder;
}

/** A data folder with an empty store, and the way to delete it. */
export async function newDataDir() {
  const dataDir = await mkdtemp(join(tmpdir(), 'tertulia-'));
  await cp(await emptyDatabase(), join(dataDir, 'store'), { recursive: true });
  return { dataDir, remove: () => rm(dataDir, { recursive: true, force: true }) };
}
