import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { articlePage, paragraphs, STORY } from '../../support/web-site.ts';
import { failureOf, read } from './setup.ts';

const TEXT = STORY.join('\n\n');
const OTHER = 'I took that ferry for thirty years, and I must say that nobody ever painted it, cleaned it or loved it.';
const around = (middle) => articlePage(paragraphs(STORY.slice(0, 2)) + middle + paragraphs(STORY.slice(2)));

test('a page gives its article and what it says of itself', async () => {
  const head = `<link rel="canonical" href="/ferry?utm_source=x">
    <meta property="article:published_time" content="2026-03-02T08:00:00+01:00">`;
  expect(await read(articlePage(undefined, head), { url: 'https://bay.example/amp/1' })).toEqual({
    kind: 'article',
    title: 'Storm stops the ferry',
    text: TEXT,
    url: 'https://bay.example/ferry',
    language: 'en-GB',
    published: new Date('2026-03-02T07:00:00Z'),
    warnings: [],
    reader: { name: 'page', version: 1 },
  });
});

test.each(['https://other.example/ferry', 'https://bay.example/'])('%s is not believed as canonical', async (url) => {
  const page = articlePage(undefined, `<link rel="canonical" href="${url}">`);
  expect((await read(page, { url: 'https://bay.example/1' })).url).toBe('https://bay.example/1');
});

test.each([
  ['a caption', `<figure><img src="a.jpg"><figcaption>${OTHER}</figcaption></figure>`],
  ['a caption in italics', '<p><img src="a.jpg"></p><p><em>The pier last summer</em></p>'],
  ['a newsletter box', `<div class="newsletterBox"><p>${OTHER}</p></div>`],
  ['a plug', '<p>Read more: <a href="/x">The bay in winter</a></p><p>Advertisement</p>'],
  ['hidden text', `<p style="display: none">${OTHER}</p><script>var a = "${OTHER}"</script>`],
  ['comments that outweigh it', `<div id="comments">${paragraphs(Array(30).fill(OTHER))}</div>`],
])('%s is left out', async (_, clutter) => {
  expect((await read(around(clutter))).text).toBe(TEXT);
});

test('other posts on the page are left out', async () => {
  const posts = `<div>${`<article>${paragraphs(Array(5).fill(OTHER))}</article>`.repeat(4)}</div>`;
  expect((await read(articlePage().replace('<footer>', `${posts}<footer>`))).text).toBe(TEXT);
});

test('headings, lists, tables and names in a sentence are kept', async () => {
  const middle = `<h2 id="social-life">What now</h2><ul><li>Row</li><li>Swim</li></ul>
    <table><tr><td>Boat</td><td>2 h</td></tr></table><p>Ask <a class="author" href="/a">Ana</a> for more.</p>`;
  expect((await read(around(middle))).text).toContain('What now\n\nRow\n\nSwim\n\nBoat 2 h\n\nAsk Ana for more.');
});

test('an article that is cut into containers is read whole', async () => {
  const part = (texts) => `<section><div class="row"><div class="part">${paragraphs(texts)}</div></div></section>`;
  const page = articlePage(`${part([OTHER])}<div class="ad">Buy</div>${part([...STORY, ...STORY])}`);
  expect((await read(page)).text).toBe([OTHER, TEXT, TEXT].join('\n\n'));
});

test.each([
  ['no frame', paragraphs(STORY)],
  ['a frame that closes early', `<html><body></body></html>${paragraphs(STORY)}`],
  ['capitals and line breaks', `<HTML><BODY><DIV>${STORY.join('<BR><BR>')}</DIV></BODY></HTML>`],
  ['UTF-16', iconv.encode(articlePage(), 'utf-16')],
])('a page with %s reads the same', async (_, page) => {
  expect((await read(page)).text).toBe(TEXT);
});

test.each([
  ['Паром на остров больше не ходит.', 'koi8-r', '<meta charset="KOI8-R">', 'text/html; charset=iso-8859-1'],
  ['Prom na wyspę już nie pływa, został zamknięty.', 'windows-1250', '', 'text/html; charset=windows-1250'],
  ['島へのフェリーは月曜日から止まっています。', 'shift_jis', '<meta content="text/html; charset=x-sjis">', ''],
  ['El ferri dejó de navegar “mañana”.', 'windows-1252', '<meta charset="utf-8">', ''],
])('%s is read from %s', async (sentence, encoding, head, contentType) => {
  const page = iconv.encode(articlePage(paragraphs([...STORY, sentence]), head), encoding);
  expect((await read(page, { contentType })).text).toContain(sentence);
});

const PAID = '<script type="application/ld+json">{"isAccessibleForFree": "False"}</script>';

test.each([
  ['paywall', articlePage(paragraphs([STORY[0]]), PAID)],
  ['paywall', articlePage(paragraphs([STORY[0], 'Subscribe to continue reading.']))],
  ['no_text', '<html><body><div id="app"></div><p>Please enable JavaScript in order to use this site.</p>'],
  ['no_text', `<html><body>${STORY.map((text) => `<h2><a href="/a">${text}</a></h2>`).join('')}`],
])('%s is told', async (code, page) => {
  expect(await failureOf(read(page))).toEqual({ code });
});

test('a paid page that carries its whole text is read', async () => {
  expect((await read(articlePage(paragraphs([...STORY, ...STORY, ...STORY]), PAID))).text).toContain(TEXT);
});
