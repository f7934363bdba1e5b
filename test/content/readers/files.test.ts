import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { SourceError } from '../../../src/content/readers/failure.ts';
import { zipWith } from '../../support/course-files.ts';
import { articlePage, rssFeed } from '../../support/web-site.ts';
import { failureOf, pdfWith, read } from './setup.ts';

const docxWith = (body) => zipWith({ 'word/document.xml': `<w:document><w:body>${body}</w:body></w:document>` });
const srtWith = (...cues) => cues.map((cue, i) => `${i + 1}\n00:00:0${i},000 --> 00:00:0${i},900\n${cue}\n`).join('\n');

describe('feeds', () => {
  const ITEM = {
    title: 'Fish & chips',
    url: 'https://bay.example/fish',
    published: new Date('2026-03-02T08:00:00Z'),
    enclosure: { url: 'https://bay.example/1.mp3', contentType: 'audio/mpeg' },
  };
  const RSS_ITEM = `<title>Fish &amp;amp; chips</title><link>/fish</link><pubDate>lun, 02 Mar 2026 09:00:00 CET</pubDate>
    <enclosure url="/1.mp3" type="audio/mpeg"/>`;

  test.each([
    ['RSS', rssFeed([RSS_ITEM])],
    ['RSS in UTF-16, after empty lines', iconv.encode(`\r\n\r\n${rssFeed([RSS_ITEM])}`, 'utf-16')],
    [
      'Atom',
      `<feed xmlns="http://www.w3.org/2005/Atom"><title>Bay News</title><entry>
        <title type="html">&lt;b>Fish&lt;/b> &amp;amp; chips</title><updated>2026-03-02T08:00:00Z</updated>
        <link rel="enclosure" href="1.mp3" type="audio/mpeg"/><link href="fish"/></entry></feed>`,
    ],
    [
      'JSON Feed',
      `{"version": "https://jsonfeed.org/version/1.1", "title": "Bay News", "items": [{"id": "1", "title": "Fish & chips",
        "url": "/fish", "date_published": "2026-03-02T08:00:00Z", "attachments": [{"url": "/1.mp3", "mime_type": "audio/mpeg"}]}]}`,
    ],
  ])('%s is read, whatever it is called', async (_, feed) => {
    const about = { url: 'https://bay.example/feed', name: 'feed.html', contentType: 'text/html' };
    expect(await read(feed, about)).toMatchObject({ kind: 'feed', title: 'Bay News', items: [ITEM] });
  });

  test('RSS 1.0 keeps the items that its table of contents leaves out', async () => {
    const feed = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/"><channel><title>T</title>
      <items><rdf:Seq><rdf:li rdf:resource="a"/></rdf:Seq></items></channel>
      <item rdf:about="a"><title>A</title></item><item rdf:about="b"><title>B</title></item></rdf:RDF>`;
    expect((await read(feed)).items.map(({ title }) => title)).toEqual(['A', 'B']);
  });

  test('a JSON Feed may have a comment, a comma too many and colour codes', async () => {
    const feed = '// News\n{"version": "https://jsonfeed.org/version/1", "title": "\\u001b[32mBay", "items": [],}';
    expect(await read(feed)).toMatchObject({ kind: 'feed', title: 'Bay' });
  });

  test('only web addresses pass as links', async () => {
    const { items } = await read(rssFeed(['<title>Vec&lt;T></title><link>javascript:alert(1)</link>']));
    expect(items).toEqual([{ title: 'Vec<T>', url: null, published: null, enclosure: null }]);
  });
});

describe('subtitles', () => {
  test('become running text, in which a line may be said twice', async () => {
    const srt = srtWith('<i>¿Dónde está</i>\nel baño?', '{\\an8}No.', 'No.', '1984', 'Tú &amp; yo.');
    expect(await read(iconv.encode(srt.replaceAll('\n', '\r\n'), 'cp1252'), { name: 'El_baño.srt' })).toMatchObject({
      title: 'El baño',
      text: '¿Dónde está el baño? No. No. 1984 Tú & yo.',
      warnings: [expect.stringContaining('windows-1252')],
    });
  });

  test.each([
    ['roll', srtWith('one two', 'one two\nthree', 'three\nfour five', 'four five')],
    ['grow', srtWith('one', 'one two', 'one two three', 'four', 'four five')],
    [
      'have labels and notes',
      'WEBVTT\n\nintro\n00:01.000 --> 00:02.000\n<v Ana>one two\n\nNOTE check\nthis\n\n00:02.000 --> 00:03.000 line:0\nthree four five',
    ],
  ])('that %s give each word once', async (_, file) => {
    expect((await read(file)).text).toBe('one two three four five');
  });
});

describe('documents', () => {
  test('text is unwrapped, and verse is not', async () => {
    const prose =
      'The ferry to the island stopped running on Monday, after a\nstorm tore the old wooden pier from the shore.';
    expect(await read(`The ferry\n\n${prose}\n\nRow, row,\nrow your boat`)).toMatchObject({
      title: 'The ferry',
      text: `The ferry\n\n${prose.replace('\n', ' ')}\n\nRow, row,\nrow your boat`,
    });
  });

  test('Markdown loses its marks and its code', async () => {
    const file =
      '---\ntitle: "El ferri"\nlang: es\n---\n# Hoy\n\nNo **sale** el\n[ferri](https://a.example).\n\n```\nx = 1\n```\n- ﬁn';
    expect(await read(file)).toMatchObject({
      title: 'El ferri',
      language: 'es',
      text: 'Hoy\n\nNo sale el ferri.\n\nfin',
    });
  });

  test('a Word document is read with its changes accepted', async () => {
    const docx = docxWith(`<w:p><w:r><w:t>The fer</w:t></w:r><w:r><w:t>ry</w:t></w:r></w:p>
      <w:p><w:del><w:r><w:delText>Never</w:delText></w:r></w:del><w:r><w:t>Soon</w:t><w:tab/><w:t>&amp; late.</w:t></w:r></w:p>
      <w:p><mc:Choice><w:p><w:t>Box</w:t></w:p></mc:Choice><mc:Fallback><w:p><w:t>Box</w:t></w:p></mc:Fallback></w:p>`);
    expect(await read(docx)).toMatchObject({ title: 'The ferry', text: 'The ferry\n\nSoon & late.\n\nBox' });
  });

  const LEFT = [
    'The ferry to the island stopped run-',
    'ning on Monday, as a well-known and',
    'very old pier broke, and the well-',
  ];
  const RIGHT = [
    'known mayor of the village \\256nally',
    'promised that a new one would stand',
    'there before the visitors come back.',
  ];
  const column = (x, lines) => lines.map((line, index) => [x, 700 - 12 * index, line]);
  const down = [...column(50, LEFT), ...column(310, RIGHT)];

  test.each([
    ['down', down],
    ['across', down.toSorted((a, b) => b[1] - a[1])],
  ])('a PDF whose columns are drawn %s is read in order', async (_, runs) => {
    expect((await read(pdfWith([[50, 760, 'The ferry', 18], ...runs, [290, 40, '1']]))).text).toBe(
      'The ferry\n\nThe ferry to the island stopped running on Monday, as a well-known and very old pier broke, and the ' +
        'well-known mayor of the village finally promised that a new one would stand there before the visitors come back.',
    );
  });

  test('a PDF loses its running heads, and a sentence crosses pages', async () => {
    const page = (number, y, text) => [
      [50, 800, `Bay News, page ${number}`],
      [50, y, text],
    ];
    const pdf = pdfWith(page(1, 100, 'The ferry to the island has'), page(2, 700, 'stopped running for the winter.'));
    expect((await read(pdf)).text).toBe('The ferry to the island has stopped running for the winter.');
  });
});

describe('bad input', () => {
  const MEGABYTE = 2 ** 20;
  const lyingZip = () => {
    const zip = docxWith('<w:p/>');
    zip.writeUInt32LE(201 * MEGABYTE, zip.indexOf('PK\x01\x02', 0, 'latin1') + 24);
    return zip;
  };

  test.each([
    ['an empty file', () => '', { code: 'no_text' }],
    ['a program', () => Buffer.from('7f454c46020101000000000000000000030001', 'hex'), { code: 'unknown_kind' }],
    ['another zip', () => zipWith({ 'a.txt': 'a' }), { code: 'unknown_kind' }],
    ['half a Word document', () => docxWith('<w:p/>').subarray(0, 90), { code: 'damaged' }],
    ['half a PDF', () => '%PDF-1.4\n1 0 obj', { code: 'damaged' }],
    ['half a feed', () => '<rss version="2.0"><channel><title>Ba', { code: 'damaged' }],
    ['a huge page', () => `<html>${' '.repeat(10 * MEGABYTE)}`, { code: 'too_large', limitBytes: 10 * MEGABYTE }],
    ['a huge file', () => 'a'.repeat(20 * MEGABYTE + 1), { code: 'too_large', limitBytes: 20 * MEGABYTE }],
    ['a zip that unpacks to too much', lyingZip, { code: 'too_large', limitBytes: 200 * MEGABYTE }],
    ['endless nesting', () => `<html>${'<div>'.repeat(30_000)}Hello`, { code: 'too_complex' }],
  ])('%s is refused', async (_, content, failure) => {
    expect(await failureOf(read(content()))).toEqual(failure);
  });

  test('a file with bytes changed or cut off is read, or refused with a reason', async () => {
    const files = [
      articlePage(),
      rssFeed(['<title>A</title>']),
      srtWith('Hello'),
      docxWith('<w:p><w:t>Hi</w:t></w:p>'),
      pdfWith([[50, 700, 'The ferry has stopped running today.']]),
    ];
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 });
    const property = fc.asyncProperty(fc.constantFrom(...files), changes, fc.nat(60), async (file, edits, cut) => {
      const bytes = Buffer.from(file);
      for (const [place, value] of edits) bytes[place % bytes.length] = value;
      const result = await read(bytes.subarray(0, Math.max(0, bytes.length - cut))).catch((error) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(SourceError);
      else expect(result.title + (result.text ?? '')).not.toMatch(/[\0\p{Cs}]/u);
    });
    await fc.assert(property, { seed: 5, numRuns: 150 });
  });
});
