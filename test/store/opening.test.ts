import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openEmbedded } from '../../src/store/embedded/engine.ts';
import { migrate } from '../../src/store/migrate.ts';
import { openStore } from '../../src/store/store.ts';
import { recordingLog } from '../support/host.ts';
import { newDataDir } from '../support/store.ts';

async function folder() {
  const { dataDir, remove } = await newDataDir();
  onTestFinished(remove);
  return dataDir;
}
const open = (dataDir) => openStore({ dataDir }, recordingLog());

test('a folder is refused while it is in use, and free again afterwards', async () => {
  const dataDir = await folder();
  const first = await open(dataDir);
  await expect(open(dataDir)).rejects.toThrow(/Another Tertulia process.*TERTULIA_DATA_DIR/);
  await first.close();
  await (await open(dataDir)).close();
});

test.each([
  ['lost its version file', (store) => rm(join(store, 'PG_VERSION'))],
  ['has a damaged control file', (store) => writeFile(join(store, 'global', 'pg_control'), 'rubbish')],
])('a store that %s stops the start, and is not replaced', async (_how, damage) => {
  const dataDir = await folder();
  await damage(join(dataDir, 'store'));
  const files = await readdir(join(dataDir, 'store', 'base'), { recursive: true });
  await expect(open(dataDir)).rejects.toThrow(/cannot be read.*not been replaced/);
  expect(await readdir(join(dataDir, 'store', 'base'), { recursive: true })).toEqual(files);
});

test('a migration applies whole or not at all, and a newer store is refused', async () => {
  const dataDir = await folder();
  const migrations = join(dataDir, 'migrations');
  async function write(name, sql) {
    await mkdir(join(migrations, name), { recursive: true });
    await writeFile(join(migrations, name, 'migration.sql'), sql);
  }
  const engine = await openEmbedded(dataDir);
  await engine.runScript('DELETE FROM "_Migration"');
  await write('0001_a', 'CREATE TABLE a (n INT); SELECT 1/0;');
  await expect(migrate(engine, migrations)).rejects.toThrow(/division by zero/);
  await write('0001_a', 'CREATE TABLE a (n INT);');
  await migrate(engine, migrations);
  await migrate(engine, migrations);
  await rm(join(migrations, '0001_a'), { recursive: true });
  await expect(migrate(engine, migrations)).rejects.toThrow(/newer Tertulia/);
  await engine.close();
});
