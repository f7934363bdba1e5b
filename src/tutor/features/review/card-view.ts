import { bold, type Line } from '../../../messages/reply.ts';
import type { Card } from '../../../store/generated/client.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, msBetween } from '../../../support/clock.ts';
import { learnerDayIn, zoneOf } from '../../core/local-time.ts';
import type { Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import { MAX_COUNTED } from '../../memory/due.ts';
import { clueLines, taskLine } from '../../memory/mistake-clues.ts';
import { canBeTyped } from '../../questions/grading.ts';
import { filledGap } from '../../questions/verdict-lines.ts';

const MAX_BOLD_CHARACTERS = 120;

/** A deck's side may be a whole paragraph, which reads badly in bold, or empty but for a picture. */
const sideLine = (text: string): Line =>
  text === '' ? ['⬆️'] : [text.length > MAX_BOLD_CHARACTERS ? text : bold(text)];

export function backlogLine(turn: Turn, count: number): Line {
  return turn.t(count >= MAX_COUNTED ? 'review-backlog-large' : 'review-backlog', { count });
}

export function questionLines(turn: Turn, card: Card, counter: string): Line[] {
  if (card.kind === 'word') return [compose(counter, turn.t('ask-flashcard', { cue: bold(card.front) }))];
  if (card.kind === 'deck') {
    const task = turn.t(canBeTyped(card, card.language) ? 'review-deck-type' : 'review-deck-think');
    return [compose(counter, task), sideLine(card.front)];
  }
  return [compose(counter, taskLine(turn, card)), [bold(card.front)], ...clueLines(turn, card)];
}

export function answerLine(card: Card): Line {
  return card.kind === 'gap' ? filledGap(card.front, card.back) : sideLine(card.back);
}

const formats = new Map<string, Intl.RelativeTimeFormat>();

/** "in 10 minutes", "tomorrow", "in 4 days": by her days, since a day's cards all come in the morning. */
export function whenText(turn: Turn, time: Date): string {
  const language = turn.wordingLanguage;
  const format = formats.get(language) ?? new Intl.RelativeTimeFormat([language, 'en'], { numeric: 'auto' });
  formats.set(language, format);
  const zone = zoneOf(turn.learner);
  const days = learnerDayIn(zone, turn.now).until(learnerDayIn(zone, time)).days;
  const ms = msBetween(turn.now, time);
  if (ms < HOUR_MS) return format.format(Math.max(1, Math.round(ms / MINUTE_MS)), 'minute');
  if (days === 0) return format.format(Math.round(ms / HOUR_MS), 'hour');
  return ms < 60 * DAY_MS ? format.format(days, 'day') : format.format(Math.round(days / 30), 'month');
}
