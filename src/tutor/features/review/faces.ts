import { caseless } from '../../../language/words.ts';
import { italic } from '../../../messages/reply.ts';
import type { Card } from '../../../store/generated/client.ts';
import { type Choice, move, run } from '../../core/action.ts';
import type { Turn } from '../../core/turn.ts';
import { plainText } from '../../core/wording/compose.ts';
import { GRADES, type GradeName } from '../../memory/fsrs.ts';
import { hearChoice } from './card-media.ts';
import { answerLine, questionLines } from './card-view.ts';
import { reminderLine } from './hard-cards.ts';

export function showFront(turn: Turn, card: Card, counter: string): void {
  turn.reply.say(...questionLines(turn, card, counter));
  turn.reply.offer([turn.choice('button-show-answer', move('reveal')), turn.choice('button-later', run('stop'))]);
}

export function showBack(turn: Turn, card: Card): void {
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
export function gradeNamed(turn: Turn, text: string): GradeName | undefined {
  const letters = (words: string): string => caseless(words, turn.learner.native).replace(/\P{L}/gu, '');
  const names = Object.keys(GRADES) as GradeName[];
  return (
    names.find((name) => name === text) ??
    names.find((name) => [name, plainText(turn.t(`button-${name}`))].some((way) => letters(way) === letters(text)))
  );
}
