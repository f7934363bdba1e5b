import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { canonicalUrl } from '../../../src/content/readers/canonical-url.ts';
import { readSource } from '../../../src/content/readers/read-source.ts';
import { isPublicAddress } from '../../../src/content/web/addresses.ts';
import { download } from '../../../src/content/web/download.ts';
import { fetchSource } from '../../../src/content/web/fetch-source.ts';
import { findSubtitles } from '../../../src/content/web/video.ts';
import { redirectTo, startSite } from '../../support/web-site.ts';
import { failureOf, installOnly } from '../readers/setup.ts';

const ALLOWED = { allowPrivate: true };
const MEGABYTE = 2 ** 20;

describe('addresses', () => {
  const NOT_PUBLIC = `0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 169.254.1.1 172.31.0.1 192.168.1.1 198.18.0.1 224.0.0.1
    255.255.255.255 :: ::1 ::ffff:10.0.0.1 ::7f00:1 64:ff9b::a00:1 2002:a00:1:: fc00::1 fe80::1 fec0::1 ff02::1 nonsense`;

  test('only public ones are public', () => {
    expect(NOT_PUBLIC.split(/\s+/).filter(isPublicAddress)).toEqual([]);
    const open = ['93.184.216.34', '172.32.0.1', '2a00:1450::1', '::ffff:93.184.216.34', '64:ff9b::5db8:d822'];
    expect(open.filter(isPublicAddress)).toEqual(open);
  });

  test.each(['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])(
    '%s is refused unless the operator allows it',
    async (host) => {
      const site = await startSite({ '/': 'hello' });
      const attempt = fetchSource(`http://${host}:${site.port}/`, { allowPrivate: false });
      expect(await failureOf(attempt)).toMatchObject({ code: 'not_public' });
      expect(site.requests).toEqual([]);
    },
  );

  test('a name is fetched at the address that was checked', async () => {
    const site = await startSite({ '/': 'hello' });
    expect((await fetchSource(`http://localhost:${site.port}/`, ALLOWED)).bytes.toString()).toBe('hello');
  });

  test('each redirect is checked again', async () => {
    const inner = await startSite({ '/': 'secret' });
    const outer = await startSite({ '/': redirectTo(inner.url), '/ftp': redirectTo(inner.url.replace('http', 'ftp')) });
    const admits = () => outer.requests.length === 0;
    expect(await failureOf(download(outer.url, { admits }))).toMatchObject({ code: 'not_public' });
    expect(await failureOf(fetchSource(`${outer.url}/ftp`, ALLOWED))).toEqual({ code: 'bad_address' });
    expect([outer.requests, inner.requests]).toEqual([['/', '/ftp'], []]);
  });

  test.each([
    ['HTTPS://Bay.Example:443/a?utm_source=x&b=2&fbclid=1&a=%E9#top', 'https://bay.example/a?a=%E9&b=2'],
    ['https://bay.example/a?ref=rss', 'https://bay.example/a'],
    ['https://bay.example/a?ref=1234#!/story', 'https://bay.example/a?ref=1234#!/story'],
  ])('%s is known as %s', (given, canonical) => {
    expect(canonicalUrl(given)).toBe(canonical);
  });

  test('a canonical address stays as it is', () => {
    const urls = fc.webUrl({ withQueryParameters: true, withFragments: true }).map(canonicalUrl);
    fc.assert(
      fc.property(urls, (url) => canonicalUrl(url) === url),
      { seed: 5 },
    );
  });
});

describe('limits', () => {
  test('five redirects are followed, and not six', async () => {
    const site = await startSite({ '/0': 'here' });
    for (let hop = 1; hop <= 6; hop++) site.pages[`/${hop}`] = redirectTo(`/${hop - 1}`);
    expect((await fetchSource(`${site.url}/5`, ALLOWED)).url).toBe(`${site.url}/0`);
    expect(await failureOf(fetchSource(`${site.url}/6`, ALLOWED))).toEqual({ code: 'too_many_redirects', limit: 5 });
  });

  const answer = (status, headers, body) => (_, response) => response.writeHead(status, headers).end(body);

  test.each([
    [
      'a file that announces too much',
      (_, response) => response.writeHead(200, { 'content-length': 21 * MEGABYTE }).write('a'),
      { code: 'too_large', limitBytes: 20 * MEGABYTE },
    ],
    [
      'a page that unpacks to too much',
      answer(200, { 'content-type': 'text/html', 'content-encoding': 'gzip' }, gzipSync(Buffer.alloc(11 * MEGABYTE))),
      { code: 'too_large', limitBytes: 10 * MEGABYTE },
    ],
    ['an outage', answer(503), { code: 'http_status', status: 503 }],
    ['a demand for payment', answer(402), { code: 'paywall' }],
    ['a dropped connection', (request) => request.socket.destroy(), { code: 'unreachable' }],
  ])('%s is told', async (_, page, failure) => {
    const site = await startSite({ '/': page });
    expect(await failureOf(fetchSource(site.url, ALLOWED))).toMatchObject(failure);
  });

  test('the deadline covers the body', async () => {
    const site = await startSite({ '/': (_, response) => response.write('a') });
    const attempt = download(site.url, { admits: () => true, timeoutMs: 300 });
    expect(await failureOf(attempt)).toEqual({ code: 'timeout', seconds: 0.3 });
  });
});

test.each([
  ['etag', 'if-none-match'],
  ['last-modified', 'if-modified-since'],
])('what has the same %s is not fetched again', async (validator, condition) => {
  let version = 'one';
  const site = await startSite({
    '/': ({ headers }, response) =>
      response.writeHead(headers[condition] === version ? 304 : 200, { [validator]: version }).end(version),
  });
  const { validators } = await fetchSource(site.url, ALLOWED);
  expect(await fetchSource(site.url, ALLOWED, validators)).toBeNull();
  version = 'two';
  expect((await fetchSource(site.url, ALLOWED, validators)).bytes.toString()).toBe('two');
});

describe('video links', () => {
  // Only the stand-in for yt-dlp ever sees it.
  const LINK = 'https://youtu.be/abc';
  const answering = (video) => ({
    'yt-dlp': `echo '${JSON.stringify({ title: 'El ferri', webpage_url: LINK, ...video })}'`,
  });

  test('give the subtitles in the spoken language, and never a machine translation', async () => {
    const site = await startSite({ '/es': 'WEBVTT\n\n00:01.000 --> 00:02.000\nNo sale hoy.' });
    const track = (path) => [
      { ext: 'json3', url: site.url },
      { ext: 'vtt', url: site.url + path },
    ];
    const automatic_captions = { fr: track('/es?tlang=fr'), es: track('/es') };
    const argumentsOf = installOnly(answering({ language: 'es', subtitles: { en: track('/en') }, automatic_captions }));
    const reading = await readSource(await fetchSource(LINK, { ...ALLOWED, language: 'fr' }));
    expect(reading).toMatchObject({ title: 'El ferri', text: 'No sale hoy.', url: LINK });
    expect(site.requests).toEqual(['/es']);
    expect(argumentsOf('yt-dlp').slice(-2)).toEqual(['--', LINK]);
  });

  test.each([
    [{}, { code: 'needs_program', program: 'yt-dlp' }],
    [{ 'yt-dlp': 'echo null' }, { code: 'program_failed', program: 'yt-dlp' }],
    [answering({}), { code: 'no_subtitles' }],
  ])('fail with a reason', async (programs, failure) => {
    installOnly(programs);
    expect(await failureOf(fetchSource(LINK, ALLOWED))).toEqual(failure);
  });

  test('pass the guard before yt-dlp sees them', async () => {
    const site = await startSite();
    const argumentsOf = installOnly(answering({}));
    expect(await failureOf(findSubtitles(new URL(site.url), isPublicAddress))).toMatchObject({ code: 'not_public' });
    expect(argumentsOf('yt-dlp')).toBeNull();
  });
});
