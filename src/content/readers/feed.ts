import {
  type AtomFeed,
  type JsonFeed,
  parseAtomFeed,
  parseJsonFeed,
  parseRdfFeed,
  parseRssFeed,
  type RssFeed,
} from 'feedsmith';
import { parse as parseLooseJson } from 'jsonc-parser';
import { canonicalTag } from '../../language/codes.ts';
import { asTitle, dateOf } from './article.ts';
import { webUrl } from './canonical-url.ts';
import { decodeSource } from './decode.ts';
import { SourceError } from './failure.ts';
import { textOfHtml } from './html-text.ts';
import { JSON_START } from './sniff.ts';
import type { Feed, FeedItem, Source } from './source.ts';

/** What the formats have in common, as it is written. */
interface Channel {
  title?: string;
  base?: string;
  language?: string;
  entries: Entry[];
}

interface Entry {
  title?: string;
  link?: string;
  date?: string;
  files: { url?: string; type?: string }[];
}

export function readFeed(source: Source): Feed {
  const { text, warnings } = decodeSource(source);
  const channel = parse(text.trim());
  const base = webUrl(channel.base, source.url)?.href ?? source.url;
  const isCutShort = !/\}$|<\/(\w+:)?(rss|feed|rdf)\s*>/i.test(text.trimEnd());
  if (isCutShort && channel.entries.length === 0) throw new SourceError({ code: 'damaged' });
  return {
    kind: 'feed',
    title: asTitle(textOfHtml(channel.title ?? '')) || (webUrl(base)?.hostname ?? ''),
    language: canonicalTag(channel.language ?? ''),
    items: channel.entries.map((entry) => itemOf(entry, base)),
    warnings: isCutShort ? [...warnings, 'The feed is cut short, so items may be missing.'] : warnings,
  };
}

function parse(text: string): Channel {
  // By the first of these tags: an item may quote another format's.
  const root = /<(?:\w+:)?(rss|feed|rdf)[\s>]/i.exec(text)?.[1]?.toLowerCase();
  try {
    if (JSON_START.test(text)) return fromJson(parseJsonFeed(parseLooseJson(text)));
    if (root === 'feed') return fromAtom(parseAtomFeed(text));
    // RSS 1.0 has a table of contents, and the parser would drop the items that it misspells.
    return fromRss(root === 'rdf' ? parseRdfFeed(text.replace(/<rdf:li\b[^<>]*\/>/gi, '')) : parseRssFeed(text));
  } catch {
    throw new SourceError({ code: 'damaged' });
  }
}

function fromRss(feed: RssFeed.Feed<string>): Channel {
  return {
    title: feed.title,
    base: feed.xml?.base ?? feed.link,
    language: feed.language ?? feed.dc?.languages?.[0],
    entries: (feed.items ?? []).map((item) => ({
      title: item.title ?? item.dc?.titles?.[0] ?? item.description,
      link: item.link ?? (item.guid?.isPermaLink === false ? undefined : webUrl(item.guid?.value)?.href),
      date: item.pubDate ?? item.dc?.dates?.[0] ?? item.atom?.updated,
      files: item.enclosures ?? [],
    })),
  };
}

function fromAtom(feed: AtomFeed.Feed<string>): Channel {
  return {
    title: feed.title?.value,
    base: feed.xml?.base,
    language: feed.xml?.lang,
    entries: (feed.entries ?? []).map(({ title, summary, links = [], id, published, updated }) => ({
      title: (title ?? summary)?.value,
      link: links.find(({ rel = 'alternate' }) => rel === 'alternate')?.href ?? webUrl(id)?.href,
      date: published ?? updated,
      files: links.filter(({ rel }) => rel === 'enclosure').map(({ href, type }) => ({ url: href, type })),
    })),
  };
}

function fromJson(feed: JsonFeed.Feed<string>): Channel {
  return {
    title: feed.title,
    base: feed.home_page_url,
    language: feed.language,
    entries: (feed.items ?? []).map((item) => ({
      title: item.title ?? item.summary ?? item.content_text ?? item.content_html,
      link: item.url ?? item.external_url ?? webUrl(item.id)?.href,
      date: item.date_published ?? item.date_modified,
      files: (item.attachments ?? []).map(({ url, mime_type }) => ({ url, type: mime_type })),
    })),
  };
}

function itemOf({ title = '', link, date, files }: Entry, base: string | undefined): FeedItem {
  const file = files.find(({ type }) => type?.startsWith('audio')) ?? files[0];
  const fileUrl = webUrl(file?.url, base)?.href;
  return {
    title: asTitle(textOfHtml(title)),
    url: webUrl(link, base)?.href ?? fileUrl ?? null,
    published: dateOf(date),
    enclosure: fileUrl ? { url: fileUrl, contentType: file?.type ?? null } : null,
  };
}
