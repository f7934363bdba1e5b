import { z } from 'zod';
import { SendError } from '../../messages/adapter.ts';
import type { Db } from '../../store/engine.ts';
import type { Chat } from '../../store/generated/client.ts';
import { addEvents, chatIdAt } from '../../store/inbox.ts';
import type { Queues } from '../../store/queue.ts';
import { type Action, actionSchema } from './action.ts';
import { atDesk, type Desk } from './context.ts';
import { definePatientJob } from './jobs.ts';

export interface Errand {
  learnerId: number;
  action: Action;
  /** An errand with a key that has been sent before is dropped. */
  key: string;
}

/** Has an action taken in a learner's own chat, as a turn of its own: the way in which a job or another chat tells her something. */
export async function sendErrand(tx: Db, queues: Queues, { learnerId, action, key }: Errand, now: Date): Promise<void> {
  const learner = await tx.learner.findUnique({ where: { id: learnerId }, select: { home: true } });
  if (!learner?.home.reachable) return;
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

const summonsSchema = z.object({
  platform: z.string(),
  sender: z.object({ id: z.string(), name: text, language: text, timeZone: text }),
  action: actionSchema,
  /** A summons with a key that has been sent before is dropped. */
  key: z.string(),
});
type Summons = z.infer<typeof summonsSchema>;

async function sendIfReachable(
  { db, queues, now }: Desk,
  { platform, sender, action, key }: Summons,
): Promise<boolean> {
  const where = { platform, userId: sender.id, learner: { home: { reachable: true } } };
  const account = await db.account.findFirst({ where });
  if (account) await sendErrand(db, queues, { learnerId: account.learnerId, action, key }, now);
  return account !== null;
}

export const openChatJob = definePatientJob('open-chat', summonsSchema, async (workshop, summons) => {
  const { platform, sender, action, key } = summons;
  // She may have written by herself while this waited.
  if (await atDesk(workshop, (desk) => sendIfReachable(desk, summons))) return;
  const address = await workshop.adapters
    .get(platform)
    ?.places?.chatWith(sender.id)
    .catch((error: unknown) => {
      if (!(error instanceof SendError) || error.failure.kind === 'wait') throw error;
      workshop.log.warn({ platform, reason: error.message }, 'could not open a chat');
    });
  if (!address) return;
  await atDesk(workshop, async ({ db, queues, now }) => {
    const chatId = await chatIdAt(db, platform, address);
    const event = { kind: 'summons', sender, action } as const;
    await addEvents(db, queues, platform, [{ chatId, key: `errand ${key}`, event }], now);
  });
});

/** An errand for someone who is known only from a shared place. If she has no chat with the bot, one is opened. */
export async function summon(desk: Desk, summons: Summons): Promise<void> {
  if (!(await sendIfReachable(desk, summons))) await openChatJob.add(desk, summons);
}

export interface Cue {
  placeId: number;
  /** The place's own chat, or one of its threads. */
  chat: Chat;
  action: Action;
  /** A cue with a key that has been sent before is dropped. */
  key: string;
}

/** Has a group command run in a place, as a turn of its own. */
export function sendCue(
  { db, queues, now }: Pick<Desk, 'db' | 'queues' | 'now'>,
  { placeId, chat, action, key }: Cue,
): Promise<void> {
  const event = { kind: 'cue', placeId, action } as const;
  return addEvents(db, queues, chat.platform, [{ chatId: chat.id, key: `cue ${key}`, event }], now);
}
