import { bold } from '../../messages/reply.ts';
import { type Choice, run } from '../core/action.ts';
import type { Command } from '../core/command.ts';
import type { Turn } from '../core/turn.ts';
import { applySetting, interview, startInterview, unanswered } from './interview.ts';
import { reminderLine, SETTINGS, type Setting } from './questions.ts';
import { zoneLabel } from './time-zone.ts';

export const startCommand: Command = {
  name: 'start',
  shelf: 'setup',
  beforeLanguage: true,
  run(turn) {
    const asking = unanswered(turn);
    const { target } = turn.learner;
    if (asking.length === 0 && target)
      return turn.reply.say(turn.t('welcome-back', { language: bold(turn.languageName(target)) }));
    if (!target && !interview.current(turn)) turn.reply.say(turn.t('welcome'));
    return startInterview(turn, asking, run('next'));
  },
};

/** `/level A2` sets it; `/level` asks. */
function settingCommand(setting: Setting): Command {
  return {
    name: setting,
    shelf: 'setup',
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

export const settingCommands: Command[] = SETTINGS.map(settingCommand);

export const settingsCommand: Command = {
  name: 'settings',
  shelf: 'daily',
  beforeLanguage: true,
  run(turn) {
    const { target, native, timeZone } = turn.learner;
    turn.reply.say(
      target && turn.t('settings-learning', { language: bold(turn.languageName(target)), level: bold(turn.level) }),
      turn.t('settings-native', { language: bold(turn.languageName(native)) }),
      timeZone ? turn.t('settings-zone', { zone: bold(zoneLabel(timeZone)) }) : turn.t('setup-zone-missing'),
      reminderLine(turn),
      turn.services.model === null && turn.t('settings-guided'),
    );
    const change = (setting: Setting): Choice => turn.choice(`button-set-${setting}`, run(setting));
    turn.reply.offer(
      [turn.choice('button-next', run('next')), change('remind')],
      [change('learn'), change('level')],
      [change('native'), change('timezone')],
    );
  },
};
