import { utcDay } from '../../../model/usage/budgets.ts';
import type { Identity } from '../../core/access-policy.ts';
import { guestIdOf, type TutorContext } from '../../core/context.ts';
import { tallyKey } from '../access/tally.ts';

// A budget belongs to a learner's number, and being forgotten or joined with another account gives her a new one.

const keyFor = (account: Identity, now: Date): string => tallyKey(`spent ${utcDay(now)}`, account);

async function takeSpending({ db, now }: TutorContext, learnerId: number): Promise<number> {
  const today = await db.spending.findFirst({ where: { payer: learnerId, day: utcDay(now) } });
  await db.spending.deleteMany({ where: { payer: learnerId } });
  return today?.usd ?? 0;
}

async function charge({ db, now }: TutorContext, payer: number, usd: number): Promise<void> {
  if (usd <= 0) return;
  const where = { day_payer: { day: utcDay(now), payer } };
  await db.spending.upsert({ where, create: { ...where.day_payer, usd }, update: { usd: { increment: usd } } });
}

export async function moveSpending(context: TutorContext, fromId: number, toId: number): Promise<void> {
  await charge(context, toId, await takeSpending(context, fromId));
}

/** Holds what she has spent today against each of her accounts, until the day ends. */
export async function parkSpending(context: TutorContext, learnerId: number, accounts: Identity[]): Promise<void> {
  const amount = await takeSpending(context, learnerId);
  for (const account of accounts) await charge(context, guestIdOf(account, context.now), amount);
}

/** Gives a new learner what her account has spent today as a guest, or what an earlier version parked in a tally. */
export async function resumeSpending(context: TutorContext, learnerId: number, account: Identity): Promise<void> {
  const [parked] = await context.db.$queryRaw<{ amount: number }[]>`
    DELETE FROM "Tally" WHERE key = ${keyFor(account, context.now)} RETURNING amount`;
  await charge(
    context,
    learnerId,
    (parked?.amount ?? 0) + (await takeSpending(context, guestIdOf(account, context.now))),
  );
}
