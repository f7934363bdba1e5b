import { z } from 'zod';
import { type Action, actionSchema } from '../../../core/action.ts';
import { defineButton } from '../../../core/command.ts';
import { nextChoice, type Turn } from '../../../core/turn.ts';
import { sameLanguage } from '../../course/library/library.ts';
import { startInterview, unanswered } from '../../setup/interview.ts';
import { QUESTIONS } from '../../setup/questions.ts';

export const takeUpLanguage = defineButton(
  'take-up-language',
  z.object({ language: z.string(), afterwards: actionSchema }),
  async (turn, { language, afterwards }) => {
    const { ok, says } = await QUESTIONS.learn.apply(turn, language, true);
    turn.reply.say(says);
    if (ok) startInterview(turn, unanswered(turn), afterwards);
  },
);

/** Whether she is learning this language. If not, a newcomer starts on it and anyone else is asked, and then comes `afterwards`. */
export function isStudying(turn: Turn, language: string | null, afterwards: Action): boolean {
  const { target } = turn.learner;
  if (target && sameLanguage(target, language ?? target)) return true;
  if (!language) startInterview(turn, unanswered(turn), afterwards);
  else if (!target) {
    turn.reply.say(turn.t('reading-welcome'));
    turn.follow(takeUpLanguage.with({ language, afterwards }));
  } else {
    const names = { language: turn.languageName(language), target: turn.languageName(target) };
    turn.reply.say(turn.t('reading-other-language', names));
    turn.reply.offer([
      turn.choice('button-switch-language', takeUpLanguage.with({ language, afterwards }), names),
      nextChoice(turn),
    ]);
  }
  return false;
}
