import { createHash, randomBytes } from 'node:crypto';
import { mkdir, readdir, readFile, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import pg from 'pg';
import { describe, expect, test, vi } from 'vitest';
import { openSecretStore } from '../../src/adapters/matrix/secret-store.ts';
import { diagnose } from '../../src/cli/commands/doctor.ts';
import { resetMatrixKeys } from '../../src/cli/commands/reset-matrix-keys.ts';
import { startMaintenance } from '../../src/cli/serving/maintenance.ts';
import { parseSettings } from '../../src/cli/settings/settings.ts';
import { tidyStore } from '../../src/scheduler/scheduler.ts';
import { keepBackup, keptBackups } from '../../src/store/backup/automatic.ts';
import { writeBackup } from '../../src/store/backup/dump.ts';
import { loadBackup } from '../../src/store/backup/load.ts';
import { verifyBackup } from '../../src/store/backup/read-file.ts';
import { restoreBackup } from '../../src/store/backup/restore.ts';
import { withEmbeddedSnapshot } from '../../src/store/backup/snapshot.ts';
import { loadBlob, pruneBlobs, saveBlob } from '../../src/store/blobs.ts';
import { dataTables, quoted } from '../../src/store/catalogue.ts';
import { sharedStoreUrl } from '../../src/store/embedded/sharing.ts';
import { knownMigrations, migrationScript } from '../../src/store/migrate.ts';
import { loadCached, saveCached } from '../../src/store/model-cache.ts';
import { loadValue } from '../../src/store/platform-values.ts';
import { openStore } from '../../src/store/store.ts';
import { contentsOf, FIXTURE, FIXTURE_STORE_KEY } from '../support/backups.ts';
import { recordingLog } from '../support/host.ts';
import { DAY, useSchool } from '../support/school.ts';
import { freePort } from '../support/servers/process.ts';

const school = useSchool({ databaseUrl: '' });
const settings = (more) => ({ dataDir: school.dataDir, ...more });
const inFolder = (...names) => join(school.dataDir, ...names);
const verify = async (path) => verifyBackup(path, await knownMigrations());
const restore = (path, replace = false) =>
  restoreBackup(path, { settings: settings(), log: school.log, replace, now: school.now });
const load = async (path, now = school.now) => loadBackup(school.store, school.store.queues, await verify(path), now);

async function backUp(store = school.store) {
  const path = inFolder(`${randomBytes(4).toString('hex')}.backup`);
  await writeBackup(store, settings(), path, { now: school.now });
  return path;
}

/** A backup of these lines, with a checksum that fits them. */
async function rewritten(path, change) {
  const lines = gunzipSync(await readFile(path))
    .toString()
    .trimEnd()
    .split('\n')
    .slice(0, -1)
    .map(JSON.parse);
  change(lines);
  const text = lines.map((line) => `${JSON.stringify(line)}\n`).join('');
  await writeFile(
    inFolder('changed'),
    gzipSync(`${text}{"sha256":"${createHash('sha256').update(text).digest('hex')}"}\n`),
  );
  return inFolder('changed');
}

describe('the backup of release 0.1', () => {
  test('is refused while the bot runs', async () => {
    await expect(restore(FIXTURE, true)).rejects.toThrow(/is running.*Stop it first/);
  });

  test('replaces a good store only when told to and a damaged one at once, and the chats go on', async () => {
    await school.learner();
    await school.stop();
    await expect(restore(FIXTURE)).rejects.toThrow(/already holds data.*--replace/);
    await writeFile(inFolder('store/global/pg_control'), 'rubbish');
    await writeFile(inFolder('matrix.key'), 'the old key');
    const { kept } = await restore(FIXTURE);
    expect(await readFile(join(kept[0], 'store/global/pg_control'), 'utf8')).toBe('rubbish');
    expect(await readFile(join(kept[0], 'matrix.key'), 'utf8')).toBe('the old key');
    await school.start();
    const { db } = school.store;

    const ana = school.person({ id: 'ana' });
    const next = await ana.say('el niño');
    expect(next.text).toMatch(/Right.*the flower/s);
    expect(Buffer.from(next.attachments[0].bytes).toString('latin1', 1, 4)).toBe('PNG');
    expect((await ana.cards()).map(({ reviews }) => reviews.length)).toEqual([1, 1, 0]);

    const carla = school.person({ id: 'carla' });
    expect(await carla.marks()).toContainEqual(expect.stringMatching(/^done:/));
    expect((await carla.say('/course')).text).toMatch(/Spanish A1.* [1-9]\d*%/);
    const { userId } = await db.enrolment.findFirstOrThrow({ where: { name: 'Ben' } });
    expect((await school.person({ id: userId }).say('/course')).text).toContain('Small course');
    expect(await db.$queryRaw`SELECT language FROM "Material" WHERE length(search) > 5`).toEqual([{ language: 'es' }]);

    expect(await readFile(inFolder('matrix.key'), 'utf8')).toBe(FIXTURE_STORE_KEY);
    const vault = await openSecretStore({ load: (key) => loadValue(db, 'matrix', key) }, FIXTURE_STORE_KEY);
    expect(await vault.load('login/fixture')).toMatchObject({ deviceId: 'DEVICE' });
  });
});

describe('a backup', () => {
  test('brings back every row and waiting job exactly, and later rows get new ids', async () => {
    const { db, queues } = school.store;
    const ana = await school.learner();
    await ana.say('/add "a\\b", {c} $1 $script$ 🐈 = NULL');
    await db.$executeRaw`INSERT INTO "Made" (hash, value) VALUES ('null', 'null'), ('exact', '[12345678901234567890.10]')`;
    await db.study.updateMany({ data: { levelEstimate: 0.1 + 0.2 } });
    await db.card.updateMany({ data: { accept: ['', 'NULL', 'a,"b"\n'] } });
    for (const size of [0, 1_500_000, 3]) await saveBlob(db, randomBytes(size));
    await queues.declareFor('elsewhere');
    for (const platform of [undefined, 'elsewhere'])
      await queues.addJob(db, { name: 'later', data: { n: 1 }, platform, delaySeconds: 1e9 });
    const before = await contentsOf(school.store);
    expect(before.jobs).toHaveLength(2);
    const path = await backUp();
    expect((await stat(path)).mode & 0o777).toBe(0o600);

    await ana.say('/add lost = after the backup');
    const lostButton = ana.last.id;
    await load(path, new Date(school.now.getTime() + 60_000));
    expect(await contentsOf(school.store)).toEqual(before);
    expect((await ana.say('/add el pez = the fish')).id).toBeGreaterThan(lostButton);
    await db.$executeRaw`DELETE FROM pgboss.job`;
  });

  test('holds the store as it was at one moment, while chats go on', async () => {
    const ana = await school.learner();
    const cards = await school.store.db.card.count();
    await withEmbeddedSnapshot(school.store, async ({ db, tables }) => {
      await ana.say('/add meanwhile = mientras');
      const { from } = tables.find(({ name }) => name === 'Card');
      expect(await db.$queryRawUnsafe(`SELECT 1 FROM ${from}`)).toHaveLength(cards);
    });
    expect(await school.store.db.$queryRaw`SELECT 1 FROM pg_class WHERE relpersistence = 't'`).toEqual([]);
  });

  test('does not send a reply that was waiting more than a day ago', async () => {
    const ana = await school.learner();
    const path = await rewritten(await backUp(), (lines) => {
      const { columns, rows } = lines.findLast(({ table }) => table === 'Outbox');
      const [id, settledAt, partsSent] = ['id', 'settledAt', 'partsSent'].map((name) => columns.indexOf(name));
      Object.assign(
        rows.find((row) => row[id] === String(ana.last.id)),
        { [settledAt]: null, [partsSent]: '0' },
      );
      lines[0].madeAt = new Date(school.now.getTime() - 2 * DAY).toISOString();
    });
    const sent = ana.messages.length;
    await load(path);
    await school.app.settled();
    expect(ana.messages).toHaveLength(sent);
  });

  test('is refused if it is cut short or a byte of it has changed, packed or not', async () => {
    const packed = await readFile(FIXTURE);
    const plain = gunzipSync(packed);
    const path = inFolder('harmed');
    await writeFile(path, plain);
    await verify(path);
    // The first ten bytes of gzip hold a time and the like, which nothing checks or needs.
    const harm = fc.tuple(fc.constantFrom(packed, plain), fc.nat(), fc.boolean());
    await fc.assert(
      fc.asyncProperty(harm, async ([bytes, number, cut]) => {
        const at = 10 + (number % (bytes.length - 10));
        await writeFile(path, cut ? bytes.subarray(0, at) : Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1));
        await expect(verify(path)).rejects.toThrow(/damaged or cut short|not a Tertulia backup/);
      }),
      { seed: 8, numRuns: 40 },
    );
  });

  test('is refused if it is newer, missing or something else', async () => {
    await expect(verify(await rewritten(FIXTURE, ([header]) => header.migrations.push('9999_later')))).rejects.toThrow(
      /newer Tertulia/,
    );
    await expect(verify(await rewritten(FIXTURE, ([header]) => header.version++))).rejects.toThrow(/newer Tertulia/);
    await expect(verify(inFolder('none'))).rejects.toThrow(/no file at/);
    await expect(verify(school.dataDir)).rejects.toThrow(/is a folder/);
    await expect(verify(inFolder('matrix.key'))).rejects.toThrow(/not a Tertulia backup/);
  });

  test('whose rows do not fit together changes nothing', async () => {
    const before = await contentsOf(school.store);
    const path = await rewritten(FIXTURE, (lines) => lines.find(({ table }) => table === 'Learner').rows.pop());
    await expect(load(path)).rejects.toThrow(/foreign key/);
    expect(await contentsOf(school.store)).toEqual(before);
  });
});

describe('the daily backup', () => {
  const dailies = async () =>
    (await keptBackups(school.dataDir)).map(({ madeAt }) => madeAt.toISOString().slice(0, 10));

  test('is made once a day and the last few are kept; old files of the terminal go', async () => {
    for (const [name, day] of [
      ['1', '2027-01-01'],
      ['2', '2027-03-01'],
    ]) {
      await mkdir(inFolder('files', name), { recursive: true });
      await utimes(inFolder('files', name), new Date(day), new Date(day));
    }
    await mkdir(inFolder('backups'));
    for (const name of ['mine.backup', 'daily-2027-01-01T000000Z.backup.0a.partial'])
      await writeFile(inFolder('backups', name), '');
    let now;
    const maintenance = startMaintenance(
      { ...school, clock: () => new Date(now) },
      settings({ dailyBackups: 2 }),
      async () => {},
    );
    for (now of ['2027-03-01T10:00Z', '2027-03-02T10:00Z', '2027-03-02T20:00Z', '2027-03-09T10:00Z'])
      await maintenance.catchUp();
    await maintenance.stop();
    expect(await dailies()).toEqual(['2027-03-09', '2027-03-02']);
    expect((await readdir(inFolder('backups'))).filter((name) => !name.endsWith('Z.backup'))).toEqual(['mine.backup']);
    expect(await readdir(inFolder('files'))).toEqual(['2']);
  });

  test('may be turned off, and even a short run still tidies for every feature', async () => {
    const tidied = vi.spyOn(school.app.jobContext.services.ledger, 'tidy');
    const maintenance = startMaintenance(school.app.jobContext, settings({ dailyBackups: 0 }), school.app.tidy);
    await maintenance.catchUp();
    await maintenance.stop();
    expect(tidied).toHaveBeenCalledOnce();
  });

  test('is not pushed out while it is being restored', async () => {
    const [, { path: inUse }] = await keptBackups(school.dataDir);
    await keepBackup(school.store, settings({ dailyBackups: 1 }), 'daily', { now: new Date('2027-03-20'), inUse });
    expect(await dailies()).toEqual(['2027-03-20', '2027-03-02']);
  });

  test('that fails midway is logged, leaves no litter and costs no older one', async () => {
    const before = await readdir(inFolder('backups'));
    let reads = 0;
    const transaction = (work) =>
      ++reads > 3 ? Promise.reject(Object.assign(new Error(), { code: 'ENOSPC' })) : school.store.transaction(work);
    const log = recordingLog();
    const maintenance = startMaintenance(
      { store: { ...school.store, transaction }, log, clock: () => new Date('2027-04-01') },
      settings({ dailyBackups: 1 }),
      async () => {},
    );
    await maintenance.catchUp();
    await maintenance.stop();
    expect(log.lines).toMatchObject([
      { level: 'error', code: 'ENOSPC', message: expect.stringContaining('backup failed') },
    ]);
    expect(await readdir(inFolder('backups'))).toEqual(before);
  });
});

describe('a command beside the running bot', () => {
  test('reads, writes and backs up its store, and goes on after an error', async () => {
    const ana = await school.learner();
    const guest = await openStore(settings(), school.log, { besideBot: true });
    await expect(guest.db.$queryRaw`SELECT 1 / ${0}::int`).rejects.toThrow(/division by zero/);
    const bytes = randomBytes(300_000);
    const [hash, path] = await Promise.all([
      guest.transaction((tx) => saveBlob(tx, bytes)),
      backUp(guest),
      ana.say('/add sol = sun'),
    ]);
    expect(bytes.equals(await loadBlob(guest.db, hash))).toBe(true);
    await guest.close();
    await verify(path);
    expect((await ana.say('/review')).text).toContain('sun');
    expect((await stat(inFolder('socket'))).mode & 0o777).toBe(0o700);
  });

  test('that dies inside a transaction leaves no trace, and takes no turn with it', async () => {
    const ana = await school.learner();
    const client = new pg.Client(await sharedStoreUrl(school.dataDir)).on('error', () => {});
    await client.connect();
    await client.query(`BEGIN; UPDATE "Learner" SET name = 'overwritten'`);
    const answer = ana.say('/add luna = moon');
    client.connection.stream.destroy();
    await answer;
    expect(await ana.row({ cards: true })).toMatchObject({ name: 'Ana', cards: [{ back: 'luna' }] });
  });
});

describe('housekeeping', () => {
  const blob = (text) => saveBlob(school.store.db, Buffer.from(text));
  async function left(hashes) {
    const stored = (await school.store.db.blob.findMany()).map(({ hash }) => hash);
    return Object.keys(hashes).filter((name) => stored.includes(hashes[name]));
  }
  const age = (table, days) =>
    school.store.db.$executeRawUnsafe(`UPDATE "${table}" SET "usedAt" = now() - interval '${days} days'`);

  test('deletes blobs and cached values that nothing uses, and no others', async () => {
    const { db, queues } = school.store;
    const hashes = {};
    for (const name of ['orphan', 'newTable', 'job', 'cached', 'forgotten', 'savedAgain'])
      hashes[name] = await blob(name);
    await db.$executeRaw`CREATE TABLE "Later" AS SELECT jsonb_build_object('deep', ARRAY[${hashes.newTable}::text]) AS anything`;
    await queues.addJob(db, { name: 'later', data: { blob: hashes.job }, delaySeconds: 1e9 });
    await saveCached(db, new Map(['cached', 'forgotten'].map((name) => [name, { blob: hashes[name] }])));
    await Promise.all([age('Blob', 9), age('Made', 200)]);
    await loadCached(db, ['cached'], { safeParse: () => ({}) });
    await blob('savedAgain');

    await tidyStore(school.app.jobContext);
    expect(await left(hashes)).toEqual(['newTable', 'job', 'cached', 'savedAgain']);
    const { media } = await db.card.findFirstOrThrow({ where: { back: 'la flor' } });
    expect(await db.blob.count({ where: { hash: media.front[0].blob } })).toBe(1);
    await db.$executeRaw`DROP TABLE "Later"`;
    await db.$executeRaw`DELETE FROM pgboss.job`;
  });

  test('spares a blob that a turn takes up, or whose reference moves, during the search', async () => {
    const { db } = school.store;
    const hashes = { orphan: await blob('a'), takenUp: await blob('b'), moved: await blob('c') };
    await saveCached(db, new Map([['moving', { blob: hashes.moved }]]));
    async function $queryRawUnsafe(sql, ...values) {
      if (sql.includes('FROM "Made" t WHERE t.ctid')) {
        await blob('b');
        await db.made.deleteMany({ where: { hash: 'moving' } });
        await db.card.updateMany({
          where: { back: 'luna' },
          data: { media: { front: [{ blob: hashes.moved }], back: [] } },
        });
      }
      return db.$queryRawUnsafe(sql, ...values);
    }
    await pruneBlobs(
      { $queryRaw: db.$queryRaw.bind(db), $executeRaw: db.$executeRaw.bind(db), $queryRawUnsafe },
      Object.values(hashes),
    );
    expect(await left(hashes)).toEqual(['takenUp', 'moved']);
  });

  test('deletes old events however many there are, and keeps those that wait', async () => {
    const { db } = school.store;
    const { id: chatId } = await db.chat.create({ data: { platform: 'elsewhere', address: 'old' } });
    const receivedAt = new Date(school.now.getTime() - 31 * DAY);
    const data = Array.from({ length: 2100 }, (_, n) => ({
      chatId,
      key: String(n),
      receivedAt,
      handledAt: n ? receivedAt : null,
    }));
    await db.inbox.createMany({ data });
    await tidyStore(school.app.jobContext);
    expect(await db.inbox.findMany({ where: { chatId } })).toMatchObject([{ key: '0' }]);
  });
});

test('a lost Matrix store key is found by the doctor, and giving the keys up keeps the learners', async () => {
  const env = {
    TERTULIA_DATA_DIR: school.dataDir,
    MATRIX_HOMESERVER_URL: `http://127.0.0.1:${await freePort()}`,
    MATRIX_ACCESS_TOKEN: 'token',
  };
  await rm(inFolder('matrix.key'));
  const findings = [];
  for await (const some of diagnose(env)) findings.push(...some);
  expect(findings).toContainEqual({
    subject: 'Store',
    status: 'ok',
    text: expect.stringMatching(/in use, with \d+ learners/),
  });
  expect(findings).toContainEqual({
    subject: 'Matrix',
    status: 'fault',
    text: expect.stringContaining('--reset-matrix-keys'),
  });
  await expect(resetMatrixKeys(parseSettings(env))).rejects.toThrow(/is running/);

  const data = ['keys/D', 'keys/D/0', 'cross-signing', 'waiting', 'cursor'].map((name) => ({
    platform: 'matrix',
    key: `account/a/${name}`,
    value: '',
  }));
  await school.store.db.platformValue.createMany({ data });
  await school.stop();
  await expect(resetMatrixKeys(parseSettings({ ...env, MATRIX_STORE_KEY: FIXTURE_STORE_KEY }))).rejects.toThrow(
    /nothing was changed/,
  );
  vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  await resetMatrixKeys(parseSettings(env));
  await school.start();
  expect(await school.store.db.platformValue.findMany({ where: { platform: 'matrix' } })).toMatchObject([
    { key: 'account/a/cursor' },
  ]);
  expect(await school.person({ id: 'ana' }).cards()).toHaveLength(3);
});

test('a store with only the first migration is backed up and then upgraded, and so is that backup', async () => {
  await school.app.stop();
  const tables = ['"_Migration"', ...(await dataTables(school.store.db)).map(({ name }) => quoted(name))];
  await school.store.runScript(`DROP TABLE ${tables} CASCADE; ${await migrationScript('0001_start')}
    INSERT INTO "Chat" (platform, address) VALUES ('direct', 'old');
    INSERT INTO "Learner" (native, "nativeChosen", target, "timeZone", "homeId", "lastActiveAt", "createdAt") VALUES ('en', true, 'es', 'UTC', 1, '2027-01-01', '2027-01-01');
    INSERT INTO "Account" VALUES ('direct', 'old', 1);
    INSERT INTO "Study" ("learnerId", language, level) VALUES (1, 'es', 'A1');
    INSERT INTO "Card" ("learnerId", language, key, kind, front, back, accept, "dueAt", "createdAt") VALUES (1, 'es', 'k', 'word', 'the sea', 'el mar', '{}', '2027-01-01', '2027-01-01');
    INSERT INTO "Blob" VALUES ('hash', 'bytes');
    INSERT INTO "Made" VALUES ('hash', '{}');`);
  await school.store.close();
  await school.start();
  const learner = school.person({ id: 'old' });
  expect((await learner.say('/review', 'el mar')).text).toContain('Right');

  const { path } = (await keptBackups(school.dataDir)).find(({ reason }) => reason === 'before-upgrade');
  expect((await verify(path)).header.migrations).toEqual(['0001_start']);
  await load(path);
  expect((await learner.cards())[0].reviews).toEqual([]);
  expect((await learner.say('/review', 'el mar')).text).toContain('Right');
});
