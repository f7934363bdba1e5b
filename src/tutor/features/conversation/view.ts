import { type Choice, move, run } from '../../core/action.ts';
import { renewalTime } from '../../core/guided.ts';
import { offerToListen } from '../../core/media.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';
import { compose, listed } from '../../core/wording/compose.ts';
import { diffLine } from '../../questions/verdict-lines.ts';
import { goalsLine } from './stage.ts';
import type { Cue, Talk } from './state.ts';

const MAX_RECAPPED_CORRECTIONS = 3;

export function showCue(turn: Turn, { text, tips }: Cue): void {
  const words = tips.map(({ word, meaning }) => compose(word, ': ', meaning));
  turn.reply.say(text ?? turn.t('scene-you-begin'), words.length > 0 && compose('💡 ', listed(words, ' · ')));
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
  // A chat without a message of hers has no summary to end with.
  const hasBegun = talk.stage !== null || talk.turns > 0 || unanswered !== null;
  const end = hasBegun ? turn.choice('button-end', run('stop')) : nextChoice(turn);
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
