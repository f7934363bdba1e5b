import type { ExerciseOf } from '../../content/exercises/schema.ts';
import { cluesFor, spareWords } from '../../language/mistake-cards/clues.ts';
import { bold, italic, type Line } from '../../messages/reply.ts';
import type { Card } from '../../store/generated/client.ts';
import type { Turn } from '../core/turn.ts';
import { compose, listed, plainText } from '../core/wording/compose.ts';

type Wording = Pick<Turn, 't'>;

/** What she is to do with a gap card, or with any card of a mistake. */
export function taskLine(wording: Wording, card: Card): Line {
  if (card.kind === 'order') return wording.t('mistake-ask-order', { spare: spareWords(card) });
  return wording.t(card.kind === 'spelling' ? 'mistake-ask-spelling' : 'ask-blank');
}

/** What goes under the front of a mistake's card, wherever it is asked. Other cards have none. */
export function clueLines(wording: Wording, card: Card): Line[] {
  const { meaning, wordClass, verb, letters, wrote } = cluesFor(card, card.language);
  const hints = [
    ...(wordClass ? [wording.t(`mistake-clue-${wordClass}`)] : []),
    ...(verb ? [wording.t('mistake-clue-verb', { verb: italic(verb) })] : []),
    ...(letters ? [[bold(letters)]] : []),
    ...(wrote ? [wording.t('review-you-wrote', { mistake: italic(wrote) })] : []),
  ];
  return [...(meaning ? [[italic(meaning)]] : []), ...(hints.length > 0 ? [compose('💡 ', listed(hints, ' '))] : [])];
}

/** The card as an exercise of a drill. */
export function exerciseFrom(wording: Wording, card: Card): ExerciseOf<'blank' | 'short-answer'> {
  const { kind, front, back: answer, accept, note } = card;
  const clues = clueLines(wording, card).map(plainText);
  const common = { answer, accept, feedback: { wrong: note || undefined } };
  if (kind === 'gap') return { type: 'blank', sentence: front, gloss: clues.join('\n') || undefined, ...common };
  const instruction = [plainText(taskLine(wording, card)), ...clues].join('\n');
  return { type: 'short-answer', instruction, question: front, ...common };
}
