import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { cp, mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openStore } from '../../src/store/store.ts';
import { packagePath } from '../../src/support/package-root.ts';
import { recordingLog } from './host.ts';

/** A new store takes seconds to make, so tests copy one. It is made again when a migration or a library changes. */
async function emptyStore() {
  const migrations = readdirSync(packagePath('prisma/migrations')).map(
    (name) => `prisma/migrations/${name}/migration.sql`,
  );
  const hash = createHash('sha256');
  for (const file of ['package.json', 'src/store/queue.ts', ...migrations])
    hash.update(readFileSync(packagePath(file)));
  const folder = packagePath('.cache', `store-${hash.digest('hex').slice(0, 12)}`);
  if (!existsSync(folder)) {
    await mkdir(packagePath('.cache'), { recursive: true });
    const dataDir = await mkdtemp(`${folder}-`);
    await (await openStore({ dataDir }, recordingLog())).close();
    // Another worker may have made it meanwhile.
    await rename(join(dataDir, 'store'), folder).catch(() => {});
    await rm(dataDir, { recursive: true });
  }
  return folder;
}

/** A data folder with an empty store, and the way to delete it. */
export async function newDataDir() {
  const dataDir = await mkdtemp(join(tmpdir(), 'tertulia-'));
  await cp(await emptyStore(), join(dataDir, 'store'), { recursive: true });
  return { dataDir, remove: () => rm(dataDir, { recursive: true, force: true }) };
}
