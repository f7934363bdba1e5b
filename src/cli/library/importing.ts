import { basename } from 'node:path';
import { readDiskFile } from '../../content/files/disk.ts';
import { FileError } from '../../content/files/file-error.ts';
import { SourceError } from '../../content/readers/failure.ts';
import { formatOf, readSource } from '../../content/readers/read-source.ts';
import type { Source } from '../../content/readers/source.ts';
import { fetchSource } from '../../content/web/fetch-source.ts';
import { type Imported, importSource } from '../../pipeline/import.ts';
import { entriesOf, importEntry } from '../../pipeline/listing.ts';
import { approveMaterial } from '../../pipeline/review.ts';
import type { PipelineContext } from '../../pipeline/steps.ts';
import { isAddress } from '../console/arguments.ts';

/** What became of one source, as `import --json` and the endpoint tell it. */
export type Report = { source: string } & (
  | { error: string }
  | {
      kind: 'article';
      status: 'new' | 'known';
      id: number;
      title: string;
      language: string | null;
      level: string | null;
      warnings: string[];
    }
);

export async function loadSource({ allowPrivate }: PipelineContext, name: string, language?: string): Promise<Source> {
  if (isAddress(name)) return fetchSource(name, { allowPrivate, language });
  return { bytes: await readDiskFile(name), name: basename(name), language };
}

/** The message for an error that bad input caused. Any other error is thrown again. */
export function inputErrorMessage(error: unknown): string {
  if (error instanceof SourceError) return error.message;
  if (error instanceof FileError) return `${error.message} ${error.remedy}`;
  throw error;
}

async function approved(pipeline: PipelineContext, source: string, importing: Promise<Imported>): Promise<Report> {
  try {
    const { material, isNew } = await importing;
    await approveMaterial(pipeline.store.db, material.id, pipeline.now);
    const { id, title, tags, warnings } = material;
    const found = { id, title, language: tags.language.value, level: tags.level.value, warnings };
    return { source, kind: 'article', status: isNew ? 'new' : 'known', ...found };
  } catch (error) {
    return { source, error: inputErrorMessage(error) };
  }
}

/** Adds a source to the library, approved. A feed gives a report for each of its articles. */
export async function* addToLibrary(
  pipeline: PipelineContext,
  name: string,
  load: () => Promise<Source>,
): AsyncGenerator<Report> {
  try {
    const source = await load();
    const feed = formatOf(source) === 'feed' ? await readSource(source) : null;
    if (feed?.kind !== 'feed') {
      yield await approved(pipeline, name, importSource(pipeline, source, null, source.url && name));
      return;
    }
    const entries = entriesOf(feed);
    if (entries.length === 0) yield { source: name, error: 'The feed has no items with a link.' };
    for (const entry of entries)
      yield await approved(pipeline, entry.url, importEntry(pipeline, entry, source.language));
  } catch (error) {
    yield { source: name, error: inputErrorMessage(error) };
  }
}
