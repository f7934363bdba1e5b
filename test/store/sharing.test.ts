import pg from 'pg';
import { expect, test } from 'vitest';
import { sharedStoreUrl } from '../../src/store/embedded/sharing.ts';
import { useSchool } from '../support/school.ts';

const school = useSchool({ databaseUrl: '' });

test.each([
  ['a statement', (write) => write(school.store.db)],
  ['a transaction', (write) => school.store.transaction(write)],
])('%s of the bot stays out of a guest’s open transaction', async (platform, run) => {
  const guest = new pg.Client(await sharedStoreUrl(school.dataDir));
  await guest.connect();
  await guest.query('BEGIN');
  await guest.query(`INSERT INTO "PlatformValue" VALUES ($1, 'guest', '')`, [platform]);
  // Prisma sends nothing until it is asked for the result.
  const written = run((db) => db.platformValue.create({ data: { platform, key: 'bot', value: '' } })).then(Boolean);
  // Each round trip gives the bot's write a chance to get in.
  for (let trips = 0; trips < 20; trips++) await guest.query('SELECT 1');
  await guest.query('ROLLBACK');
  await Promise.all([written, guest.end()]);
  expect(await school.store.db.platformValue.findMany({ where: { platform } })).toMatchObject([{ key: 'bot' }]);
});
