import { z } from 'zod';
import type { Line } from '../../messages/reply.ts';
import type { Db } from '../../store/engine.ts';
import type { Chat } from '../../store/generated/client.ts';
import type { ChatEvent } from '../../store/inbox.ts';
import { addReply, type UnsentReply } from '../../store/outbox.ts';
import { offerSchema } from '../core/action.ts';
import type { JobContext, TutorContext } from '../core/context.ts';
import type { Job } from '../core/jobs.ts';
import { notify, replyOf } from '../core/translator.ts';
import { Phrasebook } from '../core/wording/phrasebook.ts';

// All of this leans on as little as it can, since anything may be what is broken.

type ApologyContext = Pick<TutorContext, 'db' | 'services' | 'now'>;

const waiterSchema = z.object({ learnerId: z.int().optional(), teacherId: z.int().optional() });

async function apologiseTo({ db, services, now }: ApologyContext, learnerId: number): Promise<void> {
  const learner = await db.learner.findUnique({ where: { id: learnerId }, select: { native: true, homeId: true } });
  if (!learner) return;
  const reply = replyOf(new Phrasebook(learner.native, services, now).t('apology'));
  await addReply(db, learner.homeId, { reply, offer: null, expiresAt: null }, now);
}

/** For an event that could not be answered. */
export async function giveUpEvent(context: ApologyContext, chat: Chat, event: ChatEvent): Promise<void> {
  if (event.kind === 'errand') await apologiseTo(context, event.learnerId);
  // What is said in a shared place was mostly not said to the bot.
  else if (event.kind === 'incoming' && (!event.incoming.group || event.incoming.addressed))
    await notify({ ...context, chat }, event.incoming.sender, 'apology');
}

/** The tick would queue a reminder that killed the process again within the hour. Hers resume when she next writes. */
export async function pauseReminders(db: Db, learnerId: number): Promise<void> {
  await db.learner.updateMany({ where: { id: learnerId }, data: { remindAt: null } });
}

export async function giveUpJob(jobContext: JobContext, job: Job, data: unknown): Promise<void> {
  const named = waiterSchema.safeParse(data).data;
  const learnerId = job.giveUp ? await job.giveUp(jobContext, data) : (named?.learnerId ?? named?.teacherId);
  const { store, services, clock } = jobContext;
  // The sweep finds the reply.
  if (learnerId) await apologiseTo({ db: store.db, services, now: clock() }, learnerId);
}

/** A line for the learner whom a reply is for. Null in a shared place, where nobody asked for it. */
export async function lineForReader(
  { db, services, now }: ApologyContext,
  { chatId, offer }: UnsentReply,
  messageId: string,
): Promise<Line | null> {
  const id = offerSchema.safeParse(offer).data?.learnerId;
  const learner = await db.learner.findFirst({ where: id ? { id } : { homeId: chatId }, select: { native: true } });
  return learner && new Phrasebook(learner.native, services, now).t(messageId);
}
