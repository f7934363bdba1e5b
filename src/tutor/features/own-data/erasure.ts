import { z } from 'zod';
import type { Db } from '../../../store/engine.ts';
import {
  addClosingJobs,
  closeLearner,
  closureOf,
  mergingInto,
  runThenYield,
  type Traces,
} from '../../../store/learners/closure.ts';
import { eraseJobs, eraseSomeRows, eraseWaiting } from '../../../store/learners/erase.ts';
import { eraseTraces } from '../../../store/learners/traces.ts';
import { type Action, actionSchema, run } from '../../core/action.ts';
import { defineClosingJob } from '../../core/jobs.ts';
import type { Turn } from '../../core/turn.ts';
import { accountsOf } from '../access/rights.ts';
import { releaseFiles } from '../decks/media.ts';
import { chatsOf } from './chats.ts';
import { handOverChannels, leaveSharedPlaces } from './shared.ts';
import { parkSpending } from './spending.ts';

const actionsSchema = z.looseObject({ actions: z.array(actionSchema) });

/** Someone else's buttons, with those that name one of these accounts made to say that it is gone. */
function withoutAccounts(stored: unknown, userIds: string[]): object | null {
  const offer = actionsSchema.safeParse(stored).data;
  const namesOne = (action: Action): boolean =>
    'args' in action &&
    userIds.some((id) => action.args.split(' ').includes(id) || action.args.includes(JSON.stringify(id)));
  if (!offer?.actions.some(namesOne)) return null;
  return { ...offer, actions: offer.actions.map((action) => (namesOne(action) ? run('forgotten-person') : action)) };
}

export const eraseJob = defineClosingJob('erase-learner', 'erase', async ({ store }, closedId) => {
  const closure = await closureOf(store.db, closedId);
  if (!closure || !('erase' in closure)) return;
  const release = (db: Db, hashes: string[]): Promise<void> => releaseFiles(db, store.queues, hashes);
  const { erase: traces } = closure;
  if (traces)
    await eraseTraces(store, { traces, release, withoutHer: (offer) => withoutAccounts(offer, traces.userIds) });

  async function takeStep(db: Db): Promise<boolean> {
    if (!(await closureOf(db, closedId, { lock: true }))) return false;
    const { hashes, done } = await eraseSomeRows(db, closedId);
    await release(db, hashes);
    if (done) await db.learner.deleteMany({ where: { id: closedId } });
    return !done;
  }
  while (await runThenYield(() => store.transaction(takeStep)));
});

/** Ends her accounts and erases the first of her rows. A job does the rest. True if none of her own is left for it. */
export async function startErasure(turn: Turn): Promise<boolean> {
  const { db, queues, learner, now } = turn;
  const accounts = await accountsOf(db, learner.id);
  await handOverChannels(turn);
  await parkSpending(turn, learner.id, accounts);
  await eraseJobs(db, learner.id, accounts);
  await db.pass.deleteMany({ where: { OR: accounts, revoked: false } });
  const { names, toldChatIds } = await leaveSharedPlaces(turn, accounts);
  const ownChatIds = await chatsOf(db, [learner.id]);
  const lastReply = await db.outbox.findFirst({ orderBy: { id: 'desc' }, select: { id: true } });
  const traces: Traces = {
    // The name of a terminal's user is a plain word, which other people's buttons may hold for reasons of their own.
    userIds: accounts.map(({ userId }) => userId).filter((id) => /\P{L}/u.test(id)),
    names: [...new Set([learner.name ?? '', turn.sender?.name ?? '', ...names])],
    ownChatIds,
    toldChatIds,
    lastReplyId: String(lastReply?.id ?? 0),
  };
  const merging = await mergingInto(db, learner.id);
  await closeLearner(db, learner.id, { erase: traces });
  for (const id of merging) await closeLearner(db, id, { erase: null });
  // An import that is under way would go on adding cards.
  await db.deck.updateMany({ where: { learnerId: learner.id, endedAt: null }, data: { endedAt: now } });
  const waiting = await eraseWaiting(db, ownChatIds, now);
  const { hashes, done } = await eraseSomeRows(db, learner.id);
  await releaseFiles(db, queues, [...waiting, ...hashes]);
  await addClosingJobs(db, queues, eraseJob.name, [learner.id, ...merging]);
  turn.profile.erased = true;
  return done && merging.length === 0;
}
