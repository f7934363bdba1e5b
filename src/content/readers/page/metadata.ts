import { tidy } from '../article.ts';
import { sameSite, webUrl } from '../canonical-url.ts';
import { textOfHtml } from '../html-text.ts';
import type { DomElement } from './dom.ts';

interface Metadata {
  title: string;
  description: string;
  url: string | undefined;
  language: string | undefined;
  published: string | undefined;
  isPaid: boolean;
}

const TITLE_SEPARATOR = /\s[|·•»–—-]\s|\s::\s|\s?｜\s?/;

/** What a page says of itself. `address` is where it was fetched. */
export function metadataOf(body: DomElement, html: string, address: string | undefined): Metadata {
  const tags = new Map<string, string>();
  for (const tag of body.querySelectorAll('meta[content]').reverse()) {
    const name = ['property', 'name', 'itemprop', 'http-equiv'].map((key) => tag.getAttribute(key)).find(Boolean);
    const content = tidy(tag.getAttribute('content') ?? '');
    if (name && content) tags.set(name.toLowerCase(), content);
  }
  const meta = (...names: string[]): string | undefined => names.map((name) => tags.get(name)).find(Boolean);
  // Searched, not parsed: it is nested in many ways, and often not valid JSON.
  const linkedData = body
    .querySelectorAll('script[type*="ld+json"]')
    .map((script) => script.textContent)
    .join('');
  const titles = [meta('og:title', 'twitter:title'), body.querySelector('title')?.textContent];
  return {
    title: titleOf(
      body,
      meta('og:site_name'),
      titles.flatMap((title) => tidy(textOfHtml(title ?? '')).replaceAll('\n', ' ') || []),
    ),
    description: textOfHtml(meta('og:description', 'description') ?? ''),
    url: ownUrl(body.querySelector('link[rel=canonical]')?.getAttribute('href') ?? meta('og:url'), address),
    language: /<html[^<>]{0,500}\blang=["']?([\w-]+)/i.exec(html)?.[1] ?? meta('content-language', 'og:locale'),
    published:
      meta('article:published_time', 'datepublished', 'date', 'dc.date', 'pubdate') ??
      /"datePublished"\s*:\s*"([^"]+)/.exec(linkedData)?.[1] ??
      body.querySelector('article time[datetime]')?.getAttribute('datetime') ??
      undefined,
    isPaid: /"isAccessibleForFree"\s*:\s*"?false/i.test(linkedData) || meta('article:content_tier') === 'locked',
  };
}

/** The heading that the page's title repeats; else the title without the site's name. */
function titleOf(body: DomElement, site: string | undefined, titles: string[]): string {
  const headingsOf = (selector: string): string[] =>
    body.querySelectorAll(selector).map((heading) => tidy(heading.textContent).replaceAll('\n', ' '));
  const longest = (texts: string[]): string | undefined => texts.toSorted((a, b) => b.length - a.length)[0];
  const isRepeated = (heading: string): boolean =>
    titles.some((title) => title.includes(heading) && (heading.length > title.length / 2 || title.startsWith(heading)));
  const [title] = titles;
  if (!title) return headingsOf('h1')[0] ?? '';
  const parts = title.split(TITLE_SEPARATOR);
  const last = parts.at(-1) ?? '';
  const endsInSite = parts.length > 1 && (last === site || last.length < title.length / 2);
  const withoutSite = endsInSite ? title.slice(0, -last.length).replace(/ ?(::|\S) ?$/, '') : title;
  return longest(headingsOf('h1, h2').filter(isRepeated)) || withoutSite;
}

/** A page may not pass itself off as another site's, and some name their home page as canonical by mistake. */
function ownUrl(claimed: string | undefined, address: string | undefined): string | undefined {
  const [url, fetched] = [webUrl(claimed, address), webUrl(address)];
  const isHome = url?.pathname === '/' && url.search === '';
  return url && !isHome && (!fetched || sameSite(url, fetched)) ? url.href : address;
}
