import { randomBytes } from 'node:crypto';
import { copyFile, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Decrypter } from 'age-encryption';
import fc from 'fast-check';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { checkBackupEncryption } from '../../src/cli/doctor/store.ts';
import { parseSettings } from '../../src/cli/settings/settings.ts';
import { keepBackup, keptBackups } from '../../src/store/backup/automatic.ts';
import { writeBackup } from '../../src/store/backup/dump.ts';
import { verifyBackup } from '../../src/store/backup/read-file.ts';
import { saveBlob } from '../../src/store/blobs.ts';
import { knownMigrations } from '../../src/store/migrate.ts';
import { openStore } from '../../src/store/store.ts';
import { contentsOf, FIXTURE } from '../support/backups.ts';
import { runProduct } from '../support/product/process.ts';
import { useSchool } from '../support/school.ts';
import { newDataDir } from '../support/store.ts';

const PASSPHRASE = 'cinco ñus comen té hunter2';
const MATRIX_KEY = 'the Matrix store key';

const school = useSchool({ databaseUrl: '' });
const settings = () => ({ dataDir: school.dataDir, matrixStoreKey: MATRIX_KEY, backupPassphrase: PASSPHRASE });
const inFolder = (...names) => join(school.dataDir, ...names);
const verify = async (path, passphrase) => verifyBackup(path, await knownMigrations(), passphrase);

async function tertulia(args, dataDir, passphrase) {
  const env = { TERTULIA_DATA_DIR: dataDir, TERTULIA_BACKUP_PASSPHRASE: passphrase, TERTULIA_LOG_LEVEL: 'debug' };
  const { code, stdout, stderr } = await runProduct(args, { env });
  expect(stdout + stderr).not.toContain('hunter2');
  return { code, said: stdout + stderr };
}

async function emptyFolder() {
  const { dataDir, remove } = await newDataDir();
  onTestFinished(remove);
  return dataDir;
}

let backup;
beforeAll(async () => {
  await (await school.learner()).say('/add mi secreto = my secret');
  // Enough for several of the format's pieces, which hold 64 KB each.
  await saveBlob(school.store.db, randomBytes(200_000));
  backup = await keepBackup(school.store, settings(), 'daily', { now: school.now });
});

test('a backup is an age file, which the passphrase alone opens', async () => {
  const bytes = await readFile(backup);
  expect(bytes.toString('latin1')).toMatch(/^age-encryption.org\/v1\n-> scrypt \S+ 16\n/);
  const decrypter = new Decrypter();
  decrypter.addPassphrase(PASSPHRASE);
  expect(gunzipSync(await decrypter.decrypt(bytes)).toString()).toMatch(/the Matrix store key.*mi secreto/s);
});

test('the commands back up and restore with it, and change nothing without it', async () => {
  const [path, dataDir] = [inFolder('manual.backup'), await emptyFolder()];
  expect((await tertulia(['backup', path], school.dataDir, PASSPHRASE)).said).toContain('MB, encrypted)');
  const bytes = await readFile(path);

  for (const [passphrase, message] of [
    [undefined, /is encrypted.*TERTULIA_BACKUP_PASSPHRASE/],
    ['another hunter2', /TERTULIA_BACKUP_PASSPHRASE does not open/],
  ]) {
    const refusal = { code: 1, said: expect.stringMatching(message) };
    expect(await tertulia(['restore', path], dataDir, passphrase)).toEqual(refusal);
    expect(await tertulia(['backup', path], school.dataDir, passphrase)).toEqual(refusal);
  }
  expect(await readdir(dataDir)).toEqual(['store']);
  expect(bytes.equals(await readFile(path))).toBe(true);

  expect((await tertulia(['backup', path], school.dataDir, PASSPHRASE)).code).toBe(0);
  expect((await tertulia(['restore', path], dataDir, PASSPHRASE)).said).toContain('Restored 1 learner, 1 card');
  const restored = await openStore({ dataDir }, school.log);
  onTestFinished(() => restored.close());
  expect(await contentsOf(restored)).toEqual(await contentsOf(school.store));
});

test('a plain backup of release 0.1 is still taken', async () => {
  expect((await verify(FIXTURE, PASSPHRASE)).header.release).toBe('0.1.0');
});

test('a file that is cut, altered or added to is refused', async () => {
  const bytes = await readFile(backup);
  const path = inFolder('harmed');
  async function refuses(harmed) {
    await writeFile(path, harmed);
    await expect(verify(path, PASSPHRASE)).rejects.toThrow(/damaged|not a Tertulia backup/);
  }
  const firstPiece = bytes.indexOf('\n', bytes.indexOf('\n--- ') + 1) + 1 + 16;
  for (const end of [firstPiece, firstPiece + 65_552, -1]) await refuses(bytes.subarray(0, end));
  await refuses(Buffer.concat([bytes, Buffer.alloc(1)]));
  const place = fc.oneof(fc.nat(firstPiece), fc.nat(bytes.length - 1));
  await fc.assert(
    fc.asyncProperty(place, fc.boolean(), (at, cut) =>
      refuses(cut ? bytes.subarray(0, at) : Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1)),
    ),
    { seed: 13, numRuns: 12 },
  );
});

test.each(['fails', 'is stopped'])('a backup that %s half-way leaves no file', async (how) => {
  const folder = inFolder(how);
  await mkdir(folder);
  const stopping = new AbortController();
  let reads = 0;
  function transaction(work) {
    if (++reads > 3 && how === 'fails') return Promise.reject(new Error('the disk is gone'));
    if (reads > 3) stopping.abort();
    return school.store.transaction(work);
  }
  const moment = { now: school.now, signal: stopping.signal };
  await expect(writeBackup({ ...school.store, transaction }, settings(), join(folder, 'x'), moment)).rejects.toThrow(
    how === 'fails' ? /disk is gone/ : /abort/,
  );
  expect(await readdir(folder)).toEqual([]);
});

test('the doctor says whether backups are encrypted', async () => {
  const verdict = async (backupPassphrase) => {
    const { status, text } = await checkBackupEncryption({ dataDir: school.dataDir, backupPassphrase });
    return `${status}: ${text}`;
  };
  expect((await tertulia(['doctor'], school.dataDir, PASSPHRASE)).said).toMatch(/Backups.*They are encrypted/);
  expect(await verdict('another passphrase')).toMatch(/^warning: .*does not open/);
  expect(await verdict(undefined)).toMatch(/^warning: The last was encrypted/);

  const plain = inFolder('backups', 'daily-2028-01-01T000000Z.backup');
  await copyFile(FIXTURE, plain);
  onTestFinished(() => rm(plain));
  expect(await keptBackups(school.dataDir)).toHaveLength(2);
  expect(await verdict(PASSPHRASE)).toMatch(/^warning: .*1 plain backup/);
  expect(await verdict(undefined)).toMatch(/^off: They are not encrypted/);
});

test('a short passphrase is refused, and not repeated', () => {
  expect(() => parseSettings({ TERTULIA_BACKUP_PASSPHRASE: 'hunter2' })).toThrow(
    /^TERTULIA_BACKUP_PASSPHRASE must have at least 12 characters(?!.*hunter2)/,
  );
});
