import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packPath, usePacks, yomitanPack } from '../support/dictionary-packs.ts';
import { runProduct } from '../support/product/process.ts';
import { openSchool } from '../support/school.ts';
import { createDatabase } from '../support/servers/postgres.ts';

const packs = usePacks();

test('on PostgreSQL a bot sees what other hosts add, even at once, and a restore says what to fetch', async () => {
  const databaseUrl = await createDatabase();
  const school = await openSchool({}, { databaseUrl });
  const folder = await mkdtemp(join(tmpdir(), 'tertulia-'));
  onTestFinished(() => school.close().then(() => rm(folder, { recursive: true })));
  const onHost = (name, args, DATABASE_URL = databaseUrl) =>
    runProduct(args, { cwd: folder, env: { ...packs.env, DATABASE_URL, TERTULIA_DATA_DIR: join(folder, name) } });

  packs.pages[packPath()] = yomitanPack();
  const add = ['dictionary', 'add', '--language', 'es', '--native', 'en'];
  expect(await Promise.all([onHost('a', add), onHost('b', add)])).toMatchObject([{ code: 0 }, { code: 0 }]);
  const { db } = school.store;
  expect((await school.services.dictionaries.open(db, 'es', 'en')).has('tren')).toBe(true);
  expect(await readdir(school.services.dictionaries.folder)).toHaveLength(1);
  expect([await db.dictionary.count(), await db.dictionaryPiece.count()]).toEqual([1, 1]);

  await onHost('a', ['backup', 'bot.backup']);
  const other = await createDatabase();
  expect((await onHost('c', ['restore', 'bot.backup'], other)).stdout).toContain(`tertulia ${add.join(' ')}`);
  expect((await onHost('c', ['dictionary', 'list'], other)).stdout).toMatch(/^No dictionaries.\nwty-es-en was not in/);
});
