import { z } from 'zod';
import { questionsOf } from '../../../content/exercises/questions.ts';
import { caseless, wordsIn } from '../../../language/words.ts';
import { italic, type Line } from '../../../messages/reply.ts';
import type { Card } from '../../../store/generated/client.ts';
import { type Choice, move, run } from '../../core/action.ts';
import { endActivity, pauseActivity } from '../../core/activity.ts';
import { isFiller, isStrayNumber } from '../../core/small-talk.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';
import { compose, plainText } from '../../core/wording/compose.ts';
import { countDue, firstDue } from '../../memory/due.ts';
import { GRADES, type GradeName } from '../../memory/fsrs.ts';
import { acceptOnCard, countUpheldOnCards, exerciseOfCard } from '../../questions/appeals.ts';
import { defineQuestions, type Graded, judgedOnce, type OpenQuestion } from '../../questions/engine.ts';
import { secondOpinion } from '../../questions/exercises/second-opinion.ts';
import { canBeTyped, gradeCardAnswer, gradeNameOf, repeatsMistake } from '../../questions/grading.ts';
import type { Weighed } from '../../questions/other-words.ts';
import { counter, verdictLine } from '../../questions/verdict-lines.ts';
import { attachSide, hearChoice, lookBackChoice, mediaOn } from './card-media.ts';
import { answerLine, backlogLine, questionLines, whenText } from './card-view.ts';
import { helpIfHard, reminderLine } from './hard-cards.ts';

function showFront(turn: Turn, card: Card, counter: string): void {
  turn.reply.say(...questionLines(turn, card, counter));
  turn.reply.offer([turn.choice('button-show-answer', move('reveal')), turn.choice('button-later', run('stop'))]);
}

function showBack(turn: Turn, card: Card): void {
  const grade = (name: GradeName): Choice => turn.choice(`button-${name}`, move(name));
  turn.reply.say(
    answerLine(card),
    !!card.note && italic(card.note),
    reminderLine(turn, card),
    turn.t('review-how-was-it'),
  );
  turn.reply.offer([grade('good'), grade('again')], [grade('hard'), grade('easy')], [hearChoice(turn, card)]);
}

/** The grade that she typed or said, by its name or by what its button says. */
function gradeNamed(turn: Turn, text: string): GradeName | undefined {
  const letters = (words: string): string => caseless(words, turn.learner.native).replace(/\P{L}/gu, '');
  const names = Object.keys(GRADES) as GradeName[];
  return (
    names.find((name) => name === text) ??
    names.find((name) => [name, plainText(turn.t(`button-${name}`))].some((way) => letters(way) === letters(text)))
  );
}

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
  showFront(turn, card, counter(known.length + 1, total));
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
  const lapses = known.filter((knew) => !knew).length;
  const upheld = lapses > 0 ? Math.min(lapses, await countUpheldOnCards(turn, new Date(startedAt))) : 0;
  turn.reply.say(
    known.length > 0
      ? turn.t('review-done', { known: known.length - lapses + upheld, total: known.length })
      : turn.t('review-none-left'),
    waiting > 0 && backlogLine(turn, waiting),
  );
  turn.reply.offer([nextChoice(turn), waiting > 0 && turn.choice('button-more-cards', run('review', 'more'))]);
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

async function conclude(
  turn: Turn,
  session: Session,
  card: Card,
  grade: GradeName,
  verdict: Line,
  dueAt: Date,
  isAlternative: boolean,
): Promise<void> {
  const failed = grade === 'again';
  const progress = { ...session, known: [...session.known, !failed], unasked: false };
  const next = await nextCard(turn, progress);
  if (!session.revealed) await lookBack(turn, card, next);

  const comesBack = turn.t('review-next', { when: whenText(turn, dueAt) });
  const help = failed ? await helpIfHard(turn, card) : [];
  // A verdict that ends in the card's own answer has no full stop to part it from the date.
  if ((grade === 'good' && !isAlternative) || session.revealed)
    turn.reply.say(compose(verdict, ' ', comesBack), ...help);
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

/** Whether it is far too long to be a try at this card. */
function isChat(text: string, card: Card): boolean {
  const longest = wordsIn(card.kind === 'gap' ? `${card.front} ${card.back}` : card.back, card.language).length;
  return wordsIn(text, card.language).length > longest + 2;
}

/** Many words may fit a gap, and only a model can tell. The mistake that made the card has been judged already. */
function fillsGapToo(turn: Turn, card: Card, text: string): boolean {
  if (card.kind !== 'gap' || repeatsMistake(card, text, card.language)) return false;
  const [question] = questionsOf([exerciseOfCard(turn, card)], card.language, 0);
  return question?.form === 'type' && secondOpinion(turn, question, turn.learner.native, text)?.verdict === 'right';
}

function questionOn(turn: Turn, session: Session, card: Card): OpenQuestion {
  const { revealed, unasked } = session;
  const graded = (grade: GradeName, verdict: Line, isAlternative = false): Graded => ({
    review: { card, grade, source: 'card' },
    conclude: ({ dueAt }) => conclude(turn, session, card, grade, verdict, dueAt, isAlternative),
  });
  const typed = (grade: Weighed, text: string | null): Graded =>
    graded(
      gradeNameOf(grade),
      verdictLine(turn, grade, text, answerLine(card)),
      grade.verdict === 'right' && !!grade.alternative,
    );
  const judge = judgedOnce((text) => gradeCardAnswer(turn, card, text));
  return {
    async ask(recap) {
      if (recap) await attachSide(turn, card, 'front');
      showCard(turn, session, card);
    },
    fits: async (text) => ['right', 'close'].includes((await judge(text)).verdict),
    choiceFor: revealed && ((text) => text),
    answersNothing: (text) => isFiller(turn, text) || isStrayNumber(turn, text, card.back),
    isFreeText: !canBeTyped(card, card.language),
    noSmallTalk: revealed || (card.kind === 'deck' && !unasked),
    startsChat: unasked && ((text) => isChat(text, card)),
    async grade(text) {
      const grade = await judge(text);
      if (grade.verdict === 'unchecked') {
        if (card.mistake !== null) turn.reply.say(turn.t('review-may-be-right'));
        return reveal(turn, session, card);
      }
      if (grade.verdict === 'wrong' && fillsGapToo(turn, card, text)) {
        await acceptOnCard(turn.db, card, text);
        return typed({ verdict: 'right', alternative: true }, text);
      }
      const answered = typed(grade, text);
      return {
        ...answered,
        disputable: grade.verdict === 'wrong' && !turn.spoken && { card, answer: text },
        async conclude(recorded) {
          await answered.conclude(recorded);
          if (turn.spoken && grade.verdict === 'wrong')
            turn.reply.alsoOffer(turn.choice('button-misheard', run('undo')));
        },
      };
    },
    choose(name) {
      const grade = gradeNamed(turn, name);
      return grade ? graded(grade, turn.t('review-noted')) : reveal(turn, session, card);
    },
    giveUp: () => (canBeTyped(card, card.language) ? typed({ verdict: 'wrong' }, null) : reveal(turn, session, card)),
    nudge: () => turn.reply.say(turn.t('answer-nudge')),
  };
}

export const review = defineQuestions<Session>({
  name: 'review',
  state: sessionSchema,
  resumable: false,
  async question(turn, session) {
    const card = await cardOf(turn, session);
    return card && questionOn(turn, session, card);
  },
  skip: skipGone,
  stop(turn) {
    turn.study.reviewsPutOffAt = turn.now;
    turn.reply.say(turn.t('review-put-off'));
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
