import { later } from '../../../support/clock.ts';
import type { Learner } from '../../core/profile.ts';
import type { Turn } from '../../core/turn.ts';
import { portionLeft } from '../../memory/due.ts';
import { startReview } from '../review/session.ts';
import { decideReminder, nextReminder } from './schedule.ts';

export function scheduleReminder(learner: Learner, now: Date): void {
  const { holidayUntil } = learner;
  // A holiday ends as her day begins, which may itself be her reminder time.
  const after = holidayUntil && holidayUntil > now ? later(holidayUntil, -1) : now;
  learner.remindAt = learner.remindersOn && learner.target ? nextReminder(learner, after) : null;
}

/** She is here: reminders go to this chat, unless she has picked one, and return to once a day. */
export function noteActivity({ learner, now }: Turn, chatId: number): void {
  const slowed = learner.remindersIgnored > 0;
  Object.assign(learner, {
    lastActiveAt: now,
    homeId: learner.homeChosen ? learner.homeId : chatId,
    remindersIgnored: 0,
  });
  if (slowed || learner.remindAt === null) scheduleReminder(learner, now);
}

/** Sends the first due card, if this is the moment, and sets when to look again. */
export async function remind(turn: Turn, reachable: boolean): Promise<void> {
  const { learner, now } = turn;
  if (!learner.remindAt || learner.remindAt > now) return;
  if (!reachable) {
    learner.remindAt = null;
    return;
  }
  const decision = decideReminder(learner, learner.activity !== null, now);
  if (!decision.send) {
    learner.remindAt = decision.lookAgainAt;
    return;
  }
  const portion = await portionLeft(turn);
  if (portion > 0) {
    await startReview(turn, portion, { unasked: true });
    turn.reply.expiresAt = decision.until;
    learner.remindedFor = decision.slot;
    learner.remindersIgnored++;
  }
  scheduleReminder(learner, now);
}
