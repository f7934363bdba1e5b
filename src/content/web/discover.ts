import { SourceError, throwTooComplex } from '../readers/failure.ts';
import { formatOf, readLinksInSandbox, readSource } from '../readers/read-source.ts';
import type { Feed, Source } from '../readers/source.ts';
import { type FetchOptions, fetchSource } from './fetch-source.ts';

export interface Discovery {
  /** What to give `discover` the next time. */
  url: string;
  /** With 'links', the site has no feed, and `feed` is made of the page's links to articles, newest first. */
  via: 'feed' | 'links';
  feed: Feed;
}

const USUAL_PATHS = ['feed', 'rss', 'feed.xml', 'rss.xml', 'atom.xml', 'index.xml'];
const MAX_NAMED_FEEDS = 3;

/** Finds what a site publishes, from its address or its feed's, with or without "https://". Throws a `SourceError`. */
export async function discover(address: string, options: FetchOptions): Promise<Discovery> {
  const typed = address.trim();
  const start = await fetchSource(typed.includes('://') ? typed : `https://${typed}`, options);
  const own = await feedIn(start);
  if (own) return { url: start.url, via: 'feed', feed: own };
  if (formatOf(start) !== 'page') throw new SourceError({ code: 'no_articles' });

  const { feedUrls, articles } = await readLinksInSandbox(start).catch(throwTooComplex);
  const folder = new URL(start.url);
  folder.pathname = folder.pathname.replace(/\/(index\.\w+)?$/, '').concat('/');
  const usual = USUAL_PATHS.map((path) => new URL(path, folder).href);
  for (const url of new Set([...feedUrls.slice(0, MAX_NAMED_FEEDS), ...usual])) {
    try {
      const feed = await feedIn(await fetchSource(url, options));
      if (feed?.items.length) return { url, via: 'feed', feed };
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      // The site is not answering, so every further guess would time out too.
      if (error.failure.code === 'timeout') break;
    }
  }
  if (articles.items.length === 0) throw new SourceError({ code: 'no_articles' });
  return { url: start.url, via: 'links', feed: articles };
}

export async function feedIn(source: Source): Promise<Feed | null> {
  const reading = formatOf(source) === 'feed' ? await readSource(source) : null;
  return reading?.kind === 'feed' ? reading : null;
}
