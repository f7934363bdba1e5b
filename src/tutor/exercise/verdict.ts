import type { Grade } from '../../content/exercises/grader.ts';
import type { Line } from '../../messages/reply.ts';
import type { Turn } from '../core/turn.ts';
import { correct } from '../correction/correct.ts';
import { diffLine } from '../correction/diff-line.ts';
import { correctIfGuided } from '../correction/offline.ts';
import { type Asking, answerLine } from './question-view.ts';

/** How an answer was given: it decides whether she still needs to be told the right one. */
export type Manner = 'answered' | 'gave-up' | 'judged-herself';

async function verdictOf(
  turn: Turn,
  { question, run }: Asking,
  text: string,
  grade: Grade,
  manner: Manner,
): Promise<Line[]> {
  const answer = answerLine(turn, question);
  if (manner === 'judged-herself') return [turn.t(grade.verdict === 'wrong' ? 'exercise-comes-back' : 'review-noted')];
  switch (grade.verdict) {
    case 'right':
      if (grade.alternative && question.form === 'type') return [turn.t('verdict-also-right', { answer })];
      return [question.form === 'order' ? turn.t('verdict-right-sentence', { answer }) : turn.t('verdict-right')];
    case 'close':
      return [turn.t('verdict-close', { diff: diffLine(text, grade.mended, turn.study.language) })];
    case 'corrected': {
      const reasons = grade.reasons.map((reason) => turn.gloss(reason, run.sheet.glossLanguage));
      const correction = {
        original: text,
        corrected: grade.mended,
        explanation: reasons.join(' ') || null,
        minor: false,
      };
      return (await correct(turn, correction)).lines;
    }
    case 'unchecked': {
      const found = await correctIfGuided(turn, text);
      if (question.form === 'open') return [...found, turn.t('verdict-unchecked', { answer })];
      return found.length > 0 ? found : [turn.t('verdict-understood')];
    }
    case 'wrong':
      return [
        turn.t(
          manner === 'gave-up' ? 'verdict-it-is' : question.form === 'open' ? 'exercise-for-example' : 'verdict-wrong',
          { answer },
        ),
      ];
  }
}

export async function verdictLines(
  turn: Turn,
  asking: Asking,
  text: string,
  grade: Grade,
  manner: Manner,
): Promise<Line[]> {
  const feedback = asking.question.feedback?.[grade.verdict === 'wrong' ? 'wrong' : 'right'];
  const note = feedback ? [[turn.gloss(feedback, asking.run.sheet.glossLanguage)]] : [];
  return [...(await verdictOf(turn, asking, text, grade, manner)), ...note];
}
