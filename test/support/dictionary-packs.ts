import { once } from 'node:events';
import { createServer } from 'node:http';
import { strToU8, zipSync } from 'fflate';
import { afterAll, afterEach, beforeAll } from 'vitest';

const zipOf = (files) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, json]) => [name, strToU8(JSON.stringify(json))]))),
  );

/** A Yomitan zip of nouns, named as the public packs are. */
export function yomitanPack(words = { hombre: 'man', tren: 'train' }, { language = 'es', native = 'en', title } = {}) {
  return zipOf({
    'index.json': {
      title: title ?? `wty-${language}-${native}`,
      format: 3,
      sourceLanguage: language,
      targetLanguage: native,
    },
    'term_bank_1.json': Object.entries(words).map(([word, meaning]) => [word, '', 'n masc', '', 0, [meaning], 0, '']),
  });
}

export const ipaPack = () =>
  zipOf({
    'index.json': { title: 'wty-es-en-ipa', format: 3, sourceLanguage: 'es', targetLanguage: 'en' },
    'term_meta_bank_1.json': [['tren', 'ipa', { reading: 'tren', transcriptions: [{ ipa: '/ˈtɾen/' }] }]],
  });

export const packPath = (language = 'es', native = 'en', ending = '') =>
  `/${language}/${native}/wty-${language}-${native}${ending}.zip`;

/** A page that sends half of the bytes and then waits. Once `finish` is called it sends the rest, and all to later requests. */
export function stalling(bytes) {
  const [started, released] = [resolvable(), resolvable()];
  const half = bytes.length >> 1;
  async function page(_request, response) {
    response.writeHead(200, { 'content-length': bytes.length }).write(bytes.subarray(0, half), started.resolve);
    await released.promise;
    response.end(bytes.subarray(half));
  }
  return Object.assign(page, { started: started.promise, finish: released.resolve });
}

function resolvable() {
  const made = {};
  made.promise = new Promise((resolve) => (made.resolve = resolve));
  return made;
}

/** A server of packs on loopback for a whole test file, emptied after each test. A page is bytes, or a handler. */
export function usePacks() {
  const packs = { pages: {}, requests: [] };
  const server = createServer((request, response) => {
    packs.requests.push(request.url);
    const page = packs.pages[request.url.replace(/\?.*/, '')];
    if (typeof page === 'function') page(request, response);
    else response.writeHead(page ? 200 : 404, { 'content-length': page?.length ?? 0 }).end(page);
  });
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    packs.url = `http://127.0.0.1:${server.address().port}`;
    packs.env = { TERTULIA_DICTIONARY_PACKS_URL: packs.url };
  });
  afterEach(() => void Object.assign(packs, { pages: {}, requests: [] }));
  afterAll(() => server.close().closeAllConnections());
  return packs;
}
