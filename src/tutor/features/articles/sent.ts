import { z } from 'zod';
import { MAX_FILE_BYTES } from '../../../content/files/limits.ts';
import { type Imported, importAddress, importSource } from '../../../pipeline/import.ts';
import { findMaterial } from '../../../pipeline/item.ts';
import { defineButton } from '../../core/command.ts';
import type { JobContext } from '../../core/context.ts';
import { sendToLearner } from '../../core/internal-events.ts';
import type { Job } from '../../core/jobs.ts';
import { postingChoices } from './channel/places.ts';
import { proposePost } from './channel/review.ts';
import { pipelineFor } from './contexts.ts';
import { asAnyTrouble, troubleLine, troubleSchema } from './failures.ts';
import { addLessonSource } from './lesson/form.ts';
import { openMaterial, reading } from './reading/study.ts';
import { IMPORT_JOB, type ImportRequest, nameOfSent, requestSchema, sayRefused } from './requests.ts';
import { factsLine, titleLine } from './views.ts';

export const importFailed = defineButton('import-failed', troubleSchema, (turn, { sentName, ...trouble }) =>
  sayRefused(turn, sentName?.toString(), troubleLine(turn, trouble)),
);

export const importDone = defineButton(
  'import-done',
  z.object({ id: z.int(), purpose: requestSchema.shape.purpose }),
  async (turn, { id, purpose }) => {
    const material = await findMaterial(turn.db, id);
    if (!material || (purpose === 'any' && addLessonSource(turn, material))) return;
    const posting =
      purpose === 'any' ? await postingChoices(turn, (placeId) => proposePost.with({ placeId, materialId: id })) : [];
    const read = turn.choice('button-read-it', openMaterial(id));
    // It may have taken a while, and must not push aside what she has started since.
    const isFree = !turn.learner.activity || reading.current(turn) !== null;
    if (posting.length === 0 && isFree) return turn.follow(read.action);
    turn.reply.say(titleLine(material), factsLine(turn, material));
    turn.reply.offer(...posting, [read]);
  },
);

async function importSent(jobContext: JobContext, request: ImportRequest): Promise<Imported> {
  const { sent, learnerId, platform } = request;
  const pipeline = pipelineFor(jobContext, learnerId);
  const language = request.language ?? undefined;
  if ('url' in sent) return importAddress(pipeline, sent.url, learnerId, { language });
  const bytes = await jobContext.adapters.get(platform)?.download(sent.file, MAX_FILE_BYTES);
  if (!bytes) throw new Error(`${platform} is not running here`);
  const source = { bytes, language, name: sent.file.name, contentType: sent.file.mime ?? undefined };
  return importSource(pipeline, source, learnerId);
}

export const importJob: Job = {
  name: IMPORT_JOB,
  async run(jobContext, data) {
    const request = requestSchema.parse(data);
    const { learnerId, purpose, key } = request;
    // A learner who has been erased has no budget, so the work would run uncharged.
    if ((await jobContext.store.db.learner.count({ where: { id: learnerId } })) === 0) return;
    const action = await importSent(jobContext, request).then(
      ({ material }) => importDone.with({ id: material.id, purpose }),
      (error) => importFailed.with({ ...asAnyTrouble(error, jobContext.log), sentName: nameOfSent(request.sent) }),
    );
    const { store, clock } = jobContext;
    await store.transaction((tx) => sendToLearner(tx, store.queues, { learnerId, action, key }, clock()));
  },
};
