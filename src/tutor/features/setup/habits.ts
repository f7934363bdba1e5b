import { bold, type Line } from '../../../messages/reply.ts';
import { learnerDayIn, startOfLearnerDay, zoneOf } from '../../core/local-time.ts';
import { type Option, option, plainOptions } from '../../core/prompt.ts';
import { means } from '../../core/small-talk.ts';
import type { Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import { RETENTION_RANGE } from '../../memory/fsrs.ts';
import { scheduleReminder } from '../reminders/remind.ts';
import { parseReturnDay } from './holiday-date.ts';

interface Outcome {
  ok: boolean;
  says: Line;
}

/** One thing that she can set. Its question is the message `setup-<setting>`. */
export interface Question {
  /** Without it, a newcomer is not asked. */
  isAnswered?(turn: Turn): boolean;
  /** Answers worth a button. */
  suggestions(turn: Turn): Option[];
  /** Stores the answer and confirms it, or says why it cannot be used. `exact`: a code is expected, so "no" is Norwegian. */
  apply(turn: Turn, typed: string, exact: boolean): Promise<Outcome>;
}

export const done = (says: Line): Outcome => ({ ok: true, says });
export const refused = (says: Line): Outcome => ({ ok: false, says });

/** Fewer would be taken for the number of a choice where choices are numbered. */
const DAILY_RANGE = { least: 5, most: 500 };
const MAX_HOLIDAY_DAYS = 366;

/** The one whole number in the text, if it is within the range. */
function numberIn(typed: string, { least, most }: { least: number; most: number }): number | null {
  const number = Number(/^[^\d-]*(\d+)\D*$/.exec(typed.normalize('NFKC'))?.[1]);
  return number >= least && number <= most ? number : null;
}

export const dailyLine = (turn: Turn): Line => turn.t('settings-daily', { count: turn.learner.dailyCards });
export const retentionLine = (turn: Turn): Line => turn.t('settings-retention', { percent: turn.learner.retention });
export const aloudLine = (turn: Turn): Line =>
  turn.t(turn.learner.readAloud ? 'settings-aloud-on' : 'settings-aloud-off');

/** Null when she is not on holiday. */
export function holidayLine(turn: Turn): Line | null {
  const { learner, now } = turn;
  if (!learner.holidayUntil || learner.holidayUntil <= now) return null;
  const format = new Intl.DateTimeFormat([turn.wordingLanguage, 'en'], {
    dateStyle: 'full',
    timeZone: zoneOf(learner),
  });
  return turn.t('settings-holiday', { date: bold(format.format(learner.holidayUntil)) });
}

async function applyHoliday(turn: Turn, typed: string): ReturnType<Question['apply']> {
  const { learner, now } = turn;
  if (means(turn, typed, 'off') || typed.toLowerCase() === 'end') {
    const wasAway = holidayLine(turn) !== null;
    learner.holidayUntil = wasAway ? now : null;
    scheduleReminder(learner, now);
    return done(turn.t(wasAway ? 'setup-holiday-over' : 'setup-holiday-none'));
  }
  const zone = zoneOf(learner);
  const today = learnerDayIn(zone, now);
  const languages = [learner.native, ...turn.services.locales.languages];
  const day = parseReturnDay(typed, {
    today,
    languages,
    monthFirst: learner.native === 'en' && zone.startsWith('America/'),
  });
  const days = day ? today.until(day).days : 0;
  if (!day || days < 1 || days > MAX_HOLIDAY_DAYS) return refused(turn.t('setup-unknown-holiday'));
  learner.holidayUntil = startOfLearnerDay(day, zone);
  scheduleReminder(learner, now);
  return done(compose(holidayLine(turn) ?? '', '\n', turn.t('setup-holiday-done')));
}

/** How she likes to study. None of these is asked of a newcomer. */
export const HABITS = {
  daily: {
    suggestions: () => plainOptions(['10', '20', '40', '80']),
    async apply(turn, typed) {
      const count = numberIn(typed, DAILY_RANGE);
      if (count === null) return refused(turn.t('setup-unknown-number', DAILY_RANGE));
      turn.learner.dailyCards = count;
      return done(compose('✔ ', dailyLine(turn)));
    },
  },
  retention: {
    suggestions: (turn) => [
      option(turn, 'button-retention-usual', '90'),
      option(turn, 'button-retention-light', '80'),
      option(turn, 'button-retention-thorough', '95'),
    ],
    async apply(turn, typed) {
      // Anki users know it as 0.90.
      const asPercent = typed.replace(/^0?[.,](\d\d?)$/, (_, digits: string) => digits.padEnd(2, '0'));
      const percent = numberIn(asPercent, RETENTION_RANGE);
      if (percent === null) return refused(turn.t('setup-unknown-number', RETENTION_RANGE));
      turn.learner.retention = percent;
      return done(compose('✔ ', retentionLine(turn), ' ', turn.t('setup-retention-done')));
    },
  },
  aloud: {
    suggestions: (turn) => [option(turn, 'button-aloud-on', 'on'), option(turn, 'button-aloud-off', 'off')],
    async apply(turn, typed) {
      const on = means(turn, typed, 'on');
      if (!on && !means(turn, typed, 'off')) return refused(turn.t('setup-unknown-aloud'));
      turn.learner.readAloud = on;
      return done(compose('✔ ', aloudLine(turn)));
    },
  },
  holiday: {
    suggestions(turn) {
      const lengths = [option(turn, 'button-holiday-week', '7'), option(turn, 'button-holiday-fortnight', '14')];
      return holidayLine(turn)
        ? [option(turn, 'button-holiday-back', 'off'), ...lengths]
        : [...lengths, option(turn, 'button-holiday-none', 'off')];
    },
    apply: applyHoliday,
  },
} satisfies Record<string, Question>;
