import { PGlite } from '@electric-sql/pglite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { connectPrisma } from '../../src/store/embedded/client.ts';

let pglite;
let store;

beforeAll(async () => {
  pglite = await PGlite.create();
  store = connectPrisma(pglite);
});
afterAll(() => pglite.close());

test('a statement that first came in an aborted transaction works afterwards', async () => {
  const double = (db) => db.$queryRaw`SELECT 2 * ${21}::int AS n`;
  const aborted = store.transaction(async (tx) => {
    await tx.$queryRaw`SELECT 1 / 0`.catch(() => {});
    await double(tx);
  });
  await expect(aborted).rejects.toThrow(/aborted/);
  expect(await double(store.db)).toEqual([{ n: 42 }]);
});

test('a statement that came before its table works once that is there', async () => {
  const count = () => store.db.$queryRaw`SELECT count(*)::int AS n FROM later`;
  await expect(count()).rejects.toThrow(/"later" does not exist/);
  await pglite.exec('CREATE TABLE later (id int)');
  expect(await count()).toEqual([{ n: 0 }]);
});

test('a statement that is nested too deeply fails with that reason, and the store goes on', async () => {
  // PostgreSQL reads a list of pairs as one OR inside another.
  const pairs = Array.from({ length: 3000 }, (_, n) => `(${n}, ${n})`).join();
  await expect(store.db.$queryRawUnsafe(`SELECT (1, 1) IN (${pairs})`)).rejects.toThrow(/54001.*nested too deeply/);
  expect(await store.db.$queryRaw`SELECT 1 AS n`).toEqual([{ n: 1 }]);
});
