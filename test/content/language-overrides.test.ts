import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { loadOverrides } from '../../src/content/language-overrides/overrides.ts';
import { SetupError } from '../../src/support/errors.ts';

const row = (code, name, more = {}) => ({ language_code: code, language_name: name, ...more });

async function file(content) {
  const folder = await mkdtemp(join(tmpdir(), 'tertulia-languages-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const path = join(folder, 'languages.json');
  await writeFile(path, typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  return path;
}

/** `answer` gives the JSON of a reply, or nothing where it deals with the response itself. */
async function serve(answer) {
  const server = createServer((request, response) => {
    const body = answer(new URL(request.url, 'http://localhost').searchParams, response);
    if (body) response.end(JSON.stringify(body));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/languages?key=secret`;
}

async function refusal(source, timeLimitMs) {
  const error = await loadOverrides(source, timeLimitMs).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SetupError);
  expect(error.message).toContain('TERTULIA_LANGUAGES');
  expect(error.message).not.toContain('secret');
  return error.message;
}

describe('a file', () => {
  it('gives every field, and leaves out those that are not set', async () => {
    const full = {
      locale_emoji: '🇦🇪',
      l2_support: 'Beta',
      script: 'arab',
      voices: ['hala', { name: 'zayd' }],
      text_direction: 'RTL',
      id: 7,
    };
    const path = await file([row('AR_ae', ' Emirati ', full), row('de', 'German', { script: null, locale_emoji: '' })]);
    expect(await loadOverrides(path)).toStrictEqual({
      rows: [
        {
          code: 'ar-AE',
          name: 'Emirati',
          flag: '🇦🇪',
          support: 'beta',
          script: 'Arab',
          voices: ['hala', 'zayd'],
          direction: 'rtl',
        },
        { code: 'de', name: 'German' },
      ],
      warnings: [],
    });
  });

  it('skips each bad row with a warning that names it', async () => {
    const docs = [
      null,
      { language_name: 'Elvish' },
      row('fr', 'French', { l2_support: 'great' }),
      row('it', 'Italian'),
      row('IT', 'Italiano'),
    ];
    expect(await loadOverrides(await file({ docs }))).toEqual({
      rows: [{ code: 'it', name: 'Italiano' }],
      warnings: [
        'Row 1 is skipped: it is not an object.',
        'Row 2 ("Elvish") is skipped: language_code is missing.',
        'Row 3 ("fr") is skipped: l2_support must be full, beta, alpha or none.',
        'Row 5 ("it") replaces an earlier row for the same language.',
      ],
    });
  });

  it.each([
    ['utf8', '\ufeff'],
    ['utf16le', '\ufeff'],
    ['latin1', ''],
  ])('is read in %s', async (encoding, mark) => {
    const path = await file(Buffer.from(mark + JSON.stringify([row('es', 'Español')]), encoding));
    expect((await loadOverrides(path)).rows).toEqual([{ code: 'es', name: 'Español' }]);
  });

  it('warns when it is only the first page', async () => {
    expect((await loadOverrides(await file({ docs: [], hasNextPage: true }))).warnings).toEqual([
      expect.stringContaining('one page'),
    ]);
  });

  it.each([
    ['empty', ''],
    ['not valid JSON (line 2)', '[\n{"a" 1}]'],
    ['not valid JSON', 'TOKEN=secret'],
    ['not a list', { es: 'Spanish' }],
    ['more than 10000 rows', Array(10_001).fill(0)],
  ])('is refused as %s', async (cause, content) => {
    expect(await refusal(await file(content))).toContain(cause);
  });

  it('is refused when it is missing', async () => {
    expect(await refusal(`${await file('')}.missing`)).toContain('no such file');
  });
});

describe('an address', () => {
  it.each([
    ['a number', (page) => ({ hasNextPage: page < 3, nextPage: page < 3 ? page + 1 : null })],
    ['a link', (page) => ({ nextPage: page < 3 ? `?key=secret&page=${page + 1}` : null })],
    ['a flag alone', (page) => ({ hasNextPage: page < 3 })],
  ])('is followed from page to page by %s', async (_, paging) => {
    const address = await serve((query) => {
      const page = Number(query.get('page') ?? 1);
      return query.get('key') === 'secret'
        ? { docs: [row(['es', 'fr', 'de'][page - 1], 'Name')], ...paging(page) }
        : {};
    });
    expect((await loadOverrides(address)).rows.map(({ code }) => code)).toEqual(['es', 'fr', 'de']);
  });

  it.each([
    ['status 503', (_, response) => void response.writeHead(503).end()],
    ['cannot be reached', (_, response) => void response.destroy()],
    ['not valid JSON', (_, response) => void response.end('<html>Sign in</html>')],
    ['larger than 20 MB', (_, response) => void response.end(Buffer.alloc(21 * 1024 * 1024, ' '))],
    ['pages repeat', () => ({ docs: [row('es', 'Spanish')], nextPage: 2 })],
    ['more than 200', () => ({ docs: [row('es', 'Spanish')], hasNextPage: true })],
  ])('is refused: %s', async (cause, answer) => {
    expect(await refusal(await serve(answer))).toContain(cause);
  });

  it('is not followed to another server', async () => {
    const other = await serve(() => [row('fr', 'French')]);
    expect(await refusal(await serve(() => ({ docs: [row('es', 'Spanish')], nextPage: other })))).toContain(
      'another server',
    );
  });

  it('is given up when the reply never ends', async () => {
    expect(await refusal(await serve((_, response) => void response.write('[')), 100)).toContain('too long');
  });
});
