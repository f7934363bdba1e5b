import type { Card, Prisma } from '../../store/generated/client.ts';
import { dayAround, zoneOf } from '../core/local-time.ts';
import type { Turn } from '../core/turn.ts';
import { onePerNote } from './siblings.ts';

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
    OR: [{ dueAt: { lte: turn.now } }, { lastReviewAt: null }, { lastReviewAt: { lt: start } }],
  };
}

/** How many cards reviews would ask, up to a limit. Siblings count as one, since the first puts off the others. */
export async function countDue(turn: Turn, limit = MAX_COUNTED): Promise<number> {
  const query = { where: due(turn), orderBy: { dueAt: 'asc' }, select: { noteKey: true } } as const;
  for (let take = limit; ; take *= 3) {
    const cards = await turn.db.card.findMany({ ...query, take });
    const { length } = onePerNote(cards);
    if (length >= limit || cards.length < take) return Math.min(length, limit);
  }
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
  return left > 0 ? countDue(turn, left) : 0;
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

/** A deck's new cards are spread over the coming days, so some are among the next few due. Looking no further bounds the cost. */
const LOOK_AHEAD_CARDS = 500;

/** The ids of the next cards that she has never been asked, and that no sibling has given away today. */
export async function unseenAhead(turn: Turn): Promise<number[]> {
  const coming = await turn.db.card.findMany({
    where: { ...inRotation(turn), dueAt: { gt: turn.now } },
    orderBy: [{ dueAt: 'asc' }, { id: 'asc' }],
    take: LOOK_AHEAD_CARDS,
    select: { id: true, noteKey: true, lastReviewAt: true },
  });
  const unseen = onePerNote(coming.filter(({ lastReviewAt }) => !lastReviewAt));
  const noteKey = { in: unseen.flatMap((card) => card.noteKey ?? []) };
  const answered = await turn.db.card.findMany({
    where: { learnerId: turn.learner.id, noteKey, lastReviewAt: { gte: today(turn).start } },
    select: { noteKey: true },
  });
  const givenAway = new Set(answered.map((card) => card.noteKey));
  return unseen.filter((card) => !givenAway.has(card.noteKey)).map(({ id }) => id);
}

export async function nextDueAt(turn: Turn): Promise<Date | null> {
  const where = inRotation(turn);
  return (await turn.db.card.findFirst({ where, orderBy: { dueAt: 'asc' }, select: { dueAt: true } }))?.dueAt ?? null;
}
