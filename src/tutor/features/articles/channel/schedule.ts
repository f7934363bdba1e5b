import type { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import type { Channel } from '../../../../store/generated/client.ts';
import { learnerAsOwner } from '../../../../store/queue.ts';
import { HOUR_MS, later, msBetween } from '../../../../support/clock.ts';
import { run } from '../../../core/action.ts';
import { defineButton, requestKey } from '../../../core/command.ts';
import type { TutorContext } from '../../../core/context.ts';
import { dayIn, timeOn } from '../../../core/local-time.ts';
import type { Place } from '../../../core/places.ts';
import type { Turn } from '../../../core/turn.ts';
import { countImport } from '../requests.ts';
import { managedPlace } from './places.ts';

export type Timetable = Pick<Channel, 'minute' | 'timeZone'>;

/** A post that is due just before midnight may go just after it. */
const GRACE_MS = HOUR_MS;
const RETRY_FOR_MS = 6 * HOUR_MS;

const dateAt = ({ timeZone }: Timetable, time: Date): Temporal.PlainDate => dayIn(timeZone, time);

const slotOn = (day: Temporal.PlainDate, { minute, timeZone }: Timetable): Date => timeOn(day, minute, timeZone);

export const dayAt = (timetable: Timetable, now: Date): string => dateAt(timetable, now).toString();

export function nextSlot(timetable: Timetable, now: Date): Date {
  const today = dateAt(timetable, now);
  const slot = slotOn(today, timetable);
  return slot > now ? slot : slotOn(today.add({ days: 1 }), timetable);
}

/** The date whose post should go now. Days that were missed are not made up for, since that would put two on one day. */
export function dayDue(timetable: Timetable, now: Date): string | null {
  const today = dateAt(timetable, now);
  if (slotOn(today, timetable) <= now) return today.toString();
  const yesterday = today.subtract({ days: 1 });
  return msBetween(slotOn(yesterday, timetable), now) <= GRACE_MS ? yesterday.toString() : null;
}

/** When to try a source again that is down, or null if it is too late in the day for that. */
export function retryTime(timetable: Timetable, now: Date): Date | null {
  const again = later(now, HOUR_MS);
  const lateMs = msBetween(slotOn(dateAt(timetable, now), timetable), again);
  return lateMs > 0 && lateMs <= RETRY_FOR_MS && dayAt(timetable, again) === dayAt(timetable, now) ? again : null;
}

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
  await orderArticle(turn, place, { placeId, day, key: requestKey(turn) }, learnerAsOwner(turn.learner.id));
  turn.reply.say(turn.t('articles-looking'));
  turn.reply.offer([turn.choice('button-articles-settings', run('articles'))]);
});
