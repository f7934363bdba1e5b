import { z } from 'zod';
import type { Dictionary } from '../../../language/dictionary/dictionary.ts';
import { italic, type Line } from '../../../messages/reply.ts';
import type { ModelFailure } from '../../../model/model.ts';
import type { Card } from '../../../store/generated/client.ts';
import { type Action, move, run } from '../../core/action.ts';
import { endActivity, pauseActivity } from '../../core/activity.ts';
import type { Command } from '../../core/command.ts';
import { lemmaDictionaryOf } from '../../core/dictionaries.ts';
import type { Feature } from '../../core/feature.ts';
import { mentionFailure } from '../../core/guided.ts';
import { offerToListen, readOut } from '../../core/media.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';
import { compose, plainText } from '../../core/wording/compose.ts';
import { countDue, inRotation } from '../../memory/due.ts';
import { keepNotes, notesOf, notesOn } from '../../memory/notes.ts';
import { talkResult } from '../../questions/corrections.ts';
import { defineQuestions, type Graded, type Grading, judgedOnce, type OpenQuestion } from '../../questions/engine.ts';
import { gradeCardAnswer } from '../../questions/grading.ts';
import { counter } from '../../questions/verdict-lines.ts';
import { judged } from '../conversation/due-words.ts';
import { audienceOf } from '../conversation/tasks.ts';
import { questionLines } from '../review/card-view.ts';
import { graded, remarkOn } from './outcome.ts';
import { givesAway, gradeReply, isGrammar, type Said, weakestDue } from './points.ts';
import { clipAnswer, type Exchange, type RecallAnswer, recallTask } from './task.ts';

const RETRY = 'retry ';

const sessionSchema = z.object({
  /** The cards still to be asked about, the present one first. */
  queue: z.array(z.number()),
  /** The cards answered so far, with whether she knew each. */
  known: z.array(z.boolean()),
  /** Null when the card's own question is asked. */
  question: z.object({ text: z.string(), translation: z.string().nullable() }).nullable(),
  /** The tutor's words have given the answer away. */
  aided: z.boolean(),
});
type Session = z.infer<typeof sessionSchema>;

/** Without those that she has deleted or suspended meanwhile. */
async function cardsOf(turn: Turn, { queue }: Session): Promise<Card[]> {
  const cards = await turn.db.card.findMany({ where: { ...inRotation(turn), id: { in: queue } } });
  return queue.flatMap((id) => cards.find((card) => card.id === id) ?? []);
}

function linesOf(turn: Turn, { question, known, queue }: Session, card: Card): Line[] {
  const count = counter(known.length + 1, known.length + queue.length);
  return question ? [compose(count, question.text)] : questionLines(turn, card, count);
}

function offerAids(turn: Turn, { question }: Session): void {
  turn.reply.offer(
    [
      question !== null && turn.choice('button-hint', move('hint')),
      turn.choice('button-dont-know', move('give-up')),
      turn.choice('button-end', run('stop')),
    ],
    [
      Boolean(question?.translation) && turn.choice('button-translate', move('translate')),
      offerToListen(turn, question?.text),
    ],
  );
}

const lemmasFor = (turn: Turn): Promise<Dictionary> => lemmaDictionaryOf(turn, turn.study.language);

async function pose(turn: Turn, session: Session, card: Card): Promise<void> {
  const aided = session.aided || givesAway(turn.reply.text, card, turn.study.language, await lemmasFor(turn));
  recall.enter(turn, { ...session, aided });
  turn.reply.say(...linesOf(turn, session, card));
  offerAids(turn, session);
}

async function finish(turn: Turn, known: boolean[]): Promise<void> {
  endActivity(turn);
  const waiting = await countDue(turn);
  turn.reply.say(turn.t('recall-done', { known: known.filter(Boolean).length, total: known.length }));
  turn.reply.offer([nextChoice(turn), waiting > 0 && turn.choice('button-recall-more', run('recall'))]);
}

/** Asks about the first of the cards: by the model's question, unless that holds the answer. */
async function goOn(turn: Turn, known: boolean[], cards: Card[], answer: RecallAnswer | null): Promise<void> {
  const [card] = cards;
  if (!card) return finish(turn, known);
  const text = answer?.question?.trim();
  const question =
    text && !givesAway(text, card, turn.study.language, await lemmasFor(turn))
      ? { text, translation: answer?.translation ?? null }
      : null;
  await pose(turn, { queue: cards.map(({ id }) => id), known, question, aided: false }, card);
  await readOut(turn, question?.text);
}

async function consult(
  turn: Turn,
  last: Exchange | null,
  next: Card | undefined,
): Promise<RecallAnswer | ModelFailure> {
  if (turn.guided) return 'unavailable';
  const about = [last?.card, next].flatMap((card) => (card ? [card.word, card.back, card.mistake] : [])).join('. ');
  const recollection = await notesOn(turn, await notesOf(turn), about, { smallTalk: true });
  const outcome = turn.ask(recallTask(audienceOf(turn), recollection, last, next));
  return outcome.ok ? outcome.answer : outcome.failure;
}

function offerCards(turn: Turn, failure: ModelFailure, retry: Action): void {
  mentionFailure(turn, failure);
  turn.reply.say(turn.t('recall-needs-model'));
  turn.reply.offer([
    turn.choice('button-recall-cards', run('review')),
    turn.services.model !== null && turn.choice('button-retry', retry),
  ]);
}

const askedOf = (turn: Turn, { question }: Session, card: Card): string =>
  question?.text ?? questionLines(turn, card, '').map(plainText).join('\n');

async function giveUp(turn: Turn, session: Session, card: Card, rest: Card[]): Promise<Graded> {
  const answer = rest[0] ? await consult(turn, null, rest[0]) : null;
  const heard = { question: askedOf(turn, session, card), answer: '', feedback: null };
  return graded(turn, card, 'again', heard, () => {
    turn.reply.say(isGrammar(card) && card.note && italic(card.note));
    return goOn(turn, [...session.known, false], rest, typeof answer === 'string' ? null : answer);
  });
}

async function grade(turn: Turn, session: Session, card: Card, rest: Card[], said: Said): Promise<Grading> {
  const { text } = said;
  const question = askedOf(turn, session, card);
  const answer = await consult(turn, { card, question, answer: text }, rest[0]);
  if (typeof answer === 'string') return offerCards(turn, answer, move(RETRY + text));
  const corrected = answer.corrected ?? text;
  const correction = await remarkOn(turn, text, answer);
  await keepNotes(turn, answer, { original: text, corrected });
  const { edits } = judged(turn, text, corrected);
  const earned = gradeReply(turn, card, { ...said, verdict: answer.verdict, edits }, await lemmasFor(turn));
  if (!earned && session.question) {
    turn.reply.say(turn.t('recall-avoided'));
    return { result: talkResult(text, correction), conclude: () => pose(turn, { ...session, question: null }, card) };
  }
  const name = earned === 'good' && session.aided ? 'hard' : (earned ?? 'again');
  const heard = { question, answer: text, feedback: answer.feedback, findings: correction.findings };
  return graded(turn, card, name, heard, () => goOn(turn, [...session.known, name !== 'again'], rest, answer));
}

function questionOn(turn: Turn, session: Session, card: Card, rest: Card[]): OpenQuestion {
  const judge = judgedOnce(async (text) => ({ text, typed: await gradeCardAnswer(turn, card, text) }));
  const hint = (): Promise<void> => pose(turn, { ...session, question: null }, card);
  return {
    ask() {
      turn.reply.say(...linesOf(turn, session, card));
      offerAids(turn, session);
    },
    fits: async (text) =>
      gradeReply(
        turn,
        card,
        { ...(await judge(clipAnswer(text))), verdict: null, edits: [] },
        await lemmasFor(turn),
      ) !== null,
    grade: async (text) => grade(turn, session, card, rest, await judge(clipAnswer(text))),
    async choose(name) {
      if (name.startsWith(RETRY)) return grade(turn, session, card, rest, await judge(name.slice(RETRY.length)));
      if (name === 'give-up') return giveUp(turn, session, card, rest);
      if (name === 'hint') return hint();
      turn.reply.say(compose('🌐 ', italic(session.question?.translation ?? '')));
      return offerAids(turn, session);
    },
    giveUp: () => giveUp(turn, session, card, rest),
    explain: session.question !== null && hint,
    nudge: () => pose(turn, session, card),
  };
}

/** A review by conversation. */
const recall = defineQuestions<Session>({
  name: 'recall',
  state: sessionSchema,
  resumable: false,
  async question(turn, session) {
    const [card, ...rest] = await cardsOf(turn, session);
    return card && card.id === session.queue[0] ? questionOn(turn, session, card, rest) : null;
  },
  skip: async (turn, session) => goOn(turn, session.known, await cardsOf(turn, session), null),
  stop(turn) {
    turn.study.reviewsPutOffAt = turn.now;
    turn.reply.say(turn.t('recall-stopped'));
  },
});

/** An answer that she has looked up is not one that she knew. */
export async function noteLookUpInRecall(turn: Turn): Promise<void> {
  const session = recall.current(turn);
  const [card] = session ? await cardsOf(turn, session) : [];
  if (session && card && givesAway(turn.reply.text, card, turn.study.language, await lemmasFor(turn)))
    recall.update(turn, { ...session, aided: true });
}

const recallCommand: Command = {
  name: 'recall',
  section: 'hidden',
  async run(turn) {
    const cards = await weakestDue(turn);
    if (cards.length === 0) {
      turn.reply.say(turn.t('recall-nothing'));
      return turn.follow(run('review'));
    }
    const answer = await consult(turn, null, cards[0]);
    if (typeof answer === 'string') return offerCards(turn, answer, run('recall'));
    pauseActivity(turn);
    turn.reply.say(turn.t('recall-start', { count: cards.length }));
    await goOn(turn, [], cards, answer);
  },
};

export const recallFeature: Feature = { commands: [recallCommand], activities: [recall] };
