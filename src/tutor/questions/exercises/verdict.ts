import type { LineGrade } from '../../../content/exercises/grade-line.ts';
import type { Mending } from '../../../content/exercises/grader.ts';
import type { CheckedText } from '../../../language/mistake-cards/make-card.ts';
import type { Line } from '../../../messages/reply.ts';
import type { Turn } from '../../core/turn.ts';
import { correctIfGuided, explainFaults, type Findings, showCorrection } from '../corrections.ts';
import { closeLine, diffLine } from '../verdict-lines.ts';
import { type AskedQuestion, answerLine, cueOf } from './question-view.ts';

/** How an answer was given: it decides whether she still needs to be told the right one. */
export type Manner = 'answered' | 'gave-up' | 'judged-herself';

export interface Verdict {
  lines: Line[];
  /** Of a correction among the lines. */
  findings?: Findings;
}

/** The course's own answer, which a card may show in the place of her sentence. */
function scriptLine(turn: Turn, { question, run }: AskedQuestion): CheckedText[] {
  if (question.form !== 'say' && question.form !== 'open') return [];
  const { glossLanguage } = run.sheet;
  const task = question.instruction && turn.gloss(question.instruction, glossLanguage);
  return [{ text: question.answer, meaning: cueOf(turn, question, glossLanguage) ?? task }];
}

export function showMending(turn: Turn, asking: AskedQuestion, text: string, mending: Mending): Promise<Verdict> {
  const checked = [...mending.checked.map((each) => ({ text: each })), ...scriptLine(turn, asking)];
  const explained = explainFaults(turn, mending, asking.run.sheet.glossLanguage);
  return showCorrection(turn, { original: text, corrected: mending.mended, ...explained, checked, minor: false });
}

export async function verdictOn(
  turn: Turn,
  asking: AskedQuestion,
  text: string,
  grade: LineGrade,
  manner: Manner,
): Promise<Verdict> {
  const { question } = asking;
  const answer = answerLine(turn, question);
  const said = (id: string): Verdict => ({ lines: [turn.t(id, { answer })] });
  if (manner === 'judged-herself') return said(grade.verdict === 'wrong' ? 'exercise-comes-back' : 'review-noted');
  switch (grade.verdict) {
    case 'right':
      if (grade.alternative && question.form === 'type') return said('verdict-also-right');
      if (question.form === 'pick' && grade.alternative) return said('verdict-right-sentence');
      return said(question.form === 'order' ? 'verdict-right-sentence' : 'verdict-right');
    case 'close':
      return { lines: [closeLine(turn, text, grade.mended)] };
    case 'corrected': {
      const shown = await showMending(turn, asking, text, grade);
      return shown.lines.length > 0 ? shown : said('verdict-understood');
    }
    case 'unchecked': {
      if (question.form === 'say') {
        const { respelt } = grade;
        if (!respelt || turn.learner.strictness === 'gentle') return said('verdict-understood');
        return { lines: [turn.t('correction-maybe', { sentence: diffLine(text, respelt, turn.study.language) })] };
      }
      const found = await correctIfGuided(turn, text, scriptLine(turn, asking));
      if (question.form === 'open') return { ...found, lines: [...found.lines, ...said('verdict-unchecked').lines] };
      return found.lines.length > 0 ? found : said('verdict-understood');
    }
    case 'wrong':
      if (manner === 'gave-up') return said('verdict-it-is');
      return said(question.form === 'open' ? 'exercise-for-example' : 'verdict-wrong');
  }
}
