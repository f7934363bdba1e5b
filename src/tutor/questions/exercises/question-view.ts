import type { Passage, Question } from '../../../content/exercises/questions.ts';
import { GAP } from '../../../language/corrections/gap.ts';
import { unitsIn } from '../../../language/words.ts';
import { bold, italic, type Line } from '../../../messages/reply.ts';
import { type Choice, move, run as runCommand } from '../../core/action.ts';
import { inRows } from '../../core/draft.ts';
import { listenChoice } from '../../core/media.ts';
import type { Turn } from '../../core/turn.ts';
import { compose, listed } from '../../core/wording/compose.ts';
import { counter, filledGap } from '../verdict-lines.ts';
import { isTranslatable, translationOf } from './passages.ts';
import type { Run } from './state.ts';

/** A longer label is cut off on a phone, so such options are listed in the text under letters. */
const MAX_LABEL_CHARACTERS = 32;

/** One question as it stands. */
export interface AskedQuestion {
  run: Run;
  question: Question;
  questions: Question[];
  test: boolean;
  isScene: boolean;
}

export const letterOf = (index: number): string => String.fromCharCode(65 + index);
export const isLettered = (options: string[]): boolean => options.some(({ length }) => length > MAX_LABEL_CHARACTERS);

/** What the present question is about: her partner's last line, or else the text or recording. */
function subjectOf({ run, question, questions }: AskedQuestion): Passage[] {
  if (question.form === 'say') return question.before ?? [];
  const own = questions.find(({ exercise }) => exercise === question.exercise)?.before ?? [];
  return own.length > 0 ? own : run.intro;
}

/** What has just been said to her in a dialog. Empty for any other question. */
export function partnerLine({ form, before = [] }: Question): string {
  return form === 'say' ? before.flatMap((passage) => (passage.kind === 'text' ? [passage.text] : [])).join(' ') : '';
}

export function answerLine(turn: Turn, question: Question): Line {
  switch (question.form) {
    case 'pick':
      return listed(question.right.map(bold), question.needed > 1 ? ' + ' : ' / ');
    case 'yes-no':
      return turn.t(question.answer ? 'answer-true' : 'answer-false');
    case 'type':
      return question.sentence?.includes(GAP) ? filledGap(question.sentence, question.answer) : [bold(question.answer)];
    default:
      return [bold(question.answer)];
  }
}

export function translationLines(turn: Turn, asking: AskedQuestion): Line[] {
  return translationOf(turn, subjectOf(asking), asking.run.sheet.glossLanguage);
}

export function tileLine({ run, question }: AskedQuestion): Line | null {
  if (run.picked.length === 0) return null;
  if (question.form === 'order') return compose(run.picked.map((index) => question.tiles[index]).join(' '), ' …');
  return question.form === 'pick'
    ? listed([...run.picked.map((index) => question.options[index] ?? ''), '…'], ' + ')
    : null;
}

export function cueOf(turn: Turn, question: Question, glossLanguage: string): string | undefined {
  const meaningOf = question.form === 'pick' ? question.right[0] : String(question.answer);
  return question.cue && turn.gloss(question.cue, glossLanguage, meaningOf);
}

function counterOf({ run, question, questions }: AskedQuestion): string {
  const counted = questions.filter(({ form }) => form !== 'say');
  if (run.missed.includes(questions.indexOf(question))) return '🔁 ';
  return question.form === 'say' ? '' : counter(counted.indexOf(question) + 1, counted.length);
}

export function showQuestion(turn: Turn, asking: AskedQuestion): void {
  const { question, run } = asking;
  const { glossLanguage } = run.sheet;
  const cue = cueOf(turn, question, glossLanguage);
  const cueIsAsked = ['flashcard', 'matching', 'dialog'].includes(question.ask) && !question.instruction && cue;
  const instruction = question.instruction
    ? compose(question.form === 'say' ? '💬 ' : '', turn.gloss(question.instruction, glossLanguage))
    : turn.t(question.ask === 'dialog' && !cue ? 'ask-repeat' : `ask-${question.ask}`, {
        cue: bold(cue ?? ''),
        count: question.form === 'pick' ? question.needed : 1,
      });
  const options = question.form === 'pick' && isLettered(question.options) ? question.options : [];
  turn.reply.say(
    compose(counterOf(asking), instruction),
    question.prompt && bold(question.prompt),
    cue && !cueIsAsked && (question.prompt ? italic(cue) : bold(cue)),
    ...options.map((option, index) => compose(`${letterOf(index)}. `, option)),
    tileLine(asking),
  );
  if (run.revealed) showAnswer(turn, asking);
  else if (run.hinted) showStart(turn, asking);
  offerAnswers(turn, asking);
}

/** The first half of her line's words, or of its letters if it is one word. */
export function showStart(turn: Turn, { question }: AskedQuestion): void {
  if (question.form !== 'say') return;
  const words = unitsIn(question.answer);
  const [{ start = 0, end = 0 } = {}] = words;
  const upTo = words[Math.floor(words.length / 2) - 1]?.end ?? start + Math.floor((end - start) / 2);
  turn.reply.say(turn.t('scene-start-with', { start: bold(`${question.answer.slice(0, upTo)}…`) }));
}

export function showAnswer(turn: Turn, { question, isScene }: AskedQuestion): void {
  const answer = answerLine(turn, question);
  if (question.form === 'type') turn.reply.say(answer, turn.t('exercise-did-you-know'));
  else turn.reply.say(turn.t('exercise-for-example', { answer }), isScene && turn.t('scene-type-it'));
}

function answerRows(turn: Turn, { question, run, test, isScene }: AskedQuestion): Choice[][] {
  const unpicked = (labels: string[]): Choice[][] =>
    inRows(
      labels.flatMap((label, index) => (run.picked.includes(index) ? [] : [{ label, action: move(`pick ${index}`) }])),
    );
  const { revealed } = run;
  switch (question.form) {
    case 'pick':
      return unpicked(
        isLettered(question.options) ? question.options.map((_, index) => letterOf(index)) : question.options,
      );
    case 'yes-no':
      return [
        (question.falseFirst ? ['false', 'true'] : ['true', 'false']).map((name) =>
          turn.choice(`button-${name}`, move(name)),
        ),
      ];
    case 'order':
      return [
        ...unpicked(question.tiles),
        run.picked.length > 0 ? [turn.choice('button-start-over', move('clear'))] : [],
      ];
    case 'type':
      if (test) return [];
      return revealed
        ? [[turn.choice('button-knew', move('knew')), turn.choice('button-not-yet', move('missed'))]]
        : [[turn.choice('button-show-answer', move('reveal'))]];
    default:
      if (isScene) {
        const skip = turn.choice('button-skip-line', move('skip'));
        if (revealed) return [[skip]];
        return [
          run.hinted
            ? [turn.choice('button-show-answer', move('reveal')), skip]
            : [turn.choice('button-hint', move('hint'))],
        ];
      }
      return [[revealed ? turn.choice('button-next', move('say')) : turn.choice('button-hint', move('reveal'))]];
  }
}

export function offerAnswers(turn: Turn, asking: AskedQuestion): void {
  const { question, test } = asking;
  const subject = test ? [] : subjectOf(asking).filter(isTranslatable);
  const heard = subject.some(({ kind }) => kind === 'speech');
  const aids = [
    ...(subject.length > 0 ? [turn.choice(heard ? 'button-show-text' : 'button-translate', move('translate'))] : []),
    ...(test ? [turn.choice('button-dont-know', move('missed'))] : []),
  ];
  const rows = answerRows(turn, asking);
  const line = turn.learner.readAloud ? '' : partnerLine(question);
  const lastRow = [line !== '' && listenChoice(turn, line), turn.choice('button-end', runCommand('stop'))];
  if (question.form === 'say') turn.reply.offer([...rows.flat(), ...aids], lastRow);
  else turn.reply.offer(...rows, aids);
}
