import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { create, Header } from 'tar';
import { afterEach, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { convertDictionary } from '../../src/content/dictionaries/convert.ts';
import { Dictionary } from '../../src/language/dictionary/dictionary.ts';
import { openDictionaryFile } from '../../src/language/dictionary/file.ts';
import { citationForm } from '../../src/language/dictionary/gloss.ts';
import { senseText } from '../../src/language/dictionary/senses.ts';
import { commonWords } from '../../src/language/lexicon/word-lists.ts';
import { packagePath } from '../../src/support/package-root.ts';
import { starDictFiles } from '../support/stardict.ts';

let folder;
beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'tertulia-dictionaries-'));
  await mkdir(join(folder, 'in'));
  await mkdir(join(folder, 'out'));
});
afterEach(() => rm(folder, { recursive: true }));

async function save(files) {
  for (const [name, bytes] of Object.entries(files)) await writeFile(join(folder, 'in', name), bytes);
  return join(folder, 'in');
}

const saveOne = async (name, bytes) => join(await save({ [name]: bytes }), name);

async function convert(source, languages = {}) {
  const path = join(folder, 'out', 'file');
  const converted = await convertDictionary({ source, target: path, ...languages }, () => {});
  const file = openDictionaryFile({ path, credit: converted.credit });
  onTestFinished(file.close);
  const dictionary = new Dictionary(converted.language, [file]);
  const entries = (word) => dictionary.lookUp(word).map((entry) => ({ ...entry, senses: entry.senses.map(senseText) }));
  return { ...converted, entries };
}

async function refusal(source, languages) {
  const error = await convert(source, languages).catch((thrown) => thrown);
  expect(await readdir(join(folder, 'out'))).toEqual([]);
  return `${error.reason}: ${error.message}`;
}

const CAT = [
  ['gato', '<i>noun</i><br><ol><li>cat</li><li>(vulgar, Mexico) servant</li><li>jack &amp; lever</li></ol>'],
];

describe('StarDict', () => {
  const files = starDictFiles(CAT, { forms: [['gatos', 'gato']] });
  const { 'words.dict': articles, ...others } = files;
  const tarOf = async (options) => {
    const file = join(folder, 'packed');
    await create({ cwd: folder, file, ...options }, [(await save(files)).slice(folder.length + 1)]);
    return file;
  };

  test.each([
    ['a folder', () => save(files)],
    ['its .ifo', async () => join(await save({ ...files, 'other.ifo': 'x' }), 'words.ifo')],
    ['packed articles', () => save({ ...others, 'words.dict.dz': gzipSync(articles) })],
    [
      'capitals',
      () => save(Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name.toUpperCase(), bytes]))),
    ],
    [
      'an .ifo from Windows',
      () =>
        save({ ...files, 'words.ifo': Buffer.from(`\ufeff${files['words.ifo']}`.replaceAll('\n', '\r\n'), 'utf16le') }),
    ],
    [
      'a zip from a Mac',
      () => saveOne('download', zipSync({ dictionary: files, __MACOSX: { '._words.ifo': strToU8('x') } })),
    ],
    ['a tar', () => tarOf({})],
    ['a tar.gz', () => tarOf({ gzip: true })],
  ])('reads %s', async (_, source) => {
    const { entries, language, native } = await convert(await source());
    expect([language, native]).toEqual(['es', 'en']);
    expect(entries('gatos')).toMatchObject([
      { lemma: 'gato', partOfSpeech: 'noun', senses: ['cat', 'jack & lever', '(vulgar) servant'] },
    ]);
  });

  test.each(['bz2', 'xz'])('reads a tar.%s, and refuses half of one', async (ending) => {
    const path = packagePath('test', 'fixtures', `stardict.tar.${ending}`);
    expect(await refusal(await saveOne('half', (await readFile(path)).subarray(0, 120)))).toMatch(/^damaged/);
    expect((await convert(path)).entries('gato')).toMatchObject([{ senses: ['cat'] }]);
  });

  test.each([
    [
      'h',
      '<div>/<font color="gray">ˈɡato</font>/<br><div><font class="grammar">noun, male</font></div><ol><li><div>cat</div></li></ol></div>',
      { ipa: '/ˈɡato/', partOfSpeech: 'noun', gender: 'masculine', senses: ['cat'] },
    ],
    ['h', '<b>gato</b><br><i>m</i> cat<br>jack', { partOfSpeech: 'noun', senses: ['cat', 'jack'] }],
    ['m', 'gato /ˈɡato/ <n, masc>\n1. cat\n2. jack', { ipa: '/ˈɡato/', partOfSpeech: 'noun', senses: ['cat', 'jack'] }],
    ['m', 'shit\ncat', { senses: ['cat', '(vulgar) shit'] }],
    ['m', 'n. cat', { partOfSpeech: 'noun', senses: ['cat'] }],
    ['tm', 'ˈɡato\0cat', { ipa: '/ˈɡato/', senses: ['cat'] }],
    ['x', '<k>gato</k>\n<gr>n</gr> cat<ex>un gato negro</ex>', { partOfSpeech: 'noun', senses: ['cat'] }],
    ['', 'W\0\0\0\x02abmcat\0', { senses: ['cat'] }],
  ])('reads the layout %s %j', async (type, article, entry) => {
    const { entries } = await convert(await save(starDictFiles([['gato', article]], { type })));
    expect(entries('gato')).toMatchObject([entry]);
  });

  test.each([
    [{ 'words.idx': files['words.idx'].subarray(0, 8) }, /^damaged.*\.idx file ends in the middle/],
    [{ 'words.dict': articles.subarray(0, 9) }, /^damaged.*\.dict file is shorter/],
    [{ 'words.dict': gzipSync(articles).subarray(0, 30) }, /^damaged.*\.dict file cannot be unpacked/],
    [{ 'words.syn': Buffer.from('gatos\0\0\0\0\x09') }, /^damaged.*\.syn file names a word/],
    [{ 'words.ifo': 'hello' }, /^damaged.*\.ifo/],
    [{ 'more.ifo': files['words.ifo'] }, /2 dictionaries/],
    [starDictFiles([['gato', '<ol></ol>']]), /^empty/],
    [starDictFiles(CAT, { name: 'My words' }), /^no-language/],
  ])('names what is wrong, and leaves nothing behind (%#)', async (changed, message) => {
    expect(
      await refusal(
        await save({ 'words.ifo': '', ...(changed['words.idx'] && changed['words.ifo'] ? {} : files), ...changed }),
      ),
    ).toMatch(message);
  });

  test('an archive that is cut anywhere is refused', async () => {
    const bytes = await readFile(await tarOf({ gzip: true }));
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 2, max: bytes.length - 1 }), async (length) => {
        expect(await refusal(await saveOne('cut', bytes.subarray(0, length)))).toMatch(/^damaged/);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  test('an archive that is packed twice is held to the same size', async () => {
    const header = new Header({ path: 'words.dict', type: 'File', size: 2 ** 31 });
    header.encode();
    const tar = Buffer.concat([header.block, Buffer.alloc(2048, 'a')]);
    expect(await refusal(await saveOne('twice', gzipSync(gzipSync(tar))))).toMatch(/^too-large/);
  });

  test('its languages are told from its words, against a wrong flag or title', async () => {
    const [words, meanings] = ['de', 'en'].map((code) => [...commonWords(code).keys()].slice(500, 900));
    const german = (name) =>
      save(
        starDictFiles(
          words.map((word, at) => [word, meanings[at]]),
          { name },
        ),
      );
    expect(await refusal(await german('My words'), { language: 'es', native: 'en' })).toMatch(
      /^wrong-language.*from German into English, not from Spanish/,
    );
    expect(await convert(await german('French-English'))).toMatchObject({ language: 'de', native: 'en' });
  });
});

describe('Yomitan', () => {
  const INDEX = { title: 'wty-es-en', format: 3, sourceLanguage: 'es', targetLanguage: 'en' };
  const json = (value) => strToU8(typeof value === 'string' ? value : JSON.stringify(value));
  const pack = (terms, more = {}, index = INDEX) =>
    saveOne('pack.zip', zipSync({ 'index.json': json(index), 'term_bank_1.json': json(terms), ...more }));
  const part = (role, content, tag = 'div') => ({ tag, data: { content: role }, content });
  const item = (...content) => ({ tag: 'li', content });
  const structured = (...content) => [{ type: 'structured-content', content }];

  test('senses come without examples, etymology and links, and forms with their description', async () => {
    const label = part('tags', [{ tag: 'span', title: 'vulgar', content: 'vulg' }]);
    const senses = [
      item({ tag: 'div', content: [label, 'a rude [thing'] }),
      item({ tag: 'div', content: ['"hand"', part('details-entry-examples', 'una mano', 'details')] }),
      item('in games:', { tag: 'ul', content: [item('round'), item('lead')] }),
    ];
    const content = structured(
      part('preamble', 'From Latin'),
      part('glosses', senses, 'ol'),
      part('backlink', 'Wiktionary'),
    );
    const terms = [
      ['mano', '', 'n fem', 'n', 0, content, 0, ''],
      ['manos', '', 'non-lemma', 'n', 0, [['mano', ['plural']]], 0, ''],
    ];
    const meta = {
      'term_meta_bank_1.json': json([
        ['mano', 'ipa', { transcriptions: [{ ipa: '/ˈmano/' }] }],
        ['mano', 'freq', 3],
      ]),
    };
    expect((await convert(await pack(terms, meta))).entries('manos')).toEqual([
      {
        lemma: 'mano',
        partOfSpeech: 'noun',
        gender: 'feminine',
        reading: null,
        ipa: '/ˈmano/',
        form: { text: 'manos', description: 'plural' },
        senses: ['"hand"', 'round', 'lead', '(vulgar) a rude [thing'],
        credit: 'Wiktionary, CC BY-SA',
      },
    ]);
  });

  test('a glossary is one sense, plain definitions are one each, and kana find their word', async () => {
    const glossary = structured(part('sense-label', 'to carry'), part('glossary', [item('bring'), item('take')], 'ul'));
    const terms = [
      ['持つ', 'もつ', 'vt', 'v5', 0, [...glossary, 'to own', { type: 'image', path: 'a.png' }], 0, ''],
      'junk',
      [7],
    ];
    const { entries } = await convert(await pack(terms, {}, { title: 'Test', format: 3 }), {
      language: 'ja',
      native: 'en',
    });
    expect(entries('もつ')).toMatchObject([
      { lemma: '持つ', reading: 'もつ', partOfSpeech: 'verb', senses: ['bring, take', 'to own'] },
    ]);
  });

  test('a noun that is only plural has the plural’s article', async () => {
    const { entries } = await convert(await pack([['gafas', '', 'n fem pl', 'n', 0, ['glasses'], 0, '']]));
    expect(citationForm(entries('gafas')[0], 'es')).toBe('las gafas');
  });

  test('names what is wrong', async () => {
    const terms = [['mano', '', 'n', '', 0, ['hand'], 0, '']];
    expect(await refusal(await pack(JSON.stringify(terms).slice(0, -3)))).toMatch(/^damaged.*term_bank_1.json/);
    expect(await refusal(await pack({ rows: terms }))).toMatch(/^damaged.*no list of rows/);
    expect(await refusal(await pack(terms, {}, '{'))).toMatch(/^damaged.*index.json is not JSON/);
    expect(await refusal(await pack(terms), { language: 'fr' })).toMatch(
      /^wrong-language.*from Spanish into English, not from French/,
    );
    expect(await refusal(await saveOne('half.zip', (await readFile(await pack(terms))).subarray(0, 90)))).toMatch(
      /^damaged/,
    );
    expect(await refusal(await saveOne('page.zip', '<html>Not found</html>'))).toMatch(/^not-a-dictionary/);
    expect(await refusal(await saveOne('notes.gz', gzipSync('some notes '.repeat(200))))).toMatch(/^not-a-dictionary/);
  });

  test('a bank that says it unpacks to a gigabyte is refused unread', async () => {
    const bytes = await readFile(await pack([]));
    bytes.writeUInt32LE(2 ** 30, bytes.lastIndexOf('PK\x01\x02') + 24);
    expect(await refusal(await saveOne('large.zip', bytes))).toMatch(/^too-large.*more than 400 MB/);
  });
});
