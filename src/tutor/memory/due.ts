import type { Card, Prisma } from '../../store/generated/client.ts';
import { dayAround, zoneOf } from '../core/local-time.ts';
import type { Turn } from '../core/turn.ts';

/** Counting stops here, so that a huge backlog costs no more than a large one. */
export const MAX_COUNTED = 1000;

const today = ({ now, learner }: Turn): { start: Date; end: Date } => dayAround(now, zoneOf(learner));

/** Her cards that reviews ask, in the language that she is learning. */
export function inRotation({ learner, study }: Turn): Prisma.CardWhereInput {
  return { learnerId: learner.id, language: study.language, suspended: false, kind: { not: 'exercise' } };
}

/** Due now, or later in her day: the morning's review takes the whole day's cards, except those seen today. */
export function due(turn: Turn): Prisma.CardWhereInput {
  const { start, end } = today(turn);
  return {
    ...inRotation(turn),
    dueAt: { lt: end },
    OR: [{ dueAt: { lte: turn.now } }, { lastReviewAt: { lt: start } }],
  };
}

export function countDue(turn: Turn): Promise<number> {
  return turn.db.card.count({ where: due(turn), orderBy: { dueAt: 'asc' }, take: MAX_COUNTED });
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
  const done = await turn.db.review.count({
    where: { learnerId: turn.learner.id, reviewedAt, source: { in: ['card', 'conversation'] }, card },
  });
  const left = turn.learner.dailyCards - done;
  return left > 0 ? turn.db.card.count({ where: due(turn), orderBy: { dueAt: 'asc' }, take: left }) : 0;
}

/** Whether reviews come before the lesson. What she met only today can wait, and so can reviews that she has put off. */
export async function reviewsComeFirst(turn: Turn): Promise<boolean> {
  const { start } = today(turn);
  const { reviewsPutOffAt } = turn.study;
  if (reviewsPutOffAt && reviewsPutOffAt >= start) return false;
  const waiting = await turn.db.card.findFirst({
    where: { ...due(turn), createdAt: { lt: start } },
    orderBy: { dueAt: 'asc' },
    select: { id: true },
  });
  return waiting !== null && (await portionLeft(turn)) > 0;
}

export async function nextDueAt(turn: Turn): Promise<Date | null> {
  const where = inRotation(turn);
  return (await turn.db.card.findFirst({ where, orderBy: { dueAt: 'asc' }, select: { dueAt: true } }))?.dueAt ?? null;
}
