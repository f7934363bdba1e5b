import { z } from 'zod';
import { findMaterials } from '../../../../pipeline/item.ts';
import { type Brief, briefSchema, buildLesson } from '../../../../pipeline/teaching/build-lesson.ts';
import { toJson } from '../../../../store/json.ts';
import { learnerAsOwner } from '../../../../store/queue.ts';
import { errorFields } from '../../../../support/log.ts';
import { run } from '../../../core/action.ts';
import { defineButton, requestKey } from '../../../core/command.ts';
import { sendToLearner } from '../../../core/internal-events.ts';
import type { Job } from '../../../core/jobs.ts';
import type { Turn } from '../../../core/turn.ts';
import { teachingFor } from '../contexts.ts';
import { showLesson } from './result.ts';

const orderSchema = z.object({ brief: briefSchema, sourceIds: z.array(z.int()), teacherId: z.int(), key: z.string() });

export const lessonFailed = defineButton('lesson-failed', z.object({}), (turn) => {
  turn.reply.say(turn.t('lesson-empty'));
  turn.reply.offer([turn.choice('button-new-lesson', run('lesson'))]);
});

export const lessonJob: Job = {
  name: 'make-lesson',
  async run({ store, services, clock, log }, data) {
    const { brief, sourceIds, teacherId, key } = orderSchema.parse(data);
    // A teacher who has been erased has no budget, so the work would run uncharged.
    if ((await store.db.learner.count({ where: { id: teacherId } })) === 0) return;
    const teaching = teachingFor(store.db, services, { learnerId: teacherId, now: clock() });
    const lesson = await buildLesson(teaching, brief, await findMaterials(store.db, sourceIds)).catch((error) =>
      log.error(errorFields(error), 'lesson failed'),
    );
    await store.transaction(async (tx) => {
      const row = lesson?.exercises.length
        ? await tx.lesson.create({ data: { teacherId, content: toJson(lesson), createdAt: clock() } })
        : null;
      const action = row ? showLesson.with({ id: row.id }) : lessonFailed.with({});
      await sendToLearner(tx, store.queues, { learnerId: teacherId, action, key }, clock());
    });
  },
};

export async function orderLesson(turn: Turn, brief: Brief, sourceIds: number[]): Promise<void> {
  const data: z.infer<typeof orderSchema> = { brief, sourceIds, teacherId: turn.learner.id, key: requestKey(turn) };
  await turn.queues.addJob(turn.db, { name: lessonJob.name, owner: learnerAsOwner(turn.learner.id), data });
  turn.reply.say(turn.t('lesson-making'));
}
