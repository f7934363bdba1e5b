import { bold, italic } from '../../../messages/reply.ts';
import type { ModelFailure } from '../../../model/model.ts';
import { run } from '../../core/action.ts';
import { defineActivity, endActivity } from '../../core/activity.ts';
import { mentionFailure, renewalTime } from '../../core/guided.ts';
import { readOut } from '../../core/media.ts';
import { isPuzzled } from '../../core/small-talk.ts';
import type { Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import { correctOffline } from '../../questions/corrections.ts';
import { completeActivity } from '../course/place.ts';
import { assess } from './assess.ts';
import { clipSummary, contextOf } from './context.ts';
import { goalsMet } from './goals.ts';
import { noteShown, recollect, twistChoice, withDueWords } from './memory.ts';
import { type Stage, stageLines } from './stage.ts';
import { audienceOf, type Cue, cueFrom, FRESH_START, type Origin, type Talk, talkSchema } from './state.ts';
import { type TurnAnswer, turnTask } from './tasks.ts';
import { offerHelp, scriptChoice, showCue, showSummary } from './view.ts';

const REMEMBERED_LINES = 20;
const REMEMBERED_CORRECTIONS = 20;
/** A scene whose goals are still open after this many of her messages has lost its way. */
const MAX_SCENE_TURNS = 16;
const MAX_UNANSWERED_CHARACTERS = 1000;
const QUOTED_CHARACTERS = 20;

export function carryOn(turn: Turn, talk: Talk): void {
  conversation.enter(turn, noteShown(turn, talk));
  offerHelp(turn, talk);
}

function helpToSayIt(turn: Turn, talk: Talk, { corrected, explanation }: TurnAnswer): void {
  turn.reply.say(corrected && turn.t('scene-say-it-so', { sentence: bold(corrected) }), explanation);
  const offered = corrected ? { cue: { ...talk.cue, hint: corrected }, shown: [...talk.shown, 'hint' as const] } : {};
  carryOn(turn, { ...talk, ...offered, unanswered: null });
}

async function close(turn: Turn, talk: Talk): Promise<void> {
  endActivity(turn);
  showSummary(turn, talk);
  const complete = talk.stage?.goals.every(({ met }) => met);
  if (complete && !turn.guided) turn.reply.alsoOffer(twistChoice(turn, talk));
  if (complete && talk.origin) return completeActivity(turn, talk.origin);
  turn.reply.offer([
    !complete && scriptChoice(turn, talk),
    turn.choice('button-next', run('next')),
    turn.choice('button-new-scene', run('talk')),
  ]);
}

/** Guided mode in mid-conversation. `latest` is the part of her message that has not been checked yet. */
async function keepMessage(
  turn: Turn,
  talk: Talk,
  message: string,
  failure: ModelFailure,
  latest: string,
): Promise<void> {
  // After a time-out she has waited long enough.
  if (latest && failure === 'unavailable') turn.reply.say(...(await correctOffline(turn, latest)));
  mentionFailure(turn, failure);
  const time = renewalTime(turn);
  turn.reply.say(time ? turn.t('model-message-kept-until', { time }) : turn.t('model-message-kept'));
  carryOn(turn, { ...talk, unanswered: message, unansweredSpoken: turn.spoken });
}

async function answer(turn: Turn, stored: Talk, written: string, latest = written): Promise<void> {
  if (turn.guided) return keepMessage(turn, stored, written, 'unavailable', latest);
  const talk = await withDueWords(turn, stored);
  const context = contextOf(talk, written, await recollect(turn, talk, written));
  const { message } = context;
  const outcome = turn.ask(turnTask(audienceOf(turn), context));
  if (!outcome.ok) return keepMessage(turn, talk, written, outcome.failure, latest);
  turn.learner.toldGuided = false;
  const ending = [...message].slice(-QUOTED_CHARACTERS).join('');
  turn.reply.say(message !== written && turn.t('chat-read-partly', { ending }));
  const { own_language, corrected, explanation, goals_met, summary } = outcome.answer;
  if (own_language && (corrected || explanation)) return helpToSayIt(turn, talk, outcome.answer);

  const { lines, saved } = await assess(turn, talk, message, outcome.answer);
  const goals = talk.stage?.goals ?? [];
  const ticked = own_language ? [] : goalsMet(talk, message, goals_met, turn.study.language);
  turn.reply.say(...lines, ...ticked.map(({ text }) => compose('✔ ', text)));

  const cue = cueFrom(outcome.answer);
  const next: Talk = {
    ...talk,
    stage: talk.stage && {
      ...talk.stage,
      goals: goals.map((goal) => ({ ...goal, met: goal.met || ticked.includes(goal) })),
    },
    history: [
      ...talk.history,
      { by: 'learner', text: message, counted: ticked.length > 0 } as const,
      { by: 'tutor', text: cue.text ?? '' } as const,
    ].slice(-REMEMBERED_LINES),
    summary: clipSummary(summary ?? '') || talk.summary,
    corrections: [...talk.corrections, ...(saved ? [{ original: message, corrected: saved }] : [])].slice(
      -REMEMBERED_CORRECTIONS,
    ),
    turns: talk.turns + 1,
    cue,
    shown: [],
    unanswered: null,
  };
  await readOut(turn, cue.text);
  if (next.stage && (next.stage.goals.every(({ met }) => met) || next.turns >= MAX_SCENE_TURNS)) {
    turn.reply.say(cue.text);
    return close(turn, next);
  }
  showCue(turn, cue);
  carryOn(turn, next);
}

async function move(turn: Turn, talk: Talk, name: string): Promise<void> {
  const { cue, unanswered } = talk;
  if (name === 'retry' && unanswered !== null) {
    turn.spoken = talk.unansweredSpoken;
    return answer(turn, talk, unanswered, '');
  }
  if (name === 'say' && cue.hint) {
    turn.reply.say(compose('🗣 ', italic(cue.hint)));
    return answer(turn, talk, cue.hint, '');
  }
  const translating = name === 'translate';
  turn.reply.say(
    translating
      ? compose('🌐 ', italic(cue.translation ?? ''))
      : turn.t('exercise-for-example', { answer: bold(cue.hint ?? '') }),
  );
  const helped: Talk = { ...talk, shown: [...talk.shown, translating ? 'translation' : 'hint'] };
  conversation.update(turn, noteShown(turn, helped));
  offerHelp(turn, helped);
}

function hear(turn: Turn, talk: Talk, text: string): Promise<void> {
  const { unanswered, cue } = talk;
  if (unanswered === null) {
    // "No sé" is good Spanish, and goes to the model like anything else.
    return cue.hint !== null && isPuzzled(turn, text) ? move(turn, talk, 'hint') : answer(turn, talk, text);
  }
  const lines = [...unanswered.split('\n').filter((line) => line !== text), text];
  while (lines.length > 1 && lines.join('\n').length > MAX_UNANSWERED_CHARACTERS) lines.shift();
  return answer(turn, talk, lines.join('\n'), text);
}

/** A role-play or a free conversation with the model. */
export const conversation = defineActivity<Talk>({
  name: 'conversation',
  state: talkSchema,
  resumable: true,
  endless: ({ stage }) => stage === null,
  hear,
  move,
  stop: close,
  show(turn, talk, recap) {
    if (recap && talk.stage) turn.reply.say(...stageLines(turn, talk.stage));
    if (talk.unanswered === null) showCue(turn, talk.cue);
    else turn.reply.say(turn.t('model-message-waiting', { message: italic(talk.unanswered) }));
    offerHelp(turn, talk);
  },
});

function newTalk(stage: Stage | null, cue: Cue, origin: Origin | null): Talk {
  const history = cue.text ? [{ by: 'tutor', text: cue.text } as const] : [];
  return talkSchema.parse({ ...FRESH_START, stage, origin, history, cue });
}

export function enterScene(turn: Turn, stage: Stage, opening: Cue, origin: Origin | null = null): void {
  turn.reply.say(...stageLines(turn, stage));
  showCue(turn, opening);
  carryOn(turn, newTalk(stage, opening, origin));
}

export function enterChat(turn: Turn, message: string): Promise<void> {
  return answer(turn, newTalk(null, { text: null, translation: null, tips: [], hint: null }, null), message);
}
