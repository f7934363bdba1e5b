import { z } from 'zod';
import { type Action, actionSchema, move, run } from '../../core/action.ts';
import { defineActivity, endActivity, pauseActivity, resumeActivity } from '../../core/activity.ts';
import type { Command } from '../../core/command.ts';
import { inRows } from '../../core/draft.ts';
import { isFiller, means } from '../../core/small-talk.ts';
import type { Turn } from '../../core/turn.ts';
import { offerDictionaryOnce } from '../dictionaries/offer.ts';
import { QUESTIONS, SETTINGS, type Setting } from './questions.ts';

const interviewSchema = z.object({
  /** The present question first. */
  asking: z.array(z.enum(SETTINGS)),
  /** What she was about to do. */
  afterwards: actionSchema.nullable(),
  /** It broke into an exercise, which comes back after it. */
  interrupts: z.boolean().default(false),
});
type Interview = z.infer<typeof interviewSchema>;

/** She asked for this setting herself, and nothing waits on the answer. */
const isLone = ({ learner }: Turn, { afterwards }: Interview): boolean => learner.target !== null && !afterwards;

function leave(turn: Turn, { interrupts }: Interview): void {
  endActivity(turn);
  if (interrupts) resumeActivity(turn);
}

function ask(turn: Turn, state: Interview): void {
  const [setting = 'learn'] = state.asking;
  const { target } = turn.learner;
  turn.reply.say(turn.t(`setup-${setting}`, { language: target ? turn.languageName(target) : '' }));
  turn.reply.offer(
    ...inRows(QUESTIONS[setting].suggestions(turn).map(({ label, value }) => ({ label, action: move(value) }))),
    [isLone(turn, state) && turn.choice('button-leave-setting', run('stop'))],
    [!target && setting === 'learn' && turn.choice('button-i-teach', run('class'))],
  );
}

function proceed(turn: Turn, state: Interview): void {
  if (state.asking.length === 0) {
    leave(turn, state);
    if (state.afterwards) turn.follow(state.afterwards);
    return;
  }
  interview.enter(turn, state);
  ask(turn, state);
}

const isSmallTalk = (turn: Turn, text: string): boolean =>
  isFiller(turn, text) ||
  (['hello', 'thanks', 'true', 'dont-know'] as const).some((meaning) => means(turn, text, meaning));

/** Applies a setting, whether a question asked for it or a command gave it, and goes on with the questions that remain. */
export async function applySetting(
  turn: Turn,
  setting: Setting,
  typed: string,
  { exact }: { exact: boolean },
): Promise<void> {
  const state = interview.current(turn);
  const { ok, says } = await QUESTIONS[setting].apply(turn, typed, exact);
  turn.reply.say(!ok && !exact && isSmallTalk(turn, typed) ? turn.t('setup-choose') : says);
  const asking = state?.asking.filter((each) => !ok || each !== setting) ?? [];
  // Not before the last question, so that the offer does not break into the set-up.
  if (ok && asking.length === 0) await offerDictionaryOnce(turn);
  if (state) proceed(turn, { ...state, asking });
}

export const interview = defineActivity<Interview>({
  name: 'setup',
  state: interviewSchema,
  resumable: false,
  show: ask,
  spokenLanguage: ({ learner }) => (learner.nativeChosen ? learner.native : null),
  // A transcript ends even one word with a full stop.
  hear: (turn, { asking: [setting = 'learn'] }, text) =>
    applySetting(turn, setting, turn.spoken ? text.replace(/^[¡¿]|[.!?。]+$/g, '') : text, { exact: false }),
  move: (turn, { asking: [setting = 'learn'] }, value) => applySetting(turn, setting, value, { exact: true }),
  stop(turn, state) {
    if (!isLone(turn, state)) return;
    turn.reply.say(turn.t('setup-unchanged'));
    leave(turn, state);
  },
});

/** Until she has chosen a language, a command that needs one is kept, and run as soon as she has. */
export function beforeCommand(turn: Turn, command: Command, action: Action): boolean {
  const state = interview.current(turn);
  // She has turned to something else, so a question that she asked for is dropped.
  if (command.section !== 'internal' && command.name !== 'stop' && state && isLone(turn, state)) leave(turn, state);
  if (command.beforeLanguage || turn.learner.target) return false;
  if (!['next', 'chat'].includes(command.name)) {
    turn.reply.say(turn.t('language-first'));
    startInterview(turn, unanswered(turn), action);
  } else if (state) ask(turn, state);
  else turn.follow(run('start'));
  return true;
}

export function startInterview(turn: Turn, asking: Setting[], afterwards: Action | null): void {
  const interrupts = turn.learner.activity?.resumable === true && !afterwards && !asking.includes('learn');
  pauseActivity(turn);
  proceed(turn, { asking, afterwards, interrupts });
}

export const unanswered = (turn: Turn): Setting[] =>
  SETTINGS.filter((setting) => QUESTIONS[setting].isAnswered?.(turn) === false);
