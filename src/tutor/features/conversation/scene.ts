import { compareTexts } from '../../../language/corrections/edits.ts';
import type { Dictionary } from '../../../language/dictionary/dictionary.ts';
import { bold, italic, type Line } from '../../../messages/reply.ts';
import type { ModelFailure } from '../../../model/model.ts';
import { run } from '../../core/action.ts';
import { defineActivity, endActivity } from '../../core/activity.ts';
import { lemmaDictionaryOf } from '../../core/dictionaries.ts';
import { mentionFailure, renewalTime } from '../../core/guided.ts';
import { readOut } from '../../core/media.ts';
import { isPuzzled } from '../../core/small-talk.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import { recordAnswer } from '../../memory/answer-log.ts';
import { keepNotes } from '../../memory/notes.ts';
import { correct, correctOffline } from '../../questions/corrections.ts';
import { completeActivity } from '../course/place.ts';
import { clipSummary, contextOf } from './context.ts';
import { creditUse, dueCardsIn } from './due-words.ts';
import { noteShown, recollect, twistChoice, withDueWords } from './shown-words.ts';
import { type Goal, type Stage, stageLines } from './stage.ts';
import { type Cue, FRESH_START, type Origin, type Talk, talkSchema } from './state.ts';
import { audienceOf, cueFrom, MAX_GOALS_A_MESSAGE, type TurnAnswer, turnTask } from './tasks.ts';
import { offerHelp, scriptChoice, showCue, showSummary } from './view.ts';

/**
 * The goals that are ticked, of those that the model reports by number. A model can be talked into anything, so a scene
 * takes several different messages whatever it says.
 */
function goalsMet({ stage, history }: Talk, message: string, reported: number[], language: string): Goal[] {
  const goals = stage?.goals ?? [];
  const isRepeat = history.some(
    ({ by, text, counted }) => by === 'learner' && counted && compareTexts(text, message, language).edits.length === 0,
  );
  if (isRepeat || !/[\p{L}\p{N}]/u.test(message)) return [];
  const most = Math.min(MAX_GOALS_A_MESSAGE, Math.max(1, goals.length - 1));
  return goals.filter(({ met }, index) => !met && reported.includes(index + 1)).slice(0, most);
}

interface Assessment {
  lines: Line[];
  /** Her message as corrected, if that made a card. */
  saved: string | null;
}

/** All that her memory takes from a message: its correction, the due words in it, and the tutor's notes. */
async function assess(turn: Turn, talk: Talk, message: string, answer: TurnAnswer): Promise<Assessment> {
  const { own_language, verdict, tag, explanation } = answer;
  const corrected = (verdict !== 'none' && answer.corrected) || message;
  // A mistake that the model does not spell out may be in any word.
  const isJudged = !own_language && (verdict === 'none' || corrected !== message);
  // Looked up before the correction is saved, since its new card is due at once and must not be graded by this line.
  const cards = isJudged ? await dueCardsIn(turn, message, talk.due) : [];
  const correction =
    corrected === message
      ? null
      : await correct(turn, {
          original: message,
          corrected,
          tag,
          explanation,
          checked: [{ text: corrected }],
          minor: verdict === 'minor',
        });
  const shown = correction?.text ?? message;
  const credit = await creditUse(turn, cards, { message, corrected, shown, onScreen: talk.onScreen });
  if (!correction?.lines.length && credit.used.length > 0) {
    const words = credit.used.map((text) => ({ text, wrong: false }));
    await recordAnswer(turn, {
      result: { kind: 'talk', prompt: talk.cue.text, answer: message, tags: [], score: null, words },
    });
  }
  await keepNotes(turn, answer, { original: message, corrected });
  return { lines: [...(correction?.lines ?? []), ...credit.lines], saved: correction?.saved ? shown : null };
}

const REMEMBERED_LINES = 20;
const REMEMBERED_CORRECTIONS = 20;
/** A scene ends after this many of her messages, even if goals are still open. */
const MAX_SCENE_TURNS = 16;
const MAX_UNANSWERED_CHARACTERS = 1000;
const QUOTED_CHARACTERS = 20;

export function carryOn(turn: Turn, talk: Talk, dictionary?: Dictionary): void {
  conversation.enter(turn, noteShown(turn, talk, dictionary));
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
    nextChoice(turn),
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
  // After a time-out the offline check is skipped, since it would make her wait longer still.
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
  carryOn(turn, next, await lemmaDictionaryOf(turn, turn.study.language));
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
