import { collectGarbageAfter } from '../../support/v8.ts';
import { MAX_FILE_BYTES, MAX_PAGE_BYTES } from '../files/limits.ts';
import { sandboxed } from '../sandbox.ts';
import { readAudio } from './audio.ts';
import { SourceError, throwTooComplex } from './failure.ts';
import { readImage, readScan } from './ocr.ts';
import { isFeed, isMarkdown, isPage, isPlainText, isSubtitles, type Sniffed, sniff } from './sniff.ts';
import type { Article, Feed, Source, Tools } from './source.ts';

export const MEDIA = ['page', 'document', 'video', 'audio', 'image'] as const;
export type Medium = (typeof MEDIA)[number];

interface Reader {
  /** Raise it when the same bytes would give a better result, so that stored items are read again. */
  version: number;
  /** What the library files its articles under. */
  medium: Medium;
  maxBytes?: number;
  accepts(file: Sniffed): boolean;
  read(source: Source, tools: Tools): Promise<Article | Feed>;
}

/** A parser that runs in the sandbox. It gets no tools, which cannot be copied to another process. */
function parser<Found>(
  name: string,
  load: () => Promise<(source: Source) => Found>,
): (source: Source) => Promise<Awaited<Found>> {
  const parse = sandboxed(name, load);
  return (source) => parse(source);
}

const parsePdf = parser('pdf', async () => (await import('./pdf/read-pdf.ts')).readPdf);

export const readLinksInSandbox = sandboxed('links', async () => (await import('./page/links.ts')).readLinks);

/** The first that accepts a source reads it. The names are stored with each item. */
const readers = {
  image: { version: 1, medium: 'image', accepts: ({ kind }) => kind === 'image', read: readImage },
  audio: { version: 1, medium: 'audio', accepts: ({ kind }) => kind === 'audio', read: readAudio },
  pdf: {
    version: 1,
    medium: 'document',
    accepts: ({ kind }) => kind === 'pdf',
    async read(source, tools) {
      const found = await parsePdf(source);
      return found.kind === 'scan' ? readScan(source, found, tools) : found;
    },
  },
  docx: {
    version: 1,
    medium: 'document',
    accepts: ({ kind, includes }) => kind === 'zip' && includes('word/document'),
    read: parser('docx', async () => (await import('./docx.ts')).readDocx),
  },
  feed: {
    version: 1,
    medium: 'page',
    maxBytes: MAX_PAGE_BYTES,
    accepts: isFeed,
    read: parser('feed', async () => (await import('./feed.ts')).readFeed),
  },
  subtitles: {
    version: 1,
    medium: 'video',
    accepts: isSubtitles,
    read: parser('subtitles', async () => (await import('./subtitles.ts')).readSubtitles),
  },
  page: {
    version: 1,
    medium: 'page',
    maxBytes: MAX_PAGE_BYTES,
    accepts: isPage,
    read: parser('page', async () => (await import('./page/read-page.ts')).readPage),
  },
  markdown: {
    version: 1,
    medium: 'document',
    accepts: isMarkdown,
    read: parser('markdown', async () => (await import('./markdown.ts')).readMarkdown),
  },
  text: {
    version: 1,
    medium: 'document',
    accepts: isPlainText,
    read: parser('text', async () => (await import('./text.ts')).readText),
  },
} satisfies Record<string, Reader>;

export type Format = keyof typeof readers;
export const READERS: Record<Format, Reader> = readers;
export const FORMATS = Object.keys(READERS) as Format[];

export function formatOf(source: Source): Format | null {
  const file = sniff(source);
  return FORMATS.find((format) => READERS[format].accepts(file)) ?? null;
}

export type Reading = (Article | Feed) & { reader: { name: Format; version: number } };

/** Reads bytes of any kind, off the main thread. Bad input throws a `SourceError`. */
export async function readSource(source: Source, tools: Tools = {}): Promise<Reading> {
  const name = formatOf(source);
  const limitBytes = (name && READERS[name].maxBytes) ?? MAX_FILE_BYTES;
  if (source.bytes.length > limitBytes) throw new SourceError({ code: 'too_large', limitBytes });
  if (!name) throw new SourceError({ code: 'unknown_kind' });
  const { version, read } = READERS[name];
  collectGarbageAfter(source.bytes.length);
  const found = await read(source, tools).catch(throwTooComplex);
  collectGarbageAfter(source.bytes.length);
  return { ...found, reader: { name, version } };
}
