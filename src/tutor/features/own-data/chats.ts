import type { Content } from '../../../messages/incoming.ts';
import type { Db } from '../../../store/engine.ts';
import { findOffer } from '../../../store/outbox.ts';
import { type Action, offerSchema } from '../../core/action.ts';
import { parseCommand } from '../../core/command.ts';
import type { Learner } from '../../core/profile.ts';
import type { Turn } from '../../core/turn.ts';

/** Notes private chats of hers other than her home, and her home with them, since it may be about to move. */
export async function noteChats(db: Db, { id: learnerId, homeId }: Learner, chatIds: number[]): Promise<void> {
  if (chatIds.every((chatId) => chatId === homeId)) return;
  const data = [homeId, ...chatIds].map((chatId) => ({ learnerId, chatId }));
  await db.ownChat.createMany({ data, skipDuplicates: true });
}

export async function chatsOf(db: Db, learnerIds: number[]): Promise<number[]> {
  const homes = await db.learner.findMany({ where: { id: { in: learnerIds } }, select: { homeId: true } });
  const others = await db.ownChat.findMany({ where: { learnerId: { in: learnerIds } } });
  return [...homes.map(({ homeId }) => homeId), ...others.map(({ chatId }) => chatId)];
}

const OWN_DATA_COMMANDS = ['export', 'export-done', 'export-failed', 'forget', 'forget-now', 'forget-keep'];

/** Her data stays hers to take and to erase when she is no longer let in. A deck for Anki is a service beyond that. */
export function isAboutOwnData(action: Action | null): boolean {
  return Boolean(
    action && 'command' in action && OWN_DATA_COMMANDS.includes(action.command) && !/anki|apkg/i.test(action.args),
  );
}

/** The command that she has typed, or the choice that she has made among those of her present step. */
export async function actionAskedFor({ db, chatId, learner }: Turn, content: Content): Promise<Action | null> {
  if (content.kind === 'text' && content.edited) return null;
  if (content.kind === 'text' && content.pick === undefined) return parseCommand(content.text);
  if (content.kind !== 'text' && content.kind !== 'press') return null;
  const [ref, index = 0] = content.kind === 'press' ? [content.reply, content.index] : [undefined, content.pick];
  const offer = offerSchema.safeParse((await findOffer(db, chatId, ref))?.offer).data;
  return offer?.learnerId === learner.id && offer.step === learner.step ? (offer.actions[index] ?? null) : null;
}

/** From someone unknown, these would only bring back a learner who has just been erased. */
export function needsLearner(content: Content): boolean {
  if (content.kind === 'press') return !('key' in content.reply);
  return content.kind === 'text' && (content.edited === true || isAboutOwnData(parseCommand(content.text)));
}
