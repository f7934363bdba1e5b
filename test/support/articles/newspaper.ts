import { createHash } from 'node:crypto';
import { ENGLISH_ARTICLE } from '../texts.ts';
import { paragraphs, rssFeed, startSite } from '../web-site.ts';

export const OPEN_WEB = { TERTULIA_ALLOW_PRIVATE_ADDRESSES: 'true' };

/** The same easy story with an ending of its own, so that each title has another text. */
export const storyOf = (title) => `${ENGLISH_ARTICLE}\nThis report was called ${title}.`;

export const pageOf = (title, text = storyOf(title), head = '') =>
  `<!doctype html><html><head><meta charset="utf-8"><title>${title}</title>${head}</head><body><nav><a href="/">Home</a></nav>
<article><h1>${title}</h1>${paragraphs(text.split('\n'))}</article></body></html>`;

/** A site whose home page names its feed. The feed answers conditional requests, and fails while `isDown`. */
export async function startNewspaper() {
  const items = [];
  const site = await startSite({
    '/': '<!doctype html><html><head><link rel="alternate" type="application/rss+xml" href="/news.xml"></head></html>',
    '/news.xml'(request, response) {
      const feed = rssFeed(items, 'Valley News');
      const etag = `"${createHash('sha1').update(feed).digest('hex')}"`;
      const status = paper.isDown ? 503 : request.headers['if-none-match'] === etag ? 304 : 200;
      paper.feedAnswers.push(status);
      response.writeHead(status, { etag }).end(status === 200 ? feed : undefined);
    },
  });
  const paper = {
    ...site,
    isDown: false,
    feedAnswers: [],
    /** Lists the address as the newest item, at the feed's end. */
    list(title, path) {
      const date = new Date(Date.UTC(2027, 0, 1, items.length)).toUTCString();
      items.push(`<title>${title}</title><link>${site.url}${path}</link><pubDate>${date}</pubDate>`);
    },
    publish(title, page = pageOf(title)) {
      const path = `/${title.toLowerCase().replace(/\W+/g, '-')}`;
      site.pages[path] = page;
      paper.list(title, path);
      return site.url + path;
    },
  };
  return paper;
}
