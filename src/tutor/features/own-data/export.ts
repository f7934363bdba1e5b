import { z } from 'zod';
import { saveBlob } from '../../../store/blobs.ts';
import { mergingInto } from '../../../store/learners/closure.ts';
import { learnerAsOwner } from '../../../store/queue.ts';
import { DAY_MS } from '../../../support/clock.ts';
import { errorFields } from '../../../support/log.ts';
import { withSmallHeap } from '../../../support/v8.ts';
import { type Action, run } from '../../core/action.ts';
import { type Command, defineButton, requestKey } from '../../core/command.ts';
import { sendToLearner } from '../../core/internal-events.ts';
import type { Job } from '../../core/jobs.ts';
import { Profile } from '../../core/profile.ts';
import { nextChoice } from '../../core/turn.ts';
import { countUp } from '../access/tally.ts';
import { archiveOf } from './archive.ts';
import { pack } from './pack.ts';

const MEGABYTE = 1_000_000;
/** What Telegram takes, and Synapse unless it is set otherwise. */
const FILE_MEGABYTES = 50;
const PLAIN_MEGABYTES = 20;
/** Some homeservers take no more. */
const SURE_MEGABYTES = 10;

const EXPORTS = { name: 'exports', periodMs: DAY_MS };
const MAX_EXPORTS = 10;

const fileSchema = z.object({ name: z.string(), mime: z.string(), blob: z.string(), sizeBytes: z.int() });

export const exportDone = defineButton('export-done', fileSchema, (turn, { sizeBytes, ...file }) => {
  const megabytes = Math.ceil(sizeBytes / MEGABYTE);
  const zipped = file.name.endsWith('.zip');
  turn.reply.attach({ kind: 'file', ...file });
  turn.reply.say(turn.t('export-done'), zipped && turn.t('export-zipped'));
  if (megabytes > SURE_MEGABYTES)
    turn.reply.say(turn.t('export-large', { megabytes }), !zipped && turn.t('export-or-zip'));
});

export const exportFailed = defineButton('export-failed', z.enum(['too-large', 'failed']), (turn, why) =>
  turn.reply.say(turn.t(`export-${why}`, { megabytes: FILE_MEGABYTES })),
);

const orderSchema = z.object({ learnerId: z.int(), zip: z.boolean(), key: z.string() });

export const exportJob: Job = {
  name: 'export-own-data',
  async run({ store, clock, log }, data) {
    const { learnerId, zip, key } = orderSchema.parse(data);
    const now = clock();
    const limits = { plainBytes: zip ? 0 : PLAIN_MEGABYTES * MEGABYTE, fileBytes: FILE_MEGABYTES * MEGABYTE };
    const stem = `tertulia-${now.toISOString().slice(0, 10)}`;
    const packing = withSmallHeap(() => pack(stem, archiveOf(store.db, learnerId, now), limits));
    const file = await packing.catch((error: unknown) => {
      log.error(errorFields(error), 'export failed');
    });
    await store.transaction(async (db) => {
      // She may have been forgotten meanwhile, and the lock keeps that from happening now.
      if (!(await Profile.load(db, learnerId))) return;
      let action: Action = exportFailed.with(file === null ? 'too-large' : 'failed');
      if (file) {
        const { bytes, ...named } = file;
        action = exportDone.with({ ...named, blob: await saveBlob(db, bytes), sizeBytes: bytes.length });
      }
      await sendToLearner(db, store.queues, { learnerId, action, key }, clock());
    });
  },
};

export const exportCommand: Command = {
  name: 'export',
  section: 'setup',
  beforeLanguage: true,
  lasting: true,
  async run(turn, args, running) {
    const { db, learner, sender, adapter, reply } = turn;
    const form = args.toLowerCase().replace(/^\./, '');
    if (form === 'anki' || form === 'apkg') return turn.follow(run('exportanki'));
    if (!sender || !['', 'json', 'all', 'zip'].includes(form)) return reply.say(turn.t('export-how'));
    if ((await mergingInto(db, learner.id)).length > 0) return reply.say(turn.t('export-joining'));
    if ((await countUp(turn, EXPORTS, { platform: adapter.platform, userId: sender.id })) > MAX_EXPORTS)
      return reply.say(turn.t('export-too-many', { limit: MAX_EXPORTS }));
    const data: z.infer<typeof orderSchema> = { learnerId: learner.id, zip: form === 'zip', key: requestKey(turn) };
    await turn.queues.addJob(db, { name: exportJob.name, data, owner: learnerAsOwner(learner.id) });
    const elsewhere = learner.homeChosen && learner.homeId !== turn.chatId;
    reply.say(turn.t(elsewhere ? 'export-making-elsewhere' : 'export-making'));
    // The question that is open comes again with the file.
    if (running) reply.offer([nextChoice(turn)]);
  },
};
