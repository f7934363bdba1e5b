import { wordsIn } from '../../../language/words.ts';
import { bold, italic } from '../../../messages/reply.ts';
import type { Card } from '../../../store/generated/client.ts';
import type { Turn } from '../../core/turn.ts';
import type { GradeName } from '../../memory/fsrs.ts';
import { type Corrected, showCorrection, unchanged } from '../../questions/corrections.ts';
import type { Graded } from '../../questions/engine.ts';
import { entryOf } from '../conversation/due-words.ts';
import { answerLine, whenText } from '../review/card-view.ts';
import { isGrammar } from './points.ts';
import type { RecallAnswer } from './task.ts';

const SCORES: Record<GradeName, number> = { again: 0, hard: 70, good: 100, easy: 100 };
/** A correction of fewer words would make a card that is all gap. */
const MIN_CORRECTED_WORDS = 3;

export interface Heard extends Pick<Corrected, 'findings'> {
  question: string;
  answer: string;
  feedback: string | null;
}

/** Shows the correction of her answer, or else the model's feedback on it. */
export async function remarkOn(
  turn: Turn,
  original: string,
  { corrected, feedback }: RecallAnswer,
): Promise<Corrected> {
  const correction =
    corrected && wordsIn(original, turn.study.language).length >= MIN_CORRECTED_WORDS
      ? await showCorrection(turn, {
          original,
          corrected,
          explanation: feedback,
          checked: [{ text: corrected }],
          minor: false,
        })
      : unchanged(original);
  turn.reply.say(...correction.lines, !correction.findings && feedback && italic(feedback));
  return correction;
}

export function graded(turn: Turn, card: Card, grade: GradeName, heard: Heard, goOn: () => Promise<void>): Graded {
  const { question: prompt, answer, feedback, findings } = heard;
  const words = [...(card.word ? [{ text: card.word, wrong: grade === 'again' }] : []), ...(findings?.words ?? [])];
  return {
    review: { card, grade, source: 'conversation' },
    // A correction has an appeal of its own.
    disputable: grade === 'again' && answer !== '' && !findings && !turn.spoken && { card, answer },
    result: { kind: 'recall', prompt, answer, feedback, tags: [], ...findings, score: SCORES[grade], words },
    conclude({ dueAt }) {
      const point = isGrammar(card) ? answerLine(card) : bold(entryOf(card));
      turn.reply.say(turn.t(`recall-${grade}`, { point, when: whenText(turn, dueAt) }));
      return goOn();
    },
  };
}
