import type { PastReview } from '../../../content/decks/deck.ts';
import type { Review } from '../../../store/generated/client.ts';
import { MINUTE_MS } from '../../../support/clock.ts';

export type Logged = Pick<Review, 'grade' | 'reviewedAt'>;

/** Anki keeps one answer a millisecond, so an export may have moved one a little. */
const SAME_REVIEW_MS = MINUTE_MS;

export const isSameReview = (a: Logged, b: Logged): boolean =>
  a.grade === b.grade && Math.abs(a.reviewedAt.getTime() - b.reviewedAt.getTime()) < SAME_REVIEW_MS;

/** The past reviews that her log lacks. Each in the log accounts for one at most. Both lists are oldest first. */
export function unlogged(past: PastReview[], log: Logged[], now: Date): Logged[] {
  const unmatched = [...log];
  const isLogged = ({ atMs, grade }: PastReview): boolean => {
    const at = unmatched.findIndex((each) => isSameReview(each, { grade, reviewedAt: new Date(atMs) }));
    return at >= 0 && unmatched.splice(at, 1).length > 0;
  };
  // A review from a clock that ran ahead would hold the card back until that day.
  return past
    .filter((review) => review.atMs <= now.getTime() && !isLogged(review))
    .map(({ atMs, grade }) => ({ grade, reviewedAt: new Date(atMs) }));
}
