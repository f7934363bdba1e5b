import type { Card, Prisma } from '../../store/generated/client.ts';
import { dayAround, zoneOf } from '../core/local-time.ts';
import type { Turn } from '../core/turn.ts';

/** The most cards that she is asked for in a day, so that a backlog never meets her all at once. */
export const DAILY_PORTION = 20;

const today = ({ now, learner }: Turn): { start: Date; end: Date } => dayAround(now, zoneOf(learner));

/** Due now, or later in her day: the morning's review takes the whole day's cards, except those seen today. */
function due(turn: Turn): Prisma.CardWhereInput {
  const { start, end } = today(turn);
  return {
    learnerId: turn.learner.id,
    language: turn.study.language,
    dueAt: { lt: end },
    OR: [{ dueAt: { lte: turn.now } }, { lastReviewAt: { lt: start } }],
  };
}

export function countDue(turn: Turn): Promise<number> {
  return turn.db.card.count({ where: due(turn) });
}

/** The card that has waited longest, of those that she has not answered since the given time. */
export function firstDue(turn: Turn, since: Date): Promise<Card | null> {
  return turn.db.card.findFirst({
    where: { AND: [due(turn), { OR: [{ lastReviewAt: null }, { lastReviewAt: { lt: since } }] }] },
    orderBy: [{ dueAt: 'asc' }, { id: 'asc' }],
  });
}

/** How many cards are left of today's portion. */
export async function portionLeft(turn: Turn): Promise<number> {
  const reviewedAt = { gte: today(turn).start };
  const card = { language: turn.study.language };
  const done = await turn.db.review.count({ where: { learnerId: turn.learner.id, reviewedAt, source: 'card', card } });
  return done >= DAILY_PORTION ? 0 : turn.db.card.count({ where: due(turn), take: DAILY_PORTION - done });
}

/** Whether reviews come before the lesson. What she met only today can wait, and so can reviews that she has put off. */
export async function reviewsComeFirst(turn: Turn): Promise<boolean> {
  const { start } = today(turn);
  const { reviewsPutOffAt } = turn.study;
  if (reviewsPutOffAt && reviewsPutOffAt >= start) return false;
  const waiting = await turn.db.card.findFirst({
    where: { ...due(turn), createdAt: { lt: start } },
    select: { id: true },
  });
  return waiting !== null && (await portionLeft(turn)) > 0;
}

export async function nextDueAt({ db, learner, study }: Turn): Promise<Date | null> {
  const where = { learnerId: learner.id, language: study.language };
  return (await db.card.findFirst({ where, orderBy: { dueAt: 'asc' }, select: { dueAt: true } }))?.dueAt ?? null;
}
