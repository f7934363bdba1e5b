import type { Sender } from '../../messages/incoming.ts';
import type { Chat } from '../../store/generated/client.ts';
import { addReply } from '../../store/outbox.ts';
import type { TutorContext } from './context.ts';
import { languageOf } from './profile.ts';
import type { Args } from './wording/format.ts';
import { Phrasebook } from './wording/phrasebook.ts';

/** Sends one line to someone who gets no turn. It needs no learner, and asks the model for no translation. */
export async function notify(
  { db, chat, services, now }: Pick<TutorContext, 'db' | 'services' | 'now'> & { chat: Chat },
  sender: Sender,
  messageId: string,
  args?: Args,
): Promise<void> {
  const accounts = { some: { platform: chat.platform, userId: sender.id } };
  const learner = await db.learner.findFirst({ where: { accounts }, select: { native: true } });
  const lines = [new Phrasebook(learner?.native ?? languageOf(sender), services, now).line(messageId, args)];
  await addReply(db, chat.id, { reply: { lines, choices: [], attachments: [] }, offer: null, expiresAt: null }, now);
}
