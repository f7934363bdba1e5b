import { type Grade, rightIf, SCORES } from '../../../content/exercises/grader.ts';
import { askedAgain, type Question, questionsOf } from '../../../content/exercises/questions.ts';
import { toJson } from '../../../store/json.ts';
import { seededRandom } from '../../../support/random.ts';
import { type Activity, endActivity } from '../../core/activity.ts';
import { attachSpeech } from '../../core/media.ts';
import { means, takeAside } from '../../core/small-talk.ts';
import type { Turn } from '../../core/turn.ts';
import { recordResult } from '../../memory/results.ts';
import { isAcceptedInClass, offerAppealOfAnswer } from '../appeals.ts';
import { correctIfGuided } from '../corrections.ts';
import { showPassages } from './passages.ts';
import {
  type Asking,
  answerLine,
  offerAnswers,
  partnerLine,
  showAnswer,
  showQuestion,
  tileLine,
  translationLines,
} from './question-view.ts';
import { type Reading, readPicks, readText } from './reading-answers.ts';
import { resultOf } from './result.ts';
import { type Materials, NO_MATERIALS, type Purpose, type Run } from './state.ts';
import { type Manner, type Verdict, verdictOn } from './verdict.ts';

/** How often a question is asked before she is let off it. */
const MAX_TRIES = 3;

export interface Stored<Context> {
  run: Run;
  context: Context;
}

/** One turn's work on a sheet. */
export class Sitting<Context> {
  readonly #turn: Turn;
  readonly #purpose: Purpose<Context>;
  readonly #activity: Activity<Stored<Context>>;
  readonly #context: Context;
  readonly #questions: Question[];
  #run: Run;

  constructor(
    turn: Turn,
    purpose: Purpose<Context>,
    activity: Activity<Stored<Context>>,
    { run, context }: Stored<Context>,
  ) {
    this.#turn = turn;
    this.#purpose = purpose;
    this.#activity = activity;
    this.#context = context;
    this.#run = run;
    this.#questions = questionsOf(run.sheet.exercises, run.sheet.language, run.seed);
  }

  get #index(): number {
    return this.#run.queue[0] ?? 0;
  }

  get asking(): Asking {
    const { missed, seed } = this.#run;
    const index = this.#index;
    const asked = this.#questions[index];
    if (!asked) throw new Error('the sheet has no such question');
    const question = missed.includes(index) ? askedAgain(asked, seededRandom(seed + missed.length)) : asked;
    return {
      run: this.#run,
      question,
      questions: this.#questions.with(index, question),
      test: this.#purpose.test === true,
    };
  }

  async #materials(): Promise<Materials> {
    return (await this.#purpose.materials?.(this.#turn, this.#context)) ?? NO_MATERIALS;
  }

  async #showPassages(passages: Run['intro'] = []): Promise<void> {
    if (passages.length > 0)
      await showPassages(this.#turn, passages, this.#run.sheet.glossLanguage, await this.#materials());
  }

  async show(withIntro: boolean): Promise<void> {
    if (withIntro) await this.#showPassages(this.#run.intro);
    await this.#showPassages(this.asking.question.before);
    const line = partnerLine(this.asking.question);
    if (line && (this.#turn.learner.readAloud || this.#turn.spoken)) await attachSpeech(this.#turn, line);
    showQuestion(this.#turn, this.asking);
  }

  async hear(text: string): Promise<void> {
    const { question, run } = this.asking;
    if (question.form === 'type' && run.revealed) {
      if (takeAside(this.#turn, text, { asked: true })) return;
      // With the answer on her screen, typing it proves nothing.
      return this.move(means(this.#turn, text, 'true') || means(this.#turn, text, 'knew') ? 'knew' : 'missed');
    }
    if (question.form === 'say' && means(this.#turn, text, 'translate')) return this.move('translate');
    const { courseKey } = this.#purpose.subject(this.#context);
    const given = { exercise: run.sheet.exercises[question.exercise], part: question.part, answer: text };
    if (courseKey && (await isAcceptedInClass(this.#turn, courseKey, given)))
      return this.#settle(text, { verdict: 'right', alternative: true }, 'answered');
    await this.#take(readText(this.#turn, this.asking, text, await this.#materials()));
  }

  async move(name: string): Promise<void> {
    const turn = this.#turn;
    const { question, test } = this.asking;
    const [kind, index] = name.split(' ');
    switch (kind) {
      case 'pick':
        return this.#take(readPicks(this.asking, [Number(index)], turn.study.language));
      case 'true':
      case 'false':
        return this.#settle(name, rightIf(question.form === 'yes-no' && String(question.answer) === name), 'answered');
      case 'knew':
      case 'missed':
        return this.#settle('', rightIf(kind === 'knew'), test ? 'gave-up' : 'judged-herself');
      case 'say':
        return this.#passOver();
      case 'clear':
        this.#update({ picked: [] });
        return showQuestion(turn, this.asking);
      case 'translate':
        turn.reply.say(...translationLines(turn, this.asking));
        return offerAnswers(turn, this.asking);
      default:
        showAnswer(turn, this.asking);
        return this.#reveal();
    }
  }

  #update(changes: Partial<Run>): void {
    this.#run = { ...this.#run, ...changes };
    this.#activity.update(this.#turn, { run: this.#run, context: this.#context });
  }

  #reveal(): void {
    this.#update({ revealed: true });
    offerAnswers(this.#turn, this.asking);
  }

  async #take(reading: Reading): Promise<void> {
    const turn = this.#turn;
    const { question, run } = this.asking;
    const isSentence = question.form === 'say' || question.form === 'open';
    switch (reading.is) {
      case 'aside':
        return;
      case 'picks':
        this.#update({ picked: reading.picked });
        turn.reply.say(tileLine(this.asking));
        return offerAnswers(turn, this.asking);
      case 'no-answer':
        if (isSentence && run.revealed) return this.#passOver();
        turn.reply.say(
          turn.t(question.form === 'pick' || question.form === 'yes-no' ? 'exercise-choose' : 'answer-nudge'),
        );
        return showQuestion(turn, this.asking);
      case 'giving-up':
        if (!isSentence) return this.#settle('', rightIf(false), 'gave-up');
        return run.revealed ? this.#passOver() : this.move('reveal');
      case 'answer':
        if (question.form === 'say' && reading.grade.verdict === 'wrong') return this.#offScript(reading.text);
        return this.#settle(reading.text, reading.grade, 'answered');
    }
  }

  /** A line that is not in the script may be good language all the same, so it is not called wrong. A second one goes on. */
  async #offScript(text: string): Promise<void> {
    const found = await correctIfGuided(this.#turn, text);
    if (this.#run.revealed) {
      const lines = found.lines.length > 0 ? found.lines : [this.#turn.t('verdict-unjudged')];
      return this.#advance(text, { verdict: 'unchecked' }, { ...found, lines });
    }
    await this.#record(text, { verdict: 'unchecked' }, found);
    const answer = answerLine(this.#turn, this.asking.question);
    this.#turn.reply.say(...found.lines);
    this.#turn.reply.say(this.#turn.t(this.#turn.guided ? 'verdict-off-script' : 'exercise-for-example', { answer }));
    this.#reveal();
  }

  /** Goes on as if she had said the line that is on her screen. */
  #passOver(): Promise<void> {
    const { question } = this.asking;
    const line = 'answer' in question ? String(question.answer) : '';
    return this.#advance(line, { verdict: 'unchecked' }, { lines: [] });
  }

  /** Only a first try is a result: a second comes straight after the answer was shown. */
  async #recordResult(text: string, grade: Grade, { findings }: Verdict): Promise<void> {
    const { asking } = this;
    const isPrompted = asking.run.revealed && asking.question.form === 'say';
    if (!findings && (isPrompted || asking.run.missed.includes(this.#index))) return;
    // A test asks what she has not been taught, so what she misses there is no mistake to work on.
    if (asking.test && grade.verdict === 'wrong') return;
    const result = await resultOf(this.#turn, asking, text, grade, findings);
    await recordResult(this.#turn, this.#purpose.refile?.(this.#context, asking.question, result) ?? result);
  }

  async #record(answer: string, grade: Grade, verdict: Verdict): Promise<void> {
    await this.#recordResult(answer, grade, verdict);
    const score = SCORES[grade.verdict];
    const { db, learner, now } = this.#turn;
    const { sheet } = this.#run;
    const { exercise, part, form } = this.asking.question;
    const asked = { exercise: toJson({ ...sheet, exercises: [sheet.exercises[exercise]] }), question: part };
    const filed = { learnerId: learner.id, language: sheet.language, ...this.#purpose.subject(this.#context) };
    const data = { ...filed, ...asked, answer, score, answeredAt: now };
    const { id } = await db.attempt.create({ data, select: { id: true } });
    const disputable = score === SCORES.wrong && answer !== '' && form !== 'pick' && form !== 'yes-no';
    if (disputable && filed.courseKey) await offerAppealOfAnswer(this.#turn, filed.courseKey, id);
  }

  async #settle(text: string, grade: Grade, manner: Manner): Promise<void> {
    await this.#advance(text, grade, await verdictOn(this.#turn, this.asking, text, grade, manner));
  }

  async #advance(text: string, grade: Grade, verdict: Verdict): Promise<void> {
    const turn = this.#turn;
    const { question, run, test } = this.asking;
    const index = this.#index;
    const misses = run.missed.filter((each) => each === index).length;
    await this.#record(text, grade, verdict);
    turn.reply.say(
      ...verdict.lines,
      await this.#purpose.answered?.(turn, this.#context, {
        question,
        grade,
        firstTry: misses === 0,
        text,
        revealed: run.revealed,
      }),
    );
    await this.#showPassages(question.after);

    const wrong = grade.verdict === 'wrong';
    const queue = [...run.queue.slice(1), ...(wrong && !test && misses + 1 < MAX_TRIES ? [index] : [])];
    const missed = wrong ? [...run.missed, index] : run.missed;
    const passed = wrong ? run.passed : [...run.passed, index];
    if (queue.length > 0) {
      this.#update({ queue, missed, passed, picked: [], revealed: false });
      turn.moveOn();
      return this.show(false);
    }
    endActivity(turn);
    const passedAtOnce = passed.filter((each) => !missed.includes(each)).length;
    await this.#purpose.finish(turn, this.#context, {
      questions: this.#questions.length,
      passed: passed.length,
      passedAtOnce,
    });
  }
}
