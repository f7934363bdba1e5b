import { bold } from '../../../messages/reply.ts';
import { type Choice, run } from '../../core/action.ts';
import { BY_NUMBERS, type Command } from '../../core/command.ts';
import type { Feature } from '../../core/feature.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';
import { offerDictionaryOnce } from '../dictionaries/offer.ts';
import { aloudLine, dailyLine, holidayLine, retentionLine } from './habits.ts';
import { applySetting, beforeCommand, interview, startInterview, unanswered } from './interview.ts';
import { reminderLine, SETTINGS, type Setting } from './questions.ts';
import { zoneLabel } from './time-zone/time-zone.ts';

const startCommand: Command = {
  name: 'start',
  section: 'setup',
  beforeLanguage: true,
  run(turn, args) {
    const asking = unanswered(turn);
    const { target } = turn.learner;
    if (asking.length === 0 && target) {
      turn.reply.say(turn.t('welcome-back', { language: bold(turn.languageName(target)) }));
      return offerDictionaryOnce(turn);
    }
    if (!target && !interview.current(turn))
      turn.reply.say(turn.t('welcome'), args === BY_NUMBERS && turn.t('welcome-numbers'));
    return startInterview(turn, asking, run('next'));
  },
};

/** `/level A2` sets it; `/level` asks. */
function settingCommand(setting: Setting): Command {
  return {
    name: setting,
    section: 'setup',
    beforeLanguage: setting === 'level' ? undefined : true,
    run(turn: Turn, args) {
      if (args !== '') return applySetting(turn, setting, args, { exact: true });
      const { asking = [], afterwards = null } = interview.current(turn) ?? {};
      return startInterview(
        turn,
        [setting, ...(afterwards ? asking.filter((each) => each !== setting) : [])],
        afterwards,
      );
    },
  };
}

const settingCommands: Command[] = SETTINGS.map(settingCommand);

const change = (turn: Turn, name: string): Choice => turn.choice(`button-set-${name}`, run(name));

function showHabits(turn: Turn): void {
  turn.reply.say(dailyLine(turn), retentionLine(turn), aloudLine(turn), holidayLine(turn));
  turn.reply.offer(
    [nextChoice(turn), change(turn, 'holiday')],
    [change(turn, 'daily'), change(turn, 'retention')],
    [change(turn, 'aloud'), change(turn, 'strictness')],
    turn.services.model ? [change(turn, 'dialect'), change(turn, 'notes')] : [],
  );
}

const settingsCommand: Command = {
  name: 'settings',
  section: 'daily',
  beforeLanguage: true,
  run(turn, args) {
    if (args.toLowerCase() === 'more') return showHabits(turn);
    const { target, native, timeZone } = turn.learner;
    turn.reply.say(
      target && turn.t('settings-learning', { language: bold(turn.languageName(target)), level: bold(turn.level) }),
      turn.t('settings-native', { language: bold(turn.languageName(native)) }),
      timeZone ? turn.t('settings-zone', { zone: bold(zoneLabel(timeZone)) }) : turn.t('setup-zone-missing'),
      holidayLine(turn) ?? reminderLine(turn),
      turn.services.model === null && turn.t('settings-guided'),
    );
    turn.reply.offer(
      [nextChoice(turn), change(turn, 'remind')],
      [change(turn, 'learn'), change(turn, 'level')],
      [change(turn, 'native'), change(turn, 'timezone')],
      [turn.choice('button-set-more', run('settings', 'more'))],
    );
  },
};

export const setupFeature: Feature = {
  commands: [settingsCommand, startCommand, ...settingCommands],
  activities: [interview],
  beforeCommand,
};
