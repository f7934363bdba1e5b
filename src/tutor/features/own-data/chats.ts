import type { Db } from '../../../store/engine.ts';
import type { Learner } from '../../core/profile.ts';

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
