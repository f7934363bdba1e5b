import { expect, test } from 'vitest';
import { MAX_UNPACKED_BYTES } from '../../../src/content/files/limits.ts';
import { openZip } from '../../../src/content/files/unzip.ts';
import { zipWith } from '../../support/course-files.ts';

/** Offsets in an entry of the central directory. */
const [FLAGS, CHECKSUM, UNPACKED_SIZE] = [8, 16, 24];
const directoryOf = (zip) => zip.subarray(zip.indexOf('PK\x01\x02'));
const pathsIn = async (zip) => (await openZip(zip)).map(({ path }) => path);
const readFirst = async (zip) => (await openZip(zip))[0].read();

test('names lose their backslashes, and litter is left out', async () => {
  const zip = zipWith({
    'a\\b.txt': '1',
    './c.txt': '2',
    'a/': '',
    '__MACOSX/a/._b.txt': '',
    'a/.DS_Store': '',
    'Thumbs.db': '',
  });
  expect(await pathsIn(zip)).toEqual(['a/b.txt', 'c.txt']);
  expect(String(await readFirst(zip))).toBe('1');
});

test('a UTF-8 name is read without its flag, as macOS writes it', async () => {
  const zip = zipWith({ 'café.png': '1' });
  directoryOf(zip).writeUInt16LE(0, FLAGS);
  expect(await pathsIn(zip)).toEqual(['café.png']);
});

test('a symbolic link is no file', async () => {
  expect(await pathsIn(zipWith({ link: '../elsewhere' }, { os: 3, attrs: 0o120777 << 16 }))).toEqual([]);
});

test('a path that climbs out is refused', async () => {
  await expect(openZip(zipWith({ '..\\x.txt': '1' }))).rejects.toThrow('leads outside');
});

test('a zip that declares too much is refused before anything is unpacked', async () => {
  const zip = zipWith({ 'a.txt': 'a'.repeat(1000) });
  directoryOf(zip).writeUInt32LE(MAX_UNPACKED_BYTES + 1, UNPACKED_SIZE);
  await expect(openZip(zip)).rejects.toThrow('more than 200 MB');
});

test.each([
  ['outgrows its declared size', UNPACKED_SIZE, 10, 'damaged'],
  ['has the wrong checksum', CHECKSUM, 1, 'damaged'],
  ['has a password', FLAGS, 0x80001, 'password'],
])('an entry that %s is refused', async (_, offset, value, message) => {
  const zip = zipWith({ 'a.txt': 'a'.repeat(100_000) });
  directoryOf(zip).writeUInt32LE(value, offset);
  await expect(readFirst(zip)).rejects.toThrow(message);
});

test('half a zip is damaged', async () => {
  await expect(openZip(zipWith({ 'a.txt': 'hola' }).subarray(0, 50))).rejects.toThrow('damaged or cut short');
});
