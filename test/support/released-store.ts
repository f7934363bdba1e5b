import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gunzipSync } from 'node:zlib';
import { afterAll } from 'vitest';
import { pageOf } from './articles/newspaper.ts';
import { chatIn } from './places.ts';
import { rssFeed } from './web-site.ts';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));
const json = gunzipSync(read('test/fixtures/0.1-store.json.gz')).toString();

/** What release 0.1 stored and showed, as test/fixtures/make-store.ts recorded it. */
export const RELEASED = JSON.parse(json);

/** The site that the store's channels read. Resolves to its address. */
export async function useReleasedSite() {
  const server = createServer(({ url: path }, response) => {
    const item = `<title>The river runs dry</title><link>${url}/the-river-runs-dry</link>`;
    response.end(path === '/news.xml' ? rssFeed([item], 'Valley News') : pageOf('The river runs dry'));
  });
  afterAll(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return url;
}

/** Plain SQL, so that none of today's code has a hand in the old store. */
async function writeStore(tx, { migrations, tables, sequences, jobs }) {
  const script = `DROP SCHEMA public CASCADE; CREATE SCHEMA public; DELETE FROM pgboss.job;
    CREATE TABLE "_Migration" (name TEXT PRIMARY KEY, "appliedAt" TIMESTAMPTZ NOT NULL DEFAULT now());
    ${migrations.map((name) => read(`prisma/migrations/${name}/migration.sql`)).join('\n')}
    SET LOCAL session_replication_role = replica;`;
  await tx.$executeRawUnsafe(`DO $block$ BEGIN EXECUTE $script$${script}$script$; END $block$`);
  const insert = (table, columns, rows) => {
    const list = columns.map((name) => `"${name}"`).join(', ');
    const given = `jsonb_populate_recordset(null::${table}, $1::text::jsonb)`;
    return tx.$executeRawUnsafe(`INSERT INTO ${table} (${list}) SELECT ${list} FROM ${given}`, JSON.stringify(rows));
  };
  const applied = migrations.map((name) => ({ name }));
  await insert('"_Migration"', ['name'], applied);
  for (const [name, { columns, rows }] of Object.entries(tables)) await insert(`"${name}"`, columns, rows);
  for (const { name, last } of sequences) await tx.$executeRawUnsafe(`SELECT setval('"${name}"', ${last})`);
  await insert('pgboss.job', ['name', 'data', 'priority', 'policy'], jobs);
}

/**
 * Stops the school, puts the store of release 0.1 in the place of its own, and starts it on that. People find the old
 * messages on their screens. Resolves to the groups and channels by title, once what was waiting has been worked off.
 * `change` may add to what was stored.
 */
export async function upgradeFromRelease(school, siteUrl, change = () => {}) {
  const released = JSON.parse(json.replaceAll(RELEASED.paperUrl, siteUrl));
  change(released);
  const { adapter } = school;
  await school.app.stop();
  await school.store.transaction((tx) => writeStore(tx, released));
  await school.store.close();

  school.now = new Date(released.now);
  adapter.sent = new Map(released.screens);
  adapter.files = new Map(released.files.map(([ref, text]) => [ref, Buffer.from(text)]));
  const peopleOf = (ids) => ids.map((id) => school.person({ id, name: id }));
  const places = {};
  for (const { info, administrators, members } of released.places) {
    places[info.title] = chatIn(school, info);
    adapter.places.known.set(info.address, { administrators: peopleOf(administrators), members: peopleOf(members) });
  }
  adapter.builder = {
    built: [],
    async build({ key, title, administrators }) {
      adapter.builder.built.push(title);
      adapter.places.known.set(key, { administrators: peopleOf(administrators), members: [] });
      return key;
    },
    putInSpace: async () => {},
  };
  await school.start();
  return places;
}
