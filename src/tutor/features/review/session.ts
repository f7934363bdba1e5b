import { z } from 'zod';
import { wordsIn } from '../../../language/words.ts';
import { italic, type Line } from '../../../messages/reply.ts';
import type { Card } from '../../../store/generated/client.ts';
import { run } from '../../core/action.ts';
import { defineActivity, endActivity, pauseActivity } from '../../core/activity.ts';
import { isFiller, isStrayNumber, means, opensWithGreeting, takeAside } from '../../core/small-talk.ts';
import type { Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import { countDue, firstDue } from '../../memory/due.ts';
import { type GradeName, gradeCard } from '../../memory/fsrs.ts';
import { canBeTyped, judge } from '../../questions/grading.ts';
import { diffLine } from '../../questions/verdict-lines.ts';
import { attachSide, lookBackChoice, mediaOn } from './card-media.ts';
import { answerLine, backlogLine, whenText } from './card-view.ts';
import { gradeNamed, showBack, showFront } from './faces.ts';
import { helpIfHard, reminderLine } from './hard-cards.ts';

const SECONDS_PER_CARD = 15;

const sessionSchema = z.object({
  cardId: z.number(),
  /** The cards answered so far, with whether she knew each. */
  known: z.array(z.boolean()),
  total: z.number(),
  startedAt: z.iso.datetime(),
  revealed: z.boolean(),
  /** A reminder brought the card, and she has not taken it up: her next text may be about something else. */
  unasked: z.boolean(),
});
type Session = z.infer<typeof sessionSchema>;

type Progress = Omit<Session, 'cardId' | 'revealed'>;

/** Null when she has deleted or suspended it since it was asked. */
function cardOf({ db, learner }: Turn, { cardId }: Session): Promise<Card | null> {
  return db.card.findFirst({ where: { id: cardId, learnerId: learner.id, suspended: false } });
}

function showCard(turn: Turn, { known, total, revealed }: Session, card: Card): void {
  showFront(turn, card, total > 1 ? `(${known.length + 1}/${total}) ` : '');
  if (revealed) showBack(turn, card);
}

async function askCard(turn: Turn, progress: Progress, card: Card): Promise<void> {
  const session = { ...progress, cardId: card.id, revealed: false };
  review.enter(turn, session);
  await attachSide(turn, card, 'front');
  showCard(turn, session, card);
}

async function reveal(turn: Turn, session: Session, card: Card): Promise<void> {
  review.update(turn, { ...session, revealed: true, unasked: false });
  if (!session.revealed) await attachSide(turn, card, 'back');
  showBack(turn, card);
}

async function finish(turn: Turn, { known, startedAt }: Progress): Promise<void> {
  endActivity(turn);
  const waiting = (await firstDue(turn, new Date(startedAt))) ? await countDue(turn) : 0;
  turn.reply.say(
    known.length > 0
      ? turn.t('review-done', { known: known.filter(Boolean).length, total: known.length })
      : turn.t('review-none-left'),
    waiting > 0 && backlogLine(turn, waiting),
  );
  turn.reply.offer([
    turn.choice('button-next', run('next')),
    waiting > 0 && turn.choice('button-more-cards', run('review', 'more')),
  ]);
}

async function nextCard(turn: Turn, { known, total, startedAt }: Progress): Promise<Card | null> {
  return known.length < total ? firstDue(turn, new Date(startedAt)) : null;
}

function goOn(turn: Turn, progress: Progress, next: Card | null): Promise<void> {
  return next ? askCard(turn, progress, next) : finish(turn, progress);
}

/** Passes over a card that is gone, and grades nothing. */
async function skipGone(turn: Turn, session: Session): Promise<void> {
  if (turn.reply.isEmpty) turn.reply.say(turn.t('review-card-gone'));
  return goOn(turn, session, await nextCard(turn, session));
}

/** Lets her see and hear a back that she has not turned to. Beside the next card's own picture or sound, it waits for a press. */
async function lookBack(turn: Turn, card: Card, next: Card | null): Promise<void> {
  const mediaSent = !next || mediaOn(next, 'front').length === 0;
  if (mediaSent) await attachSide(turn, card, 'back');
  const choice = lookBackChoice(turn, card, { mediaSent });
  if (choice) turn.reply.alsoOffer(choice);
}

async function settle(turn: Turn, session: Session, card: Card, grade: GradeName, verdict: Line): Promise<void> {
  const dueAt = await gradeCard(turn, card, grade, 'card');
  const failed = grade === 'again';
  const progress = { ...session, known: [...session.known, !failed], unasked: false };
  const next = await nextCard(turn, progress);
  if (!session.revealed) await lookBack(turn, card, next);

  const comesBack = turn.t('review-next', { when: whenText(turn, dueAt) });
  const help = failed ? await helpIfHard(turn, card) : [];
  if (grade === 'good' || session.revealed) turn.reply.say(compose(verdict, ' ', comesBack), ...help);
  else
    turn.reply.say(
      verdict,
      failed && !!card.note && italic(card.note),
      failed && reminderLine(turn, card),
      ...help,
      comesBack,
    );
  return goOn(turn, progress, next);
}

function gradeHerself(turn: Turn, session: Session, card: Card, name: string): Promise<void> {
  const grade = gradeNamed(turn, name);
  return grade ? settle(turn, session, card, grade, turn.t('review-noted')) : reveal(turn, session, card);
}

/** Whether it is far too long to be a try at this card. */
function isChat(text: string, card: Card): boolean {
  const longest = wordsIn(card.kind === 'gap' ? `${card.front} ${card.back}` : card.back, card.language).length;
  return wordsIn(text, card.language).length > longest + 2;
}

async function hear(turn: Turn, session: Session, text: string): Promise<void> {
  const card = await cardOf(turn, session);
  if (!card) return skipGone(turn, session);
  if (session.revealed) return gradeHerself(turn, session, card, text);
  const grade = judge(turn, card, text);
  if (grade.verdict === 'right') return settle(turn, session, card, 'good', turn.t('verdict-right'));
  if (grade.verdict === 'close') {
    const diff = diffLine(text, grade.mended, card.language);
    return settle(turn, session, card, 'hard', turn.t('verdict-close', { diff }));
  }
  if (means(turn, text, 'dont-know')) {
    if (!canBeTyped(card, card.language)) return reveal(turn, session, card);
    return settle(turn, session, card, 'again', turn.t('verdict-it-is', { answer: answerLine(card) }));
  }
  // The back of a deck's card may be in her own language.
  if ((session.unasked || card.kind !== 'deck') && takeAside(turn, text, { asked: !session.unasked })) return;
  if (isFiller(turn, text) || isStrayNumber(turn, text, card.back)) return turn.reply.say(turn.t('answer-nudge'));
  if (session.unasked && isChat(text, card)) {
    endActivity(turn);
    return turn.follow(run('chat', text));
  }
  if (session.unasked && opensWithGreeting(turn, text)) return turn.reply.say(turn.t('small-talk-hello'));
  if (grade.verdict === 'unchecked') return reveal(turn, session, card);
  await settle(turn, session, card, 'again', turn.t('verdict-wrong', { answer: answerLine(card) }));
  if (turn.spoken) turn.reply.alsoOffer(turn.choice('button-misheard', run('undo')));
}

export const review = defineActivity<Session>({
  name: 'review',
  state: sessionSchema,
  resumable: false,
  hear,
  async show(turn, session, recap) {
    const card = await cardOf(turn, session);
    if (!card) return skipGone(turn, session);
    if (recap) await attachSide(turn, card, 'front');
    showCard(turn, session, card);
  },
  async move(turn, session, name) {
    const card = await cardOf(turn, session);
    return card ? gradeHerself(turn, session, card, name) : skipGone(turn, session);
  },
  stop(turn) {
    turn.study.reviewsPutOffAt = turn.now;
    turn.reply.say(turn.t('review-put-off'));
  },
  async expects(turn, session, text) {
    const card = session.revealed ? null : await cardOf(turn, session);
    return card !== null && judge(turn, card, text).verdict === 'right';
  },
  async spokenLanguage(turn, session) {
    if (session.revealed) return turn.learner.native;
    return (await cardOf(turn, session))?.kind === 'deck' ? null : turn.study.language;
  },
});

/** Asks the first of up to `total` due cards. */
export async function startReview(turn: Turn, total: number, { unasked = false } = {}): Promise<void> {
  const { learner, now } = turn;
  const card = await firstDue(turn, new Date(now.getTime() + 1));
  if (!card) return;
  pauseActivity(turn);
  if (learner.holidayUntil && learner.holidayUntil <= now) {
    learner.holidayUntil = null;
    turn.reply.say(turn.t('review-after-holiday'));
  }
  const minutes = Math.ceil((total * SECONDS_PER_CARD) / 60);
  turn.reply.say(turn.t('review-start', { count: total, minutes }));
  await askCard(turn, { known: [], total, startedAt: now.toISOString(), unasked }, card);
}

/** Asks a card whose grade was taken back, in the session that it came from if that is still going. */
export function askAgain(turn: Turn, card: Card): Promise<void> {
  const session = review.current(turn);
  if (!session) pauseActivity(turn);
  const { known = [], total = 1, startedAt = turn.now.toISOString() } = session ?? {};
  return askCard(
    turn,
    { known: known.slice(0, -1), total: session && known.length === 0 ? total + 1 : total, startedAt, unasked: false },
    card,
  );
}
