import { z } from 'zod';
import type { LanguageOverride } from '../../language/catalogue/language.ts';
import { codeOf, SetupError } from '../../support/errors.ts';
import { readBody } from '../../support/read-body.ts';
import { decodeText } from '../files/decode-text.ts';
import { readDiskFile } from '../files/disk.ts';
import { FileError } from '../files/file-error.ts';
import { MAX_FILE_BYTES, megabytes } from '../files/limits.ts';
import { readRows } from './override-rows.ts';

export interface Overrides {
  rows: LanguageOverride[];
  warnings: string[];
}

const MAX_PAGES = 200;
const MAX_ROWS = 10_000;
const TIME_LIMIT_MS = 30_000;

const EXAMPLE = 'Write a list such as [{"language_code": "es", "language_name": "Spanish"}], or {"docs": [...]}.';
const CHECK_ADDRESS = 'Check the address, or save the list as a file and name that.';

const pageSchema = z.object({
  docs: z.array(z.unknown()),
  hasNextPage: z.unknown().optional(),
  nextPage: z.unknown().optional(),
  page: z.unknown().optional(),
});
type Page = z.infer<typeof pageSchema>;

/** Reads the operator's languages from a JSON file or an http(s) address. */
export async function loadOverrides(source: string, timeLimitMs = TIME_LIMIT_MS): Promise<Overrides> {
  const isAddress = /^https?:\/\//i.test(source.trim());
  const warnings: string[] = [];
  try {
    const list = await (isAddress ? fetchList(source.trim(), timeLimitMs, warnings) : readList(source, warnings));
    if (list.length > MAX_ROWS) throw new FileError(`It has more than ${MAX_ROWS} rows.`, 'List each language once.');
    const read = readRows(list);
    return { rows: read.rows, warnings: [...warnings, ...read.warnings] };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    // An address may hold a password or a key, so only its host is shown.
    const where = isAddress ? (URL.canParse(source) ? new URL(source).host : 'an address') : source;
    throw new SetupError(
      `TERTULIA_LANGUAGES (${where}) cannot be used. ${error.message} ${error.remedy} Unset it to use the built-in languages.`,
    );
  }
}

function parsePage(bytes: Uint8Array, warnings: string[]): Page {
  const { text, guessedEncoding } = decodeText(bytes);
  if (guessedEncoding) warnings.push(`The list is not in UTF-8, and was read as ${guessedEncoding}. Check its names.`);
  const json = parseJson(text);
  const page = pageSchema.safeParse(Array.isArray(json) ? { docs: json } : json).data;
  if (!page) throw new FileError('It is not a list of languages.', EXAMPLE);
  return page;
}

function parseJson(text: string): unknown {
  if (text.trim() === '') throw new FileError('It is empty.', EXAMPLE);
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the text, and a mistyped path may have led to a file of secrets.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = position ? ` (line ${text.slice(0, Number(position)).split('\n').length})` : '';
    throw new FileError(
      `It is not valid JSON${line}, which allows no comments and no comma after the last item.`,
      EXAMPLE,
    );
  }
}

function hasNext({ hasNextPage, nextPage }: Page): boolean {
  return Boolean(hasNextPage ?? nextPage);
}

async function readList(path: string, warnings: string[]): Promise<unknown[]> {
  const page = parsePage(await readDiskFile(path), warnings);
  if (hasNext(page))
    warnings.push('The file is one page of a longer list. Name its address to read the other pages too.');
  return page.docs;
}

async function fetchList(address: string, timeLimitMs: number, warnings: string[]): Promise<unknown[]> {
  if (!URL.canParse(address)) throw new FileError('It is not a valid address.', CHECK_ADDRESS);
  const budget = { signal: AbortSignal.timeout(timeLimitMs), bytesLeft: MAX_FILE_BYTES };
  const visited = new Set<string>();
  let list: unknown[] = [];
  let url = new URL(address);
  while (visited.size < MAX_PAGES && !visited.has(url.href)) {
    visited.add(url.href);
    const page = parsePage(await download(url, budget), warnings);
    list = list.concat(page.docs);
    if (!hasNext(page) || page.docs.length === 0 || list.length > MAX_ROWS) return list;
    url = nextUrl(url, page);
  }
  throw new FileError(
    `Its pages repeat, or there are more than ${MAX_PAGES}.`,
    'Ask for larger pages, as with ?limit=500.',
  );
}

/** `nextPage` is a page's number, or a link on the same server. */
function nextUrl(current: URL, { nextPage, page }: Page): URL {
  if (typeof nextPage === 'string' && !/^\d*$/.test(nextPage)) {
    const link = URL.canParse(nextPage, current.href) ? new URL(nextPage, current) : undefined;
    if (link?.origin === current.origin) return link;
    throw new FileError('Its nextPage leads to another server.', CHECK_ADDRESS);
  }
  const next = new URL(current);
  next.searchParams.set('page', String(nextPage || Number(page ?? current.searchParams.get('page') ?? 1) + 1));
  return next;
}

async function download(url: URL, budget: { signal: AbortSignal; bytesLeft: number }): Promise<Uint8Array> {
  if (url.username || url.password) throw new FileError('A password in the address is not supported.', CHECK_ADDRESS);
  try {
    const response = await fetch(url, { signal: budget.signal, headers: { accept: 'application/json' } });
    if (!response.ok) {
      await response.body?.cancel();
      throw new FileError(`The server answered with status ${response.status}.`, CHECK_ADDRESS);
    }
    const bytes = await readBody(response, budget.bytesLeft);
    if (!bytes) throw new FileError(`It is larger than ${megabytes(MAX_FILE_BYTES)}.`, CHECK_ADDRESS);
    budget.bytesLeft -= bytes.length;
    return bytes;
  } catch (error) {
    if (error instanceof FileError) throw error;
    if (budget.signal.aborted) throw new FileError('The server took too long.', CHECK_ADDRESS);
    const code = codeOf(error instanceof Error ? error.cause : undefined);
    throw new FileError(`The server cannot be reached${code ? ` (${code})` : ''}.`, CHECK_ADDRESS);
  }
}
