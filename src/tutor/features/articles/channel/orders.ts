import { z } from 'zod';
import { run } from '../../../core/action.ts';
import { defineButton, requestKey } from '../../../core/command.ts';
import type { TutorContext } from '../../../core/context.ts';
import type { Place } from '../../../core/places.ts';
import type { Turn } from '../../../core/turn.ts';
import { countImport } from '../requests.ts';
import { managedPlace } from './places.ts';
import { dayAt } from './timetable.ts';

export const DAILY_JOB = 'daily-article';

/** `key` names what the teacher is told of the search, so that she hears it once. */
export const orderSchema = z.object({ placeId: z.int(), day: z.string(), key: z.string() });
export type Order = z.infer<typeof orderSchema>;

export function orderArticle(
  { db, queues }: Pick<TutorContext, 'db' | 'queues'>,
  { chat }: Place,
  data: Order,
  owner: string,
): Promise<void> {
  return queues.addJob(db, { name: DAILY_JOB, platform: chat.platform, owner, data });
}

/** Looks for today's article without waiting for its time. */
export const findNow = defineButton('articles-now', z.object({ placeId: z.int() }), async (turn: Turn, { placeId }) => {
  const place = await managedPlace(turn, placeId);
  if (!place) return;
  const channel = await turn.db.channel.findUnique({ where: { placeId } });
  if (!channel) return turn.reply.say(turn.t('old-button'));
  const day = dayAt(channel, turn.now);
  if (await turn.db.post.count({ where: { placeId, day } })) return turn.reply.say(turn.t('articles-done-today'));
  if (!(await countImport(turn))) return;
  await turn.db.channel.update({ where: { placeId }, data: { teacherId: turn.learner.id } });
  await orderArticle(turn, place, { placeId, day, key: requestKey(turn) }, `learner ${turn.learner.id}`);
  turn.reply.say(turn.t('articles-looking'));
  turn.reply.offer([turn.choice('button-articles-settings', run('articles'))]);
});
