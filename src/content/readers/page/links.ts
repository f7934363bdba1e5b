import { asTitle, dateOf } from '../article.ts';
import { canonicalUrl, sameSite, webUrl } from '../canonical-url.ts';
import { decodeSource } from '../decode.ts';
import type { Feed, FeedItem, Source } from '../source.ts';
import { type DomElement, parsePage, removeAll } from './dom.ts';
import { metadataOf } from './metadata.ts';

const MAX_ITEMS = 30;
const FEED_TYPE = /(rss|atom|rdf)\+xml|feed\+json/i;
const FEED_PATH = /\/(rss|feed|atom)(\.xml|\.php|\/)?$|\.(rss|atom)$/i;
const NOT_AN_ARTICLE =
  /\/(tags?|category|topics?|authors?|page|search|login|account|subscribe|about|contact)(-us)?(\/|$)|\/(privacy|terms|cookies?)(-(policy|notice|of|and)\b|\/|$)|\.(jpe?g|png|gif|zip|xml)$/i;
const DATE_IN_PATH = /\/(20\d\d)[/-]?([01]\d)[/-]?([0-3]\d)\b/;

/** The feeds that a page names, likeliest first, and its links to articles, newest first. */
export function readLinks(source: Source & { url: string }): { feedUrls: string[]; articles: Feed } {
  const { text: html, warnings } = decodeSource(source);
  const { body } = parsePage(html);
  const { title, language = null } = metadataOf(body, html, source.url);
  const base = webUrl(body.querySelector('base[href]')?.getAttribute('href'), source.url)?.href ?? source.url;
  const targetOf = (link: DomElement): URL | null => webUrl(link.getAttribute('href'), base);

  const declared = body
    .querySelectorAll('link[type]')
    .filter((link) => FEED_TYPE.test(link.getAttribute('type') ?? ''));
  const linked = body.querySelectorAll('a').filter((link) => FEED_PATH.test(targetOf(link)?.pathname ?? ''));
  const feedUrls = [...declared, ...linked].flatMap((link) => targetOf(link)?.href ?? []);

  removeAll(body, 'script, style, nav, footer, aside');
  const home = new URL(source.url);
  const items = new Map<string, FeedItem & { url: string }>();
  for (const link of body.querySelectorAll('a')) {
    const url = targetOf(link);
    const item = url && sameSite(url, home) && itemOf(link, url);
    if (item && item.url !== canonicalUrl(source.url) && !items.has(item.url)) items.set(item.url, item);
  }
  const all = [...items.values()];
  // Where a site numbers or dates its articles, its other pages are sections and forms.
  const numbered = all.filter(({ url, published }) => published || /\d{4}/.test(url.replace(/^.*?\/\/[^/]*/, '')));
  const articles = numbered.length >= Math.max(3, all.length / 2) ? numbered : all;
  // Where dates are missing, the page's own order stands.
  const newest = articles.sort((a, b) => Number(b.published) - Number(a.published)).slice(0, MAX_ITEMS);
  return {
    feedUrls: [...new Set(feedUrls)].filter((url) => !/\/comments\/|feed=comments/.test(url)),
    articles: { kind: 'feed', title: asTitle(title) || home.hostname, language, items: newest, warnings },
  };
}

function itemOf(link: DomElement, url: URL): (FeedItem & { url: string }) | null {
  const heading = link.querySelector('h1, h2, h3, h4');
  const title = asTitle((heading ?? link).textContent);
  const card = link.closest('article, li');
  const isHeadline = Boolean(heading ?? link.closest('h1, h2, h3, h4')) && title.length >= 4;
  const hasSlug = /\d{3}|(?:[-_][^-_/]+){2}/.test(url.pathname + url.search);
  const isLikely = isHeadline ? hasSlug || card !== null || title.length >= 15 : title.length >= (hasSlug ? 15 : 30);
  if (!isLikely || NOT_AN_ARTICLE.test(url.pathname) || url.pathname + url.search === '/') return null;
  const date =
    card?.querySelector('time')?.getAttribute('datetime') ?? DATE_IN_PATH.exec(url.pathname)?.slice(1).join('-');
  return { title, url: canonicalUrl(url.href), published: dateOf(date), enclosure: null };
}
