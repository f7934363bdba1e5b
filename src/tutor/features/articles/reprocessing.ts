import { OPERATOR } from '../../../model/model.ts';
import { keepAsItIs, reprocess, staleMaterials } from '../../../pipeline/reprocess.ts';
import { errorFields } from '../../../support/log.ts';
import type { JobContext } from '../../core/context.ts';
import type { Job } from '../../core/jobs.ts';
import { pipelineFor } from './contexts.ts';

/** A minute's work at most, so that an upgrade with a large library leaves room for what people are waiting for. */
const BATCH = 20;

export const reprocessJob: Job = {
  name: 'reprocess-materials',
  async run(jobContext) {
    for (let done = 0; done < BATCH; done++) {
      const [materialId] = await staleMaterials(jobContext.store.db, 1);
      if (materialId === undefined) return;
      await reprocess(pipelineFor(jobContext, OPERATOR), materialId).catch((error) =>
        jobContext.log.warn(
          { materialId, ...errorFields(error) },
          'material could not be reprocessed, and stays as it was',
        ),
      );
    }
  },
  // Each attempt begins with the same material, so that is the one that kills the process.
  async giveUp({ store: { db } }) {
    const [materialId] = await staleMaterials(db, 1);
    if (materialId !== undefined) await keepAsItIs(db, materialId);
    return null;
  },
};

export async function enqueueReprocessing({ store }: JobContext): Promise<void> {
  if ((await staleMaterials(store.db, 1)).length === 0) return;
  await store.transaction((tx) =>
    store.queues.addJob(tx, { name: reprocessJob.name, owner: 'reprocessing', data: {}, unique: true }),
  );
}
