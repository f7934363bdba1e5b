import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { importSources } from '../../src/cli/commands/import.ts';
import { lesson } from '../../src/cli/commands/lesson.ts';
import { library } from '../../src/cli/commands/library.ts';
import { serveEndpoint } from '../../src/cli/library/endpoint.ts';
import { parseSettings } from '../../src/cli/settings/settings.ts';
import { READERS } from '../../src/content/readers/read-source.ts';
import { importSource } from '../../src/pipeline/import.ts';
import { findMaterial } from '../../src/pipeline/item.ts';
import { approveMaterial, dropUnused, editMaterial, withdrawMaterial } from '../../src/pipeline/review.ts';
import { searchMaterials } from '../../src/pipeline/search.ts';
import { saveBlob } from '../../src/store/blobs.ts';
import { pipelineFor } from '../../src/tutor/features/articles/contexts.ts';
import { OPEN_WEB, pageOf, startNewspaper, storyOf } from '../support/articles/newspaper.ts';
import { captured, folderWith } from '../support/course-files.ts';
import { DAY, MINUTE, useSchool } from '../support/school.ts';
import { newDataDir } from '../support/store.ts';
import { SPANISH_ARTICLE } from '../support/texts.ts';

const linesOf = ({ stdout }) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test('import fills the library, which is exported as JSON Lines and gives lessons', { timeout: 300_000 }, async () => {
  const { dataDir, remove } = await newDataDir();
  onTestFinished(remove);
  const settings = parseSettings({ TERTULIA_DATA_DIR: dataDir, ...OPEN_WEB });
  const paper = await startNewspaper();
  const url = paper.publish('The river runs dry');
  paper.list('Gone', '/gone');
  const folder = folderWith({ 'sequía.txt': SPANISH_ARTICLE });
  const sources = [`${paper.url}/news.xml`, join(folder, 'absent.txt'), join(folder, 'sequía.txt'), `${url}?fbclid=1`];

  const imported = await captured(() => importSources(settings, sources, { json: true }));
  expect(imported.code).toBe(1);
  expect(linesOf(imported)).toMatchObject([
    { error: expect.stringContaining('404') },
    { status: 'new', id: 1, language: 'en' },
    { error: expect.stringContaining('no such file') },
    { status: 'new', title: 'sequía', language: 'es' },
    { status: 'known', id: 1 },
  ]);
  expect(linesOf(await captured(() => library(settings, [], { json: true })))).toMatchObject([
    { url, topic: 'environment' },
    { language: 'es', keywords: expect.arrayContaining(['sequía']) },
  ]);

  const output = join(folder, 'lesson.json');
  const options = { language: 'es', glossLanguage: 'en', level: 'a2', topic: 'cosechas', activities: 'blank', output };
  await captured(() => lesson(settings, [], options));
  const made = JSON.parse(readFileSync(output, 'utf8'));
  expect(made).toMatchObject({ level: 'A2', sources: [{ title: 'sequía' }] });
  expect(new Set(made.exercises.map(({ type }) => type))).toEqual(new Set(['blank']));
  expect(() => lesson(settings, [], { ...options, activities: 'songs' })).toThrow('"songs" is not one of choice');
});

describe('a running library', () => {
  const school = useSchool({ env: OPEN_WEB });
  const add = async (text, name = 'text.txt') =>
    (await importSource(pipelineFor(school.app.jobContext, null), { bytes: Buffer.from(text), name }, null)).material;
  const search = async (language, words) =>
    (await searchMaterials(school.store.db, { language, words, ownerId: null, limit: 9 })).map(({ id }) => id);

  test('reads raw bytes again when a step’s version changes, and keeps the teacher’s edits', async () => {
    const { db } = school.store;
    const material = await add(pageOf('Versions'));
    const { id } = material;
    await approveMaterial(db, id, school.now);
    await editMaterial(db, material, { level: 'C2', words: ['bucket'] });
    await school.wait(MINUTE);
    // Bytes that now give another text stand in for a reader that has improved.
    const bytes = Buffer.from(pageOf('Versions', storyOf('The aqueduct')));
    await db.rawSource.update({ where: { materialId: id }, data: { blob: await saveBlob(db, bytes) } });
    const raise = (reader) => {
      reader.version++;
      onTestFinished(() => void reader.version--);
      return school.wait(MINUTE);
    };
    await raise(READERS.pdf);
    expect(await search('en', 'aqueducts')).toEqual([]);

    await raise(READERS.page);
    expect(await search('en', 'aqueducts')).toEqual([id]);
    const { tags, foundTags } = await findMaterial(db, id);
    expect(tags).toMatchObject({ level: { value: 'C2' }, keywords: [{ word: 'bucket', form: 'buckets' }] });
    expect(foundTags.level.value).not.toBe('C2');

    await db.rawSource.update({
      where: { materialId: id },
      data: { blob: await saveBlob(db, Buffer.from('%PDF-1.4')) },
    });
    await raise(READERS.page);
    expect((await findMaterial(db, id)).text).toContain('aqueduct');
  });

  test.each([
    [
      'ru',
      'Летом в деревне была долгая засуха. Фермеры потеряли урожай и носили воду из соседней долины.',
      'фермер ЗАСУХУ',
    ],
    ['zh', '去年夏天村子里发生了长时间的干旱。农民失去了收成，每天都要到山谷里去挑水。', '农民'],
  ])('finds only what is approved, in %s too', async (language, text, words) => {
    const { id } = await add(text);
    expect(await search(language, words)).toEqual([]);
    await approveMaterial(school.store.db, id, school.now);
    await dropUnused(school.store.db, new Date(school.now.getTime() + DAY));
    expect(await search(language, words)).toEqual([id]);
    await withdrawMaterial(school.store.db, id);
    expect(await search(language, words)).toEqual([]);
    await dropUnused(school.store.db, new Date(school.now.getTime() + DAY));
    expect(await findMaterial(school.store.db, id)).toBeNull();
  });

  test('takes imports over HTTP, from whoever has the token', async () => {
    const { jobContext } = school.app;
    expect(() => parseSettings({ TERTULIA_IMPORT_PORT: '1' })).toThrow('needs a token');
    const token = 'a-token-for-the-test';
    const server = await serveEndpoint(jobContext, { host: '127.0.0.1', port: 0, token });
    onTestFinished(() => server.close());
    const address = `http://127.0.0.1:${server.address().port}/import`;
    const headers = { authorization: `Bearer ${token}` };
    const post = (query, init) => fetch(address + query, { method: 'POST', headers, ...init });
    const paper = await startNewspaper();
    const link = `?url=${encodeURIComponent(paper.publish('By HTTP'))}`;

    const refused = [
      await post(link, { headers: {} }),
      await post(link, { headers: { authorization: 'Bearer another' } }),
      await post(link, { method: 'GET' }),
      await post(''),
      await post('', { body: 'PK\x03\x04' }),
    ];
    expect(refused.map(({ status }) => status)).toEqual([401, 401, 405, 400, 422]);
    expect(paper.requests).toEqual([]);
    const declared = { method: 'POST', headers: { ...headers, 'content-length': 21 * 2 ** 20 } };
    const { statusCode } = await new Promise((resolve) =>
      request(address, declared, resolve)
        .on('error', () => {})
        .flushHeaders(),
    );
    expect(statusCode).toBe(413);

    expect(await (await post(link)).json()).toMatchObject({ results: [{ status: 'new', title: 'By HTTP' }] });
    const { results } = await (await post('?name=Olmedo.txt', { body: SPANISH_ARTICLE })).json();
    expect(await search('es', 'olmedo')).toEqual([results[0].id]);
  });
});
