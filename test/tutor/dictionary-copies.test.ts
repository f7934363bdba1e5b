import { existsSync } from 'node:fs';
import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { Dictionaries } from '../../src/pipeline/dictionaries/dictionaries.ts';
import { inTransaction } from '../../src/tutor/core/context.ts';
import { dictionaryFor, lemmaDictionaryOf } from '../../src/tutor/core/dictionaries.ts';
import { addDictionary, CREDIT, GERMAN, SPANISH, word } from '../support/dictionaries.ts';
import { useSchool } from '../support/school.ts';

const school = useSchool();
afterEach(() => school.store.db.dictionary.deleteMany());

const inTurn = (code) => inTransaction({ ...school, adapters: new Map(), clock: () => school.now }, code);
const open = (language = 'es', native = 'en') => inTurn((context) => dictionaryFor(context, language, native));
const lemmas = (dictionary, text) => dictionary.lookUp(text).map(({ lemma }) => lemma);

test('a pair has its own dictionaries, whatever the region, and lemmas come from any', async () => {
  expect((await open()).isEmpty).toBe(true);
  await addDictionary(school, SPANISH);
  await addDictionary(school, GERMAN, { language: 'de', native: 'fr' });
  expect((await open('es-MX', 'en-GB')).lookUp('mujeres')).toMatchObject([{ lemma: 'mujer', credit: CREDIT }]);
  expect((await open('de', 'en')).isEmpty).toBe(true);
  expect(lemmas(await inTurn((context) => lemmaDictionaryOf(context, 'de-AT')), 'ging')).toEqual(['gehen']);
});

test('pronunciations alone are no dictionary, but join one', async () => {
  await addDictionary(school, [{ kind: 'pronunciation', word: 'gato', ipa: '/ˈɡato/' }], { title: 'ipa' });
  expect((await open()).isEmpty).toBe(true);
  await addDictionary(school, SPANISH);
  expect((await open()).files).toHaveLength(2);
});

test('another host makes its own copy, also from inside a transaction', async () => {
  await addDictionary(school, SPANISH);
  const other = new Dictionaries(school.store.db, join(school.dataDir, 'other'), school.log);
  const [outside, inside] = await Promise.all([
    other.open(school.store.db, 'es', 'en'),
    school.store.transaction((tx) => other.open(tx, 'es', 'en')),
  ]);
  expect([lemmas(outside, 'trenes'), lemmas(inside, 'trenes')]).toEqual([['tren'], ['tren']]);
  expect(await readdir(other.folder)).toHaveLength(1);
});

test('a copy that is deleted or damaged is made again', async () => {
  await addDictionary(school, SPANISH);
  const [{ path }] = (await open()).files;
  const whole = await readFile(path);
  for (const harm of [() => rm(path), () => writeFile(path, Buffer.from(whole).fill(0, 10, 50))]) {
    await harm();
    expect(lemmas(await open(), 'trenes')).toEqual(['tren']);
    expect(await readFile(path)).toEqual(whole);
  }
});

test('one that is replaced is seen at once, and its copy is tidied away', async () => {
  await addDictionary(school, SPANISH);
  const [{ path }] = (await open()).files;
  await addDictionary(school, word('perro', 'masculine', 'dog'));
  expect([lemmas(await open(), 'perro'), lemmas(await open(), 'tren')]).toEqual([['perro'], []]);
  await school.services.dictionaries.tidy();
  expect([existsSync(path), existsSync((await open()).files[0].path)]).toEqual([false, true]);
});

test('damaged pieces cost the dictionary, not the turn', async () => {
  await addDictionary(school, SPANISH);
  await school.store.db.$executeRaw`UPDATE "DictionaryPiece" SET bytes = 'x'::bytea || bytes`;
  expect((await open()).isEmpty).toBe(true);
  expect(school.log.lines.filter(({ level }) => level === 'warn')).toHaveLength(1);
});
