import type { LanguagePair } from '../../../language/tasks/words.ts';
import type { ModelFailure } from '../../../model/model.ts';
import type { Card } from '../../../store/generated/client.ts';
import { clipLine } from '../../../support/text.ts';
import type { Action, Choice } from '../../core/action.ts';
import type { Running } from '../../core/activity.ts';
import { renewalTime } from '../../core/guided.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';
import { compose, plainText } from '../../core/wording/compose.ts';
import { mediaOn } from '../review/card-media.ts';

/** What fits a button on a phone. */
const LABEL_CHARACTERS = 40;

export function pairOf({ services: { catalogue }, study, learner }: Turn): LanguagePair {
  return { target_language: catalogue.get(study.language).name, own_language: catalogue.get(learner.native).name };
}

/** A side that is only a picture or a sound is shown by its sign. */
export function sideText(card: Card, side: 'front' | 'back'): string {
  return (
    card[side] ||
    mediaOn(card, side)
      .map(({ kind }) => (kind === 'image' ? '🖼' : '🔊'))
      .join('')
  );
}

/** Two texts on one button. The shorter leaves its room to the longer. */
export function pairLabel(first: string, sign: string, second: string): string {
  const room = (other: string): number => LABEL_CHARACTERS - Math.min(other.length, LABEL_CHARACTERS / 2);
  return plainText(compose(clipLine(first, room(second)), ` ${sign} `, clipLine(second, room(first)))).trim();
}

export interface Page {
  /** From 0. */
  index: number;
  count: number;
  skip: number;
  take: number;
}

/** The nearest page that there is: rows may have gone since its button was sent. */
export function pageOf(wanted: number, rows: number, take: number): Page {
  const count = Math.max(1, Math.ceil(rows / take));
  const index = Math.max(0, Math.min(wanted, count - 1));
  return { index, count, skip: index * take, take };
}

export const pageCounter = ({ index, count }: Page): string => (count > 1 ? ` (${index + 1}/${count})` : '');

export function pageChoices(turn: Turn, { index, count }: Page, to: (page: number) => Action): (Choice | false)[] {
  return [
    index > 0 && turn.choice('button-words-newer', to(index - 1)),
    index < count - 1 && turn.choice('button-words-older', to(index + 1)),
  ];
}

/** The way on from a look-up: back to what she is reading, or else to whatever comes next. */
export const onwardChoices = (turn: Turn, running: Running | null): Choice[] =>
  running?.wayBack(turn) ?? [nextChoice(turn)];

/** Says why the model has no answer for her. Without a failure, it was not asked. */
export function sayNoModel(turn: Turn, failure: ModelFailure = 'unavailable'): void {
  const time = renewalTime(turn);
  if (time) turn.reply.say(turn.t('words-model-spent', { time }));
  else turn.reply.say(turn.t(turn.services.model ? `model-${failure}` : 'words-model-none'));
}

/** Worth offering only where the model may answer a moment later. */
export function retryChoice(turn: Turn, action: Action): Choice | false {
  return turn.services.model !== null && !renewalTime(turn) && turn.choice('button-retry', action);
}
