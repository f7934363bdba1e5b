import { messageOf } from '../../support/errors.ts';
import { collectGarbageAfter } from '../../support/garbage.ts';
import { MAX_FILE_BYTES, MAX_PAGE_BYTES } from '../files/limits.ts';
import { OverLimitError } from '../sandbox/sandbox.ts';
import { sandboxed } from '../sandbox/sandboxed.ts';
import { readAudio } from './audio.ts';
import { SourceError } from './failure.ts';
import { readImage, readScan } from './ocr.ts';
import { type Format, formatOf } from './sniff.ts';
import type { Article, Feed, Source, Tools } from './source.ts';

interface Reader {
  /** Raise it when the same bytes would give a better result, so that stored items are read again. */
  version: number;
  maxBytes?: number;
  read(source: Source, tools: Tools): Promise<Article | Feed>;
}

export const READERS: Record<Format, Reader> = {
  page: { version: 1, maxBytes: MAX_PAGE_BYTES, read: (source) => sandboxed('page', source) },
  feed: { version: 1, maxBytes: MAX_PAGE_BYTES, read: (source) => sandboxed('feed', source) },
  text: { version: 1, read: (source) => sandboxed('text', source) },
  markdown: { version: 1, read: (source) => sandboxed('markdown', source) },
  subtitles: { version: 1, read: (source) => sandboxed('subtitles', source) },
  docx: { version: 1, read: (source) => sandboxed('docx', source) },
  pdf: {
    version: 1,
    async read(source, tools) {
      const found = await sandboxed('pdf', source);
      return found.kind === 'scan' ? readScan(source, found, tools) : found;
    },
  },
  image: { version: 1, read: readImage },
  audio: { version: 1, read: readAudio },
};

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

export function throwTooComplex(error: unknown): never {
  // Markdown or XML that is nested thousands deep overflows the stack.
  const isTooMuch = error instanceof OverLimitError || /call stack/.test(messageOf(error));
  throw isTooMuch ? new SourceError({ code: 'too_complex' }) : error;
}
