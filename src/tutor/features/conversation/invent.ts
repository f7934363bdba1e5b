import type { Outcome } from '../../../model/model.ts';
import { run } from '../../core/action.ts';
import type { Command } from '../../core/command.ts';
import { mentionFailure } from '../../core/guided.ts';
import { readOut } from '../../core/media.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';
import { compose, plainText } from '../../core/wording/compose.ts';
import { notesForScene, notesOf } from '../../memory/notes.ts';
import type { LearnerCourse } from '../course/learner-course.ts';
import { contextOf } from './context.ts';
import { dueWords, toDrawOut } from './due-words.ts';
import { carryOn, enterScene } from './scene.ts';
import { withDueWords } from './shown-words.ts';
import { type Goal, goalsLine, type Stage } from './stage.ts';
import { talkSchema } from './state.ts';
import { audienceOf, cueFrom, type SceneAnswer, sceneTask, twistTask } from './tasks.ts';
import { freshTheme, playedScenes, rememberScene, variationFor } from './variety.ts';
import { showCue } from './view.ts';

const MAX_GOALS = 4;
const MAX_TWIST_GOALS = 2;

const asGoals = (texts: string[]): Goal[] => texts.map((text) => ({ text, met: false }));

export function stageFrom(answer: SceneAnswer, maxGoals: number): Stage {
  const { title, setting, learner_role: learnerRole, tutor_role: tutorRole, character, goals } = answer;
  return { title, setting, learnerRole, tutorRole, character, goals: asGoals(goals.slice(0, maxGoals)) };
}

/** Has the model set up a scene, on her wish or else on a theme that she has not had lately, and starts it. */
export async function inventScene(
  turn: Turn,
  learnerCourse: LearnerCourse | null,
  wish: string,
): Promise<Outcome<SceneAnswer>> {
  const played = await playedScenes(turn);
  const theme = wish === '' ? freshTheme(turn, played) : null;
  const outcome = turn.ask(
    sceneTask(audienceOf(turn), theme ?? wish, {
      ...notesForScene(turn, await notesOf(turn)),
      due_words: toDrawOut((await dueWords(turn)).map(({ text }) => text)),
      course_topic: learnerCourse ? [learnerCourse.topic.title] : [],
      played: [...new Set(played.map(({ title }) => title))],
    }),
  );
  if (!outcome.ok) return outcome;

  const stage = stageFrom(outcome.answer, MAX_GOALS);
  const variation = variationFor(turn, stage, played);
  await rememberScene(turn, stage, { theme, variation });
  const extra = asGoals(variation ? [plainText(turn.t(`variation-${variation}`))] : []);
  const cue = cueFrom(outcome.answer);
  enterScene(turn, { ...stage, goals: [...extra, ...stage.goals] }, cue);
  await readOut(turn, cue.text);
  return outcome;
}

/** Goes on with a scene whose goals are met. Its argument is the scene as it ended. */
export const twistCommand: Command = {
  name: 'twist',
  section: 'internal',
  async run(turn, ended) {
    const talk = await withDueWords(turn, talkSchema.parse(JSON.parse(ended)));
    if (!talk.stage) return turn.follow(run('talk'));
    const outcome = turn.ask(twistTask(audienceOf(turn), contextOf(talk, '')));
    if (!outcome.ok) {
      mentionFailure(turn, outcome.failure);
      return turn.reply.offer([nextChoice(turn), turn.choice('button-retry', run('twist', ended))]);
    }
    const { twist } = outcome.answer;
    const goals = asGoals(outcome.answer.goals.slice(0, MAX_TWIST_GOALS));
    const cue = cueFrom(outcome.answer);
    turn.reply.say(compose('🌀 ', twist), goalsLine(goals));
    showCue(turn, cue);
    carryOn(turn, {
      ...talk,
      stage: { ...talk.stage, twist, goals },
      history: [...talk.history, { by: 'tutor', text: cue.text ?? '' }],
      cue,
    });
    await readOut(turn, cue.text);
  },
};
