import { z } from 'zod';
import { SendError } from '../../messages/adapter.ts';
import type { Db } from '../../store/engine.ts';
import type { Chat } from '../../store/generated/client.ts';
import { addEvents, chatIdAt } from '../../store/inbox.ts';
import type { Queues } from '../../store/queue.ts';
import { type Action, actionSchema } from './action.ts';
import { inTransaction, type TutorContext } from './context.ts';
import { definePlatformJob } from './jobs.ts';

/** Work for a chat that no person has sent: the way in which a job or another chat tells someone something. */
interface InternalEvent {
  action: Action;
  /** An event with a key that has been sent before is dropped. */
  key: string;
}

export interface LearnerEvent extends InternalEvent {
  learnerId: number;
}

/** Has an action taken in a learner's own chat, as a turn of its own. */
export async function sendToLearner(
  tx: Db,
  queues: Queues,
  { learnerId, action, key }: LearnerEvent,
  now: Date,
): Promise<void> {
  const learner = await tx.learner.findUnique({ where: { id: learnerId }, select: { home: true, closure: true } });
  if (!learner?.home.reachable || learner.closure) return;
  const { id: chatId, platform } = learner.home;
  await addEvents(
    tx,
    queues,
    platform,
    [{ chatId, key: `errand ${key}`, event: { kind: 'errand', learnerId, action } }],
    now,
  );
}

const text = z.string().nullable();

const accountEventSchema = z.object({
  platform: z.string(),
  sender: z.object({ id: z.string(), name: text, language: text, timeZone: text }),
  action: actionSchema,
  key: z.string(),
});
type AccountEvent = z.infer<typeof accountEventSchema>;

async function sendIfReachable(
  { db, queues, now }: TutorContext,
  { platform, sender, action, key }: AccountEvent,
): Promise<boolean> {
  const where = { platform, userId: sender.id, learner: { home: { reachable: true } } };
  const account = await db.account.findFirst({ where });
  if (account) await sendToLearner(db, queues, { learnerId: account.learnerId, action, key }, now);
  return account !== null;
}

export const openChatJob = definePlatformJob('open-chat', accountEventSchema, async (jobContext, internalEvent) => {
  const { platform, sender, action, key } = internalEvent;
  // She may have written by herself while this waited.
  if (await inTransaction(jobContext, (context) => sendIfReachable(context, internalEvent))) return;
  const address = await jobContext.adapters
    .get(platform)
    ?.places?.chatWith(sender.id)
    .catch((error: unknown) => {
      if (!(error instanceof SendError) || error.failure.kind === 'wait') throw error;
      jobContext.log.warn({ platform, reason: error.message }, 'could not open a chat');
    });
  if (!address) return;
  await inTransaction(jobContext, async ({ db, queues, now }) => {
    const chatId = await chatIdAt(db, platform, address);
    const event = { kind: 'summons', sender, action } as const;
    await addEvents(db, queues, platform, [{ chatId, key: `errand ${key}`, event }], now);
  });
});

/** An internal event for someone who is known only from a shared place. If she has no chat with the bot, one is opened. */
export async function sendToAccount(context: TutorContext, internalEvent: AccountEvent): Promise<void> {
  if (!(await sendIfReachable(context, internalEvent))) await openChatJob.add(context, internalEvent);
}

interface PlaceEvent extends InternalEvent {
  placeId: number;
  /** The place's own chat, or one of its threads. */
  chat: Chat;
}

/** Has a group command run in a place, as a turn of its own. */
export function sendToPlace(
  { db, queues, now }: Pick<TutorContext, 'db' | 'queues' | 'now'>,
  { placeId, chat, action, key }: PlaceEvent,
): Promise<void> {
  const event = { kind: 'cue', placeId, action } as const;
  return addEvents(db, queues, chat.platform, [{ chatId: chat.id, key: `cue ${key}`, event }], now);
}
