import { cacheKeyOf } from '../../../store/model-cache.ts';
import { later } from '../../../support/clock.ts';
import { type Identity, keyOf } from '../../core/access-policy.ts';
import type { TutorContext } from '../../core/context.ts';

export interface Counter {
  /** Stored in a hash, so it must never change. */
  name: string;
  /** It starts anew this long after its first count. */
  periodMs: number;
}

export const tallyKey = (name: string, account: Identity): string => cacheKeyOf(name, keyOf(account));

/** Counts one more against an account, and tells how many that makes. */
export async function countUp(
  { db, now }: TutorContext,
  { name, periodMs }: Counter,
  account: Identity,
): Promise<number> {
  const [row] = await db.$queryRaw<{ amount: number }[]>`
    INSERT INTO "Tally" AS t (key, amount, "expiresAt") VALUES (${tallyKey(name, account)}, 1, ${later(now, periodMs)})
    ON CONFLICT (key) DO UPDATE SET
      amount = CASE WHEN t."expiresAt" > ${now} THEN t.amount + 1 ELSE 1 END,
      "expiresAt" = CASE WHEN t."expiresAt" > ${now} THEN t."expiresAt" ELSE excluded."expiresAt" END
    RETURNING amount`;
  return row?.amount ?? 1;
}
