import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import { packUrl, pronunciationsUrl } from '../../src/pipeline/dictionaries/packs.ts';
import { ipaPack, packPath, stalling, usePacks, yomitanPack } from '../support/dictionary-packs.ts';
import { runProduct, startProduct } from '../support/product/process.ts';
import { useSchool } from '../support/school.ts';
import { newDataDir } from '../support/store.ts';

const PAIR = ['--language', 'es', '--native', 'en'];
const packs = usePacks();
/** The bot, beside which the commands run. */
const school = useSchool({ env: () => packs.env });
afterEach(() => school.store.db.dictionary.deleteMany());

const envOf = (more) => ({ env: { TERTULIA_DATA_DIR: school.dataDir, ...packs.env, ...more } });
const tertulia = (...args) => runProduct(args, envOf());
const meanings = async (word) =>
  (await school.services.dictionaries.open(school.store.db, 'es', 'en'))
    .lookUp(word)
    .map(({ senses }) => senses[0].text);

async function file(name, bytes) {
  await writeFile(join(school.dataDir, name), bytes);
  return join(school.dataDir, name);
}

test('the setting is a folder of packs, or a whole address', () => {
  const pair = { language: 'es', native: 'en' };
  expect(packUrl('http://mirror.test/dict/', pair)).toBe('http://mirror.test/dict/es/en/wty-es-en.zip');
  expect(pronunciationsUrl('http://mirror.test/{language}_{native}.zip?v=2', pair)).toBe(
    'http://mirror.test/es_en-ipa.zip?v=2',
  );
  expect(pronunciationsUrl('http://mirror.test/{language}-{native}.tar.gz', pair)).toBeNull();
});

test('a running bot sees what is added, replaced and removed, and the doctor what is missing', async () => {
  await school.learner({ learn: 'es-MX' });
  expect((await tertulia('doctor')).stdout).toMatch(
    /warning +Dictionaries +es-en is in use.*add --language es --native en\n/,
  );
  expect(packs.requests).toEqual([]);

  Object.assign(packs.pages, { [packPath()]: yomitanPack(), [packPath('es', 'en', '-ipa')]: ipaPack() });
  const added = await tertulia('dictionary', 'add', '--language', 'es-MX', '--native', 'en');
  expect(added.stderr).toMatch(/from 127.0.0.1.*0% downloading.*% reading.*100% storing/s);
  expect(added.stdout).toMatch(
    /^Added es-en {2}wty-es-en {2}\(2 headwords.*Wiktionary.*wty-es-en-ipa {2}\(1 pronunciation/s,
  );
  expect(await meanings('tren')).toEqual(['train']);

  await tertulia('dictionary', 'add', await file('newer.zip', yomitanPack({ tren: 'railway train' })));
  expect([await meanings('tren'), await meanings('hombre')]).toEqual([['railway train'], []]);
  const listed = (await tertulia('dictionary', 'list', '--json')).stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(listed).toMatchObject([{ title: 'wty-es-en', headwords: 1 }, { title: 'wty-es-en-ipa' }]);

  expect((await tertulia('dictionary', 'remove', 'es-en')).stdout.match(/^Removed/gm)).toHaveLength(2);
  expect([await meanings('tren'), await school.store.db.dictionaryPiece.count()]).toEqual([[], 0]);
  expect(await readdir(school.services.dictionaries.folder)).toEqual([]);
});

test('what cannot be added is refused in plain words, and the dictionary that is there stays', async () => {
  await tertulia('dictionary', 'add', await file('good.zip', yomitanPack()));
  const german = await file('german.zip', yomitanPack({ Haus: 'house' }, { language: 'de' }));
  packs.pages['/reset'] = (request) => request.destroy();
  for (const [args, words] of [
    [['add', '--language', 'es'], 'give --language and --native'],
    [['add', '--language', 'es', '--native', 'English'], '--native: "English" is not a language code'],
    [['add', 'nowhere.zip'], 'There is no file or folder at nowhere.zip.'],
    [['add', german, ...PAIR], 'from German into English, not from Spanish into English'],
    [['add', await file('cut.zip', yomitanPack().subarray(0, 200))], 'damaged'],
    [['add', ...PAIR], '127.0.0.1 has no pack for these two languages'],
    [['add', `${packs.url}/reset`], '127.0.0.1 cannot be reached'],
    [['remove', 'wty-de-en'], 'no such dictionary'],
  ]) {
    const { code, stderr } = await tertulia('dictionary', ...args);
    expect([code, stderr]).toEqual([1, expect.stringContaining(words)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  }
  expect([await meanings('tren'), await school.store.db.dictionaryImport.count()]).toEqual([['train'], 0]);
});

test.each([
  ['SIGINT', []],
  ['SIGTERM', ['train']],
  ['SIGKILL', ['train']],
])('after %s the bot finishes the import, unless someone has called it off', async (signal, expected) => {
  const slow = stalling(yomitanPack());
  packs.pages['/mine.zip'] = slow;
  const command = startProduct(['dictionary', 'add', `${packs.url}/mine.zip?token=secret`], envOf());
  await slow.started;
  await command.stop(signal);
  slow.finish();
  await school.store.db.dictionaryImport.updateMany({
    where: { aliveAt: { not: null } },
    data: { aliveAt: new Date(0) },
  });
  await school.wait(1);
  expect(await meanings('tren')).toEqual(expected);
  expect(JSON.stringify(await school.store.db.dictionary.findMany())).not.toContain('secret');
  expect(await readdir(school.services.dictionaries.folder)).toHaveLength(expected.length);
});

test('Ctrl-C during the pronunciations keeps the dictionary, and leaves nothing for the bot to fetch', async () => {
  const slow = stalling(ipaPack());
  Object.assign(packs.pages, { [packPath()]: yomitanPack(), [packPath('es', 'en', '-ipa')]: slow });
  const command = startProduct(['dictionary', 'add', ...PAIR], envOf());
  await slow.started;
  await command.stop('SIGINT');
  slow.finish();
  expect([await meanings('tren'), await school.store.db.dictionaryImport.count()]).toEqual([['train'], 0]);
});

test('a backup leaves dictionaries out, and a restore says what to fetch again', async () => {
  packs.pages[packPath()] = yomitanPack();
  await tertulia('dictionary', 'add', ...PAIR);
  const own = await file('my words.zip', yomitanPack({ Haus: 'house' }, { language: 'de' }));
  await tertulia('dictionary', 'add', own);
  const backup = join(school.dataDir, 'bot.backup');
  const underWay = { source: `${packs.url}/more.zip?token=hunter2`, aliveAt: new Date('2100-01-01') };
  await school.store.db.dictionaryImport.create({ data: underWay });
  await tertulia('backup', backup);
  await school.store.db.dictionaryImport.deleteMany();
  expect(gunzipSync(await readFile(backup)).toString()).not.toMatch(/DictionaryPiece|hunter2/);

  const { dataDir, remove } = await newDataDir();
  onTestFinished(remove);
  const elsewhere = (...args) => runProduct(args, envOf({ TERTULIA_DATA_DIR: dataDir }));
  expect((await elsewhere('restore', backup)).stdout.split('\n').slice(-4, -1)).toEqual([
    'A backup holds no dictionaries. To have them again, run:',
    `  tertulia dictionary add '${own}' --language de --native en`,
    '  tertulia dictionary add --language es --native en',
  ]);
  await elsewhere('dictionary', 'add', ...PAIR);
  expect((await elsewhere('dictionary', 'list')).stdout).toMatch(
    /^es-en {2}wty-es-en .*\n.*\nwty-de-en was not in the backup.*\n$/,
  );
});

test('a piped chat takes the offer by its number, and waits for the dictionary', async () => {
  packs.pages[packPath()] = yomitanPack();
  const input = '/learn es\n/native en\n2\n/help\n';
  const { stdout } = await runProduct(['chat', '--user', 'bea'], { ...envOf(), input });
  expect(stdout).toMatch(
    /\[1\] Next ▶\n\[2\] Get Wiktionary.*I am fetching.*Dictionary: 30%.*is ready, with.*Every day/s,
  );
});

test("the bot's transaction does not wait for the queue of a terminal that it has not heard of", async () => {
  const { transaction, queues } = school.store;
  const calling = transaction((tx) => queues.callTo(tx, 'terminal/new', [1]).then(() => tx.learner.count()));
  await expect(calling).resolves.toBeTypeOf('number');
});

test('word answers each line, and says when there is no dictionary', async () => {
  const word = (input, ...flags) => runProduct(['word', ...PAIR, ...flags], { ...envOf(), input });
  expect((await word('tren\n')).stderr).toMatch(/no dictionary.*dictionary add --language es --native en/);

  await tertulia('dictionary', 'add', await file('pack.zip', yomitanPack()));
  const { stdout } = await word('\ufeffTrenes\r\n\r\nxqzt', '--json');
  const train = { lemma: 'tren', partOfSpeech: 'noun', gender: 'masculine', reading: null, senses: ['train'] };
  expect(stdout.trim().split('\n').map(JSON.parse)).toEqual([
    { word: 'Trenes', entries: [train] },
    { word: '', entries: [] },
    { word: 'xqzt', entries: [] },
  ]);
  expect((await word('tren\n')).stdout).toBe(
    'tren\n  el tren (noun, masculine): train\n  Source: Wiktionary, CC BY-SA\n',
  );
});
