import type { Adapter } from '../../messages/adapter.ts';
import type { Payer, PayerId } from '../../model/model.ts';
import { utcDay } from '../../model/usage/budgets.ts';
import { type Detour, transactionWithDetours } from '../../store/detours.ts';
import type { Db } from '../../store/engine.ts';
import type { Chat, Place } from '../../store/generated/client.ts';
import { cacheKeyOf } from '../../store/model-cache.ts';
import type { Queues } from '../../store/queue.ts';
import type { Store } from '../../store/store.ts';
import type { Clock } from '../../support/clock.ts';
import type { Log } from '../../support/log.ts';
import type { Identity } from './access-policy.ts';
import type { Services } from './services.ts';

/** What work outside a turn has at hand. */
export interface JobContext {
  store: Store;
  services: Services;
  /** Those that this process runs, by platform. */
  adapters: ReadonlyMap<string, Adapter>;
  clock: Clock;
  log: Log;
  /** Aborted when the bot is told to stop, which a job of minutes must not hold up. */
  stopping?: AbortSignal;
}

/** One transaction, with what is needed to act in it. Every turn is one, and a job gets one from `inTransaction`. */
export interface TutorContext {
  db: Db;
  detour: Detour;
  now: Date;
  queues: Queues;
  /** Those that this process runs, by platform. Their network calls belong in a detour. */
  adapters: ReadonlyMap<string, Adapter>;
  services: Services;
}

/** A transaction in which the model may be asked. Every turn is one; a job has to say who pays. */
export interface PayerContext extends TutorContext {
  /** Whoever has caused the work. */
  payerId: PayerId;
}

export const payerOf = (context: PayerContext): Payer => ({
  learnerId: context.payerId,
  now: context.now,
  deadline: deadlineOf(context),
});

/** All the model calls of one transaction share one deadline, which starts when it is first asked for. */
function deadlineOf({ detour, services }: TutorContext): Payer['deadline'] {
  return detour.once('deadline', () => services.model?.startDeadline?.());
}

/** Runs code by the rules of a turn: in one transaction, and again after each detour. */
export function inTransaction<T>(
  { store, services, adapters, clock }: JobContext,
  code: (context: TutorContext) => Promise<T>,
): Promise<T> {
  const lent = { now: clock(), queues: store.queues, adapters, services };
  return transactionWithDetours(
    store,
    (db, detour) => code({ ...lent, db, detour }),
    () => {},
  );
}

/** The number under which an account without a learner has today's budget. It is negative, and names nobody. */
export function guestIdOf({ platform, userId }: Identity, now: Date): number {
  const hash = Buffer.from(cacheKeyOf('guest', utcDay(now), platform, userId), 'base64url');
  return -1 - (hash.readUInt32BE() >>> 1);
}

/** Who pays for what this account causes in a shared place. */
export async function payerForAccount({ db, now }: TutorContext, account: Identity): Promise<number> {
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
