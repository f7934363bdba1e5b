import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** A site on loopback for one test. A page is its content, or a function of the request and the response. */
export async function startSite(pages = {}, host = '127.0.0.1') {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    const page = pages[request.url.replace(/\?.*/, '')];
    if (typeof page === 'function') page(request, response);
    else response.writeHead(page === undefined ? 404 : 200).end(page);
  });
  await once(server.listen(0, host), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address();
  return { url: `http://${host}:${port}`, port, pages, requests };
}

export const redirectTo = (location) => (_request, response) => response.writeHead(302, { location }).end();

export const STORY = [
  'The ferry to the island stopped running on Monday, after a storm tore the old wooden pier from the shore.',
  'Children who cross the bay to school each morning now have their lessons in the village hall, beside the bakery.',
  'The mayor hopes that a new pier, made of stone this time, will be ready before the first visitors come in spring.',
  'Until then, the fishermen have offered to carry the post, the medicine and anyone who is not afraid of getting wet.',
];

export const paragraphs = (texts) => texts.map((text) => `<p>${text}</p>`).join('\n');

export const articlePage = (content = paragraphs(STORY), head = '') => `<!doctype html>
<html lang="en-GB"><head><title>Storm stops the ferry | Bay News</title>${head}</head><body>
<nav><a href="/">Home</a> <a href="/sport">Sport</a></nav>
<article><h1>Storm stops the ferry</h1>${content}</article>
<footer><p>Bay News is published every day of the year by the people of the bay, for the people of the bay.</p></footer>
</body></html>`;

export const rssFeed = (items, title = 'Bay News') =>
  `<?xml version="1.0"?><rss version="2.0"><channel><title>${title}</title>${items
    .map((item) => `<item>${item}</item>`)
    .join('')}</channel></rss>`;
