import { once } from 'node:events';
import { createServer } from 'node:http';
import { text as bodyOf } from 'node:stream/consumers';

const LANGUAGES = ['en', 'en-US', 'de', 'de-DE', 'fr', 'ru-RU'];

/** A LanguageTool server on loopback. Each of `faults` is matched wherever its `wrong` text occurs. */
export async function startLanguageTool(faults) {
  const tool = { url: '', checks: [], requests: 0, isBroken: false, close: () => server.close().closeAllConnections() };
  const server = createServer(async (request, response) => {
    tool.requests++;
    const refuse = (status, message) => response.writeHead(status).end(`Error: ${message}`);
    const answer = (body) => response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    if (tool.isBroken) return refuse(500, 'Internal Error');
    if (request.url === '/v2/languages')
      return answer(LANGUAGES.map((longCode) => ({ name: longCode, code: longCode.slice(0, 2), longCode })));
    if (request.url !== '/v2/check') return refuse(404, 'Unsupported action');
    if (!request.headers['content-type']?.startsWith('application/x-www-form-urlencoded'))
      return refuse(400, "Missing 'text' or 'data' parameter");
    const { text, language } = Object.fromEntries(new URLSearchParams(await bodyOf(request)));
    if (text === undefined) return refuse(400, "Missing 'text' or 'data' parameter");
    if (!LANGUAGES.includes(language)) return refuse(400, `'${language}' is not a language code known to LanguageTool`);
    tool.checks.push({ text, language });
    const matches = faults
      .filter(({ wrong }) => text.includes(wrong))
      .map(({ wrong, right, id = 'RULE', issueType = 'grammar', category = 'GRAMMAR' }) => ({
        message: `Found by ${id}.`,
        offset: text.indexOf(wrong),
        length: wrong.length,
        replacements: right === undefined ? [] : [{ value: right }],
        rule: { id, issueType, category: { id: category } },
      }));
    return answer({ matches });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  tool.url = `http://127.0.0.1:${server.address().port}`;
  return tool;
}
