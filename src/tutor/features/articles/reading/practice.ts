import { z } from 'zod';
import { actionSchema, run } from '../../../core/action.ts';
import { defineRunner } from '../../../questions/exercises/runner.ts';

/** The exercises on an article or in a teacher's lesson. */
export const readingPractice = defineRunner({
  name: 'reading-practice',
  context: z.object({ subject: z.string(), discussion: actionSchema.nullable() }),
  subject: ({ subject }) => ({ courseKey: null, subject }),
  async finish(turn, { discussion }, { passedAtOnce, questions }) {
    turn.reply.say(turn.t('reading-practised', { right: passedAtOnce, questions }));
    turn.reply.offer([
      discussion !== null && !turn.guided && turn.choice('button-discuss', discussion),
      turn.choice('button-next', run('next')),
      turn.choice('button-read-more', run('read')),
    ]);
  },
});
