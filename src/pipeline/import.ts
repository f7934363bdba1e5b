import type { Source } from '../content/readers/source.ts';
import { fetchSource } from '../content/web/fetch-source.ts';
import type { Tags } from '../language/tags/schema.ts';
import { pruneBlobs, saveBlob } from '../store/blobs.ts';
import type { Db } from '../store/engine.ts';
import type { Prisma } from '../store/generated/client.ts';
import { storable } from '../support/text.ts';
import { columnsOf, type Item, type Material, materialOf, storeText } from './item.ts';
import { addFingerprints, addressFingerprint, findByFingerprint, textHash } from './keys.ts';
import { writeIndex } from './search.ts';
import { dueSteps, extract, type PipelineContext, revision, runSteps, stepContext } from './steps.ts';

export interface Imported {
  material: Material;
  isNew: boolean;
}

const UNTAGGED: Tags = {
  language: { value: null, confidence: 0 },
  level: { value: null, confidence: 0 },
  difficulty: { value: 0, confidence: 0 },
  topic: { value: 'other', confidence: 0 },
  keywords: [],
  tenses: [],
  wordCount: 0,
  readingMinutes: 0,
};

const BLANK: Item = {
  format: 'text',
  title: '',
  text: '',
  url: null,
  languageHint: null,
  warnings: [],
  foundTags: UNTAGGED,
  edits: {},
  tags: UNTAGGED,
  exercises: [],
  versions: {},
};

type Contents = Pick<Material, 'text' | 'textBlob'> & { raw: { create: Prisma.RawSourceCreateWithoutMaterialInput } };

/** Stores what may be large. It is done ahead of the transaction, which holds up other imports and the embedded store. */
async function storeContents(db: Db, item: Item, source: Source): Promise<Contents> {
  const { bytes, name, url, contentType, title, language } = source;
  const texts = { name: name && storable(name), title: title && storable(title), url, contentType, language };
  const stored = await storeText(db, item.text);
  return { ...stored, raw: { create: { ...texts, blob: await saveBlob(db, bytes), sizeBytes: bytes.length } } };
}

async function insert(tx: Db, item: Item, contents: Contents, ownerId: number | null, now: Date): Promise<Material> {
  const columns = columnsOf(item, dueSteps(item).length === 0 ? revision() : 0);
  const row = await tx.material.create({ data: { ...columns, ...contents, ownerId, createdAt: now } });
  await writeIndex(tx, row.id, item);
  return materialOf(row);
}

/**
 * Takes bytes through every step and stores the result, unless the address or the text is known. With an owner it is
 * private to her; without, it waits for approval. Bad input throws a `SourceError`, and nothing is stored.
 */
export async function importSource(
  pipeline: PipelineContext,
  source: Source,
  ownerId: number | null,
  askedAt?: string,
): Promise<Imported> {
  const context = stepContext(pipeline, async () => source);
  const read = await runSteps(BLANK, [extract], context);
  // A file can claim any address, so only one that was fetched is known by it.
  const addresses = source.url ? [askedAt, source.url, read.url].flatMap((each) => each ?? []) : [];
  const fingerprints = [textHash(read.text), ...addresses.map(addressFingerprint)];
  const isKnown = (await findByFingerprint(pipeline.store.db, ownerId, fingerprints, addresses)) !== null;
  const item = isKnown ? read : await runSteps(read, dueSteps(read), context);
  const { db } = pipeline.store;
  const contents = isKnown ? null : await storeContents(db, item, source);

  let isNew = false;
  try {
    const imported = await pipeline.store.transaction(async (tx) => {
      // Another process may be storing the same article.
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended('tertulia imports', 0))`;
      const known = await findByFingerprint(tx, ownerId, fingerprints, addresses);
      const material =
        known ?? (await insert(tx, item, contents ?? (await storeContents(tx, item, source)), ownerId, pipeline.now));
      // A learner's import adds no keys to a library item, or she could make it answer for any address.
      if (material.ownerId === ownerId) await addFingerprints(tx, material, fingerprints);
      return { material, isNew: !known };
    });
    isNew = imported.isNew;
    await context.renewIfDictionaryChanged();
    return imported;
  } finally {
    // Unused blobs are deleted at once, not by the weekly sweep, because their owner may have run /forget meanwhile.
    if (contents && !isNew) await pruneBlobs(db, [contents.raw.create.blob, contents.textBlob ?? []].flat());
  }
}

/** An address that is known already is not fetched. */
export async function importAddress(
  pipeline: PipelineContext,
  address: string,
  ownerId: number | null,
  { language, title }: Pick<Source, 'language' | 'title'> = {},
): Promise<Imported> {
  const known = await findByFingerprint(pipeline.store.db, ownerId, [addressFingerprint(address)], [address]);
  if (known) return { material: known, isNew: false };
  const source = await fetchSource(address, { allowPrivate: pipeline.allowPrivate, language });
  return importSource(pipeline, { title, ...source }, ownerId, address);
}
