import { expect, test } from 'vitest';
import { openStore } from '../../src/store/store.ts';
import { testDurability } from '../support/durability.ts';
import { recordingLog } from '../support/host.ts';
import { openSchool, useSchool } from '../support/school.ts';
import { createDatabase } from '../support/servers/postgres.ts';

testDurability(useSchool({ databaseUrl: await createDatabase() }));

test('two processes that start together share one database, and answer each message once, in order', async () => {
  const databaseUrl = await createDatabase();
  const schools = await Promise.all([openSchool({}, { databaseUrl }), openSchool({}, { databaseUrl })]);
  const sent = [];
  for (const { adapter } of schools) {
    adapter.prepare = ({ reply }) => [async () => String(sent.push(JSON.stringify(reply.lines)))];
  }
  const ana = schools[0].person();
  const texts = ['/learn es', ...Array.from({ length: 20 }, (_, n) => `/add w${n} = m${n}`)];
  for (const [n, text] of texts.entries())
    await schools[n % 2].adapter.host.receive([ana.event({ kind: 'text', text })]);
  await Promise.all(schools.map(({ app }) => app.settled()));
  expect(sent.slice(1).map((lines) => /w\d+/.exec(lines)[0])).toEqual(texts.slice(1).map((text) => text.split(' ')[1]));
  for (const school of schools) await school.close();
});

test('a database that does not exist is named with its remedy', async () => {
  const databaseUrl = `${await createDatabase()}_missing`;
  await expect(openStore({ databaseUrl, dataDir: '' }, recordingLog())).rejects.toThrow(
    /DATABASE_URL.*Create that database/,
  );
});
