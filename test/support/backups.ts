import { dataTables, quoted } from '../../src/store/catalogue.ts';
import { packagePath } from '../../src/support/package-root.ts';

/** Made by release 0.1 with test/fixtures/make-backup.ts. */
export const FIXTURE = packagePath('test/fixtures/0.1.backup');
export const FIXTURE_STORE_KEY = 'the key of the fixture, and of nothing else';

/** Every row of every table, and the waiting jobs, in a form that is the same on any server. */
export function contentsOf(store) {
  return store.transaction(async (tx) => {
    await tx.$executeRaw`SELECT set_config('TimeZone', 'UTC', true)`;
    const texts = async (sql) => (await tx.$queryRawUnsafe(sql)).map(({ text }) => text).sort();
    const contents = {};
    for (const { name } of await dataTables(tx))
      contents[name] = await texts(`SELECT t::text AS text FROM ${quoted(name)} t`);
    contents.jobs = await texts(
      `SELECT name || data::text AS text FROM pgboss.job WHERE name LIKE 'jobs%' AND state < 'completed'`,
    );
    return contents;
  });
}
