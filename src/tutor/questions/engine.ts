import { run } from '../core/action.ts';
import { type Activity, type ActivityRules, defineActivity, endActivity } from '../core/activity.ts';
import { answerSmallTalk } from '../core/small-talk.ts';
import type { Turn } from '../core/turn.ts';
import { type AnswerRecord, type Recorded, recordAnswer } from '../memory/answer-log.ts';
import { type CardAnswer, offerAppealOfAnswer, offerAppealOfReview } from './appeals.ts';
import { type Expectation, understand } from './understand.ts';

/** An answer with its grade: what is to be stored of it, and what follows from it. */
export interface Graded extends AnswerRecord {
  /** What she typed for a card, if it was called wrong. */
  disputable?: CardAnswer | false;
  /** Tells her the verdict, and goes on to whatever comes next. */
  conclude(recorded: Recorded): void | Promise<void>;
}

/** Nothing if there is no grade, as after a hint. */
// biome-ignore lint/suspicious/noConfusingVoidType: most of what gives no grade ends in a call that returns void
export type Grading = Graded | void;
type Handler<Args extends unknown[] = []> = (...args: Args) => Grading | Promise<Grading>;

/** The question that a feature has put to her, for the length of one turn. */
export interface OpenQuestion extends Expectation<Handler> {
  /** Says it, with its choices. `recap` adds what she needs after time away. */
  ask(recap: boolean): void | Promise<void>;
  grade: Handler<[text: string]>;
  /** For one of its buttons. */
  choose: Handler<[name: string]>;
  /** For a text that answers nothing. Without it, she is asked again. */
  nudge?: Handler;
  /** Where choices are numbered, a bare number picks one even if it would fit as an answer. */
  numberIsChoice?: boolean;
}

interface QuestionRules<State> extends Omit<ActivityRules<State>, 'show' | 'hear' | 'move' | 'expects'> {
  /** Null if what was asked about is gone. */
  question(turn: Turn, state: State): OpenQuestion | null | Promise<OpenQuestion | null>;
  /** Goes on without a question that is gone. */
  skip?(turn: Turn, state: State): void | Promise<void>;
}

/** For a question whose `fits` and `grade` judge the same text, which is then done once. */
export function judgedOnce<Judgement>(judge: (text: string) => Judgement): (text: string) => Judgement {
  let last: { text: string; judgement: Judgement } | undefined;
  return (text) => {
    if (last?.text !== text) last = { text, judgement: judge(text) };
    return last.judgement;
  };
}

async function hear(turn: Turn, question: OpenQuestion, text: string): Promise<Grading> {
  const understood = await understand(turn, text, question);
  switch (understood.is) {
    case 'answer':
      return question.grade(text);
    case 'choice':
      return question.choose(understood.name);
    case 'stuck':
      return understood.respond();
    case 'small-talk':
      return answerSmallTalk(turn, understood.meaning);
    case 'nothing':
      return question.nudge ? question.nudge() : question.ask(false);
    case 'material':
      return turn.follow(run('pass-on', text));
    case 'chat':
      endActivity(turn);
      return turn.follow(run('chat', text));
  }
}

/** Records an answer, lets her dispute it where she may, and concludes it. */
export async function settle(turn: Turn, graded: Grading): Promise<void> {
  if (!graded) return;
  const recorded = await recordAnswer(turn, graded);
  if (graded.attempt?.isDisputable && recorded.attemptId) offerAppealOfAnswer(turn, recorded.attemptId);
  if (graded.disputable) offerAppealOfReview(turn, graded.disputable);
  await graded.conclude(recorded);
}

/** An activity that asks questions. Whatever she sends is understood, graded and recorded here. */
export function defineQuestions<State>({ question, skip, ...rules }: QuestionRules<State>): Activity<State> {
  async function take(turn: Turn, state: State, step: Handler<[OpenQuestion]>): Promise<void> {
    const open = await question(turn, state);
    await (open ? settle(turn, await step(open)) : skip?.(turn, state));
  }
  return defineActivity({
    ...rules,
    show: (turn, state, recap) => take(turn, state, (open) => open.ask(recap)),
    hear: (turn, state, text) => take(turn, state, (open) => hear(turn, open, text)),
    move: (turn, state, name) => take(turn, state, (open) => open.choose(name)),
    async expects(turn, state, text) {
      const open = await question(turn, state);
      return open !== null && !open.numberIsChoice && !open.choiceFor && open.fits(text);
    },
  });
}
