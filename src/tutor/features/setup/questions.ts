import type { Language } from '../../../language/catalogue/catalogue.ts';
import { LEVELS, type Level } from '../../../language/levels.ts';
import { bold, type Line } from '../../../messages/reply.ts';
import { pauseActivity } from '../../core/activity.ts';
import { renewalTime } from '../../core/guided.ts';
import { clockAt, clockText, zoneOf } from '../../core/local-time.ts';
import { type Option, option, plainOptions } from '../../core/prompt.ts';
import { means } from '../../core/small-talk.ts';
import type { Turn } from '../../core/turn.ts';
import { scheduleReminder } from '../reminders/remind.ts';
import { reminderMinute } from '../reminders/schedule.ts';
import { done, HABITS, type Question, refused } from './habits.ts';
import { parseTimeOfDay } from './time-of-day.ts';
import { findTimeZone, suggestZones, zoneForLocalTime, zoneLabel } from './time-zone/time-zone.ts';

export const SETTINGS = [
  'learn',
  'native',
  'level',
  'timezone',
  'remind',
  'daily',
  'retention',
  'aloud',
  'holiday',
] as const;
export type Setting = (typeof SETTINGS)[number];

const MAX_SUGGESTIONS = 6;
const OFTEN_LEARNT = ['es', 'en', 'fr', 'de', 'it', 'pt', 'ja'];

function languageSuggestions(
  { services: { catalogue } }: Turn,
  codes: string[],
  nameIn: (code: string) => string,
): Option[] {
  return [...new Set(codes)].slice(0, MAX_SUGGESTIONS).map((code) => {
    const name = catalogue.nameIn(code, nameIn(code));
    return {
      label: `${catalogue.get(code).flag} ${name.replace(/^./u, (first) => first.toUpperCase())}`.trim(),
      value: code,
    };
  });
}

function languageNamed({ services: { catalogue }, learner }: Turn, typed: string, exact: boolean): Language | null {
  return (exact ? catalogue.findCode(typed) : null) ?? catalogue.find(typed, learner.native);
}

function levelNamed(turn: Turn, typed: string): Level | undefined {
  const code = /\b([abc])\s?([12])\b/i.exec(typed)?.slice(1).join('').toUpperCase();
  const sayings = {
    A1: 'beginner',
    A2: 'elementary',
    B1: 'intermediate',
    B2: 'upper',
    C1: 'advanced',
    C2: 'fluent',
  } as const;
  const said = Object.entries(sayings).find(([, meaning]) => means(turn, typed, meaning))?.[0];
  return LEVELS.find((level) => level === (code ?? said ?? (means(turn, typed, 'dont-know') ? 'A1' : '')));
}

export function reminderLine(turn: Turn): Line {
  const { learner } = turn;
  if (!learner.remindersOn) return turn.t('settings-reminders-off');
  return turn.t('settings-reminders-at', {
    time: bold(clockText(reminderMinute(learner))),
    zone: zoneLabel(zoneOf(learner)),
  });
}

export const QUESTIONS: Record<Setting, Question> = {
  ...HABITS,
  learn: {
    isAnswered: ({ learner }) => learner.target !== null,
    suggestions(turn) {
      const { courses, model, catalogue } = turn.services;
      const { native } = turn.learner;
      const taught = courses.map(({ course }) => course.language);
      const codes = [...taught, ...(model ? OFTEN_LEARNT : [])].filter(
        (code) => catalogue.get(code).support !== 'none',
      );
      return languageSuggestions(
        turn,
        codes.toSorted((a, b) => Number(a === native) - Number(b === native)),
        () => turn.wordingLanguage,
      );
    },
    async apply(turn, typed, exact) {
      const language = languageNamed(turn, typed, exact);
      if (!language) return refused(turn.t('setup-unknown-language'));
      const name = bold(turn.languageName(language.code));
      if (language.support === 'none') return refused(turn.t('setup-unsupported-language', { language: name }));
      if (language.code !== turn.learner.target) {
        pauseActivity(turn);
        await turn.profile.switchTo(language.code);
      }
      scheduleReminder(turn.learner, turn.now);
      return done(turn.t(language.support === 'alpha' ? 'setup-learn-alpha' : 'setup-learn-done', { language: name }));
    },
  },
  native: {
    isAnswered: ({ learner }) => learner.nativeChosen,
    suggestions(turn) {
      const { native, target } = turn.learner;
      const codes = [native, ...turn.services.locales.languages, 'it', 'pt', 'fr', 'de'].filter(
        (code) => code !== target,
      );
      return languageSuggestions(turn, codes, (code) => code);
    },
    async apply(turn, typed, exact) {
      const language = languageNamed(turn, typed, exact);
      if (!language) return refused(turn.t('setup-unknown-language'));
      Object.assign(turn.learner, { native: language.code, nativeChosen: true });
      const promise = turn.wordingLanguage === language.code ? 'setup-native-done' : 'setup-native-unworded';
      const time = !turn.services.locales.bundleFor(language.code) && renewalTime(turn);
      return done([
        ...turn.t(promise, { language: bold(turn.languageName(language.code)) }),
        ...(time ? [' ', ...turn.t('setup-native-spent', { time })] : []),
      ]);
    },
  },
  level: {
    isAnswered: ({ profile }) => Boolean(profile.study?.level),
    suggestions: (turn) => LEVELS.map((level) => option(turn, `level-${level.toLowerCase()}`, level)),
    async apply(turn, typed) {
      const level = levelNamed(turn, typed);
      if (!level) return refused(turn.t('setup-unknown-level'));
      // A level that she sets herself starts the estimate afresh.
      if (level !== turn.study.level) turn.study.levelEstimate = null;
      turn.study.level = level;
      return done(turn.t('setup-level-done', { level: bold(level) }));
    },
  },
  timezone: {
    isAnswered: ({ learner }) => learner.timeZone !== null,
    suggestions({ sender, learner }) {
      const zones = [...(sender?.timeZone ? [sender.timeZone] : []), ...suggestZones(learner.native)];
      return [...new Set(zones)].slice(0, 4).map((zone) => ({ label: zoneLabel(zone), value: zone }));
    },
    async apply(turn, typed) {
      const { learner, now } = turn;
      if (/\p{L}/u.test(typed) && means(turn, typed, 'dont-know') && !means(turn, typed, 'help'))
        return done(turn.t('setup-zone-skipped'));
      const zone =
        zoneForLocalTime(/^[+-]/.test(typed.trim()) ? '' : typed, now, learner.native) ??
        (await findTimeZone(typed, learner.native));
      if (!zone) return refused(turn.t('setup-unknown-zone'));
      learner.timeZone = zone;
      scheduleReminder(learner, now);
      return done([
        ...turn.t('setup-timezone-done', { zone: bold(zoneLabel(zone)), time: clockAt(now, zone) }),
        ...(learner.target ? [' ', ...reminderLine(turn)] : []),
      ]);
    },
  },
  remind: {
    suggestions: (turn) => [...plainOptions(['09:00', '13:00', '19:00']), option(turn, 'button-off', 'off')],
    async apply(turn, typed) {
      const { learner, now } = turn;
      const minute = parseTimeOfDay(typed);
      const off = means(turn, typed, 'off');
      if (minute === null && !off && !means(turn, typed, 'on')) return refused(turn.t('setup-unknown-time'));
      Object.assign(learner, { remindersOn: !off, remindMinute: minute ?? learner.remindMinute });
      scheduleReminder(learner, now);
      return done([...reminderLine(turn), ...(learner.timeZone || off ? [] : [' ', ...turn.t('setup-zone-missing')])]);
    },
  },
};
