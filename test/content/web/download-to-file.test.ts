import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { downloadToFile } from '../../../src/content/web/download.ts';
import { asImportError } from '../../../src/pipeline/dictionaries/failure.ts';
import { startSite } from '../../support/web-site.ts';
import { failureOf } from '../readers/setup.ts';

async function fetched(page, { name = 'file', ...options } = {}) {
  const [site, folder] = [await startSite({ '/': page }), await mkdtemp(join(tmpdir(), 'tertulia-'))];
  onTestFinished(() => rm(folder, { recursive: true }));
  const usual = { admits: () => true, limitBytes: 10, signal: new AbortController().signal, onProgress: () => {} };
  await downloadToFile(site.url, join(folder, name), { ...usual, ...options });
  return readFile(join(folder, name), 'utf8');
}

const inChunks = (text) => (_request, response) => response.write(text.slice(0, 5), () => response.end(text.slice(5)));

test('the limit holds for a server that gives no length', async () => {
  expect(await fetched(inChunks('0123456789'))).toBe('0123456789');
  expect(await failureOf(fetched(inChunks('0123456789a')))).toMatchObject({ code: 'too_large' });
});

test('a server that falls silent is given up', async () => {
  const silent = (_request, response) => response.write('half');
  expect(await failureOf(fetched(silent, { timeoutMs: 200 }))).toMatchObject({ code: 'timeout' });
});

test('the guard is asked', async () => {
  expect(await failureOf(fetched('text', { admits: () => false }))).toMatchObject({ code: 'not_public' });
});

test("a fault of the disk is not taken for the network's", async () => {
  const error = await fetched('text', { name: 'no/such/folder' }).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'ENOENT' });
  const full = new Error('ENOSPC: no space left on device, write');
  expect(asImportError(full, { url: null, isPack: false }).failure).toEqual({ code: 'disk', detail: 'ENOSPC' });
});
