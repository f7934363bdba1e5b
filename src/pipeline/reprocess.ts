import type { Source } from '../content/readers/source.ts';
import { loadBlob, pruneBlobs } from '../store/blobs.ts';
import type { Db } from '../store/engine.ts';
import { toJson } from '../store/json.ts';
import { columnsOf, findMaterial, storeText, wholeText } from './item.ts';
import { addFingerprints, textHash } from './keys.ts';
import { writeIndex } from './search.ts';
import { dueSteps, keywords, type PipelineContext, revision, runSteps, stepContext } from './steps.ts';
import { renewEasierVersions } from './teaching/adapted-material.ts';

/** Edited material comes first. */
export async function staleMaterials(db: Db, limit: number): Promise<number[]> {
  const rows = await db.material.findMany({
    where: { revision: { lt: revision() } },
    orderBy: [{ revision: 'asc' }, { id: 'asc' }],
    select: { id: true },
    take: limit,
  });
  return rows.map(({ id }) => id);
}

async function rawSource(db: Db, materialId: number): Promise<Source> {
  const { blob, ...known } = await db.rawSource.findUniqueOrThrow({
    where: { materialId },
    omit: { materialId: true, sizeBytes: true },
  });
  return {
    bytes: await loadBlob(db, blob),
    ...Object.fromEntries(Object.entries(known).filter(([, value]) => value !== null)),
  };
}

/** Marks material as up to date, so that it is not reprocessed until the pipeline next changes. */
export async function keepAsItIs(db: Db, id: number): Promise<void> {
  await db.material.updateMany({ where: { id }, data: { revision: revision() } });
}

/** Runs the steps that have changed. If one throws, the material stays as it was until the pipeline next changes. */
export async function reprocess(pipeline: PipelineContext, id: number): Promise<void> {
  const { db } = pipeline.store;
  try {
    const material = await findMaterial(db, id);
    if (!material) return;
    const whole = { ...material, text: await wholeText(db, material) };
    const [steps, context] = [dueSteps(material), stepContext(pipeline, () => rawSource(db, id))];
    const item = await runSteps(whole, steps, context);
    if (steps.includes(keywords)) await renewEasierVersions(db, material, context.dictionaryOf);
    const texts = item.text === whole.text ? {} : await storeText(db, item.text);
    await pipeline.store.transaction(async (tx) => {
      // If a teacher has edited it meanwhile, it stays due.
      const where = { id, edits: { equals: toJson(material.edits) } };
      const { count } = await tx.material.updateMany({ where, data: { ...columnsOf(item, revision()), ...texts } });
      if (count === 0) return;
      await writeIndex(tx, id, item);
      await addFingerprints(tx, material, [textHash(item.text)]);
    });
    await context.renewIfDictionaryChanged();
    // The old text is deleted now, because no row names it any more and `/forget` could not find it.
    if (material.textBlob && item.text !== whole.text) await pruneBlobs(db, [material.textBlob]);
  } catch (error) {
    await keepAsItIs(db, id);
    throw error;
  }
}
