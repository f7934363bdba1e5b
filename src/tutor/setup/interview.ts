import { z } from 'zod';
import { type Action, actionSchema, move } from '../core/action.ts';
import { defineActivity, endActivity, pauseActivity } from '../core/activity.ts';
import { inRows } from '../core/draft.ts';
import type { Turn } from '../core/turn.ts';
import { QUESTIONS, SETTINGS, type Setting } from './questions.ts';

const interviewSchema = z.object({
  /** The present question first. */
  asking: z.array(z.enum(SETTINGS)),
  /** What she was about to do. */
  afterwards: actionSchema.nullable(),
});
type Interview = z.infer<typeof interviewSchema>;

function ask(turn: Turn, { asking: [setting = 'learn'] }: Interview): void {
  const { target } = turn.learner;
  turn.reply.say(turn.t(`setup-${setting}`, { language: target ? turn.languageName(target) : '' }));
  turn.reply.offer(
    ...inRows(QUESTIONS[setting].suggestions(turn).map(({ label, value }) => ({ label, action: move(value) }))),
  );
}

function proceed(turn: Turn, state: Interview): void {
  if (state.asking.length === 0) {
    endActivity(turn);
    if (state.afterwards) turn.follow(state.afterwards);
    return;
  }
  interview.enter(turn, state);
  ask(turn, state);
}

/** Applies a setting, whether a question asked for it or a command gave it, and goes on with the questions that remain. */
export async function applySetting(
  turn: Turn,
  setting: Setting,
  typed: string,
  { exact }: { exact: boolean },
): Promise<void> {
  const state = interview.current(turn);
  const { ok, says } = await QUESTIONS[setting].apply(turn, typed, exact);
  turn.reply.say(says);
  if (state) proceed(turn, { ...state, asking: state.asking.filter((each) => !ok || each !== setting) });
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
});

export function startInterview(turn: Turn, asking: Setting[], afterwards: Action | null): void {
  pauseActivity(turn);
  proceed(turn, { asking, afterwards });
}

export const unanswered = (turn: Turn): Setting[] => SETTINGS.filter((setting) => !QUESTIONS[setting].isAnswered(turn));
