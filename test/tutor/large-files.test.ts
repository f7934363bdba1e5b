import { ChildProcess } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { unzipSync } from 'fflate';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { READERS } from '../../src/content/readers/read-source.ts';
import { writeBackup } from '../../src/store/backup/dump.ts';
import { loadBackup } from '../../src/store/backup/load.ts';
import { verifyBackup } from '../../src/store/backup/read-file.ts';
import { loadBlob } from '../../src/store/blobs.ts';
import { dataTables, quoted } from '../../src/store/catalogue.ts';
import { knownMigrations, migrationScript } from '../../src/store/migrate.ts';
import { pagesOf } from '../../src/tutor/features/articles/reading/pages.ts';
import { tidyDecks } from '../../src/tutor/features/decks/job.ts';
import { zipWith } from '../support/course-files.ts';
import { pressAndWait } from '../support/decks/chat.ts';
import { ankiPackage, MP3 } from '../support/decks/packages.ts';
import { DAY, MINUTE, useSchool } from '../support/school.ts';
import { SPANISH_ARTICLE } from '../support/texts.ts';

const MB = 2 ** 20;
const school = useSchool({ databaseUrl: '' });
const hashOf = (bytes) => createHash('sha256').update(bytes).digest('hex');
const sound = (bytes) => Buffer.concat([MP3, randomBytes(bytes)]);
const book = (word, bytes) =>
  `El ${word}\n\n${`${SPANISH_ARTICLE.replaceAll('\n', ' ')} “𝒜”\n\n`.repeat(bytes / SPANISH_ARTICLE.length)}Fin del ${word}.`;
const deckWith = (sounds) =>
  ankiPackage(
    sounds.map((_, n) => ({ fields: [`el perro ${n} [sound:${n}.mp3]`, `the dog ${n}`] })),
    { media: Object.fromEntries(sounds.map((bytes, n) => [`${n}.mp3`, bytes])) },
  );
const courseWith = (sounds) =>
  zipWith({
    'course.yaml': `format: 1\nid: loud\ntitle: Loud\nlanguage: es\ntopics:\n- id: a\n  title: A\n  words: [{text: sol, gloss: sun}]\n  activities:\n${sounds
      .map((_, n) => `  - {kind: audio, id: a${n}, title: Hola, text: Hola, file: ${n}.mp3}\n`)
      .join('')}`,
    ...Object.fromEntries(sounds.map((bytes, n) => [`${n}.mp3`, bytes])),
  });

const longCourse = () => ({
  format: 1,
  id: 'long',
  title: 'Long',
  language: 'es',
  topics: Array.from({ length: 40 }, (_, n) => ({
    id: `t${n}`,
    title: `Tema ${n}`,
    words: [{ text: `palabra${n}`, gloss: 'word' }],
    activities: [{ kind: 'text', id: `a${n}`, title: 'Texto', text: book(n, MB / 20) }],
  })),
});
const textsOf = ({ topics }) => hashOf(topics.map(({ activities }) => activities[0].text).join());

/** For what is answered with several messages. Resolves to the last. */
async function tell(person, content) {
  await school.adapter.host.receive([person.event(content)]);
  await school.app.settled();
  return person.last;
}

function send(person, name, content) {
  school.adapter.files.set(name, Buffer.from(content));
  return tell(person, { kind: 'file', file: { name, mime: null, sizeBytes: null, ref: name } });
}

const exported = async (person, text) => Buffer.from((await tell(person, { kind: 'text', text })).attachments[0].bytes);

async function backUp() {
  const path = join(school.dataDir, `${randomBytes(4).toString('hex')}.backup`);
  await writeBackup(school.store, { dataDir: school.dataDir }, path, { now: school.now });
  return path;
}

const restore = async (path) =>
  loadBackup(school.store, school.store.queues, await verifyBackup(path, await knownMigrations()), school.now);

const bytesIn = (value) =>
  ArrayBuffer.isView(value) || typeof value === 'string'
    ? value.length
    : [...(value instanceof Map ? value.values() : Object.values(value ?? {}))].reduce(
        (sum, each) => sum + bytesIn(each),
        0,
      );

/** The most bytes that went to the database, or came from it, at once; and the most that came from the sandbox. */
const largest = { statement: 0, sandbox: 0 };

// The store keeps these methods from the moment it opens, so they are wrapped before that.
const [{ execProtocolStream }, { emit }] = [PGlite.prototype, ChildProcess.prototype];
PGlite.prototype.execProtocolStream = async function (message, options) {
  const answers = await execProtocolStream.call(this, message, options);
  largest.statement = Math.max(largest.statement, message.length, bytesIn(answers));
  return answers;
};
ChildProcess.prototype.emit = function (event, ...values) {
  if (event === 'message') largest.sandbox = Math.max(largest.sandbox, bytesIn(values));
  return emit.call(this, event, ...values);
};

beforeEach(() => void Object.assign(largest, { statement: 0, sandbox: 0 }));
afterAll(() => {
  PGlite.prototype.execProtocolStream = execProtocolStream;
  ChildProcess.prototype.emit = emit;
});

/** The lower bound shows that the statements were seen at all. */
function expectStatementsUnder(bytes) {
  expect(largest.statement).toBeGreaterThan(MB / 4);
  expect(largest.statement).toBeLessThan(bytes);
}

describe('no statement carries a whole file', { timeout: 180_000 }, () => {
  test('for a deck, on its way in and out', async () => {
    const [ana, bark] = [await school.learner(), sound(2 * MB)];
    await send(ana, 'dogs.apkg', await deckWith([bark]));
    await pressAndWait(school, ana, 'Import');
    expect(hashOf(unzipSync(await exported(ana, '/export anki'))[0])).toBe(hashOf(bark));
    expectStatementsUnder(MB);
  });

  test('for a text, which is read and exported to its end', async () => {
    const [ana, text] = [await school.learner(), book('faro', 2 * MB)];
    expect((await send(ana, 'faro.txt', text)).choices[0]).toContain(pagesOf(text).length.toLocaleString('en'));
    const { Material, RawSource } = JSON.parse(await exported(ana, '/export'));
    expect(Material.map((row) => hashOf(row.text))).toEqual([hashOf(text)]);
    expect(RawSource).toMatchObject([{ name: 'faro.txt', bytes: Buffer.byteLength(text) }]);
    expectStatementsUnder(MB);
  });

  test('for a course’s text, which is followed and exported whole', async () => {
    const [ana, course] = [await school.learner(), longCourse()];
    expect((await send(ana, 'course.json', JSON.stringify(course))).text).toContain('is now your course');
    expect((await ana.say('/course')).text).toContain('Tema 0');
    const { OwnCourse } = JSON.parse(await exported(ana, '/export'));
    expect(textsOf(OwnCourse[0].course)).toBe(textsOf(course));
    expectStatementsUnder(MB);
  });

  test('for a course’s sound, in a backup and a restore too', async () => {
    const [ana, song] = [await school.learner(), sound(5 * MB)];
    expect((await send(ana, 'course.zip', courseWith([song]))).text).toContain('is now your course');
    await restore(await backUp());
    expect(hashOf(await loadBlob(school.store.db, hashOf(song)))).toBe(hashOf(song));
    expectStatementsUnder(4 * MB);
  });
});

test('the media of a deck, a course or an export leave the sandbox one by one', { timeout: 180_000 }, async () => {
  const ana = await school.learner();
  const sounds = Array.from({ length: 8 }, () => sound(MB / 4));
  await send(ana, 'quiet.apkg', await deckWith(sounds));
  await pressAndWait(school, ana, 'Import');
  expect((await ana.cards()).map(({ media }) => [...media.front, ...media.back][0].blob)).toEqual(sounds.map(hashOf));
  expect((await send(ana, 'course.zip', courseWith(sounds))).text).toContain('is now your course');
  expect(hashOf(unzipSync(await exported(ana, '/export anki'))[7])).toBe(hashOf(sounds[7]));
  expect(largest.sandbox).toBeGreaterThanOrEqual(MB / 4);
  expect(largest.sandbox).toBeLessThan(MB / 2);
});

test('a long text leaves the sandbox in pieces', { timeout: 180_000 }, async () => {
  const [ana, text] = [await school.learner(), book('puerto', 2 * MB)];
  await send(ana, 'puerto.txt', text);
  expect(hashOf(JSON.parse(await exported(ana, '/export')).Material[0].text)).toBe(hashOf(text));
  expect(largest.sandbox).toBeGreaterThanOrEqual(MB / 4);
  expect(largest.sandbox).toBeLessThan(MB / 2);
});

test('long cards beyond what is held in memory are imported and exported, each once', {
  timeout: 180_000,
}, async () => {
  const ana = await school.learner();
  const fields = (n) => [`${n} ${'¿qué “año”? '.repeat(120)}fin`, `${n} ${'which year? '.repeat(120)}end`];
  const notes = Array.from({ length: 900 }, (_, n) => ({ fields: fields(n) }));
  const twin = { fields: fields(899), cards: [{ reviews: [['2027-01-05T10:00Z', 3]] }] };
  await send(ana, 'years.apkg', await ankiPackage([...notes, twin]));
  expect((await pressAndWait(school, ana, 'Import')).at(-1)).toContain('900 new cards');
  expect(largest.sandbox).toBeLessThan(MB / 2);

  largest.statement = 0;
  const { Card, Review } = JSON.parse(await exported(ana, '/export'));
  expectStatementsUnder(MB);
  expect(Card.map(({ front }) => front).sort()).toEqual(notes.map(({ fields }) => fields[0]).sort());
  expect(Review.map(({ cardId }) => cardId)).toEqual([Card.find(({ front }) => front.startsWith('899 ')).id]);

  const ben = await school.learner();
  await send(ben, 'copy.apkg', await exported(ana, '/export anki'));
  expect((await pressAndWait(school, ben, 'Import')).at(-1)).toContain('900 new cards');
});

test('a card with an endless history is refused, and an endless file name is dropped', {
  timeout: 180_000,
}, async () => {
  const ana = await school.learner();
  const reviews = Array.from({ length: 10_001 }, (_, n) => [Date.UTC(2020, 0, 1) + n * MINUTE, 3]);
  const endless = await ankiPackage([{ fields: ['el sol', 'the sun'], cards: [{ reviews }] }]);
  expect((await send(ana, 'sun.apkg', endless)).text).toContain('too much time or memory');
  await send(ana, 'salt.apkg', await ankiPackage([{ fields: [`la sal [sound:${'a'.repeat(MB)}.mp3]`, 'the salt'] }]));
  await pressAndWait(school, ana, 'Import');
  expect(await ana.cards()).toMatchObject([{ front: 'the salt', back: 'la sal' }]);
  expect(largest.sandbox).toBeLessThan(MB / 2);
});

describe('no bytes are left behind', { timeout: 180_000 }, () => {
  const blobs = async () =>
    (await school.store.db.blob.findMany({ select: { hash: true } })).map(({ hash }) => hash).sort();
  const LIST = 'la sal,the salt\nel sol,the sun';

  test('by a list that is imported, cancelled, pushed out or never confirmed', async () => {
    const [ana, before] = [await school.learner(), await blobs()];
    await ana.sendFile('a.csv', LIST);
    await ana.press('Import');
    await ana.sendFile('b.csv', LIST);
    await ana.press('Cancel');
    expect(await blobs()).toEqual(before);
    for (let n = 0; n < 6; n++) await ana.sendFile('c.csv', LIST);
    expect(await blobs()).toHaveLength(before.length + 5);
    await tidyDecks({ ...school.app.jobContext, clock: () => new Date(school.now.getTime() + 3 * DAY) });
    expect(await blobs()).toEqual(before);
  });

  test('by /forget, though another who sent the same keeps hers', async () => {
    const [ana, ben, shared] = [await school.learner(), await school.learner(), book('molino', MB / 2)];
    await send(ben, 'molino.txt', shared);
    const [before, pieces] = [await blobs(), await school.store.db.blobPiece.count()];
    await send(ana, 'molino.txt', shared);
    await send(ana, 'puente.txt', `${book('puente', MB / 2)}\n`);
    await send(ana, 'waiting.apkg', await deckWith([sound(MB / 2)]));
    expect(await blobs()).toHaveLength(before.length + 3);
    await ana.say('/forget');
    await ana.press('Erase everything');
    expect([await blobs(), await school.store.db.blobPiece.count()]).toEqual([before, pieces]);
  });
});

test('the files of the first release open whole, from its store and from its backup', {
  timeout: 180_000,
}, async () => {
  await send(await school.learner(), 'torre.txt', book('torre', 2000));
  const [{ row }] = await school.store.db.$queryRaw`SELECT to_jsonb(m)::text AS row FROM "Material" m ORDER BY id DESC`;
  const [text, bark] = [book('torre', 5 * MB), sound(5 * MB)];
  const bytea = (bytes) => `decode('${Buffer.from(bytes).toString('base64')}', 'base64')`;
  await school.app.stop();
  const tables = ['"_Migration"', ...(await dataTables(school.store.db)).map(({ name }) => quoted(name))];
  await school.store.runScript(`DROP TABLE ${tables} CASCADE;
    ${await migrationScript('0001_start')} ${await migrationScript('0002_practice_and_access')}
    INSERT INTO "Chat" (platform, address) VALUES ('direct', 'old');
    INSERT INTO "Learner" (native, "nativeChosen", target, "timeZone", "homeId", "lastActiveAt", "createdAt") VALUES ('en', true, 'es', 'UTC', 1, '2027-01-01', '2027-01-01');
    INSERT INTO "Account" VALUES ('direct', 'old', 1);
    INSERT INTO "Study" ("learnerId", language, level) VALUES (1, 'es', 'A1');
    INSERT INTO "Material" SELECT * FROM jsonb_populate_record(NULL::"Material", $row$${row}$row$::jsonb || '{"id": 1, "ownerId": 1}');
    INSERT INTO "RawSource" ("materialId", bytes) VALUES (1, ${bytea(`${text} Y nada más.`)});
    UPDATE "Material" SET text = convert_from(${bytea(text)}, 'UTF8');
    INSERT INTO "Blob" VALUES ('${hashOf(bark)}', ${bytea(bark)});
    INSERT INTO "OwnCourse" ("learnerId", "courseId", title, language, course, media) VALUES (1, 'long', 'Long', 'es', $json$${JSON.stringify(longCourse())}$json$, '{}');
    INSERT INTO "Deck" ("learnerId", name, file, language, options, "startedAt", "createdAt")
    VALUES (1, 'dogs.apkg', ${bytea(await deckWith([sound(MB)]))}, 'es', '{"language": "es", "native": "en"}', '2100-01-01', '2100-01-01');`);
  await school.store.queues.addJob(school.store.db, { name: 'import-deck', data: { id: 1 } });
  largest.statement = 0;
  const path = await backUp();
  await school.store.close();
  await school.start();

  const old = school.person({ id: 'old' });
  const stored = async () => JSON.parse(await exported(old, '/export'));
  for (const open of [() => {}, () => restore(path)]) {
    await open();
    await vi.waitFor(async () => expect(await old.cards()).toHaveLength(1), { timeout: 60_000, interval: 300 });
    await school.app.settled();
    const { Material, OwnCourse } = await stored();
    expect([hashOf(Material[0].text), textsOf(OwnCourse[0].course)]).toEqual([hashOf(text), textsOf(longCourse())]);
    expect(hashOf(await loadBlob(school.store.db, hashOf(bark)))).toBe(hashOf(bark));
  }
  READERS.text.version++;
  await school.wait(MINUTE).finally(() => READERS.text.version--);
  expect(hashOf((await stored()).Material[0].text)).toBe(hashOf(`${text} Y nada más.`));
  expectStatementsUnder(4 * MB);
});
