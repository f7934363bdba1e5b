import { z } from 'zod';
import type { Scenario, Topic } from '../../../content/course/schema.ts';
import { sheetOf } from '../../../content/course/sheet.ts';
import type { Line } from '../../../messages/reply.ts';
import { run } from '../../core/action.ts';
import { defineButton } from '../../core/command.ts';
import { readOut } from '../../core/media.ts';
import type { Turn } from '../../core/turn.ts';
import { compose, listed, plainText } from '../../core/wording/compose.ts';
import { defineRunner } from '../../questions/exercises/runner.ts';
import type { Answered, Run } from '../../questions/exercises/state.ts';
import type { LearnerCourse } from '../course/learner-course.ts';
import {
  activityPlaceSchema,
  completeActivity,
  materialsAt,
  placeOf,
  returnTo,
  SCRIPT_ACTIVITY,
  scenarioOrderSchema,
} from '../course/place.ts';
import { creditUse, dueCardsIn, dueWords } from './due-words.ts';
import { enterScene } from './scene.ts';
import { goalsLine, type Stage, stageLines } from './stage.ts';
import { rememberScene } from './variety.ts';

/** The script as far as her present line, with her instructions: a gloss in any language, since any may have been shown. */
function shownBefore({ intro, sheet }: Run, { exercise, prompt }: Answered['question'], line: number): string {
  const dialog = sheet.exercises[exercise];
  const lines = dialog?.type === 'dialog' ? dialog.lines.slice(0, line + 1) : [];
  const notes = intro.flatMap((passage) => ('text' in passage ? [passage.text] : []));
  return [prompt, ...notes, ...lines.slice(0, line).map(({ text }) => text), ...lines.map(({ task }) => task)]
    .flatMap((shown) => (typeof shown === 'object' ? Object.values(shown) : (shown ?? [])))
    .join('\n');
}

/** Without a model, code is sure of a word only in a line that is accepted, or under a mistake that it knows. */
async function creditScriptedLine(
  turn: Turn,
  run: Run,
  { question, grade, text, revealed }: Answered,
): Promise<Line[]> {
  if (question.form !== 'say' || revealed || (grade.verdict !== 'right' && grade.verdict !== 'corrected')) return [];
  const due = await dueCardsIn(turn, text, await dueWords(turn));
  // The card that this very line's correction has made is due at once.
  const cards = due.filter(({ sentence, createdAt }) => sentence === null || createdAt < turn.now);
  // The rest of a corrected line is unchecked, so its words are treated as shown: they can lapse, but earn no credit.
  const corrected = grade.verdict === 'corrected' ? grade.mended : text;
  const onScreen = grade.verdict === 'corrected' ? text : shownBefore(run, question, question.line);
  return (await creditUse(turn, cards, { message: text, corrected, shown: corrected, onScreen })).lines;
}

const scriptSchema = activityPlaceSchema.extend({
  goals: z.array(z.string()),
  /** For each line of the script, the index of the goal that it meets, or -1. */
  goalOfLine: z.array(z.number()),
});

/** A scenario played by its script. */
export const scriptedScene = defineRunner<z.infer<typeof scriptSchema>>({
  name: SCRIPT_ACTIVITY,
  context: scriptSchema,
  subject: ({ courseKey, activityId }) => ({ courseKey, subject: `activity:${activityId}` }),
  materials: materialsAt,
  isScene: true,
  async answered(turn, { goals, goalOfLine }, answered): Promise<Line | undefined> {
    const line = answered.question.form === 'say' ? answered.question.line : -1;
    const goal = goalOfLine[line] ?? -1;
    const run = scriptedScene.current(turn)?.run;
    const lines = run ? await creditScriptedLine(turn, run, answered) : [];
    const isFirst = goalOfLine.findIndex((each, at) => each === goal && !run?.skipped.includes(at)) === line;
    if (goal >= 0 && isFirst) lines.push(compose('✔ ', goals[goal] ?? ''));
    return lines.length > 0 ? listed(lines, '\n') : undefined;
  },
  async finish(turn, context, { questions, passed, skipped }) {
    const { goalOfLine, topicId, activityId } = context;
    const hasTakenPart = passed >= questions / 2;
    // A goal that none of her lines meets is met by taking part.
    const goals = context.goals.map((text, goal) => ({
      text,
      met: goalOfLine.includes(goal)
        ? goalOfLine.some((each, line) => each === goal && !skipped.includes(line))
        : hasTakenPart,
    }));
    const isComplete = hasTakenPart && goals.every(({ met }) => met);
    turn.reply.say(turn.t(isComplete ? 'scene-complete' : 'scene-ended'), goalsLine(goals));
    if (isComplete) return completeActivity(turn, context);
    turn.reply.say(turn.t('scene-no-points'));
    turn.reply.offer([
      turn.choice('button-try-again', run('play', `${topicId} ${activityId} script`)),
      turn.choice('button-course', run('course')),
    ]);
  },
});

function stageOf(learnerCourse: LearnerCourse, { title, instructions, roles, goals }: Scenario): Stage {
  const [hers, ...others] = roles;
  return {
    title,
    setting: learnerCourse.gloss(instructions),
    learnerRole: hers?.name ?? '',
    tutorRole: others.map(({ name }) => name).join(', '),
    character: others.map(({ name, description }) => `${name}: ${learnerCourse.gloss(description)}`).join(' '),
    goals: goals.map(({ text }) => ({ text: learnerCourse.gloss(text), met: false })),
  };
}

export async function startScript(
  turn: Turn,
  learnerCourse: LearnerCourse,
  topic: Topic,
  scenario: Scenario,
): Promise<void> {
  const stage = stageOf(learnerCourse, scenario);
  const { language, glossLanguage } = learnerCourse.course;
  const own = (text: string): Record<string, string> => ({ [turn.learner.native]: text });
  const [heading = '', ...notes] = stageLines(turn, stage).map(plainText);
  const intro = [
    { kind: 'heading', text: heading } as const,
    ...notes.map((text) => ({ kind: 'note', text: own(text) }) as const),
  ];
  const herRole = scenario.roles[0]?.name;
  const goalOfLine = scenario.script.map(({ goal, speaker }) =>
    speaker === herRole ? scenario.goals.findIndex(({ id }) => id === goal) : -1,
  );
  const context = {
    ...placeOf(learnerCourse, topic),
    activityId: scenario.id,
    goals: stage.goals.map(({ text }) => text),
    goalOfLine,
  };
  await rememberScene(turn, stage);
  return scriptedScene.start(turn, { ...sheetOf(scenario, language), intro, glossLanguage }, context);
}

/** With a model it is a free role-play, which the script's first line opens. */
export async function startScenario(
  turn: Turn,
  learnerCourse: LearnerCourse,
  topic: Topic,
  scenario: Scenario,
): Promise<void> {
  if (turn.guided && scenario.script.length > 0) return startScript(turn, learnerCourse, topic, scenario);
  const [first, second] = scenario.script;
  const opens = first && first.speaker !== scenario.roles[0]?.name;
  const hint = (opens ? second : first)?.text ?? null;
  const opening = opens
    ? {
        text: first.text,
        translation: first.gloss ? learnerCourse.gloss(first.gloss, first.text) : null,
        tips: [],
        hint,
      }
    : { text: null, translation: null, tips: [], hint };
  const origin = { ...placeOf(learnerCourse, topic), activityId: scenario.id, scripted: scenario.script.length > 0 };
  const stage = stageOf(learnerCourse, scenario);
  await rememberScene(turn, stage);
  enterScene(turn, stage, opening, origin);
  await readOut(turn, opening.text);
}

export const scenarioCommand = defineButton('play-scenario', scenarioOrderSchema, async (turn, order) => {
  const found = await returnTo(turn, order);
  const scenario = found?.topic.activities.find(({ id }) => id === order.activityId);
  if (!found || scenario?.kind !== 'scenario') return turn.follow(run('course'));
  await (order.byScript ? startScript : startScenario)(turn, found.learnerCourse, found.topic, scenario);
});
