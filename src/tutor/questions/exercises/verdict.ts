import type { Grade } from '../../../content/exercises/grader.ts';
import type { CheckedText } from '../../../language/mistake-cards/make-card.ts';
import type { Line } from '../../../messages/reply.ts';
import type { Turn } from '../../core/turn.ts';
import { correctIfGuided, type Findings, showCorrection } from '../corrections.ts';
import { closeLine } from '../verdict-lines.ts';
import { type AskedQuestion, answerLine, cueOf } from './question-view.ts';

/** How an answer was given: it decides whether she still needs to be told the right one. */
export type Manner = 'answered' | 'gave-up' | 'judged-herself';

export interface Verdict {
  lines: Line[];
  /** Of a correction among the lines. */
  findings?: Findings;
}

/** The course's own answer, which a card may show in the place of her sentence. */
export function scriptLine(turn: Turn, { question, run }: AskedQuestion): CheckedText[] {
  if (question.form !== 'say' && question.form !== 'open') return [];
  const { glossLanguage } = run.sheet;
  const task = question.instruction && turn.gloss(question.instruction, glossLanguage);
  return [{ text: question.answer, meaning: cueOf(turn, question, glossLanguage) ?? task }];
}

export async function verdictOn(
  turn: Turn,
  asking: AskedQuestion,
  text: string,
  grade: Grade,
  manner: Manner,
): Promise<Verdict> {
  const { question, run } = asking;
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
      const explanation = grade.reasons.map((reason) => turn.gloss(reason, run.sheet.glossLanguage)).join(' ');
      const checked = [...grade.checked.map((each) => ({ text: each })), ...scriptLine(turn, asking)];
      const correction = { original: text, corrected: grade.mended, explanation, checked, minor: false };
      const shown = await showCorrection(turn, correction);
      return shown.lines.length > 0 ? shown : said('verdict-understood');
    }
    case 'unchecked': {
      const found = await correctIfGuided(turn, text, scriptLine(turn, asking));
      if (question.form === 'open') return { ...found, lines: [...found.lines, ...said('verdict-unchecked').lines] };
      return found.lines.length > 0 ? found : said('verdict-understood');
    }
    case 'wrong':
      if (manner === 'gave-up') return said('verdict-it-is');
      return said(question.form === 'open' ? 'exercise-for-example' : 'verdict-wrong');
  }
}
