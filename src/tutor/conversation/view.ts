import { type Choice, move, run } from '../core/action.ts';
import { renewalTime } from '../core/guided.ts';
import type { Turn } from '../core/turn.ts';
import { diffLine } from '../correction/diff-line.ts';
import { attachSpeech } from '../exercise/media.ts';
import { listenChoice } from '../speech/listen.ts';
import { compose, listed, plainText } from '../wording/compose.ts';
import { goalsLine } from './stage.ts';
import type { Cue, Talk } from './state.ts';

const MAX_RECAPPED_CORRECTIONS = 3;

export function showCue(turn: Turn, { text, tips }: Cue): void {
  const words = tips.map(({ word, meaning }) => compose(word, ': ', meaning));
  turn.reply.say(text ?? turn.t('scene-you-begin'), words.length > 0 && compose('💡 ', listed(words, ' · ')));
}

/** The text of the reply so far. */
export const screenOf = (turn: Turn): string => turn.reply.toReply().lines.map(plainText).join('\n');

/** Speaks a new line of the tutor's to someone who has asked for that, or who has just spoken herself. */
export async function readOut(turn: Turn, line: string | null | undefined): Promise<void> {
  if (line && (turn.learner.readAloud || turn.spoken)) await attachSpeech(turn, line);
}

export function offerToListen(turn: Turn, line: string | null | undefined): Choice | false {
  return line ? listenChoice(turn, line) : false;
}

export function scriptChoice(turn: Turn, { origin }: Talk): Choice | false {
  return (
    origin?.scripted === true &&
    turn.choice('button-use-script', run('play', `${origin.topicId} ${origin.activityId} script`))
  );
}

/** The first button always leads on: to the hint, then to saying it. Each keeps its number. */
export function offerHelp(turn: Turn, talk: Talk): void {
  const { cue, shown, unanswered } = talk;
  // A chat that has not got going has nothing to sum up.
  const hasBegun = talk.stage !== null || talk.turns > 0 || unanswered !== null;
  const end = hasBegun ? turn.choice('button-end', run('stop')) : turn.choice('button-next', run('next'));
  if (unanswered !== null) {
    const [retry, script] = [turn.choice('button-retry', move('retry')), scriptChoice(turn, talk)];
    turn.reply.offer(renewalTime(turn) ? [script, end, retry] : [retry, script, end]);
    return;
  }
  const hinted = shown.includes('hint');
  const translate = cue.translation !== null && turn.choice('button-translate', move('translate'));
  const hint =
    cue.hint !== null &&
    (hinted ? turn.choice('button-say-it', move('say')) : turn.choice('button-hint', move('hint')));
  turn.reply.offer([hint, translate, end], [offerToListen(turn, cue.text)]);
}

export function showSummary(turn: Turn, { stage, turns, corrections }: Talk): void {
  const complete = stage?.goals.every(({ met }) => met);
  turn.reply.say(
    turn.t(complete ? 'scene-complete' : stage ? 'scene-ended' : 'chat-ended'),
    stage && !complete && goalsLine(stage.goals),
    turns > 0 && turn.t('scene-tally', { turns, corrections: corrections.length }),
    ...corrections
      .slice(-MAX_RECAPPED_CORRECTIONS)
      .map(({ original, corrected }) => compose('✏️ ', diffLine(original, corrected, turn.study.language))),
  );
}
