import { utcDay } from '../../model/usage/budgets.ts';
import type { Account, Chat, Place } from '../../store/generated/client.ts';
import { madeHash } from '../../store/made.ts';
import type { TutorContext } from './context.ts';

type AccountName = Pick<Account, 'platform' | 'userId'>;

/** The number under which an account without a learner has today's budget. It is negative, and names nobody. */
export function guestIdOf({ platform, userId }: AccountName, now: Date): number {
  const hash = Buffer.from(madeHash('guest', utcDay(now), platform, userId), 'base64url');
  return -1 - (hash.readUInt32BE() >>> 1);
}

/** Who pays for what this account causes in a shared place. */
export async function payerForAccount({ db, now }: TutorContext, account: AccountName): Promise<number> {
  const known = await db.account.findFirst({ where: account, select: { learnerId: true } });
  return known?.learnerId ?? guestIdOf(account, now);
}

/**
 * Who pays for what no known person causes in a place, such as a timer or an anonymous administrator: whoever brought
 * the bot in, else an administrator. A class's rooms count as its space.
 */
export async function payerForPlace(
  context: TutorContext,
  { id: placeId, chat, ...own }: Place & { chat: Chat },
): Promise<number> {
  const space = await context.db.place.findFirst({ where: { class: { rooms: { some: { placeId } } } } });
  const { addedBy, administrators } = space ?? own;
  return payerForAccount(context, { platform: chat.platform, userId: addedBy ?? administrators[0] ?? chat.address });
}
