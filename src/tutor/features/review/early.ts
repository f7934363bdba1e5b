import type { Turn } from '../../core/turn.ts';
import { inRotation } from '../../memory/due.ts';

const MAX_EARLY_CARDS = 10;
/** A deck's new cards are spread over the coming days, so some are among the next few due. Looking no further bounds the cost. */
const LOOK_AHEAD_CARDS = 500;

/** The ids of the next few cards that she has never been asked. */
export async function newCardsAhead(turn: Turn): Promise<number[]> {
  const coming = await turn.db.card.findMany({
    where: { ...inRotation(turn), dueAt: { gt: turn.now } },
    orderBy: [{ dueAt: 'asc' }, { id: 'asc' }],
    take: LOOK_AHEAD_CARDS,
    select: { id: true, lastReviewAt: true },
  });
  const unseen = coming.flatMap(({ id, lastReviewAt }) => (lastReviewAt ? [] : [id]));
  return unseen.slice(0, Math.min(MAX_EARLY_CARDS, turn.learner.dailyCards));
}

/** Makes them due, and tells how many. FSRS has had no say in their dates yet. */
export async function bringNewCardsForward(turn: Turn): Promise<number> {
  const where = { id: { in: await newCardsAhead(turn) } };
  return (await turn.db.card.updateMany({ where, data: { dueAt: turn.now } })).count;
}
