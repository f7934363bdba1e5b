import { z } from 'zod';
import { type Grade, gradeTyped } from '../../content/exercises/grader.ts';
import { matchAnswer } from '../../content/exercises/match.ts';
import { wordsIn } from '../../content/text/words.ts';
import { italic, type Line } from '../../messages/reply.ts';
import type { Card } from '../../store/generated/client.ts';
import { move, run } from '../core/action.ts';
import { defineActivity, endActivity, pauseActivity } from '../core/activity.ts';
import { means } from '../core/small-talk.ts';
import type { Turn } from '../core/turn.ts';
import { diffLine } from '../correction/diff-line.ts';
import { compose } from '../wording/compose.ts';
import { answerLine, questionLines, whenText } from './card-view.ts';
import { countDue, firstDue } from './due.ts';
import { GRADES, type GradeName, gradeCard } from './memory.ts';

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

function cardOf({ db, learner }: Turn, { cardId }: Session): Promise<Card> {
  return db.card.findFirstOrThrow({ where: { id: cardId, learnerId: learner.id } });
}

function showCard(turn: Turn, session: Session, card: Card): void {
  const counter = session.total > 1 ? `(${session.known.length + 1}/${session.total}) ` : '';
  turn.reply.say(...questionLines(turn, card, counter));
  if (session.revealed) showAnswer(turn, card);
  else turn.reply.offer([turn.choice('button-show-answer', move('reveal')), turn.choice('button-later', run('stop'))]);
}

function showAnswer(turn: Turn, card: Card): void {
  turn.reply.say(answerLine(card), card.note !== null && italic(card.note), turn.t('review-how-was-it'));
  turn.reply.offer(
    [turn.choice('button-good', move('good')), turn.choice('button-again', move('again'))],
    [turn.choice('button-hard', move('hard')), turn.choice('button-easy', move('easy'))],
  );
}

function askCard(turn: Turn, session: Omit<Session, 'cardId' | 'revealed'>, card: Card): void {
  const next = { ...session, cardId: card.id, revealed: false };
  review.enter(turn, next);
  showCard(turn, next, card);
}

async function finish(turn: Turn, { known, startedAt }: Session): Promise<void> {
  endActivity(turn);
  const waiting = (await firstDue(turn, new Date(startedAt))) ? await countDue(turn) : 0;
  turn.reply.say(
    turn.t('review-done', { known: known.filter(Boolean).length, total: known.length }),
    waiting > 0 && turn.t('review-backlog', { count: waiting }),
  );
  turn.reply.offer([
    turn.choice('button-next', run('next')),
    waiting > 0 && turn.choice('button-more-cards', run('review', 'more')),
  ]);
}

async function settle(turn: Turn, session: Session, card: Card, grade: GradeName, verdict: Line): Promise<void> {
  const dueAt = await gradeCard(turn, card, grade, 'card');
  const explain = grade === 'again' && !session.revealed && card.note;
  const comesBack = turn.t('review-next', { when: whenText(turn, dueAt) });
  if (grade === 'good' || session.revealed) turn.reply.say(compose(verdict, ' ', comesBack));
  else turn.reply.say(verdict, explain && italic(explain), comesBack);

  const progress = { ...session, known: [...session.known, grade !== 'again'], unasked: false };
  const next = progress.known.length < session.total ? await firstDue(turn, new Date(session.startedAt)) : null;
  if (next) askCard(turn, progress, next);
  else await finish(turn, progress);
}

function gradeText({ study: { language } }: Turn, card: Card, text: string): Grade {
  const gap = card.kind === 'gap';
  const expected = { answer: card.back, accept: card.accept, exactForm: gap, sentence: gap ? card.front : undefined };
  const grade = gradeTyped(text, expected, language);
  const slipTo = (answer: string): string | undefined => matchAnswer(text, { answer, accept: [] }, language)?.slip;
  // The very mistake that made the card is not a typo, however near it looks.
  const repeated = card.mistake && slipTo(card.mistake) === 'none' && slipTo(card.back) !== 'accent';
  return grade.verdict === 'close' && repeated ? { verdict: 'wrong' } : grade;
}

async function hear(turn: Turn, session: Session, text: string): Promise<void> {
  const card = await cardOf(turn, session);
  const { language } = turn.study;
  if (session.revealed) {
    const typedGrade = text.trim().toLowerCase();
    return isGrade(typedGrade) ? gradeHerself(turn, session, card, typedGrade) : showAnswer(turn, card);
  }
  const grade = gradeText(turn, card, text);
  if (grade.verdict === 'right') return settle(turn, session, card, 'good', turn.t('verdict-right'));
  if (grade.verdict === 'close') {
    return settle(
      turn,
      session,
      card,
      'hard',
      turn.t('verdict-close', { diff: diffLine(text, grade.mended, language) }),
    );
  }
  if (means(turn, text, 'dont-know'))
    return settle(turn, session, card, 'again', turn.t('verdict-it-is', { answer: answerLine(card) }));
  const greets = session.unasked && means(turn, text, 'hello');
  if (greets || means(turn, text, 'go-on') || !/[\p{L}\p{N}]/u.test(text)) return showCard(turn, session, card);

  const longest = wordsIn(card.kind === 'gap' ? `${card.front} ${card.back}` : card.back, language).length;
  if (session.unasked && wordsIn(text, language).length > longest + 2) {
    endActivity(turn);
    return turn.follow(run('chat', text));
  }
  return settle(turn, session, card, 'again', turn.t('verdict-wrong', { answer: answerLine(card) }));
}

const isGrade = (name: string): name is GradeName => Object.hasOwn(GRADES, name);

function gradeHerself(turn: Turn, session: Session, card: Card, grade: GradeName): Promise<void> {
  return settle(turn, session, card, grade, turn.t('review-noted'));
}

export const review = defineActivity<Session>({
  name: 'review',
  state: sessionSchema,
  resumable: false,
  hear,
  show: async (turn, session) => showCard(turn, session, await cardOf(turn, session)),
  async move(turn, session, name) {
    const card = await cardOf(turn, session);
    if (isGrade(name)) return gradeHerself(turn, session, card, name);
    review.update(turn, { ...session, revealed: true, unasked: false });
    showAnswer(turn, card);
  },
  stop(turn) {
    turn.study.reviewsPutOffAt = turn.now;
    turn.reply.say(turn.t('review-put-off'));
  },
  expects: async (turn, session, text) =>
    !session.revealed && gradeText(turn, await cardOf(turn, session), text).verdict === 'right',
});

/** Asks the first of up to `total` due cards. */
export async function startReview(turn: Turn, total: number, { unasked = false } = {}): Promise<void> {
  const card = await firstDue(turn, new Date(turn.now.getTime() + 1));
  if (!card) return;
  pauseActivity(turn);
  const minutes = Math.ceil((total * SECONDS_PER_CARD) / 60);
  turn.reply.say(turn.t('review-start', { count: total, minutes }));
  askCard(turn, { known: [], total, startedAt: turn.now.toISOString(), unasked }, card);
}

/** Asks a card whose grade was taken back, in the session that it came from if that is still going. */
export function askAgain(turn: Turn, card: Card): void {
  const session = review.current(turn);
  if (!session) pauseActivity(turn);
  const { known = [], total = 1, startedAt = turn.now.toISOString() } = session ?? {};
  askCard(
    turn,
    { known: known.slice(0, -1), total: session && known.length === 0 ? total + 1 : total, startedAt, unasked: false },
    card,
  );
}
