import { expect, test } from 'vitest';
import { discover } from '../../../src/content/web/discover.ts';
import { rssFeed, startSite } from '../../support/web-site.ts';
import { failureOf } from '../readers/setup.ts';

const ALLOWED = { allowPrivate: true };
const FEED = rssFeed(['<title>Storm</title><link>/storm</link>']);
const named = (path) => `<link rel="alternate" type="application/rss+xml" href="${path}">`;

test.each([
  ['the feed itself', { '/': FEED }, '/'],
  [
    'a feed that the page names',
    { '/': named('/comments/feed') + named('/gone') + named('/n'), '/comments/feed': FEED, '/n': FEED },
    '/n',
  ],
  ['a feed that it links to', { '/': '<html><a href="/news/all.rss">RSS</a>', '/news/all.rss': FEED }, '/news/all.rss'],
  ['a feed in a usual place', { '/': '<html>', '/feed': '<html>Not found', '/index.xml': FEED }, '/index.xml'],
])('%s is found', async (_, pages, path) => {
  const site = await startSite(pages);
  expect(await discover(site.url, ALLOWED)).toMatchObject({
    url: site.url + path,
    via: 'feed',
    feed: { items: [{ title: 'Storm', url: `${site.url}/storm` }] },
  });
});

test('a site without a feed gives its links to articles, newest first', async () => {
  const site = await startSite({
    '/': `<html><title>Bay News</title><nav><a href="/all-about-our-paper">All about our little paper</a></nav>
      <h2><a href="/2026/03/01/fair">The spring fair opens</a></h2> <a href="/2026/03/01/fair#comments">Comments on the fair</a>
      <article><a href="/storm?utm_source=home"><h3>Storm</h3> <time datetime="2026-03-02">Monday</time></a></article>
      <a href="/tag/boats-and-more-boats">Everything about boats</a>
      <a href="https://shop.example/buy-a-new-boat">Buy a new boat from us today</a>`,
  });
  const { via, feed } = await discover(site.url, ALLOWED);
  expect([via, feed.title]).toEqual(['links', 'Bay News']);
  expect(feed.items.map(({ title, url }) => [title, url])).toEqual([
    ['Storm', `${site.url}/storm`],
    ['The spring fair opens', `${site.url}/2026/03/01/fair`],
  ]);
});

test('a site with neither is told', async () => {
  const site = await startSite({ '/': '<html><p>Soon</p>' });
  expect(await failureOf(discover(site.url, ALLOWED))).toEqual({ code: 'no_articles' });
});
