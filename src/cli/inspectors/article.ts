import { basename } from 'node:path';
import { readDiskFile } from '../../content/files/disk.ts';
import { SourceError } from '../../content/readers/failure.ts';
import { formatOf, readSource } from '../../content/readers/read-source.ts';
import type { Article, Feed, Source as RawSource } from '../../content/readers/source.ts';
import { clip } from '../../support/text.ts';
import { loadSettings } from '../settings/settings.ts';
import type { Inspection, Inspector, Source } from './inspector.ts';

const SHOWN_ITEMS = 10;

function inspectFeed({ title, items, warnings }: Feed): Inspection {
  return {
    kind: 'feed',
    fields: { title, items },
    summary: [
      `${title}: ${items.length} ${items.length === 1 ? 'item' : 'items'}`,
      ...items.slice(0, SHOWN_ITEMS).map((item, index) => `${index + 1}. ${item.title} ${item.url ?? ''}`),
    ],
    warnings,
  };
}

const SHOWN_LENGTH = 300;

/** Feeds too, since what an address holds is not known before it is fetched. */
export const articleInspector: Inspector = {
  reads: 'a web address, or a page, a feed, text, Markdown, PDF, DOCX, SRT, VTT or an image',
  takes: ({ bytes }) => !bytes || formatOf({ bytes }) !== null,
  async inspect(source) {
    try {
      const reading = await readSource(await load(source));
      return reading.kind === 'feed' ? inspectFeed(reading) : await inspectArticle(reading);
    } catch (error) {
      if (error instanceof SourceError) return { error: error.message };
      throw error;
    }
  },
};

async function load({ name, is, bytes }: Source): Promise<RawSource> {
  if (is !== 'url') return { bytes: bytes ?? (await readDiskFile(name)), name: basename(name) };
  const { fetchSource } = await import('../../content/web/fetch-source.ts');
  return fetchSource(name, { allowPrivate: loadSettings().TERTULIA_ALLOW_PRIVATE_ADDRESSES });
}

async function inspectArticle({ title, text, url, published, language: hint, warnings }: Article): Promise<Inspection> {
  const { tagText } = await import('../../language/tags/tag-text.ts');
  const tags = await tagText(text, { languageHint: hint ?? undefined, title });
  const [language, level, difficulty] = [tags.language.value, tags.level.value, tags.difficulty.value];
  const keywords = tags.keywords.map(({ word }) => word);
  return {
    kind: 'article',
    fields: { title, text, url, published, language, level, difficulty, keywords },
    summary: [
      `${title} (${language ?? 'language unknown'}, ${level ?? 'no level'}): ${tags.wordCount} words`,
      `Key words: ${keywords.join(', ') || 'none'}`,
      clip(text, SHOWN_LENGTH),
    ],
    warnings,
  };
}
