import type { LineGrade } from '../../../content/exercises/grade-line.ts';
import { type Grade, rightIf, SCORES } from '../../../content/exercises/grader.ts';
import { askedAgain, type Question, questionsOf } from '../../../content/exercises/questions.ts';
import { seededRandom } from '../../../support/random.ts';
import { type Activity, endActivity } from '../../core/activity.ts';
import { attachSpeech } from '../../core/media.ts';
import { isFiller, isStrayNumber, means } from '../../core/small-talk.ts';
import type { Turn } from '../../core/turn.ts';
import type { NewResult } from '../../memory/answer-log.ts';
import { isAcceptedInClass, upheldAmong, wasAcceptedBefore } from '../appeals.ts';

import { type Graded, type Grading, judgedOnce, type OpenQuestion } from '../engine.ts';
import { isDoubtful, type Reading, readByCode, readPicks, readText } from './grading.ts';
import { showPassages } from './passages.ts';
import {
  type AskedQuestion,
  answerLine,
  offerAnswers,
  partnerLine,
  showAnswer,
  showQuestion,
  showStart,
  tileLine,
  translationLines,
} from './question-view.ts';
import { resultOf } from './result.ts';
import { type Materials, NO_MATERIALS, type Purpose, type Run } from './state.ts';
import { type Manner, showMending, type Verdict, verdictOn } from './verdict.ts';

/** How often a question is asked before she is let off it. */
const MAX_TRIES = 3;

export interface Stored<Context> {
  run: Run;
  context: Context;
}

/** One turn's work on a sheet. */
export class ExerciseSession<Context> {
  readonly #turn: Turn;
  readonly #purpose: Purpose<Context>;
  readonly #activity: Activity<Stored<Context>>;
  readonly #context: Context;
  readonly #questions: Question[];
  #run: Run;
  #loadedMaterials: Promise<Materials> | undefined;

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

  get asking(): AskedQuestion {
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
      isScene: this.#purpose.isScene === true,
    };
  }

  async #materials(): Promise<Materials> {
    this.#loadedMaterials ??= this.#purpose.materials?.(this.#turn, this.#context);
    return (await this.#loadedMaterials) ?? NO_MATERIALS;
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

  question(): OpenQuestion {
    const turn = this.#turn;
    const { asking } = this;
    const { question, run } = asking;
    const hasOptions = question.form === 'pick' || question.form === 'yes-no';
    const read = judgedOnce((text) => this.#read(text));
    const isSentence = question.form === 'say' || question.form === 'open';
    return {
      ask: (recap) => this.show(recap),
      fits: async (text) => !isDoubtful(asking, await read(text)),
      choiceNamed: (text) => question.form === 'say' && means(turn, text, 'translate') && 'translate',
      // With the answer on her screen, typing it proves nothing.
      choiceFor:
        question.form === 'type' &&
        run.revealed &&
        ((text) => (means(turn, text, 'true') || means(turn, text, 'knew') ? 'knew' : 'missed')),
      answersNothing: (text) => !hasOptions && (isFiller(turn, text) || isStrayNumber(turn, text, question.answer)),
      isFreeText: question.form === 'open',
      numberIsChoice: question.form !== 'type',
      grade: async (text) => this.#take(await readText(turn, asking, text, await read(text), await this.#materials())),
      choose: (name) => this.#choose(name),
      giveUp: () => {
        if (!isSentence) return this.#grade('', rightIf(false), 'gave-up');
        return this.#choose(run.revealed ? 'say' : asking.isScene && !run.hinted ? 'hint' : 'reveal');
      },
      nudge: () => (isSentence && run.revealed && !asking.isScene ? this.#passOver() : this.#nudge('answer-nudge')),
    };
  }

  /** What code makes of a text, unless an appeal has settled it. */
  async #read(text: string): Promise<Reading> {
    const reading = await readByCode(this.#turn, this.asking, text, await this.#materials());
    if (reading.is !== 'answer' || reading.grade.verdict === 'right') return reading;
    const isAccepted = await this.#isAccepted(text, reading.grade.verdict === 'wrong');
    return isAccepted ? { is: 'answer', text, grade: { verdict: 'right', alternative: true } } : reading;
  }

  async #isAccepted(answer: string, isWrong: boolean): Promise<boolean> {
    const { question, run, test } = this.asking;
    const { courseKey } = this.#purpose.subject(this.#context);
    const given = { exercise: run.sheet.exercises[question.exercise], part: question.part, answer };
    if (courseKey !== null && (await isAcceptedInClass(this.#turn, courseKey, given))) return true;
    // Without a teacher she rules on her own appeals, which must not pass a test.
    if (test) return false;
    return isWrong && question.form !== 'pick' && question.form !== 'yes-no' && wasAcceptedBefore(this.#turn, given);
  }

  async #choose(name: string): Promise<Grading> {
    const turn = this.#turn;
    const { question, test, isScene } = this.asking;
    const [kind, index] = name.split(' ');
    switch (kind) {
      case 'pick':
        return this.#take(readPicks(this.asking, [Number(index)], turn.study.language));
      case 'true':
      case 'false':
        return this.#grade(name, rightIf(question.form === 'yes-no' && String(question.answer) === name), 'answered');
      case 'knew':
      case 'missed':
        return this.#grade('', rightIf(kind === 'knew'), test ? 'gave-up' : 'judged-herself');
      case 'say':
        return isScene ? this.#skip() : this.#passOver();
      case 'skip':
        return this.#skip();
      case 'hint':
        return this.#hint();
      case 'clear':
        this.#update({ picked: [] });
        return showQuestion(turn, this.asking);
      case 'translate':
        turn.reply.say(...translationLines(turn, this.asking));
        return offerAnswers(turn, this.asking);
      default:
        return this.#showAnswer();
    }
  }

  #update(changes: Partial<Run>): void {
    this.#run = { ...this.#run, ...changes };
    this.#activity.update(this.#turn, { run: this.#run, context: this.#context });
  }

  #showAnswer(): void {
    showAnswer(this.#turn, this.asking);
    this.#update({ revealed: true });
    offerAnswers(this.#turn, this.asking);
  }

  #hint(): void {
    showStart(this.#turn, this.asking);
    this.#update({ hinted: true });
    offerAnswers(this.#turn, this.asking);
  }

  #nudge(messageId: string): void {
    this.#turn.reply.say(this.#turn.t(messageId));
    showQuestion(this.#turn, this.asking);
  }

  async #take(reading: Reading): Promise<Grading> {
    if (reading.is === 'no-answer') return this.#nudge('exercise-choose');
    if (reading.is === 'picks') {
      this.#update({ picked: reading.picked });
      this.#turn.reply.say(tileLine(this.asking));
      return offerAnswers(this.#turn, this.asking);
    }
    // Another order of a card's words may be right too, so she sees the answer and judges.
    if (this.asking.question.form === 'type' && reading.grade.verdict === 'unchecked') return this.#showAnswer();
    const isOffScript = this.asking.question.form === 'say' && reading.grade.verdict === 'wrong';
    return isOffScript
      ? this.#offScript(reading.text, reading.grade)
      : this.#grade(reading.text, reading.grade, 'answered');
  }

  /**
   * A line that does not do the task, as far as can be seen, may be good language all the same, so it is not called
   * wrong. A scene then gives her more help each time, and waits. A dialog skips her line after a second one.
   */
  async #offScript(text: string, { mending }: LineGrade): Promise<Graded> {
    const turn = this.#turn;
    const { asking } = this;
    const { revealed, hinted } = asking.run;
    const found = mending ? await showMending(turn, asking, text, mending) : { lines: [] };
    const isCorrected = found.lines.length > 0;
    const graded = await this.#graded(text, { verdict: 'unchecked' }, found);
    const conclude = async (): Promise<void> => {
      turn.reply.say(...found.lines);
      if (revealed && !asking.isScene) return this.#skip();
      turn.reply.say(isCorrected ? turn.t('verdict-task-open') : turn.guided && turn.t('verdict-cannot-judge'));
      if (asking.isScene && !hinted && !revealed) this.#hint();
      else this.#showAnswer();
    };
    return { ...graded, conclude };
  }

  /** It goes on without her line, which meets no goal and earns nothing. */
  async #skip(): Promise<void> {
    const { question, run } = this.asking;
    if (question.form !== 'say') return;
    this.#turn.reply.say(this.#turn.t('scene-skipped', { answer: answerLine(this.#turn, question) }));
    await this.#goOn({ queue: run.queue.slice(1), skipped: [...run.skipped, question.line] });
  }

  /** Goes on as if she had said the line that is on her screen. */
  #passOver(): Promise<Graded> {
    const { question } = this.asking;
    return this.#graded('answer' in question ? String(question.answer) : '', { verdict: 'unchecked' }, { lines: [] });
  }

  async #grade(text: string, grade: LineGrade, manner: Manner): Promise<Graded> {
    const { asking } = this;
    const feedback = asking.question.feedback?.[grade.verdict === 'wrong' ? 'wrong' : 'right'];
    const note = feedback ? [[this.#turn.gloss(feedback, asking.run.sheet.glossLanguage)]] : [];
    const { lines, findings } = await verdictOn(this.#turn, asking, text, grade, manner);
    return this.#graded(text, grade, { lines: [...lines, ...note], findings });
  }

  /** Only a first try is a result: a second comes straight after the answer was shown. */
  async #resultOf(text: string, grade: Grade, { findings }: Verdict): Promise<NewResult | null> {
    const { asking } = this;
    const isPrompted = (asking.run.revealed || asking.run.hinted) && asking.question.form === 'say';
    if (!findings && (isPrompted || asking.run.missed.includes(this.#index))) return null;
    // A test asks what she has not been taught, so what she misses there is no mistake to work on.
    if (asking.test && grade.verdict === 'wrong') return null;
    const result = await resultOf(this.#turn, asking, text, grade, findings);
    return this.#purpose.refile?.(this.#context, asking.question, result) ?? result;
  }

  async #graded(answer: string, grade: Grade, verdict: Verdict): Promise<Graded> {
    const { sheet } = this.#run;
    const { exercise, part, form } = this.asking.question;
    const asked = { ...sheet, exercises: [sheet.exercises[exercise]] };
    const isDisputable = grade.verdict === 'wrong' && answer !== '' && form !== 'pick' && form !== 'yes-no';
    const filed = this.#purpose.subject(this.#context);
    return {
      result: await this.#resultOf(answer, grade, verdict),
      attempt: { ...filed, sheet: asked, part, answer, score: SCORES[grade.verdict], isDisputable },
      conclude: ({ attemptId }) => this.#advance(answer, grade, verdict, isDisputable ? attemptId : undefined),
    };
  }

  async #advance(text: string, grade: Grade, verdict: Verdict, disputableId?: bigint): Promise<void> {
    const turn = this.#turn;
    const { question, run, test } = this.asking;
    const index = this.#index;
    const misses = run.missed.filter((each) => each === index).length;
    turn.reply.say(
      ...verdict.lines,
      await this.#purpose.answered?.(turn, this.#context, {
        question,
        grade,
        firstTry: misses === 0,
        text,
        revealed: run.revealed || run.hinted,
      }),
    );
    const wrong = grade.verdict === 'wrong';
    await this.#goOn({
      queue: [...run.queue.slice(1), ...(wrong && !test && misses + 1 < MAX_TRIES ? [index] : [])],
      missed: wrong ? [...run.missed, index] : run.missed,
      passed: wrong ? run.passed : [...run.passed, index],
      disputable: [...run.disputable, ...(disputableId && !test ? [{ index, attemptId: String(disputableId) }] : [])],
    });
  }

  async #goOn(changes: Partial<Run>): Promise<void> {
    const turn = this.#turn;
    await this.#showPassages(this.asking.question.after);
    const { queue, missed, passed, skipped, disputable } = { ...this.#run, ...changes };
    if (queue.length > 0) {
      this.#update({ ...changes, picked: [], revealed: false, hinted: false });
      turn.moveOn();
      return this.show(false);
    }
    endActivity(turn);
    const upheld = (await upheldAmong(turn.db, disputable)).map(({ index }) => index);
    const timesIn = (list: number[], index: number): number => list.filter((each) => each === index).length;
    const right = [...new Set([...passed, ...upheld])];
    const passedAtOnce = right.filter((each) => timesIn(missed, each) === timesIn(upheld, each)).length;
    await this.#purpose.finish(turn, this.#context, {
      questions: this.#questions.length,
      passed: right.length,
      passedAtOnce,
      skipped,
    });
  }
}
